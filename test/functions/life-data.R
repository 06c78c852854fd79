# The fits with a held shape in life-data.test.ts.
source("test/support/figures/fits.R")

few <- life(c(140, 330, 480), rep(600, 9))
log_scale <- function(data, dist, sigma) {
  fitted <- fit(data, dist = dist, scale = sigma)
  mu <- unname(coef(fitted))
  c(mu, sapply(mu + c(-2, 2) * sigma, function(end) {
    profile_limit(function(each) log_likelihood(data, each, sigma, dist), fitted, mu, end)
  }))
}
show("Weibull", exp(log_scale(few, "weibull", 1 / 2.5)))
show("Lognormal", exp(log_scale(few, "lognormal", 2.5)))
show("Frechet", exp(-log_scale(reciprocal(few), "weibull", 1 / 2.5))[c(1, 3, 2)])

tail <- data.frame(start = c(80, 100, 260), end = c(100, 120, 280))[rep(1:3, c(400, 400, 1)), ]
fitted <- fit(tail, scale = 1 / 4.5)
show("Far in the tail", exp(coef(fitted)) * c(1, sqrt(vcov(fitted))), fitted$loglik[2])
