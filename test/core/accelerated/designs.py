"""The least variances in designs.test.ts, by a grid and Nelder-Mead."""
import itertools

import numpy as np
from lives import LAWS, information
from scipy import optimize, special

# The levels and shares of each design, from its low level and, where that is free, a share.
DESIGNS = {
    "optimum": lambda low, share: [(low, share), (1, 1 - share)],
    "compromise": lambda low, share: [(low, 0.8 * share), ((low + 1) / 2, 0.2), (1, 0.8 * (1 - share))],
    "4:2:1": lambda low, _: [(low, 4 / 7), ((low + 1) / 2, 2 / 7), (1, 1 / 7)],
}

for dist, design, is_known, q, at_use, at_top in [
    ("frechet", "4:2:1", False, 0.5, -2.29455138, 5.25036733),
    ("frechet", "compromise", False, 0.01, -64.01550181, -0.475885),
    ("frechet", "optimum", False, 0.001, -6.40161369, 2.524115),
    ("loglogistic", "4:2:1", False, 0.01, -54.56394007, 13.09324522),
    ("loglogistic", "compromise", False, 0.99, -7.43889082, -3.8918203),
    ("loglogistic", "optimum", False, 0.01, -11.85518085, 3.40546511),
    ("lognormal", "4:2:1", False, 0.1, -5.75833324, 4.28155157),
    ("lognormal", "compromise", True, 0.1, -54.0430747, 1.28155157),
    ("lognormal", "optimum", True, 0.5, -12.0433079, -3.09023231),
    ("weibull", "4:2:1", False, 0.01, -5.63564943, -0.08742157),
    ("weibull", "compromise", False, 0.1, -4.33023704, 0.83403245),
    ("weibull", "optimum", True, 0.99, -44.01583832, 0.83403245),
]:
    law, size = LAWS[dist][0], 2 if is_known else 3

    def variance(logits):
        total = np.zeros((3, 3))
        for level, share in DESIGNS[design](*special.expit(logits)):
            zeta, spread = at_use + level * (at_top - at_use), np.array([[1, 0], [level, 0], [0, 1]])
            if law.cdf(zeta) > 1e-100:
                total += share * spread @ information(dist, zeta) @ spread.T
        total, gradient = total[:size, :size], np.array([1, 0, law.ppf(q)])[:size]
        return gradient @ np.linalg.solve(total, gradient) if np.linalg.cond(total) < 1e12 else np.inf

    start = min(itertools.product(np.arange(-4, 6, 0.5), [0, 1.5]), key=variance)
    print(dist, design, f"{optimize.minimize(variance, start, method='Nelder-Mead').fun:.6g}")
