"""Writes scipy-cases.json: posterior medians and 90% intervals, by brute force.

It shares nothing with the product's method: it works in (mu, log sigma), on dense even grids, by Simpson's rule.
Run it in this folder. A row is (start, end, count), with an end of None while running.
"""
import json

import numpy as np
from scipy import integrate, optimize, special

np.seterr(all="ignore")


def log_one_minus_exp(x):
    return np.where(x > -0.69, np.log(-np.expm1(x)), np.log1p(-np.exp(x)))


def sev_log_cdf(z):
    return np.where(z < -35, z, log_one_minus_exp(-np.exp(z)))


# The log density, log cdf, log survival and quantile of each standard variable.
FAMILIES = {
    "weibull": (lambda z: z - np.exp(z), sev_log_cdf, lambda z: -np.exp(z), lambda p: np.log(-np.log1p(-p))),
    "frechet": (lambda z: -z - np.exp(-z), lambda z: -np.exp(-z), lambda z: sev_log_cdf(-z), lambda p: -np.log(-np.log(p))),
    "lognormal": (lambda z: -z * z / 2, special.log_ndtr, lambda z: special.log_ndtr(-z), special.ndtri),
    "loglogistic": (lambda z: special.log_expit(z) + special.log_expit(-z), special.log_expit, lambda z: special.log_expit(-z), special.logit),
}
CHANCES = (0.5, 0.05, 0.95)


def log_prior(log_value, belief):
    if belief is None or belief["low"] == belief["high"]:
        return 0
    low, high = np.log(belief["low"]), np.log(belief["high"])
    return -(((log_value - (low + high) / 2) * 3.289707 / (high - low)) ** 2) / 2


def support(log_density, low, high, points, fall):
    """Zooms an even grid in on where the log density is within `fall` of its peak."""
    for _ in range(60):
        grid = np.linspace(low, high, points)
        values = log_density(grid)
        kept = np.flatnonzero(values >= values.max() - fall)
        first, last = max(kept[0] - 1, 0), min(kept[-1] + 1, points - 1)
        low, high = grid[first], grid[last]
        if last - first > points / 2:
            break
    return low, high


def cumulative(grid, logs):
    """The log of the area, and the distribution function."""
    if not np.isfinite(logs.max()) or not (np.diff(grid) > 0).all():
        return -np.inf, np.zeros_like(grid)
    areas = integrate.cumulative_simpson(np.exp(logs - logs.max()), x=grid, initial=0)
    return logs.max() + np.log(areas[-1]), areas / areas[-1]


def solve(dist, rows, prior, quantity):
    log_pdf, log_cdf, log_sf, ppf = FAMILIES[dist]
    start, end, count = np.array([(a, np.inf if b is None else b, n) for a, b, n in rows], float).T
    exact, running, before = start == end, np.isinf(end), start == 0
    between = ~(exact | running | before)
    shape, life = prior.get("shape"), prior.get("life")
    power = 1 if dist.startswith("log") else -1

    def log_posterior(mu, log_sigma):
        sigma = np.exp(log_sigma)
        z = lambda times: (np.log(times) - mu[:, None]) / sigma
        a, b = z(start[between]), z(end[between])
        chances = np.where(a > 0, log_sf(a) + log_one_minus_exp(log_sf(b) - log_sf(a)), log_cdf(b) + log_one_minus_exp(log_cdf(a) - log_cdf(b)))
        total = (log_pdf(z(start[exact])) - log_sigma) @ count[exact] + chances @ count[between]
        total += log_sf(z(start[running])) @ count[running] + log_cdf(z(end[before])) @ count[before]
        total += log_prior(power * log_sigma, shape) + (log_prior(mu + sigma * ppf(life["q"]), life) if life else 0)
        return np.nan_to_num(total, nan=-np.inf, neginf=-np.inf)

    # The target rises with mu, in a straight line.
    if quantity["kind"] == "quantile":
        target, shown = lambda mu, log_sigma: mu + np.exp(log_sigma) * ppf(quantity["q"]), np.exp
    else:
        target, shown = lambda mu, log_sigma: (mu - np.log(quantity["time"])) / np.exp(log_sigma), lambda x: np.exp(log_sf(-x))

    if life and life["low"] == life["high"]:
        mu_at = lambda log_sigma: np.log(life["low"]) - np.exp(log_sigma) * ppf(life["q"])
        along = lambda grid: np.array([log_posterior(np.array([mu_at(each)]), each)[0] for each in grid])
        grid = np.linspace(*support(along, -12, 24, 121, 20), 20001)
        below, values = cumulative(grid, along(grid))[1], target(mu_at(grid), grid)
        return [shown(np.interp(p if values[-1] > values[0] else 1 - p, below, values)) for p in CHANCES]

    def slice_at(log_sigma, points):
        reach = 60 * np.exp(log_sigma) + 60
        grid = np.linspace(*support(lambda mu: log_posterior(mu, log_sigma), -reach, reach, 41, 30), points)
        return *cumulative(grid, log_posterior(grid, log_sigma)), target(grid, log_sigma)

    if shape and shape["low"] == shape["high"]:
        log_sigmas = [power * np.log(shape["low"])]
    else:
        masses = lambda grid: np.nan_to_num([slice_at(each, 41)[0] for each in grid], nan=-np.inf, neginf=-np.inf)
        log_sigmas = np.linspace(*support(masses, -12, 24, 121, 20), 1201)
    slices = [slice_at(each, 4001) for each in log_sigmas]
    weights = special.softmax([mass for mass, _, _ in slices])
    chance = lambda value: weights @ [np.interp(value, values, below) for _, below, values in slices]
    return [shown(np.sinh(optimize.brentq(lambda x: chance(np.sinh(x)) - p, -30, 30, xtol=1e-12))) for p in CHANCES]


def failures(*times):
    return [(time, time, 1) for time in times]


def cases_of(dist):
    b10, at_500 = {"kind": "quantile", "q": 0.1}, {"kind": "reliability", "time": 500}
    shape = {"low": 0.25, "high": 1} if dist.startswith("log") else {"low": 1, "high": 4}
    life = lambda low, high: {"q": 0.05, "low": low, "high": high}
    some = failures(410, 655, 890) + [(1000, None, 5)]
    # Prior ranges at which both peaks have a good share of the mass.
    spread = {"weibull": 1.1921, "frechet": 1.1700, "lognormal": 1.1784, "loglogistic": 1.1818}[dist]
    return {
        "two failures": (failures(310, 520) + [(600, None, 8)], {}, b10),
        "three failures among 100,000": (failures(120, 480, 770) + [(1000, None, 1e5)], {}, at_500),
        "overlapping inspections": ([(0, 200, 1), (200, 400, 2), (300, 900, 1), (400, 800, 4), (800, None, 9)], {}, b10),
        "left censoring": ([(0, 500, 7), (0, 300, 2)] + failures(620, 700, 1400), {}, at_500),
        "31 million failures": ([(0, 100, 4e6), (100, 200, 11e6), (200, 300, 16e6), (300, None, 9e8)], {}, b10),
        "a fixed shape": (failures(450) + [(0, 900, 1), (800, None, 5)], {"shape": {"low": 0.7, "high": 0.7}}, b10),
        "a fixed B-life": (some, {"life": life(300, 300)}, at_500),
        "a narrow B-life": (some, {"life": life(290, 310)}, {"kind": "quantile", "q": 0.5}),
        "no failure": ([(700, None, 50)], {"shape": shape, "life": life(100, 5000)}, b10),
        "two peaks": ([(980, 980, 10), (1000, 1000, 10), (1020, 1020, 10)], {"life": life(250 / spread, 250 * spread)}, b10),
    }


lines = []
for dist in FAMILIES:
    for name, (rows, prior, quantity) in cases_of(dist).items():
        expected = [float(f"{value:.9g}") for value in solve(dist, rows, prior, quantity)]
        lines.append(json.dumps({"name": name, "dist": dist, "rows": rows, "prior": prior, "quantity": quantity, "expected": expected}))
with open("scipy-cases.json", "w") as file:
    file.write("[\n" + ",\n".join(lines) + "\n]\n")
