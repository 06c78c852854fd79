"""The shares and errors in partly-accelerated.test.ts, and in the examples of PALT_SHARE and PALT_PLAN."""
import numpy as np
from lives import LAWS, information, law_and_sigma
from scipy import optimize


def covariance(units, share, acceleration, censor_time, shape, scale, dist):
    """Of the scale, the acceleration and the shape."""
    sigma = law_and_sigma(dist, shape)[1]
    total = np.zeros((3, 3))
    for is_fast, part in [(0, 1 - share), (1, share)]:
        zeta = np.log(censor_time * acceleration**is_fast / scale) / sigma
        slopes = np.array([[1 / scale, 0], [-is_fast / acceleration, 0], [0, LAWS[dist][1] * sigma / shape]])
        total += units * part * slopes @ information(dist, zeta) @ slopes.T / sigma**2
    return np.linalg.inv(total)


for case in [
    (1.5, 15, 1, 3, "frechet"),
    (1.5, 15, 1.2, 3 ** (1 / 1.2), "frechet"),
    (1.5, 15, 0.8, 3 ** (1 / 0.8), "frechet"),
    (20, 100, 0.8, 1000, "lognormal"),
    (2, 300, 0.3, 1000, "loglogistic"),
    (50, 30, 3, 1000, "weibull"),
    (3, 500, 1.7, 1000, "weibull"),
]:
    volume = lambda share: np.linalg.slogdet(covariance(1, share, *case))[1]
    print(*case, f"{optimize.minimize_scalar(volume, bounds=(0.1, 0.9), options={'xatol': 1e-9}).x:.7f}")

for case in [(100, 0.3, 1.5, 15, 1.2, 2.5, "frechet"), (61, 0.62564, 3, 500, 1.7, 1000, "weibull")]:
    print(*case, "GAV", np.linalg.det(covariance(*case)), "errors", np.sqrt(np.diag(covariance(*case))))
