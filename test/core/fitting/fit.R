# The likelihood bounds in fit.test.ts.
source("test/support/figures/fits.R")

data <- data.frame(start = rep(c(NA, 100, NA, 400), c(3, 7, 4, 6)), end = rep(c(100, NA, 400, NA), c(3, 7, 4, 6)))
fitted <- fit(data)
at_shape <- function(shape) fit(data, scale = 1 / shape)$loglik[2]
show("Upper bound on the shape", profile_limit(at_shape, fitted, 1 / fitted$scale, 3))
at_scale <- function(y) profile_at(data, y, 0, c(-1, 6))
show("Lower bound on the scale", exp(profile_limit(at_scale, fitted, log(200), coef(fitted))))
