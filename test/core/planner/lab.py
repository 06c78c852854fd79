"""The RMSE in lab.test.ts: three rigs of four, each load stopped at its second failure or at 42 h, for 336 h."""
import numpy as np
from lives import Z_OF_B10, fit_weibulls

TRIALS, RIGS, MOST_LOADS, DEADLINE, SHAPE, SCALE = 100_000, 3, 18, 336, 1.5, 100
random = np.random.default_rng(1)

# Hours from Monday 08:00, with staff from 08:00 to 17:00 on weekdays, and the staffed hours until then.
OPENINGS = np.array([24 * day for day in range(28) if day % 7 < 5])
CLOCK = np.stack([OPENINGS, OPENINGS + 9], axis=1).ravel()
STAFFED = 9 * ((np.arange(len(CLOCK)) + 1) // 2)


def after_changeover(stop):
    done = np.interp(stop, CLOCK, STAFFED) + 6
    day = np.ceil(done / 9 - 1e-9).astype(int) - 1
    return OPENINGS[day] + done - 9 * day


ready, trial = np.zeros((TRIALS, RIGS)), np.arange(TRIALS)
times, failed = [], []
for _ in range(MOST_LOADS):
    rig = ready.argmin(axis=1)
    start = np.minimum(ready[trial, rig], DEADLINE)
    lives = np.sort(SCALE * random.weibull(SHAPE, (TRIALS, 4)))
    stop = np.minimum(np.minimum(lives[:, 1], 42), DEADLINE - start)
    times.append(np.minimum(lives, stop[:, None]))
    failed.append(lives <= stop[:, None])
    ready[trial, rig] = after_changeover(start + stop)

parts = zip(np.split(np.hstack(times), 20), np.split(np.hstack(failed), 20))
estimates = np.concatenate([fit_weibulls(*part)[0] for part in parts])
print("RMSE of log B10:", np.sqrt(np.mean((estimates - np.log(SCALE) - Z_OF_B10 / SHAPE) ** 2)))
