# What the R scripts of outside figures share: survreg, with the delta method and a profile of the likelihood on top.
library(survival)

show <- function(label, ...) cat(label, ": ", paste(format(c(...), digits = 11), collapse = ", "), "\n", sep = "")

# Each row is an interval. An end of NA is still running, and a start of NA is failed before the first look.
life <- function(failed, running = NULL) data.frame(start = c(failed, running), end = c(failed, running * NA))

fit <- function(data, terms = ~1, dist = "weibull", ...) {
  model <- update(terms, Surv(start, end, type = "interval2") ~ .)
  survreg(model, data, dist = dist, control = survreg.control(maxiter = 500, rel.tolerance = 1e-13), ...)
}

# survreg has no Frechet, but the reciprocal of a Frechet life is Weibull.
reciprocal <- function(data) data.frame(start = 1 / data$end, end = 1 / data$start)

parameters <- function(fitted) unname(c(coef(fitted), log(fitted$scale)))

# The value of f and its Wald bounds, for fits that are independent. f takes all their parameters in one vector.
wald <- function(fits, f) {
  at <- unlist(lapply(fits, parameters))
  slope <- sapply(seq_along(at), function(k) (f(replace(at, k, at[k] + 1e-5)) - f(replace(at, k, at[k] - 1e-5))) / 2e-5)
  variance <- as.matrix(Matrix::bdiag(lapply(fits, vcov)))
  f(at) + c(0, -1, 1) * qnorm(0.975) * sqrt(drop(slope %*% variance %*% slope))
}

log_likelihood <- function(data, mu, sigma, dist = "weibull") {
  below <- function(time, otherwise) ifelse(is.na(time), otherwise, psurvreg(time, mu, sigma, dist))
  is_exact <- !is.na(data$start + data$end) & data$start == data$end
  sum(log(ifelse(is_exact, dsurvreg(data$start, mu, sigma, dist), below(data$end, 1) - below(data$start, 0))))
}

# Where a profile log-likelihood, between `from` and `to`, is at its 95% limit.
profile_limit <- function(profile, fitted, from, to) {
  uniroot(function(x) profile(x) - fitted$loglik[2] + qchisq(0.95, 1) / 2, sort(c(from, to)), tol = 1e-13)$root
}

# The Weibull's profile at a standardised log time z, over sigma.
profile_at <- function(data, log_time, z, log_sigmas = c(-2, 3)) {
  at <- function(log_sigma) max(-1e10, log_likelihood(data, log_time - z * exp(log_sigma), exp(log_sigma)))
  optimize(at, log_sigmas, maximum = TRUE, tol = 1e-10)$objective
}

# The data of one failure mode: the others' failures are still running, at the midpoint if between two looks.
of_mode <- function(data, mode) {
  other <- !is.na(data$end) & data$mode != mode
  data$start[other] <- (ifelse(is.na(data$start), 0, data$start)[other] + data$end[other]) / 2
  data$end[other] <- NA
  data
}

# The log life by which a share q fails, of modes in series. `survival` takes a mode's standardised log time.
series_log_life <- function(p, q, survival = function(z) exp(-exp(z))) {
  p <- matrix(p, 2)
  uniroot(function(y) prod(survival((y - p[1, ]) / exp(p[2, ]))) - (1 - q), c(-10, 20), tol = 1e-14)$root
}

Z_OF_B10 <- log(-log(0.9))
