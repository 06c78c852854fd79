"""The two factors in find-my-plan.test.ts: 100 specimens of shape 2 and scale 900, stopped when 5% should fail."""
import numpy as np
from lives import Z_OF_B10, calibrated, fit_weibulls
from scipy import optimize, special

TRIALS, STOP = 40_000, 900 * np.sqrt(-np.log(0.95))
lives = 900 * np.random.default_rng(1).weibull(2, (TRIALS, 100))
lives = lives[lives.min(axis=1) < STOP]
fits = [fit_weibulls(np.minimum(part, STOP), part < STOP) for part in np.array_split(lives, 40)]
print("Calibrated:", calibrated(*np.hstack(fits), np.log(900) + Z_OF_B10 / 2, 0.95, 1, TRIALS)[0])

SHAPES = np.exp(np.linspace(-14, 6, 500))


def log_factor(times):
    """Of Lawless's conditional bounds: given the shape, the cumulative hazard is a gamma variable."""
    logs, failed = np.log(np.minimum(times, STOP) / STOP), times < STOP
    count, log_total = failed.sum(), special.logsumexp(np.outer(SHAPES, logs), axis=1)
    weights = special.softmax((count - 1) * np.log(SHAPES) + SHAPES * logs[failed].sum() - count * log_total)
    below = lambda y: weights @ special.gammaincc(count, np.exp(log_total + Z_OF_B10 - SHAPES * y))
    lower, upper = (optimize.brentq(lambda y: below(y) - chance, -1e6, 1e6) for chance in [0.025, 0.975])
    return (upper - lower) / 2


# With one failure these bounds do not exist.
log_factors = [log_factor(times) for times in lives[:2000] if np.sum(times < STOP) > 1]
print("Conditional, the median:", np.exp(np.median(log_factors)))
