"""The f11, f12 and f22 in information.test.ts."""
import numpy as np
from lives import LAWS, information, panels
from scipy import stats

ELEMENTS = ([0, 0, 1], [0, 1, 1])
np.set_printoptions(formatter={"float": "{:.11g}".format})

for dist in ["weibull", "frechet", "lognormal", "loglogistic"]:
    for fraction in [1e-30, 0.2, 0.999999]:
        print(dist, fraction, information(dist, LAWS[dist][0].ppf(fraction))[ELEMENTS])


def group_information(dist, stands, failures):
    """Each specimen is, in effect, censored at failure r among the other specimens of its group."""
    law, last = LAWS[dist][0], stats.beta(failures, stands - failures)
    z, weights = panels(law.ppf(last.ppf(1e-14)), law.isf(stats.beta(stands - failures, failures).ppf(1e-14)), 40)
    weights = weights * last.pdf(law.cdf(z)) * law.pdf(z)
    return sum(weight * information(dist, each) for weight, each in zip(weights, z))


for case in [
    ("weibull", 5, 2),
    ("weibull", 1000, 999),
    ("frechet", 5, 2),
    ("lognormal", 5, 2),
    ("lognormal", 1000, 999),
    ("loglogistic", 5, 2),
]:
    print(*case, group_information(*case)[ELEMENTS])
