"""What the scripts of outside figures share. It rests on NumPy and SciPy, and on none of LifePlan's code."""
import numpy as np
from scipy import stats

np.seterr(all="ignore")

# The law of standardised log life, and sigma as a power of the shape.
LAWS = {
    "weibull": (stats.gumbel_l, -1),
    "frechet": (stats.gumbel_r, -1),
    "lognormal": (stats.norm, 1),
    "loglogistic": (stats.logistic, 1),
}
SLOPES_OF_LOG_DENSITY = {
    "weibull": lambda z: 1 - np.exp(z),
    "frechet": lambda z: np.exp(-z) - 1,
    "lognormal": lambda z: -z,
    "loglogistic": lambda z: -np.tanh(z / 2),
}
Z_OF_B10 = stats.gumbel_l.ppf(0.1)


def law_and_sigma(dist, shape):
    law, power = LAWS[dist]
    return law, shape**power


def panels(low, high, count=200):
    """Nodes and weights of Gauss-Legendre rules on equal panels."""
    nodes, weights = np.polynomial.legendre.leggauss(16)
    edges = np.linspace(low, high, count + 1)
    half = (high - low) / count / 2
    return (edges[:-1, None] + half * (1 + nodes)).ravel(), np.tile(half * weights, count)


def failure_scores(dist, z):
    slope = SLOPES_OF_LOG_DENSITY[dist](z)
    return np.array([-slope, -z * slope - 1])


def survivor_scores(dist, z):
    law = LAWS[dist][0]
    return np.exp(law.logpdf(z) - law.logsf(z)) * np.array([np.ones_like(z), z])


def information(dist, zeta):
    """Sigma squared times the information on (mu, sigma) of a specimen censored at zeta: the scores' outer product."""
    law = LAWS[dist][0]
    z, weights = panels(law.ppf(1e-20 * law.cdf(zeta)), min(zeta, law.isf(1e-20)), 40)
    failed, survived = failure_scores(dist, z), survivor_scores(dist, np.float64(zeta))
    return (failed * weights * law.pdf(z)) @ failed.T + law.sf(zeta) * np.outer(survived, survived)


def fit_weibulls(times, failed, x=None):
    """Fits each row as a Weibull test. Gives log B10 at x = 0 and its standard error; a time of 0 is no specimen.

    Newton's method works on z = b log t - a - c x, in which the log-likelihood is concave.
    """
    present = times > 0
    logs = np.log(np.where(present, times, 1))
    centre = np.where(present, logs, -np.inf).max(axis=1)
    columns = [logs - centre[:, None], -np.ones_like(logs)] + ([] if x is None else [-x * np.ones_like(logs)])
    terms = np.stack(columns, axis=-1) * present[..., None]
    failures = failed.sum(axis=1)
    theta = np.zeros((len(times), len(columns)))
    theta[:, 0] = 1
    for _ in range(200):
        z = np.einsum("tnk,tk->tn", terms, theta)
        hazard = np.exp(z) * present
        score = np.einsum("tnk,tn->tk", terms, failed - hazard)
        score[:, 0] += failures / theta[:, 0]
        curvature = (terms * hazard[..., None]).transpose(0, 2, 1) @ terms
        curvature[:, 0, 0] += failures / theta[:, 0] ** 2
        step = np.linalg.solve(curvature, score[..., None])[..., 0]
        decrement = np.sqrt((step * score).sum(axis=1))
        theta += step / (1 + decrement[:, None])
        if decrement.max() < 1e-6:
            break
    else:
        raise ArithmeticError("A fit did not converge.")
    log_b10 = (theta[:, 1] + Z_OF_B10) / theta[:, 0]
    gradient = np.zeros_like(theta)
    gradient[:, 0], gradient[:, 1] = -log_b10 / theta[:, 0], 1 / theta[:, 0]
    variance = (gradient * np.linalg.solve(curvature, gradient[..., None])[..., 0]).sum(axis=1)
    return centre + log_b10, np.sqrt(variance)


def calibrated(estimates, errors, truths, confidence, required, trials):
    """The precision factor and pass chance of bounds that use the pivot's own quantiles."""
    low, high, one_sided = np.quantile((estimates - truths) / errors, [(1 - confidence) / 2, (1 + confidence) / 2, confidence])
    return np.exp(errors.mean() * (high - low) / 2), np.sum((estimates - np.log(required)) / errors > one_sided) / trials


class Posterior:
    """Points (mu, sigma) on a dense grid with their weights. A row is (time, has failed, count).

    The prior is flat in log sigma and log B10, unless it is given a range: the 5% and 95% points of a lognormal.
    """

    def __init__(self, rows, dist="weibull", shape=None, b10=None):
        self.law, power = LAWS[dist]
        normal = lambda ends: stats.norm(np.mean(np.log(ends)), np.log(ends[1] / ends[0]) / 2 / stats.norm.ppf(0.95))
        is_fixed = shape is not None and shape[0] == shape[1]
        if is_fixed:
            log_sigma = np.array([power * np.log(shape[0])])
        else:
            log_sigma = np.linspace(-4, 16, 1001) if shape is None else power * np.linspace(*normal(shape).interval(1 - 1e-10), 301)
        # The likelihood is compact in the standardised log of the longest time, whatever sigma is.
        self.longest = np.log(max(time for time, _, _ in rows))
        self.zeta = np.linspace(-25, 8, 6601)
        self.sigma = np.exp(log_sigma)[:, None]
        self.mu = self.longest - self.sigma * self.zeta
        log_weight = np.log(self.sigma) + np.zeros_like(self.mu)
        for time, has_failed, count in rows:
            z = self.standardised(time)
            log_weight += count * (self.law.logpdf(z) - np.log(self.sigma) if has_failed else self.law.logsf(z))
        if shape is not None and not is_fixed:
            log_weight += normal(shape).logpdf(power * np.log(self.sigma))
        if b10 is not None:
            log_weight += normal(b10).logpdf(self.mu + self.sigma * self.law.ppf(0.1))
        self.weight = np.exp(log_weight - log_weight.max())
        self.weight /= self.weight.sum()

    def standardised(self, time):
        return (np.log(time) - self.mu) / self.sigma

    def chance_below(self, time, z):
        """The chance that the standardised log of `time` is below z: that the life at z is above `time`."""
        cumulative = np.cumsum(self.weight, axis=1) - self.weight / 2
        limits = z + (self.longest - np.log(time)) / self.sigma[:, 0]
        return sum(np.interp(limit, self.zeta, row) for limit, row in zip(limits, cumulative))
