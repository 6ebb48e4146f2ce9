# Prints the expected values of DiagnosticsTest. Run with: Rscript diagnostics.R
suppressMessages(library(posterior))

# Autoregressive chains from the Lehmer generator, which R and Java compute alike.
chains <- function(count, length, memory) {
  state <- 20585
  sapply(seq_len(count), function(chain) {
    x <- 0
    sapply(seq_len(length), function(draw) {
      state <<- (state * 48271) %% 2147483647
      x <<- memory * x + state / 2147483647 - 0.5
    })
  })
}
first_chain <- function(x, change) cbind(change(x[, 1]), x[, -1])

cases <- list(
  independent = chains(4, 1000, 0),
  correlated = chains(4, 2000, 0.9),
  slow = chains(4, 5000, 0.999),
  antithetic = chains(4, 1000, -0.9),
  odd = chains(3, 501, 0.7),
  single = chains(1, 777, 0.5),
  short = chains(4, 13, 0.3),
  shortest = chains(2, 7, 0.3),
  ties = floor(2 * chains(4, 1001, 0.8)),
  heavy = 1 / chains(4, 1000, 0.6),
  shifted = first_chain(chains(4, 1000, 0.5), function(x) x + 0.5),
  wider = first_chain(chains(4, 1000, 0.5), function(x) 3 * x),
  stuck = first_chain(chains(4, 1000, 0.5), function(x) 0 * x + 0.25)
)
for (name in names(cases)) {
  x <- cases[[name]]
  values <- suppressWarnings(c(rhat(x), ess_bulk(x), ess_tail(x), mcse_mean(x), sd(x), quantile(x, 0.05)))
  cat(name, sprintf("%.8g", values), sep = ", ")
  cat("\n")
}
