"""The moments and chances in length.test.ts, and the quantile in functions/sudden-death.test.ts."""
import numpy as np
from lives import LAWS, panels
from scipy import optimize, signal, special

for dist, stands, failures, sigma in [
    ("weibull", 60, 1, 3.3),
    ("weibull", 60, 30, 0.025),
    ("weibull", 60, 60, 3.3),
    ("frechet", 5, 2, 0.43),
    ("frechet", 60, 1, 3.3),
    ("lognormal", 60, 60, 3.3),
    ("lognormal", 5, 2, 0.43),
    ("loglogistic", 60, 30, 0.025),
]:
    law, (z, weights) = LAWS[dist][0], panels(-60, 60, 6000)
    log_density = law.logpdf(z) + sum(
        count * log for count, log in [(failures - 1, law.logcdf(z)), (stands - failures, law.logsf(z))] if count
    )
    weights = weights * np.exp(log_density - special.betaln(failures, stands - failures + 1))
    mean = weights @ np.exp(sigma * z)
    print(dist, stands, failures, f"mean {mean:.11g}, SD {np.sqrt(weights @ (np.exp(sigma * z) - mean) ** 2):.11g}")


def chance_by(time, dist, groups, stands, failures, sigma, cells=2**18):
    """One group's law on a lattice up to `time`, convolved by FFT."""
    edges = (np.arange(cells + 1) + 0.5) * time / cells
    beyond = special.betainc(stands - failures + 1, failures, LAWS[dist][0].sf(np.log(edges) / sigma))
    one = np.diff(1 - beyond, prepend=0)
    total = one
    for bit in bin(groups)[3:]:
        total = signal.fftconvolve(total, total)[: cells + 1]
        if bit == "1":
            total = signal.fftconvolve(total, one)[: cells + 1]
    return total.sum() - total[-1] / 2


for *plan, time in [
    ("frechet", 7, 60, 1, 0.025, 6.7690676898),
    ("frechet", 2, 1000, 1000, 3.3, 329634691430),
    ("frechet", 100, 12, 12, 0.43, 540.41985256),
    ("weibull", 2, 12, 7, 3.3, 5.2387012692),
    ("weibull", 2, 12, 11, 0.2, 2.5929462764),
    ("lognormal", 100, 1000, 869, 2, 957.09507823),
    ("loglogistic", 100, 5, 5, 3.3, 6439499.6791),
    ("loglogistic", 2, 60, 26, 1, 1.1020764133),
]:
    print(*plan, f"{chance_by(time, *plan):.6f}")

short = lambda time: chance_by(time / 1000, "weibull", 2, 4, 1, 1 / 0.3, 2**14) - 0.05
print("MSDT_LENGTH(0.05, 2, 4, 1, 0.3, 1000):", optimize.brentq(short, 0.01, 1))
