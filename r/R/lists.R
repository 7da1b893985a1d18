# Rankings in a list: vectors of items, lists of tiers, and vectors of places or scores.

list_section <- function(rankings, options) {
  cells <- options[["cells"]]
  is_valid <- function(ranking) is.null(ranking) || is.atomic(ranking) || (is.list(ranking) && !is.object(ranking))
  if (!all(vapply(rankings, is_valid, TRUE)) || !is.atomic(unlist(rankings))) {
    fail("a ranking must be a vector of items, a list of tiers, or a vector of places or scores.")
  }
  section <- if (holds_numbers(cells)) {
    number_section(lapply(rankings, unlist), cells, options[["unranked"]])
  } else {
    order_section(rankings, options[["unranked"]])
  }
  if (is.null(cells) && is.numeric(section$items)) {
    if (any(section$items != round(section$items)) || any(lengths(lapply(rankings, names)) > 0)) {
      ask_for_cells("the list holds fractions or named numbers")
    }
  }
  section$names <- names(rankings)
  section
}

order_section <- function(rankings, unranked = NULL) {
  if (!any(vapply(rankings, is.list, TRUE))) {
    return(section_of(joined(rankings), lengths(rankings), unranked = unranked))
  }
  rankings <- lapply(rankings, as.list)
  places <- lapply(rankings, function(tiers) rep(seq_along(tiers), lengths(tiers)))
  entries <- joined(unlist(rankings, recursive = FALSE, use.names = FALSE))
  if (length(entries) != sum(lengths(places))) {
    fail("a tier must be a vector of items, as in list(\"Tea\", c(\"Milk\", \"Cola\")).")
  }
  section_of(entries, lengths(places), unlist(places), unranked = unranked)
}

# Each number belongs to the item that names it, or else to the item with its index.
number_section <- function(rankings, cells, unranked) {
  items <- lapply(rankings, function(numbers) if (is.null(names(numbers))) seq_along(numbers) else names(numbers))
  section_of(joined(items), lengths(rankings), numbers_of(joined(rankings), unranked), cells)
}

numbers_of <- function(values, unranked, where = "") {
  values[values %in% unranked] <- NA
  if (!is.numeric(values) && !all(is.na(values))) {
    fail(where, "\"", values[!is.na(values)][[1]], "\" is not a place or a score. Give numbers, and NA for unranked.")
  }
  as.double(values)
}

# Joins vectors and keeps their class, as that of dates. A factor among other vectors gives its labels, not its codes.
joined <- function(vectors) {
  vectors <- unname(vectors[lengths(vectors) > 0])
  is_factor <- vapply(vectors, is.factor, TRUE)
  if (!all(is_factor)) {
    vectors[is_factor] <- lapply(vectors[is_factor], as.character)
  }
  if (length(vectors) > 0 && is.object(vectors[[1]])) unname(do.call(c, vectors)) else unlist(vectors, TRUE, FALSE)
}
