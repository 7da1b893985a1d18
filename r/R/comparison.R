# The answer of ulam_compare(), and its methods.

comparison_of <- function(part, legend) {
  outcomes <- part$rules
  rules <- data.frame(
    rule = field(outcomes, "rule", ""),
    moves = field(outcomes, "moves", 0) / scale_of(part),
    swaps = field(outcomes, "swaps", 0) / scale_of(part),
    overruled = field(lapply(outcomes, `[[`, "overruled"), "count", 0),
    split_half_agreement = field(outcomes, "splitHalfAgreement", 0),
    status = field(outcomes, "status", "")
  )
  orders <- lapply(outcomes, function(outcome) legend$items(outcome$centers[[1]]))
  names(orders) <- rules$rule
  structure(list(orders = orders, rules = rules), class = "ulam_comparison")
}

print.ulam_comparison <- function(x, ...) {
  rules <- x$rules
  cat(sprintf("%-14s%11s%11s\n", "Rules compared", "moves", "swaps"))
  orders <- vapply(x$orders, shortened, "", most = 5)
  cat(sprintf("  %-12s%11s%11s  %s\n", rules$rule, counted(rules$moves), counted(rules$swaps), orders), sep = "")
  print_reading(x)
  invisible(x)
}

summary.ulam_comparison <- function(object, ...) {
  object$rules
}

as.data.frame.ulam_comparison <- function(x, row.names = NULL, optional = FALSE, ..., # nolint: object_name_linter.
                                          table = c("rules", "places")) {
  if (match.arg(table) == "rules") {
    return(x$rules)
  }
  items <- x$orders[[1]]
  data.frame(item = items, lapply(x$orders, function(order) match(items, order)), check.names = FALSE)
}

# A line follows each item from one rule to the next.
plot.ulam_comparison <- function(x, top = 30, ...) {
  places <- utils::head(as.data.frame(x, table = "places"), top)
  before <- graphics::par("mai")
  on.exit(graphics::par(mai = before))
  title <- if (!is.null(x$group)) paste("Group", x$group)
  item_frame(places$item, c(1.3, length(x$orders)), list(xlab = "", main = title, ...))
  graphics::axis(1, seq_along(x$orders), names(x$orders), cex.axis = 0.8, gap.axis = 0)
  is_disputed <- apply(places[-1], 1, function(own) any(own != own[[1]]))
  colours <- ifelse(is_disputed, "darkorange3", "grey60")
  graphics::matlines(t(places[-1]), type = "o", lty = 1, pch = 19, col = colours)
  invisible(x)
}
