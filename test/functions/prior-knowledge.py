"""The conditional bounds in prior-knowledge.test.ts, and the examples of BAYES_QUANTILE and DEMO_ASSURANCE."""
import numpy as np
from lives import Z_OF_B10, Posterior
from scipy import interpolate, optimize


def b10_at(posterior, chance):
    return np.exp(optimize.brentq(lambda y: 1 - posterior.chance_below(np.exp(y), Z_OF_B10) - chance, -10, 20))


two = Posterior([(212, True, 1), (437, True, 1), (500, False, 6)])
print("Bounds on B10:", b10_at(two, 0.1), b10_at(two, 0.9))

ONE = [(640, True, 1), (1000, False, 9)]
held = Posterior(ONE, "lognormal", shape=(0.6, 0.6))
z_at = lambda chance: optimize.brentq(lambda z: held.chance_below(1500, z) - chance, -10, 10)
print("Bounds on the reliability:", held.law.sf([z_at(0.95), z_at(0.05)]))

five = Posterior([(time, True, 1) for time in [118, 203, 251, 342, 470]])
below = interpolate.CubicSpline(np.log(five.sigma[:, 0]), five.weight.sum(axis=1)).antiderivative()
print("Bounds on the shape:", *(np.exp(-below.solve(chance * below(below.x[-1]), extrapolate=False)) for chance in [0.975, 0.025]))

print("BAYES_QUANTILE:", *(b10_at(Posterior(ONE, shape=(1.5, 3)), chance) for chance in [0.5, 0.1, 0.9]))

prior = Posterior([(600, False, 0)], shape=(1.5, 3), b10=(400, 1600))
print("DEMO_ASSURANCE:", (prior.weight * prior.law.sf(prior.standardised(600)) ** 10).sum())
