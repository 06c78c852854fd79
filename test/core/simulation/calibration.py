"""The calibrated rows in calibration.test.ts: 20 specimens for 450 h, of shape 2 and scale 1000 h."""
import numpy as np
from lives import Z_OF_B10, calibrated, fit_weibulls

TRIALS = 200_000
lives = 1000 * np.random.default_rng(1).weibull(2, (TRIALS, 20))
lives = lives[lives.min(axis=1) < 450]
fits = [fit_weibulls(np.minimum(part, 450), part < 450) for part in np.array_split(lives, 100)]
print("Precision and pass chance:", *calibrated(*np.hstack(fits), np.log(1000) + Z_OF_B10 / 2, 0.95, 150, TRIALS))
