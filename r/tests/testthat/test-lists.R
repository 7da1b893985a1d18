needs_tool()

test_that("the contract's example holds", {
  result <- ulam_median(trips)
  expect_identical(result$centers, trips[1])
  expect_identical(result[c("cost", "lower_bound", "status")], list(cost = 1, lower_bound = 1, status = "optimal"))
  expect_identical(result$labels, c(1L, 1L, 1L))
})

awkward <- list(
  c("a\nb", "a,b", "\"", "\\", "-k", "--json", "$(exit 1)", "{", "", " ", "a", "a ", "A", "NA", "null"),
  c("\u00e9", "e\u0301", "\U0001f600", "\u2028", iconv("\u00fc", "UTF-8", "latin1"), "\xc3\xa5", "\xff"),
  c(100000L, 2L, -1L),
  c(1e15, 1e15 + 1, 1e15 + 2),
  factor(c("b", "a", "c")),
  as.Date("2020-01-01") + 0:2
)

for (locale in c("C", "C.UTF-8")) {
  test_that(paste("items come back as the values that went in, in the locale", locale), {
    withr::local_locale(LC_CTYPE = locale)
    for (items in awkward) {
      rankings <- list(items, items, c(items[-1], items[1]))
      expect_identical(ulam_median(rankings)$centers[[1]], items)
      expect_identical(rankings_in(rankings), rankings)
      expect_identical(unname(ulam_distances(rankings, to = items)), c(0L, 0L, 1L))
    }
    path <- file_of("\u00e9 > \u4e2d")
    expect_identical(ulam_median(path)$centers[[1]], c("\u00e9", "\u4e2d"))
  })
}

test_that("a list of tiers has ties, NA is unranked, and a factor gives its labels", {
  rankings <- list(list("a", c("b", "c")), c("c", NA, "a"), factor("b"))
  expect_identical(rankings_in(rankings), list(list("a", c("b", "c")), c("c", "a"), "b"))
})

test_that("named numbers must say what they are", {
  numbers <- list(c(a = 0.1 + 0.2, b = 0.3, c = Inf), c(a = 1, b = 1, c = NA))
  expect_error(ulam_median(numbers), "cells = \"scores\"", class = "ulam_question")
  expect_identical(rankings_in(numbers, cells = "scores"), list(c("c", "a", "b"), list(c("a", "b"))))
  expect_identical(rankings_in(numbers, cells = "places")[[1]], c("b", "a", "c"))
})

test_that("weights count in the caller's units, and go by name", {
  result <- ulam_median(list(Ann = c("a", "b"), Bo = c("b", "a")), weights = c(Bo = 0.1, Ann = 0.75))
  expect_identical(result$centers[[1]], c("a", "b"))
  expect_equal(result$cost, 0.1)
  expect_identical(ulam_center(list(1:2, 2:1), weights = c(0.5, 0.25))$cost, 1)
})

test_that("rankings without items or weight keep their positions", {
  rankings <- list(NULL, 1:2, 1:2, 2:1)
  for (names in list(NULL, c("a", "a", "", "b"))) {
    names(rankings) <- names
    result <- ulam_median(rankings, 2, weights = c(1, 0, 2, 1))
    expect_identical(result$labels, c(NA, NA, 1L, 2L))
    expect_identical(unname(ulam_distances(rankings)[4, ]), c(NA, 1L, 1L, 0L))
  }
})

test_that("the tool's warnings are R's, in R's words", {
  expect_warning(ulam_median(list(c("a", "b", "a"))), "\"a\" comes more than once", class = "ulam_warning")
  expect_warning(ulam_median(list(c("a", "b"), "b", "b")), "missing = \"last\" would change the winner")
})

test_that("bad input says what is wrong", {
  refused <- function(message, ...) expect_error(ulam_median(...), message, class = "ulam_input_error")
  refused("there are no rankings", list())
  refused("no ranking", list(NULL, NA))
  refused("cannot be of class integer", 1:3)
  refused("a ranking must be a vector", list(sum))
  refused("a ranking must be a vector", list(data.frame(a = 1)))
  refused("a tier must be a vector", list(list(list(1:2, 3))))
  refused("is not a place or a score", trips, cells = "scores")
  refused("`cells` must be", trips, cells = "rank")
  refused("2 weights for 3 rankings", trips, weights = 1:2)
  refused("without NA", trips, weights = c(1, NA, 1))
  refused("names a column only", trips, weights = "Count")
  refused("`k`", trips, k = 0)
  refused("`k` must be a number, a range", trips, k = c(1, 5))
  refused("no option `efort`. Did you mean `effort`", trips, efort = 2)
  refused("`report` cannot be TRUE", trips, report = TRUE)
  refused("`seed` has no usable value", trips, seed = NA)
  refused("has no name", trips, 1, 5)
  refused("there is no file \"Oslo\"", trips[[1]])
})
