"""The forecasts in running-test.test.ts, and the example of FORECAST_FAILURES."""
import numpy as np
from lives import Z_OF_B10, Posterior, calibrated, fit_weibulls
from scipy import signal, stats

failures = lambda *times: [(time, True, 1) for time in times]
ENDED = failures(95, 160, 228, 305, 371, 455, 610) + [(180, False, 1)]
RUNNING = [(40, False, 1), (210, False, 2), (520, False, 1)]
SHAPE, B10 = (1.5, 3), (400, 1600)


def forecast(ended, running, more_time, tail, **prior):
    posterior = Posterior(ended + running, **prior)
    # Every tenth location is plenty for so smooth a mean.
    weights = np.where(np.arange(len(posterior.zeta)) % 10 == 0, posterior.weight, 0)
    kept = weights > 1e-12
    weights = weights[kept] / weights.sum()
    mean, law = 0, np.ones((len(weights), 1))
    for age, _, count in running:
        before, after = (posterior.law.logsf(posterior.standardised(time)[kept]) for time in [age, age + more_time])
        chance = -np.expm1(after - before)
        mean += count * weights @ chance
        law = signal.fftconvolve(law, stats.binom.pmf(np.arange(min(count, 1500) + 1), count, chance[:, None]), axes=1)
    print(f"{mean:.7g}", *np.searchsorted((weights @ law).cumsum(), [tail, 1 - tail]))


forecast(ENDED, RUNNING, 150, 0.1, dist="lognormal")
forecast([], [(1000, False, 12), (0, False, 8)], 800, 0.025, shape=SHAPE, b10=B10)
forecast(failures(310, 545, 720, 840, 930, 985), [(1000, False, 20000)], 6000, 0.1, shape=SHAPE)
forecast(failures(310, 545, 720, 930), [(1000, False, 16)], 500, 0.025)

# SIM_REST: five stands, of which one is free, ten new specimens, and 900 h left.
TRIALS, LEFT = 200_000, 900
random, posterior, trial = np.random.default_rng(1), Posterior(ENDED + RUNNING), np.arange(TRIALS)
row, column = np.divmod(random.choice(posterior.weight.size, TRIALS, p=posterior.weight.ravel()), len(posterior.zeta))
scale, sigma = np.exp(posterior.mu[row, column]), posterior.sigma[row, 0]
times, failed = ([np.full(TRIALS, each[part]) for each in ENDED] for part in [0, 1])
free = np.zeros((TRIALS, 5))
for age in [40, 210, 210, 520] + [0] * 10:
    stand = free.argmin(axis=1)
    start = free[trial, stand]
    life = scale * ((age / scale) ** (1 / sigma) + random.exponential(size=TRIALS)) ** sigma
    free[trial, stand] = start + life - age
    times.append(np.where(start < LEFT, np.minimum(life, age + LEFT - start), 0))
    failed.append(free[trial, stand] <= LEFT)

times, failed, truths = np.transpose(times), np.transpose(failed), np.log(scale) + sigma * Z_OF_B10
estimates, errors = np.hstack([fit_weibulls(*part) for part in zip(np.split(times, 50), np.split(failed, 50))])
print("Units", (times > 0).sum() / TRIALS, "Failures", failed.sum() / TRIALS, "Finished", np.mean(free.max(axis=1) <= LEFT))
print("Variance", np.var(estimates - truths), "Coverage", np.mean(abs(estimates - truths) < stats.norm.ppf(0.95) * errors))
print("Pass chance", np.mean(estimates - stats.norm.ppf(0.9) * errors > np.log(80)))
print("Calibrated precision and pass chance", *calibrated(estimates, errors, truths, 0.9, 80, TRIALS))
