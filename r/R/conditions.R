# The errors and warnings of the package, each with a class that tryCatch() can select.

fail <- function(..., class = "ulam_input_error", data = list()) {
  condition <- c(list(message = paste0(...), call = NULL), data)
  stop(structure(condition, class = c(class, "ulam_error", "error", "condition")))
}

caution <- function(...) {
  warning(warningCondition(paste0(...), class = "ulam_warning"))
}

# Each reading is a list with `options`, the arguments that choose it, and a `description`.
ask <- function(question, readings) {
  lines <- vapply(readings, function(reading) {
    values <- vapply(reading$options, function(value) paste(deparse(value), collapse = ""), "")
    tiers <- vapply(utils::head(reading$first, 6), paste, "", collapse = " = ")
    paste(collapse = "\n      ", c(
      paste(names(values), "=", values, collapse = ", "),
      reading$description,
      if (length(tiers) > 0) paste("first ranking:", paste(tiers, collapse = " > ")),
      if (length(reading$doubts) > 0) paste("but", reading$doubts[[1]])
    ))
  }, "")
  fail(
    question, ". Add one of these:\n  ", paste(lines, collapse = "\n  "),
    class = c("ulam_question", "ulam_input_error"), data = list(readings = readings)
  )
}

ask_for_cells <- function(doubt, likelier = list()) {
  reading <- function(cells, description) list(options = list(cells = cells), description = description)
  ask(paste0(doubt, ", and numbers can be read in several ways"), c(likelier, list(
    reading("places", "each number is the rank of its column's item, as in BayesMallows and PerMallows"),
    reading("scores", "each number is the score of its column's item, and the highest is best"),
    reading("orders", "each number is an item, and a row lists them best first")
  )))
}
