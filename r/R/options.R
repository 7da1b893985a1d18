# Turns named arguments into the tool's options, and back.

# Each value is joined to its option, so that one that starts with a dash is not taken for another.
arguments_of <- function(options) {
  if (length(options) > 0 && (is.null(names(options)) || !all(nzchar(names(options))))) {
    fail("an option has no name. Name it, as in time_limit = 5.")
  }
  unlist(use.names = FALSE, Map(function(name, value) {
    option <- if (name == "k") "-k" else paste0("--", gsub("_", "-", name, fixed = TRUE))
    if (isTRUE(value) && !name %in% c("strict", "log", "json")) {
      fail("`", name, "` cannot be TRUE. Leave it out, or give it a value.")
    }
    if (!is.null(value) && !isFALSE(value)) paste0(option, "=", option_text(name, value))
  }, names(options), options))
}

option_text <- function(name, value) {
  if (!is.atomic(value) || length(value) == 0 || anyNA(value) || !all(nzchar(value))) {
    fail("`", name, "` has no usable value. Leave it out, or give it one.")
  }
  text <- if (is.numeric(value)) formatC(value, digits = 15, format = "fg", width = 1, decimal.mark = ".") else value
  if (name %in% c("report", "output", "certificate", "start")) {
    text <- path.expand(text)
  }
  switch(name,
    k = range_text(text, value),
    where = text,
    column_weights = paste0(if (!is.null(names(value))) paste0(names(value), "="), text, collapse = ","),
    paste(text, collapse = ",")
  )
}

range_text <- function(text, value) {
  if (length(value) > 1 && !(is.numeric(value) && all(diff(value) == 1))) {
    fail("`k` must be a number, a range such as 1:8, or \"auto\".")
  }
  paste(unique(text[c(1, length(text))]), collapse = "..")
}

# The named list for the names and values of options, in turn.
options_of <- function(arguments) {
  names <- gsub("-", "_", sub("^--", "", arguments[c(TRUE, FALSE)]), fixed = TRUE)
  split(arguments[c(FALSE, TRUE)], factor(names, unique(names)))
}

# A message of the tool's, with `--missing last` written as `missing = "last"`.
in_r_words <- function(message) {
  message <- gsub("^-: |\nSee `ulam .*", "", message)
  message <- sub("^(there is no option [\\w-]+)=.*?(?=\\.( Did you mean .*)?$)", "\\1", message, perl = TRUE)
  message <- sub("Counts and costs are on that", "Only the report is on that", message, fixed = TRUE)
  message <- gsub("\\bulam (consensus|compare)\\b", "ulam_\\1()", message, perl = TRUE)
  option <- '(?<![\\w"/-])(--[a-z][a-z-]+|-k\\b)( (ignore|last|always|never|none|ulam)\\b)?'
  found <- gregexpr(option, message, perl = TRUE)
  regmatches(message, found) <- lapply(regmatches(message, found), function(options) {
    words <- gsub("-", "_", sub("^-+", "", options), fixed = TRUE)
    ifelse(grepl(" ", words, fixed = TRUE), sub(" (.*)", ' = "\\1"', words), paste0("`", words, "`"))
  })
  message
}
