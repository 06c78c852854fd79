"""The example of SIM_ALT. The other examples that are not read from a paper or a closed form are computed by
exact-plans.py, partly-accelerated.py, prior-knowledge.py, readouts.py, running-test.py, staged-tests.py and
studies/fit-life-data.R."""
import numpy as np
from lives import fit_weibulls
from scipy import stats

x = 11604.518 * (1 / (np.repeat([90, 120], [30, 20]) + 273.15) - 1 / (50 + 273.15))
lives = 60000 * np.exp(0.7 * x) * np.random.default_rng(1).weibull(1.8, (100_000, 50))
lives = lives[lives[:, :30].min(axis=1) < 3000]
errors = np.hstack([fit_weibulls(np.minimum(part, 3000), part < 3000, x)[1] for part in np.array_split(lives, 50)])
print("Precision:", np.exp(stats.norm.ppf(0.975) * errors.mean()))
