trips <- list(c("Oslo", "Bergen", "Wien"), c("Oslo", "Wien"), c("Wien", "Oslo", "Bergen"))

needs_tool <- function() {
  testthat::skip_if(ulam_tool(required = FALSE) == "", "the ulam tool is not installed")
}

# A built package is checked outside the repository, so the tests of its examples and its manual are told where it is.
repository_file <- function(name) {
  testthat::skip_if(Sys.getenv("ULAM_REPOSITORY") == "", "ULAM_REPOSITORY does not name a clone")
  file.path(Sys.getenv("ULAM_REPOSITORY"), name)
}

file_of <- function(lines, name = "rankings.txt") {
  folder <- tempfile()
  dir.create(folder)
  writeLines(lines, file.path(folder, name), useBytes = TRUE)
  file.path(folder, name)
}

rankings_in <- function(...) {
  unname(ulam_read(...)$rankings)
}

# Rankings without a consensus, which no search proves in the time of a test.
noise <- function() {
  set.seed(1)
  replicate(30, sample(60), simplify = FALSE)
}
