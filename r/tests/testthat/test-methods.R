needs_tool()

camps <- c(rep(list(letters[1:6]), 3), rep(list(letters[6:1]), 2))

test_that("a result prints its figures and its centers", {
  expect_output(print(ulam_median(trips)), "^Ulam median: cost 1, lower bound 1, optimal\n  Oslo > Bergen > Wien$")
  expect_output(print(ulam_consensus(trips, rule = "borda")), "^Consensus by borda: moves 2, swaps 2\n")
  expect_output(print(ulam_median(camps, 2)), "  2: f > e > d")
})

test_that("a summary has the clusters and each k", {
  brief <- summary(ulam_median(camps, 1:3))
  expect_identical(brief$clusters$weight, c(3, 2))
  expect_identical(brief$k$cost[1:2], c(10, 0))
  expect_output(print(brief), "Each k:.*Clusters:.*Places:.*The farthest rankings:")
})

test_that("data frames hold the places, the rankings and the moves", {
  result <- ulam_median(trips, bootstrap = 5)
  expect_identical(as.data.frame(result)$support, c(3, 2, 2))
  expect_true(all(c("spread_best", "resampled_worst") %in% names(as.data.frame(result))))
  expect_identical(as.data.frame(result, table = "rankings")$distance, c(0L, 0L, 1L))
  expect_identical(
    as.data.frame(result, table = "moves"),
    data.frame(ranking = 3L, weight = 1, center = 1L, item = "Wien", from = 1L, to = 3L)
  )
  expect_error(as.data.frame(result, table = "k"), "only one k")
  expect_named(as.data.frame(ulam_median(trips, explain = FALSE)), c("center", "place", "item"))
})

test_that("a comparison sets the rules side by side", {
  comparison <- ulam_compare(trips)
  expect_identical(comparison$orders$kemeny[[1]], "Oslo")
  expect_identical(summary(comparison), as.data.frame(comparison))
  expect_named(as.data.frame(comparison, table = "places"), c("item", comparison$rules$rule))
  expect_output(print(comparison), "median-place")
})

test_that("every kind of answer plots its items, and leaves the device as it was", {
  groups <- data.frame(group = c(1, 1, 2, 2), judge = "A", item = c("a", "b"), place = 1:2)
  answers <- list(
    a = ulam_median(camps, 2), Wien = ulam_center(trips, explain = FALSE), Oslo = ulam_compare(trips),
    b = ulam_consensus(groups, ranking = "judge", item = "item", places = "place", group_by = "group")
  )
  for (item in names(answers)) {
    path <- tempfile()
    withr::with_pdf(path, compress = FALSE, useKerning = FALSE, code = {
      before <- graphics::par(c("mai", "mfrow"))
      plot(answers[[item]], main = "Title")
      expect_equal(graphics::par(c("mai", "mfrow")), before)
    })
    expect_true(any(grepl(sprintf("(%s) Tj", item), readLines(path), fixed = TRUE, useBytes = TRUE)))
  }
})

test_that("distances are a matrix, or a vector to an order", {
  rankings <- list(Ann = c("a", "b", "c"), Bo = c("c", "b", "a"))
  expect_identical(ulam_distances(rankings)["Ann", ], c(Ann = 0L, Bo = 2L))
  expect_identical(ulam_distances(rankings, to = c("b", "c", "a")), c(Ann = 1L, Bo = 1L))
  expect_error(ulam_distances(rankings, to = c("a", "b")), "^`to` leaves out 1 item: c")
})
