"""The Poisson chances in screen.test.ts."""
from scipy.stats import poisson

print("At least 23, and 24, with mean 30:", poisson.sf([22, 23], 30))
print("The count that a mean of 3,000 reaches with chance 1 - 1e-6:", poisson.ppf(1e-6, 3000))
