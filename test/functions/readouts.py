"""The variances in readouts.test.ts, and the best looks of studies/sample-size.test.ts and READOUT_PLAN's example."""
import numpy as np
from scipy import optimize, stats

LIVES = {
    "weibull": lambda shape, scale: stats.weibull_min(shape, scale=scale),
    "lognormal": lambda shape, scale: stats.lognorm(shape, scale=scale),
    "loglogistic": lambda shape, scale: stats.fisk(1 / shape, scale=scale),
    "frechet": lambda shape, scale: stats.invweibull(shape, scale=scale),
}
TARGETS = {
    "B10": lambda life: life.ppf(0.1),
    "mean": lambda life: life.mean(),
    "scale": lambda life: life.kwds["scale"],
    "shape": lambda life: life.args[0],
    "hazard": lambda life: life.pdf(400) / life.sf(400),
    "probability": lambda life: life.cdf(400) / life.sf(400),
}


def variance(target, dist, shape, looks, is_known=False):
    """Of the target's log, for one specimen of scale 900, from the multinomial information."""

    def slopes(figure):
        at = lambda nudge: figure(LIVES[dist](shape * np.exp(nudge[1]), 900 * np.exp(nudge[0])))
        return np.array([(at(nudge) - at(-nudge)) / 2e-5 for nudge in 1e-5 * np.eye(2)[: 1 if is_known else 2]])

    shares = lambda life: np.diff(life.cdf([0, *looks, np.inf]))
    of_shares, of_target = slopes(shares), slopes(lambda life: np.log(TARGETS[target](life)))
    return of_target @ np.linalg.solve(of_shares / shares(LIVES[dist](shape, 900)) @ of_shares.T, of_target)


for dist, shape in [("weibull", 1.7), ("lognormal", 0.6), ("loglogistic", 0.35), ("frechet", 2.5)]:
    cases = [(target, False) for target in TARGETS] + [("B10", True)]
    print(dist, *(f"{variance(target, dist, shape, [300, 550, 700, 1200], is_known):.9g}" for target, is_known in cases))

for last in [2500, 1000]:
    of_looks = lambda looks: variance("B10", "weibull", 1.5, [*sorted(looks), last])
    best = optimize.minimize(of_looks, [150, 500], method="Nelder-Mead")
    print(f"Three looks in {last} h:", best.x, "variance", best.fun)
