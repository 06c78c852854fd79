# The rank regressions and the Kaplan-Meier estimate in other-estimates.test.ts.
source("test/support/figures/fits.R")

# Johnson's adjusted ranks. A failure comes before a suspension at the same time.
ranked <- function(failed, running) {
  times <- c(failed, running)
  n <- length(times)
  places <- which(order(times) <= length(failed))
  ranks <- Reduce(function(rank, place) rank + (n + 1 - rank) / (n + 2 - place), places, 0, accumulate = TRUE)[-1]
  data.frame(y = log(sort(failed)), exact = qbeta(0.5, ranks, n + 1 - ranks), benard = (ranks - 0.3) / (n + 0.4))
}

points <- ranked(c(90, 96, 30, 49, 82), c(100, 45, 10))
for (kind in c("exact", "benard")) {
  line <- lm(points$y ~ log(-log(1 - points[[kind]])))
  show(kind, 1 / coef(line)[2], exp(coef(line)[1]), summary(line)$r.squared)
}

failed <- c(120, 200, 200, 200, 340, 340, 410)
running <- c(200, 200, 260, 500, 500, 500)
line <- lm(qnorm(exact) ~ y, ranked(failed, running))
show("Ties, lognormal, Y on X", 1 / coef(line)[2], exp(-coef(line)[1] / coef(line)[2]), summary(line)$r.squared)

# One-sided 90% bounds are the ends of an 80% interval.
curve <- survfit(Surv(start, !is.na(end)) ~ 1, life(failed, running), conf.type = "log-log", conf.int = 0.8)
with(summary(curve, times = 340), show("Kaplan-Meier at 340", surv, lower, upper))
