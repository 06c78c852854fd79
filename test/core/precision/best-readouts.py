"""The best looks, found independently of LifePlan: python3 best-readouts.py CASES SEED > cases.json

The information is the multinomial's, from SciPy's distributions. For each of many directions in (mu, sigma), dynamic
programming finds the looks on a grid that tell most in that direction. The best of those, and random starts, are
polished by BFGS. best-readouts.test.ts holds a selection of the results.
"""
import json
import sys

import numpy as np
from scipy import optimize, special, stats

NORMAL = lambda z: (special.ndtr(z), special.ndtr(-z), np.exp(-z * z / 2) / np.sqrt(2 * np.pi))
LOGISTIC = lambda z: (special.expit(z), special.expit(-z), special.expit(z) * special.expit(-z))
SMALLEST = lambda z: (-np.expm1(-np.exp(z)), np.exp(-np.exp(z)), np.exp(z - np.exp(z)))
LARGEST = lambda z: (np.exp(-np.exp(-z)), -np.expm1(-np.exp(-z)), np.exp(-z - np.exp(-z)))
# Each has SciPy's distribution, its (cdf, survival, density) without SciPy's overhead, and sigma as a power of the shape.
LIVES = {
    "weibull": (stats.gumbel_l, SMALLEST, -1),
    "lognormal": (stats.norm, NORMAL, 1),
    "loglogistic": (stats.logistic, LOGISTIC, 1),
    "frechet": (stats.gumbel_r, LARGEST, -1),
    "exponential": (stats.gumbel_l, SMALLEST, -1),
}


def variance(tails, z, zq, known):
    """Units x variance / sigma^2, for each row of looks in z."""
    below, above, density = tails(z)
    change = lambda values, first, last: np.diff(values, prepend=first, append=last)
    chance = np.where(change(below, 0, 1).cumsum(-1) < 0.5, change(below, 0, 1), -change(above, 1, 0))
    weight = np.where(chance > 1e-200, 1 / chance, 0)
    mu, sigma = change(density, 0, 0), change(z * density, 0, 0)
    f11 = (weight * mu * mu).sum(-1)
    centre = (weight * mu * sigma).sum(-1) / f11
    rest = (weight * (sigma - centre[..., None] * mu) ** 2).sum(-1)
    return 1 / f11 + (0 if known else (zq - centre) ** 2 / rest)


def grid_starts(tails, grid, count, angles):
    below, _, density = tails(grid)
    for angle in angles:
        total = density * (np.cos(angle) + np.sin(angle) * grid)
        gain = (total[None, :] - total[:, None]) ** 2 / (below[None, :] - below[:, None])
        gain[~(below[None, :] > below[:, None])] = -np.inf
        best, sources = total**2 / below, []
        for _ in range(count - 1):
            table = best[:, None] + gain
            sources.append(table.argmax(0))
            best = table.max(0)
        path = [len(grid) - 1]
        for source in reversed(sources):
            path.append(source[path[-1]])
        yield grid[path[::-1]]


def best_looks(life, tails, zq, zeta, count, known, random):
    value = lambda z: variance(tails, z, zq, known)
    place = lambda share: life.ppf(life.cdf(zeta) * share)
    u = np.linspace(0, 1, 100 + 5 * count)[1:-1]
    grid = np.append(place(u**3 / (u**3 + (1 - u) ** 2)), zeta)
    angles = [0] if known else np.linspace(0, np.pi, 90, endpoint=False)
    starts = sorted({tuple(z) for z in grid_starts(tails, grid, count, angles)}, key=lambda z: value(np.array(z)))[:5]
    for _ in range(12 if count <= 12 else 3):
        starts.append(np.append(place(np.sort(random.beta(0.5, 0.7, count - 1))), zeta))
    # The unknowns are the logs of the gaps, which keeps the looks in order.
    looks = lambda x: zeta - np.concatenate([np.exp(x)[..., ::-1].cumsum(-1)[..., ::-1], 0 * x[..., :1]], -1)
    nudges = 1e-5 * np.eye(count - 1)
    cost = lambda x: np.nan_to_num(np.log(value(looks(x))), nan=1e9, posinf=1e9)
    slope = lambda x: (cost(x + nudges) - cost(x - nudges)) / 2e-5
    polished = lambda z: optimize.minimize(cost, np.log(np.diff(z)), jac=slope, options={"gtol": 1e-10, "maxiter": 600})
    return looks(min(map(polished, starts), key=lambda found: found.fun).x)


def random_case(index, random):
    dist = list(LIVES)[index % 5]
    life, tails, power = LIVES[dist]
    known = bool(dist == "exponential" or random.random() < 0.15)
    count = int(random.choice([2, 3, 4, 5, random.integers(6, 13), random.integers(6, 13), random.integers(13, 51)]))
    count = 1 if known and random.random() < 0.04 else 50 if random.random() < 0.03 else count
    shape = 1 if dist == "exponential" else round(float(np.exp(random.uniform(-1, 1.3))), 2)
    sigma, q = shape**power, float(random.choice([0.001, 0.01, 0.05, 0.1, 0.1, 0.3, 0.5, 0.632, 0.9, 0.99]))
    censor_time = float(f"{1000 * np.exp(sigma * life.ppf(special.expit(random.uniform(-5, 9)))):.4g}")
    zeta, zq = np.log(censor_time / 1000) / sigma, life.ppf(q)
    z = np.array([zeta]) if count == 1 else best_looks(life, tails, zq, zeta, count, known, random)
    case = {"dist": dist, "shape": shape, "scale": 1000, "q": q, "known": known, "looks": count, "censorTime": censor_time}
    return {**case, "variance": sigma**2 * variance(tails, z, zq, known), "ages": list(1000 * np.exp(sigma * z))}


np.seterr(all="ignore")
generator = np.random.default_rng(int(sys.argv[2]))
json.dump([random_case(index, generator) for index in range(int(sys.argv[1]))], sys.stdout)
