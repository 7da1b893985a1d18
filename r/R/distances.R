# Ulam distances between rankings, or from each to an order.

ulam_distances <- function(x, ..., to = NULL) {
  input <- input_of(x, list(...))
  if (is.null(to)) {
    part <- only_group(run_on(input, "distance", list(json = TRUE)))
    roster <- legend_for(input, part[["group"]])$rankings(unlist(part$names))
    distances <- matrix(unlist(part$distances), length(part$names))[roster$at, roster$at, drop = FALSE]
    dimnames(distances) <- rep(list(as.character(roster$names)), 2)
    return(distances)
  }

  if (!is.atomic(to) || anyNA(to) || anyDuplicated(to)) {
    fail("`to` must be a vector that lists each item once, best first.")
  }
  path <- tempfile("order")
  on.exit(unlink(path))
  writeBin(pack(order_section(list(to))), path)
  reply <- withCallingHandlers(run_on(input, "distance", list(json = TRUE, to = path)), ulam_error = function(error) {
    if (startsWith(error$message, path)) fail(sub(path, "`to`", error$message, fixed = TRUE))
  })
  part <- only_group(reply)
  roster <- legend_for(input, part[["group"]])$rankings(field(part$rankings, "name", ""))
  structure(field(part$rankings, "distance", 0L)[roster$at], names = as.character(roster$names))
}

only_group <- function(reply) {
  part <- jsonlite::parse_json(reply$output[[1]])
  if (length(reply$output) > 1) {
    fail("the input has several groups. Choose one, as in group = \"", part$group, "\".")
  }
  part
}
