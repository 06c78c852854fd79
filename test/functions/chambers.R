# The variance with readouts in chambers.test.ts. A fit to the expected counts has the expected information.
source("test/support/figures/fits.R")

looks <- c(168, 500, 1000, 2000)
cell <- function(celsius, specimens) {
  x <- 11604.518 * (1 / (celsius + 273.15) - 1 / (55 + 273.15))
  shares <- diff(c(0, pweibull(looks, 2, 60000 * exp(0.7 * x)), 1))
  data.frame(start = c(NA, looks), end = c(looks, NA), x, count = specimens * shares)
}
data <- subset(rbind(cell(85, 60), cell(105, 30), cell(125, 30)), count > 0)
fitted <- survreg(Surv(start, end, type = "interval2") ~ x, data, count, init = c(log(60000), 0.7, log(0.5)))
gradient <- c(1, 0, Z_OF_B10 * fitted$scale)
show("Variance of log B10", gradient %*% vcov(fitted) %*% gradient)
