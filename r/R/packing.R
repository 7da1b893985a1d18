# Writes rankings in the packed form of docs/wrappers.md, and finds the values behind the names that come back.
#
# A section holds the rankings of one group: `items`, the `lengths` of the rankings, and `entries`, which index the
# items and are NA where blank. It may have `values` for the entries and the `cells` that they are, `names`, `weights`
# and a `group`.

section_of <- function(entries, lengths, values = NULL, cells = "places", unranked = NULL) {
  items <- unique(entries[!is.na(entries) & !entries %in% unranked])
  list(items = unname(items), lengths = lengths, entries = match(entries, items), values = values, cells = cells)
}

pack <- function(section, facts = list()) {
  header <- c(facts, list(
    items = I(texts_for(section$items)),
    lengths = I(as.integer(section$lengths)),
    cells = if (!is.null(section$values)) section$cells,
    names = if (!is.null(section$names)) I(texts_for(section$names)),
    weights = if (!is.null(section$weights)) I(unname(section$weights)),
    group = section$group
  ))
  json <- jsonlite::toJSON(c(packed = 1L, Filter(Negate(is.null), header)), auto_unbox = TRUE, digits = NA)
  entries <- replace(section$entries - 1L, is.na(section$entries), -1L)
  c(
    as.raw(0), charToRaw(json), charToRaw("\n"),
    writeBin(entries, raw(), endian = "little"), writeBin(as.double(section$values), raw(), endian = "little")
  )
}

# A different text in UTF-8 for each value, whatever the locale, and even where two print alike.
texts_for <- function(values) {
  texts <- as.character(values)
  texts[is.na(texts)] <- "NA"
  is_utf8 <- Encoding(texts) != "latin1" & validUTF8(texts)
  texts[is_utf8] <- `Encoding<-`(texts, "UTF-8")[is_utf8]
  texts[!is_utf8] <- iconv(enc2utf8(texts[!is_utf8]), "UTF-8", "UTF-8", sub = "byte")
  while (any(again <- duplicated(texts))) {
    texts[again] <- paste0(texts[again], " (", which(again), ")")
  }
  texts
}

# What the names in one part of the tool's reply stand for. Those that came from a file stand for themselves.
legend_for <- function(input, group) {
  section <- Find(function(section) identical(section$group, group), input$sections)
  if (is.null(section)) {
    return(list(items = as.character, rankings = function(texts) list(names = texts, at = seq_along(texts))))
  }
  item_texts <- texts_for(section$items)
  names <- if (is.null(section$names)) seq_along(section$lengths) else section$names
  list(
    all_items = section$items,
    items = function(texts) section$items[match(as.character(texts), item_texts)],
    # The tool skips a ranking without items or weight, so `at` finds each of the caller's among the tool's, or is NA.
    rankings = function(texts) list(names = names, at = match(texts_for(names), texts))
  )
}
