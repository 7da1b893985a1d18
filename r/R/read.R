# Rankings as the tool reads them.

ulam_read <- function(x, ...) {
  input <- input_of(x, list(...))
  reply <- run_on(input, "convert", list(to = "json"))
  read <- Find(function(entry) entry$type == "read", reply$messages)

  # Each group is an object over several lines, and only its first line starts with an opening brace.
  texts <- lapply(split(reply$output, cumsum(reply$output == "{")), paste, collapse = "")
  by_group(lapply(texts, jsonlite::parse_json), input, reply, function(part, legend) profile_of(part, legend, read))
}

profile_of <- function(part, legend, read) {
  items <- legend$items(part$items)
  texts <- unlist(part$items)
  tiers <- lapply(part$rankings, `[[`, "ranking")
  ranking_of <- rep(seq_along(tiers), vapply(tiers, function(own) sum(lengths(own)), 0L))
  rankings <- Map(function(own, indexes) {
    sizes <- lengths(own)
    if (all(sizes == 1)) items[indexes] else unname(split(items[indexes], rep(seq_along(sizes), sizes)))
  }, tiers, split(match(unlist(tiers), texts), ranking_of))
  roster <- legend$rankings(field(part$rankings, "name", ""))
  names(rankings) <- roster$names[!is.na(roster$at)]

  missing <- c(part[["missing"]], "ignore")[[1]]
  weights <- field(part$rankings, "weight", 0) / read$weightScale
  structure(
    list(items = items, rankings = rankings, weights = weights, missing = missing),
    facts = list(kind = read$kind, missing = if (read$missingStated || missing == "last") missing),
    class = "ulam_profile"
  )
}

# The items keep their numbers, on which the answer for a seed depends.
profile_section <- function(profile) {
  section <- order_section(profile$rankings)
  items <- unique(joined(list(profile$items, section$items)))
  section$entries <- match(section$items, items)[section$entries]
  section$items <- items
  c(section, list(names = names(profile$rankings), weights = profile$weights, group = profile[["group"]]))
}

print.ulam_profile <- function(x, ...) {
  cat("Profile of", counted(length(x$rankings)), "rankings of", counted(length(x$items)), "items\n")
  cat(sprintf("  %s\n", x$notes), sep = "")
  invisible(x)
}

as.data.frame.ulam_profile <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint: object_name_linter.
  entries <- entries_of(x)
  data.frame(
    ranking = names(x$rankings)[entries$row], weight = x$weights[entries$row],
    item = x$items[entries$column], place = entries$place
  )
}

as.matrix.ulam_profile <- function(x, ...) {
  entries <- entries_of(x)
  names <- list(names(x$rankings), as.character(x$items))
  ranks <- matrix(NA_integer_, length(x$rankings), length(x$items), dimnames = names)
  ranks[cbind(entries$row, entries$column)] <- entries$place
  ranks
}

# Each entry's ranking, item and place. Tied items share the best of their places.
entries_of <- function(profile) {
  section <- profile_section(profile)
  places <- lapply(profile$rankings, function(tiers) rep(cumsum(lengths(tiers)) - lengths(tiers) + 1L, lengths(tiers)))
  row <- rep(seq_along(places), section$lengths)
  list(row = row, column = section$entries, place = unlist(places, use.names = FALSE))
}
