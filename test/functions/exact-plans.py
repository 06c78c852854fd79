"""The variances and best plans in exact-plans.test.ts and studies/small-sample.test.ts. The scale at use is 1."""
import itertools

import mpmath as mp
import numpy as np
from scipy import optimize, special, stats

mp.mp.dps = 50


def weights_of(levels):
    """Log life at use is this sum of the levels' own estimates."""
    return [np.prod([x / (x - level) for x in levels if x != level]) for level in levels]


def exact_variance(q, levels, units, shape, dist, is_known):
    weights, total = weights_of([mp.mpf(level) for level in levels]), sum(units)
    if dist == "weibull":
        sigma, z = 1 / mp.mpf(shape), mp.log(-mp.log(1 - mp.mpf(q)))
    else:
        sigma, z = mp.mpf(shape), mp.sqrt(2) * mp.erfinv(2 * mp.mpf(q) - 1)

    def of_the_shape(power):
        """The mean of exp(power × chi / sqrt(total)), over the chi law of the estimated sigma."""
        free = total - len(levels)
        log_constant = (1 - mp.mpf(free) / 2) * mp.log(2) - mp.loggamma(mp.mpf(free) / 2)
        term = lambda chi: mp.exp(log_constant + (free - 1) * mp.log(chi) - chi**2 / 2 + power * chi / mp.sqrt(total))
        return mp.quad(term, sorted({max(0, mp.sqrt(free) + step) for step in [-16, -6, -2, 2, 6, 16]}))

    def moment(order):
        powers = [(order * sigma * weight, n) for weight, n in zip(weights, units)]
        if dist == "weibull":
            if any(n + a <= 0 for a, n in powers):
                return mp.inf
            logs = [mp.loggamma(n + a) - mp.loggamma(n) - a * mp.log(n) for a, n in powers]
        else:
            logs = [a * a / 2 / n for a, n in powers]
        return mp.exp(sum(logs)) * (mp.exp(order * sigma * z) if is_known else of_the_shape(order * sigma * z))

    return mp.inf if moment(2) == mp.inf else moment(2) - moment(1) ** 2


for case in [
    (0.001, [0.3, 0.6, 1.2], [211124984, 831607931, 573532353], 557.4259302146661, "weibull", True),
    (0.001, [0.4, 1], [3, 3], 0.7439239577019767, "weibull", True),
    (0.9, [-0.2, 0.7], [6322, 601], 0.05758387408267853, "lognormal", True),
    (0.5, [0.3, 0.6, 1.2], [1, 3, 1], 1.2362522206453197, "lognormal", False),
    (0.001, [0, 1], [2, 1], 1.8027463356932785, "lognormal", False),
    (0.999, [0, 1], [788108855, 426934886], 0.1598653273989574, "lognormal", False),
]:
    print(*case[:3], mp.nstr(exact_variance(*case), 16))


def simulated_variance(q, levels, units, shape, trials=1_000_000):
    """Whole Weibull tests, each fitted by maximum likelihood with the shape unknown."""
    random = np.random.default_rng(1)
    logs = [np.log(random.weibull(shape, (trials, n))) for n in units]
    means = [each.mean(axis=1) for each in logs]
    logs = [each - mean[:, None] for each, mean in zip(logs, means)]
    fitted = 1 / np.max([each.max(axis=1) for each in logs], axis=0)
    step = 1
    while np.max(np.abs(step)) > 1e-7:
        tilted = [special.softmax(fitted[:, None] * each, axis=1) for each in logs]
        first, second = ([(tilt * each**power).sum(axis=1) for tilt, each in zip(tilted, logs)] for power in [1, 2])
        score = sum(units) / fitted - np.dot(units, first)
        step = score / (sum(units) / fitted + fitted * np.dot(units, second - np.square(first)))
        fitted *= 1 + step
    locations = [mean + np.log(np.exp(fitted[:, None] * each).mean(axis=1)) / fitted for each, mean in zip(logs, means)]
    return np.exp(np.dot(weights_of(levels), locations) + stats.gumbel_l.ppf(q) / fitted).var()


for case in [
    (0.1, [0.2, 1], [8, 3], 3),
    (0.1, [0.1, 1], [2, 1], 4),
    (0.5, [0.3, 1], [4, 2], 3),
    (0.9, [0.1, 0.55, 1], [5, 2, 3], 2),
    (0.1, [0.1, 0.55, 1], [6, 3, 1], 4),
    (0.99, [0.05, 1], [9, 1], 1.5),
]:
    print(*case, f"{simulated_variance(*case):.5g}")

mp.mp.dps = 15


def best_plan(q, total, lowest, shape, level_count, dist, is_known):
    """Tries every allocation. A lognormal's unknown shape adds the same factor to each, so it is taken as known."""

    def variance(levels, units):
        if dist == "weibull" and not is_known:
            return simulated_variance(q, levels, units, shape, 100_000)
        return float(min(1e100, exact_variance(q, levels, units, shape, dist, True)))

    def with_best_middle(units):
        if level_count == 2:
            return variance([lowest, 1], units), units
        of_middle = lambda middle: np.log(variance([lowest, middle, 1], units))
        found = optimize.minimize_scalar(of_middle, bounds=(lowest, 1), options={"xatol": 1e-8})
        return found.fun, units, round(float(found.x), 6)

    allocations = itertools.product(range(1, total), repeat=level_count)
    return min(with_best_middle(units) for units in allocations if sum(units) == total)[1:]


for case in [
    (0.1, 5, 0.5, 0.8, 2, "weibull", True),
    (0.1, 40, 0.3, 2, 2, "weibull", True),
    (0.1, 25, 0.4, 0.7, 2, "lognormal", False),
    (0.5, 6, 0.3, 3, 2, "weibull", False),
    (0.9, 10, 0.1, 2, 3, "weibull", True),
    (0.1, 14, 0.25, 0.5, 3, "lognormal", False),
    (0.9, 10, 0.1, 1, 2, "weibull", True),
]:
    print(*case, *best_plan(*case))
