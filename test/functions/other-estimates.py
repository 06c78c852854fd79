"""The medians of beta distributions in other-estimates.test.ts."""
from scipy.stats import beta

for a, b in [(1, 1), (2.5, 7.25), (40.2, 1.5), (299, 5000), (301, 5000), (3.5, 9e6), (250, 2e7), (3.5, 1e12)]:
    print(a, b, beta.median(a, b))
