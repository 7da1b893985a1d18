library(testthat)
library(ulam)

# The reporter counts expectations. This counts tests, as the project's other suites do.
tests <- as.data.frame(test_check("ulam", stop_on_failure = FALSE))
failed <- tests$failed > 0 | tests$error | tests$warning > 0
skipped <- tests$skipped & !failed
cat(sprintf("R - Failed: %d, Passed: %d, Skipped: %d\n", sum(failed), sum(!failed & !skipped), sum(skipped)))
stopifnot(!any(failed))
