# Times R and JAGS. Prints one `name seconds` line per piece of work; for samplers, seconds per effective draw.
suppressPackageStartupMessages({
  library(survival)
  library(rjags)
  library(mcmc)
})
set.seed(1)

report <- function(name, seconds) cat(name, format(seconds, digits = 6), "\n")
elapsed <- function(work) system.time(work)[["elapsed"]]

few <- rweibull(24, 2, 100)
fit_few <- function() for (i in 1:200) survreg(Surv(few) ~ 1, dist = "weibull")
report("survreg.few", median(replicate(5, elapsed(fit_few()))) / 200)

lives <- rweibull(1e6, 2, 100)
stops <- rweibull(1e6, 2, 100)
many <- Surv(pmin(lives, stops), lives <= stops)
report("survreg.many", median(replicate(3, elapsed(survreg(many ~ 1, dist = "weibull")))))

# The joint-wear posterior. k is in 1e-4 mm³/(N·m), which spares both samplers a badly scaled start.
work <- c(1, 100, 1000, 5000, 10000, 20585) * 5.966e-4
volume <- c(4.44, 5.105, 8.825, 24.175, 45.31, 92.73)
chains <- 4
draws <- 50000

per_effective_draw <- function(sample_k) {
  median(replicate(3, {
    seconds <- elapsed(k <- sample_k())
    seconds / posterior::ess_bulk(k)
  }))
}

report("jags", per_effective_draw(function() {
  model <- jags.model(textConnection("model {
    k ~ dnorm(5.05, 1 / 0.74^2) T(0, )
    sigma ~ dunif(0, 15)
    for (i in 1:6) { volume[i] ~ dnorm(k * work[i], 1 / sigma^2) }
  }"), list(work = work, volume = volume), n.chains = chains, quiet = TRUE)
  jags.samples(model, "k", draws, progress.bar = "none")$k[1, , ]
}))

log_density <- function(x) {
  if (x[1] <= 0 || x[2] <= 0 || x[2] > 15) return(-Inf)
  dnorm(x[1], 5.05, 0.74, log = TRUE) + sum(dnorm(volume, x[1] * work, x[2], log = TRUE))
}
report("metrop", per_effective_draw(function() {
  replicate(chains, metrop(log_density, c(6.9, 7), draws, scale = c(1, 4.5))$batch[, 1])
}))
