# Printing, summarising, converting and plotting an ulam_result.

print.ulam_result <- function(x, ...) {
  cat(heading_of(x), "\n", sep = "")
  numbers <- if (length(x$centers) > 1) paste0(seq_along(x$centers), ": ")
  cat(paste0("  ", numbers, vapply(x$centers, shortened, "")), sep = "\n")
  print_reading(x)
  invisible(x)
}

summary.ulam_result <- function(object, ...) {
  rankings <- object$tables$rankings
  clusters <- do.call(rbind, lapply(split(rankings, rankings$center), function(own) {
    data.frame(
      center = own$center[[1]], rankings = nrow(own), weight = sum(own$weight),
      moves = sum(own$weight * own$distance), radius = max(own$distance)
    )
  }))
  tables <- list(
    clusters = clusters, centers = object$tables$centers, k = object$tables[["k"]],
    farthest = utils::head(rankings[order(-rankings$distance, na.last = NA), ], 5)
  )
  structure(c(heading = heading_of(object), tables), class = "summary.ulam_result")
}

print.summary.ulam_result <- function(x, ...) {
  cat(x$heading, "\n", sep = "")
  titles <- c(k = "Each k", clusters = "Clusters", centers = "Places", farthest = "The farthest rankings")
  for (name in names(titles)[lengths(x[names(titles)]) > 0]) {
    table <- x[[name]]
    shown <- if (name == "centers") table[table$place <= 20, ] else table
    cat("\n", titles[[name]], if (nrow(shown) < nrow(table)) " (the first 20 of each center)", ":\n", sep = "")
    print(shown, row.names = FALSE, ...)
  }
  invisible(x)
}

as.data.frame.ulam_result <- function(x, row.names = NULL, optional = FALSE, ..., # nolint: object_name_linter.
                                      table = c("centers", "rankings", "moves", "k")) {
  table <- x$tables[[match.arg(table)]]
  if (is.null(table)) {
    fail("only one k was tried. Solve again with k = \"auto\" or a range.")
  }
  table
}

as.matrix.ulam_result <- function(x, ...) {
  items <- if (is.null(x$items)) x$centers[[1]] else x$items
  ranks <- do.call(rbind, lapply(x$centers, function(center) match(items, center)))
  colnames(ranks) <- as.character(items)
  ranks
}

plot.ulam_result <- function(x, top = 30, ...) {
  count <- min(length(x$centers), 4)
  before <- graphics::par(no.readonly = TRUE)[c(if (count > 1) "mfrow", "mai")]
  on.exit(graphics::par(before))
  if (count > 1) {
    graphics::par(mfrow = c(ceiling(count / 2), 2))
  }
  for (center in seq_len(count)) {
    title <- toString(c(if (!is.null(x$group)) paste("Group", x$group), if (count > 1) paste("Center", center)))
    places <- x$tables$centers
    moves <- x$tables$moves
    plot_center(places[places$center == center & places$place <= top, ], moves[moves$center == center, ], title, ...)
  }
  invisible(x)
}

# A row for each item: its place and its range, and a circle wherever rankings have it and must move it from.
plot_center <- function(places, moves, title, ...) {
  moves <- moves[moves$item %in% places$item, ]
  sums <- tapply(moves$weight, list(row = match(moves$item, places$item), from = moves$from), sum)
  circles <- as.data.frame.table(sums, responseName = "weight", stringsAsFactors = FALSE)
  ends <- intersect(c("resampled_best", "resampled_worst", "spread_best", "spread_worst"), names(places))
  range <- places[c(ends, "place", "place")[1:2]]

  item_frame(places$item, c(1, max(range, places$place, moves$from)), list(xlab = "Place", main = title, ...))
  graphics::axis(1, unique(pmax(1, round(graphics::axTicks(1)))))
  graphics::abline(h = places$place, col = "grey92")
  size <- 3 * sqrt(circles$weight / max(places$ranked_by, circles$weight, 1e-9, na.rm = TRUE))
  graphics::points(as.integer(circles$from), as.integer(circles$row), cex = size, pch = 21, col = "darkorange3",
                   bg = "navajowhite")
  graphics::segments(range[[1]], places$place, range[[2]], lwd = 3, col = "steelblue")
  graphics::points(places$place, places$place, pch = 19, col = "steelblue4")
  graphics::mtext("Circles: where rankings that move an item have it", cex = 0.7, line = 0.2)
}

# Opens a plot with the items down its left side, the first at the top.
item_frame <- function(items, xlim, settings) {
  labels <- strtrim(encodeString(as.character(items)), 28)
  margins <- graphics::par("mai")
  graphics::par(mai = replace(margins, 2, max(graphics::strwidth(labels, "inches", cex = 0.8)) + 0.3))
  frame <- list(x = NA, xlim = xlim + c(-0.4, 0.4), ylim = c(length(items) + 0.5, 0.5), ylab = "", axes = FALSE)
  settings <- c(frame, settings)
  do.call(plot, settings[!duplicated(names(settings), fromLast = TRUE)])
  graphics::axis(2, seq_along(items), labels, las = 1, tick = FALSE, cex.axis = 0.8, gap.axis = -1)
}

# How a file was read is always worth a look.
print_reading <- function(answer) {
  writeLines(grep("^Read ", utils::head(answer$notes, 1), value = TRUE))
}

figures_of <- function(result) {
  Filter(Negate(is.null), unclass(result)[c("moves", "swaps", "cost", "lower_bound", "status")])
}

heading_of <- function(result) {
  figures <- vapply(figures_of(result), counted, "")
  labels <- sub("status ", "", paste0(sub("_", " ", names(figures)), " "))
  subject <- if (is.null(result$rule)) paste("Ulam", result$objective) else paste("Consensus by", result$rule)
  paste0(subject, ": ", toString(paste0(labels, figures)))
}

shortened <- function(items, most = 12) {
  rest <- if (length(items) > most) paste0("... (", counted(length(items)), " items)")
  paste(c(encodeString(as.character(utils::head(items, most))), rest), collapse = " > ")
}
