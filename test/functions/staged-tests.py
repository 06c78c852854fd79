"""The figures in staged-tests.test.ts, the mean times in studies/demonstration-qualification.test.ts, and the examples
of DEMO_PLAN, MTBF_PLAN and SEQUENTIAL_PLAN. Time is in bad MTBFs."""
import itertools

import numpy as np
from scipy import linalg, optimize, stats


def run_test(accept, reject, rate):
    """The chance of passing and the mean time, by the matrix exponential of the count between each two listed times."""
    count, passed, mean, now = len(accept), 0, 0, 0
    state = np.eye(count)[0]
    for time in sorted({*accept, *reject[reject > 0]}):
        generator = np.zeros((count + 1, count + 1))
        generator[:count, :count] = rate * (np.diag(reject[1:] <= now, 1) - np.eye(count))
        # The last state gathers the time spent testing.
        generator[:count, count] = 1
        *state, spent = np.append(state, 0) @ linalg.expm(generator * (time - now))
        passed, mean, now = passed + np.dot(state, accept <= time), mean + spent, time
        state = state * (accept > time)
    return passed, mean


for tolerated in [1, 2, 5]:
    held = lambda each: 1 - run_test(stats.gamma.ppf(each, np.arange(tolerated + 1) + 1), np.zeros(tolerated + 1), 1)[0]
    print(tolerated, f"{held(0.9):.4f} {optimize.brentq(lambda each: held(each) - 0.9, 0.9, 0.999):.5f}")

# An MTBF of 2 against one of 1, with both risks 10%.
for_consumer = lambda failures: stats.gamma.ppf(0.9, failures + 1)
for_producer = lambda failures: 2 * stats.gamma.ppf(0.1, failures + 1)
allowed = next(failures for failures in itertools.count() if for_consumer(failures) <= for_producer(failures))
print("MTBF_PLAN:", for_consumer(allowed), allowed, stats.poisson.sf(allowed, for_consumer(allowed) / 2))
print("Its mean time:", run_test(np.full(allowed + 1, for_consumer(allowed)), np.zeros(allowed + 1), 0.5)[1])

last = int(np.ceil(1.25 * allowed))
line, longest = 2 * np.log(2) * np.arange(last + 1), (for_consumer(last) + for_producer(last)) / 2
rule = lambda gaps: (np.minimum(line + gaps[0], longest), line - gaps[1])
misses = lambda gaps: [run_test(*rule(gaps), 1)[0] - 0.1, run_test(*rule(gaps), 0.5)[0] - 0.9]
accept, reject = rule(optimize.fsolve(misses, [4.4, 4.4]))
print("SEQUENTIAL_PLAN:", accept[0], reject[4], "mean time", run_test(accept, reject, 0.5)[1])

bad, good = (1 - reliability ** (1.5**1.8) for reliability in [0.9, 0.98])
for units, failures in ((units, failures) for units in itertools.count(1) for failures in range(units)):
    confidence, pass_chance = stats.binom.sf(failures, units, bad), stats.binom.cdf(failures, units, good)
    if confidence >= 0.9 and pass_chance >= 0.8:
        print("DEMO_PLAN:", units, failures, confidence, pass_chance)
        break
