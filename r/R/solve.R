# The functions that search.

ulam_median <- function(x, k = 1, ..., progress = interactive()) {
  search_with("median", x, list(k = k, ...), progress, result_of)
}

ulam_center <- function(x, k = 1, ..., progress = interactive()) {
  search_with("center", x, list(k = k, ...), progress, result_of)
}

ulam_consensus <- function(x, k = 1, ..., rule = "blend", progress = interactive()) {
  search_with("consensus", x, list(k = k, rule = rule, ...), progress, result_of)
}

ulam_compare <- function(x, ..., progress = interactive()) {
  search_with("compare", x, list(...), progress, comparison_of)
}

search_with <- function(command, x, options, progress, answer_of) {
  if (is.logical(options[["explain"]])) {
    options$explain <- if (isTRUE(options$explain)) "always" else "never"
  }
  input <- input_of(x, options)
  reply <- run_on(input, command, list(json = TRUE), progress)
  by_group(lapply(reply$output, jsonlite::parse_json), input, reply, answer_of)
}
