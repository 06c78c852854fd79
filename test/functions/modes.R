# The fits in modes.test.ts.
source("test/support/figures/fits.R")

summarise <- function(label, fitted) show(label, 1 / fitted$scale, exp(coef(fitted)), fitted$loglik[2])
summarise("Bearing", fit(life(c(520, 520, 880, 1240), c(310, 400, 700, 95, rep(1000, 5), 760, 1500))))

inspected <- data.frame(
  start = c(NA, 250, 250, 500, 500, 1000, 1000, 2000),
  end = c(250, 500, 500, 1000, 1000, 2000, 2000, NA),
  mode = c("Corrosion", "Corrosion", "Crack", "Corrosion", "Crack", "Crack", "Corrosion", "")
)[rep(1:8, c(3, 2, 1, 2, 4, 9, 1, 18)), ]
summarise("Crack", fit(of_mode(inspected, "Crack")))

fits <- lapply(c("Corrosion", "Crack"), function(mode) fit(reciprocal(of_mode(inspected, mode))))
b20 <- function(p) series_log_life(p * c(-1, 1), 0.2, function(z) 1 - exp(-exp(-z)))
show("Frechet B20 in series", exp(wald(fits, b20)))
