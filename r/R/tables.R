# Rankings in matrices and data frames.

long_roles <- c("ranking", "item", "places", "scores", "group_by")

# A ranking in each row, or with `layout = "columns"` in each column.
matrix_section <- function(x, options) {
  layout <- c(options[["layout"]], "rows")[[1]]
  if (!layout %in% c("rows", "columns")) {
    fail("`layout` must be \"rows\" or \"columns\" for a table.")
  }
  # R stores a matrix a column at a time, so the rankings become its columns.
  x <- if (layout == "rows") t(x) else x
  cells <- options[["cells"]]
  lengths <- rep(nrow(x), ncol(x))
  if (holds_numbers(cells)) {
    items <- if (is.null(rownames(x))) seq_len(nrow(x)) else rownames(x)
    if (anyDuplicated(items) || anyNA(items)) {
      fail("two columns have the same name, or one has none. Give each item a name of its own.")
    }
    section <- section_of(rep(items, ncol(x)), lengths, numbers_of(as.vector(x), options[["unranked"]]), cells)
  } else if (is.null(cells) && is.numeric(x)) {
    ask_for_cells("the matrix holds numbers")
  } else {
    section <- section_of(as.vector(x), lengths, unranked = c(options[["unranked"]], if (is.character(x)) ""))
  }
  section$names <- colnames(x)
  section
}

frame_section <- function(frame, options) {
  frame <- as.data.frame(frame)
  weights <- options[["weights"]]
  own_weights <- if (is.character(weights)) column_of(frame, weights)
  frame[names(frame) %in% if (is.character(weights)) weights] <- NULL
  if (holds_numbers(options[["cells"]])) {
    frame[] <- Map(numbers_of, frame, list(options[["unranked"]]), sprintf("in the column \"%s\", ", names(frame)))
  } else if (is.null(options[["cells"]])) {
    question_orders(frame)
  }
  # as.matrix() would pad the numbers that stand beside text with spaces.
  names <- list(if (.row_names_info(frame) > 0) rownames(frame), names(frame))
  section <- matrix_section(matrix(as.vector(joined(as.list(frame))), nrow(frame), dimnames = names), options)
  section$weights <- own_weights
  section
}

# Text in every cell is taken for orders unasked, but a column of names would pass for everyone's first item.
question_orders <- function(frame) {
  is_number <- vapply(frame, function(column) is.numeric(column) && !all(is.na(column)), TRUE)
  long_reading <- function(cells) {
    options <- as.list(names(frame))
    names(options) <- c("ranking", "item", cells)
    list(options = options, description = paste("an entry in each row, with", cells))
  }
  if (any(is_number)) {
    may_be_long <- identical(unname(is_number), c(FALSE, FALSE, TRUE))
    ask_for_cells("the data frame holds numbers", if (may_be_long) lapply(c("places", "scores"), long_reading))
  }
  first <- frame[[1]]
  if (all(dim(frame) > c(2, 1)) && !anyDuplicated(first) && !any(first %in% joined(as.list(frame[-1])))) {
    caution("the column \"", names(frame)[[1]], "\" is read as items. If it names the rankings, make it the row names.")
  }
}

# An entry in each row. The options name the columns of the ranking, the item, the number and the group.
long_sections <- function(frame, options) {
  cells <- intersect(c("places", "scores"), names(options))
  if (length(cells) != 1 || !all(c("ranking", "item") %in% names(options))) {
    fail("a long data frame needs the columns `ranking` and `item`, and one of `places` and `scores`.")
  }
  names <- keys_of(frame, options[["ranking"]])
  items <- keys_of(frame, options[["item"]])
  values <- numbers_of(column_of(frame, options[[cells]]), options[["unranked"]])
  weights <- if (is.character(options[["weights"]])) column_of(frame, options[["weights"]])
  groups <- if (!is.null(options[["group_by"]])) keys_of(frame, options[["group_by"]])
  rows_by_group <- if (is.null(groups)) list(seq_along(names)) else split(seq_along(names), match(groups, groups))

  Map(function(rows, group) {
    ranking <- match(names[rows], unique(names[rows]))
    firsts <- rows[!duplicated(ranking)]
    if (!identical(weights[rows], weights[firsts][ranking])) {
      fail("the rows of a ranking differ in their weights. Give each ranking one weight.")
    }
    rows <- rows[order(ranking)]
    section <- section_of(items[rows], tabulate(ranking), values[rows], cells)
    c(section, list(names = names[firsts], weights = weights[firsts], group = group))
  }, unname(rows_by_group), if (is.null(groups)) list(NULL) else texts_for(unique(groups)))
}

column_of <- function(frame, title) {
  if (length(title) != 1 || sum(names(frame) == title) != 1) {
    fail("the data frame has no one column \"", toString(title), "\". It has ", toString(names(frame), 200), ".")
  }
  frame[[title]]
}

# Several columns together give their values joined by slashes.
keys_of <- function(frame, titles) {
  columns <- lapply(titles, column_of, frame = frame)
  if (anyNA(columns, recursive = TRUE)) {
    fail("the column \"", toString(titles), "\" has NA. Fill it in, or drop those rows.")
  }
  if (length(columns) == 1) columns[[1]] else do.call(paste, c(columns, sep = " / "))
}
