# The answer of ulam_median(), ulam_center() and ulam_consensus(), from one line of the tool's JSON.

result_of <- function(part, legend) {
  # The tool multiplies weights with fractions to make them whole. The largest distance is a cost without weights.
  scale <- scale_of(part)
  cost_scale <- if (identical(part[["objective"]], "center")) 1 else scale
  figure <- function(name, by) if (!is.null(part[[name]])) part[[name]] / by
  rankings <- rankings_of(part, legend)
  trials <- part$kChoice$trials
  result <- list(
    centers = lapply(part$centers, legend$items),
    cost = figure("cost", cost_scale),
    lower_bound = figure("lowerBound", cost_scale),
    status = part[["status"]],
    labels = rankings$center,
    distances = rankings$distance,
    objective = part[["objective"]],
    rule = part[["rule"]],
    moves = figure("moves", scale),
    swaps = figure("swaps", scale),
    items = legend$all_items
  )
  moves <- moves_of(part, legend, rankings)
  result$tables <- list(centers = places_of(part, legend), rankings = rankings, moves = moves)
  if (!is.null(trials)) {
    result$tables$k <- data.frame(
      k = field(trials, "k", 0L), cost = field(trials, "cost", 0) / cost_scale,
      lower_bound = field(trials, "lowerBound", 0) / cost_scale, silhouette = field(trials, "silhouette", 0)
    )
  }
  structure(result, class = "ulam_result")
}

scale_of <- function(part) {
  c(part[["weightScale"]], 1)[[1]]
}

rankings_of <- function(part, legend) {
  roster <- legend$rankings(field(part$rankings, "name", ""))
  column <- function(name, template) field(part$rankings, name, template)[roster$at]
  table <- data.frame(
    ranking = roster$names, weight = column("weight", 0) / scale_of(part),
    center = column("center", 0L) + 1L, distance = column("distance", 0L)
  )
  table$swaps <- if (!is.null(part[["rule"]])) column("swaps", 0)
  table$outlier <- if (!is.null(part[["analysis"]])) column("outlier", TRUE)
  table
}

moves_of <- function(part, legend, rankings) {
  all_of <- function(name) unlist(lapply(part$rankings, `[[`, name), use.names = FALSE)
  solved <- which(!is.na(rankings$distance))
  row <- rep(solved, rankings$distance[solved])
  data.frame(
    ranking = rankings$ranking[row], weight = rankings$weight[row], center = rankings$center[row],
    item = legend$items(all_of("moved")), from = as.integer(all_of("from")), to = as.integer(all_of("to"))
  )
}

places_of <- function(part, legend) {
  sizes <- lengths(part$centers)
  table <- data.frame(center = rep(seq_along(sizes), sizes), place = sequence(sizes))
  table$item <- legend$items(unlist(part$centers))
  ranges <- function(pairs) as.data.frame(matrix(unlist(pairs), ncol = 2, byrow = TRUE))
  if (!is.null(part[["analysis"]])) {
    facts <- unlist(lapply(part$analysis$clusters, `[[`, "items"), recursive = FALSE)
    table$support <- field(facts, "support", 0) / scale_of(part)
    table$ranked_by <- field(facts, "rankedBy", 0) / scale_of(part)
    table[c("spread_best", "spread_worst")] <- ranges(lapply(facts, `[[`, "spread"))
  }
  if (!is.null(part[["bootstrap"]])) {
    table[c("resampled_best", "resampled_worst")] <- ranges(part$bootstrap$intervals)
  }
  table
}
