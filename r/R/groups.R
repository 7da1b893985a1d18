# An input with queries or linkage groups has an answer for each, in a list under their names.

by_group <- function(parts, input, reply, answer_of) {
  answers <- lapply(parts, function(part) {
    answer <- answer_of(part, legend_for(input, part[["group"]]))
    answer$group <- part[["group"]]
    answer$notes <- reply$notes
    answer
  })
  names(answers) <- field(parts, "group", "")
  if (length(answers) == 1) answers[[1]] else structure(answers, class = "ulam_groups")
}

print.ulam_groups <- function(x, ...) {
  for (answer in utils::head(unclass(x), 10)) {
    cat("Group ", answer$group, ": ", sep = "")
    answer$notes <- NULL
    print(answer, ...)
  }
  if (length(x) > 10) {
    cat("... (", counted(length(x)), " groups)\n", sep = "")
  }
  print_reading(x[[1]])
  invisible(x)
}

summary.ulam_groups <- function(object, ...) {
  stacked(object, function(answer) {
    switch(class(answer)[[1]],
      ulam_comparison = answer$rules,
      ulam_profile = data.frame(rankings = length(answer$rankings), items = length(answer$items)),
      data.frame(rankings = length(answer$labels), items = length(answer$centers[[1]]), figures_of(answer))
    )
  })
}

as.data.frame.ulam_groups <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint: object_name_linter.
  stacked(x, function(answer) as.data.frame(answer, ...))
}

plot.ulam_groups <- function(x, ...) {
  was_asking <- grDevices::devAskNewPage(grDevices::dev.interactive())
  on.exit(grDevices::devAskNewPage(was_asking))
  for (answer in x) {
    plot(answer, ...)
  }
  invisible(x)
}

stacked <- function(groups, table_of) {
  do.call(rbind, lapply(unname(unclass(groups)), function(answer) {
    table <- table_of(answer)
    data.frame(group = rep(answer$group, nrow(table)), table, check.names = FALSE)
  }))
}
