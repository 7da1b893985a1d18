# Tells what kind of input a caller gave, and hands it to the tool: paths as they are, and anything else packed.

input_of <- function(x, options) {
  options <- Filter(Negate(is.null), options)
  if (identical(options[["cells"]], "ranks")) {
    options$cells <- "places"
  }
  if (is.character(x) && is.null(dim(x))) {
    return(path_input(x, options))
  }
  if (inherits(x, "BayesMallowsData")) {
    stated <- list(cells = "places", weights = x$observation_frequency)
    return(input_of(x$rankings, utils::modifyList(stated[lengths(stated) > 0], options)))
  }

  profiles <- if (inherits(x, "ulam_groups")) unname(unclass(x)) else list(x)
  is_read <- inherits(profiles[[1]], "ulam_profile")
  sections <- if (is_read) lapply(profiles, profile_section) else sections_of(x, options)
  own <- c("cells", "weights", "unranked", "layout", if (is.data.frame(x)) long_roles)
  list(
    sections = lapply(sections, weighed, if (is_read || !is.character(options[["weights"]])) options[["weights"]]),
    facts = if (is_read) attr(profiles[[1]], "facts"),
    options = options[!names(options) %in% own]
  )
}

run_on <- function(input, command, options, progress = FALSE) {
  packed <- unlist(lapply(input$sections, pack, input$facts))
  paths <- if (is.null(input$paths)) "-" else input$paths
  run_tool(c(command, arguments_of(c(input$options, options)), paths), as.raw(packed), progress)
}

path_input <- function(paths, options) {
  paths <- path.expand(paths)
  if (length(paths) == 0 || !all(file.exists(paths))) {
    fail("there is no file \"", paths[!file.exists(paths)][1], "\". A text is a path, and rankings go in a list.")
  }
  if (length(options[["weights"]]) > 1) {
    fail("for files, `weights` names a column. Give `file_weights`, or weigh what ulam_read() returns.")
  }
  if (identical(options[["cells"]], "orders")) {
    options$cells <- "items"
  }
  list(paths = ifelse(startsWith(paths, "-"), file.path(".", paths), paths), options = options)
}

check_options <- function(x, options) {
  cells <- options[["cells"]]
  if (!is.null(cells) && !isTRUE(cells %in% c("orders", "items", "places", "scores"))) {
    fail("`cells` must be \"orders\", \"places\" (or \"ranks\") or \"scores\".")
  }
  if (is.character(options[["weights"]]) && !is.data.frame(x)) {
    fail("`weights` names a column only in a data frame or a file. Give a number for each ranking.")
  }
}

sections_of <- function(x, options) {
  check_options(x, options)
  if (NROW(x) == 0 || NCOL(x) == 0) {
    fail("there are no rankings. Give at least one.")
  }
  if (is.data.frame(x) && any(long_roles %in% names(options))) {
    long_sections(x, options)
  } else if (is.data.frame(x)) {
    list(frame_section(x, options))
  } else if (is.matrix(x)) {
    list(matrix_section(x, options))
  } else if (is.list(x)) {
    list(list_section(x, options))
  } else {
    fail("rankings cannot be of class ", class(x)[[1]], ". Give a list, a matrix, a data frame or paths.")
  }
}

# Weights come in the order of the rankings, or by their names.
weighed <- function(section, weights) {
  if (is.null(weights)) {
    weights <- section$weights
  } else if (!is.null(section$names) && !anyDuplicated(names(weights)) && all(section$names %in% names(weights))) {
    weights <- weights[match(as.character(section$names), names(weights))]
  }
  if (is.null(weights)) {
    return(section)
  }
  if (!is.numeric(weights) || !all(is.finite(weights) & weights >= 0)) {
    fail("`weights` must be numbers of 0 or more, without NA.")
  }
  if (length(weights) != length(section$lengths)) {
    fail("there are ", length(weights), " weights for ", length(section$lengths), " rankings. Give one for each.")
  }
  section$weights <- as.double(weights)
  section
}

holds_numbers <- function(cells) {
  isTRUE(cells %in% c("places", "scores"))
}
