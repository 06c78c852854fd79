# The fits in fit-life-data.test.ts, in the tests of fit-life-data/, and in src/functions/fit-examples.ts.
source("test/support/figures/fits.R")

clean <- life(c(380, 610, 745, 990), rep(1200, 4))
fitted <- fit(clean)
show("Shape, scale and log-likelihood", 1 / fitted$scale, exp(coef(fitted)), fitted$loglik[2])
for (dist in c("lognormal", "exponential", "weibull")) show(paste("AIC,", dist), AIC(fit(clean, dist = dist)))
with_limits <- function(at, profile) c(at, sapply(at + c(-4, 2), function(end) profile_limit(profile, fitted, at, end)))
show("B10", exp(with_limits(coef(fitted) + Z_OF_B10 * fitted$scale, function(y) profile_at(clean, y, Z_OF_B10))))
z <- with_limits((log(500) - coef(fitted)) / fitted$scale, function(z) profile_at(clean, log(500), z))
show("Reliability at 500", exp(-exp(z))[c(1, 3, 2)])

grit <- life(c(95, 170, 210, 260, 340), 400)
both <- fit(rbind(cbind(clean, has_grit = 0), cbind(grit, has_grit = 1)), ~has_grit)
show("Ratio, its bounds and p", exp(wald(list(both), function(p) p[2])), summary(both)$table[2, "p"])
show("Shape, scale and acceleration", 1 / both$scale, exp(coef(both) * c(1, -1)))

at <- function(celsius, data) cbind(data, x = 11604.518 * (1 / (celsius + 273.15) - 1 / (40 + 273.15)))
heated <- fit(rbind(at(85, life(c(1450, 2300), rep(3000, 4))), at(125, life(c(310, 520, 690, 880)))), ~x)
show("Shape, scale, slope and its error", 1 / heated$scale, exp(coef(heated)[1]), summary(heated)$table[2, 1:2])
show("B10 at 40 C", exp(wald(list(heated), function(p) p[1] + Z_OF_B10 * exp(p[3]))))
show("Reliability at 20,000 h", exp(-exp(wald(list(heated), function(p) (log(20000) - p[1]) / exp(p[3]))))[c(1, 3, 2)])

# Meeker and Escobar's Device G.
surge <- c(2, 10, 13, 23, 23, 28, 30, 65, 80, 88, 106, 143, 173, 247, 261)
wear <- c(147, 181, 212, 245, 266, 275, 293)
modes <- list(fit(life(surge, c(wear, rep(300, 8)))), fit(life(wear, c(surge, rep(300, 8)))))
for (mode in modes) show("A mode's shape and scale", 1 / mode$scale, exp(coef(mode)))
show("B10 in series", exp(wald(modes, function(p) series_log_life(p, 0.1))))
show("Reliability in series at 100", prod(sapply(modes, function(mode) 1 - psurvreg(100, coef(mode), mode$scale))))

logs <- t.test(log(c(95, 170, 210, 260, 340)), log(c(380, 610, 745, 990)), var.equal = TRUE)
show("The t test's bounds on the ratio, and p", exp(logs$conf.int), logs$p.value)
