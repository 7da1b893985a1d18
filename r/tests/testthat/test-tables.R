needs_tool()

ranks <- rbind(Ann = c(Tea = 2, Milk = 3, Cola = 1), Bo = c(2, NA, 1), Cy = c(1, 1, 3))

heats <- data.frame(
  year = c(2025, 2025, 2024, 2024, 2024, 2024), judge = c("A", "A", "B", "A", "B", "A"),
  skater = factor(c("Lee", "Kim", "Kim", "Kim", "Lee", "Lee")), marks = c(9, 2, 6, 8.5, 9, 7), say = c(1, 1, 1, 2, 1, 2)
)

test_that("a matrix of numbers must say what they are", {
  numbers <- rbind(c(3L, 1L, 2L))
  asked <- expect_error(ulam_median(numbers), "BayesMallows", class = "ulam_question")
  firsts <- lapply(asked$readings, function(reading) do.call(rankings_in, c(list(numbers), reading$options))[[1]])
  expect_identical(firsts, list(c(2L, 3L, 1L), c(1L, 3L, 2L), c(3L, 1L, 2L)))
  expect_error(ulam_median(as.data.frame(numbers)), class = "ulam_question")
})

test_that("a rank matrix goes in and comes out", {
  expect_equal(as.matrix(ulam_read(ranks, cells = "ranks")), ranks)
  expect_equal(as.matrix(ulam_read(as.data.frame(ranks), cells = "ranks")), ranks)
  expect_equal(as.matrix(ulam_read(t(ranks), cells = "ranks", layout = "columns")), ranks)
  expect_equal(as.matrix(ulam_read(replace(ranks, is.na(ranks), 0), cells = "ranks", unranked = 0)), ranks)
  expect_equal(as.matrix(ulam_median(ranks, cells = "ranks"))[1, ], ranks["Ann", ])
})

test_that("the data of BayesMallows says what it is, and has its frequencies", {
  data <- structure(list(rankings = ranks, observation_frequency = c(1, 2, 3)), class = "BayesMallowsData")
  expect_identical(ulam_read(data), ulam_read(ranks, cells = "ranks", weights = 1:3))
})

test_that("text is taken for orders, and a column may hold weights", {
  frame <- data.frame(n = c(2, 1), first = factor(c("Tea", "Milk")), second = c("Milk", ""), third = NA)
  profile <- ulam_read(frame, weights = "n")
  expect_identical(unname(profile$rankings), list(c("Tea", "Milk"), "Milk"))
  expect_identical(profile$weights, c(2, 1))
})

test_that("a column of names is not silently an item", {
  frame <- data.frame(judge = c("Ann", "Bo", "Cy"), first = c("a", "a", "b"), second = c("b", "b", "a"))
  expect_warning(ulam_read(frame), "\"judge\" is read as items")
  expect_error(ulam_read(frame, cells = "places"), "in the column \"judge\"")
})

test_that("a long data frame has an entry in each row", {
  profile <- ulam_read(heats, ranking = c("year", "judge"), item = "skater", scores = "marks", weights = "say")
  expect_identical(vapply(profile$rankings, toString, ""), c(
    "2025 / A" = "Lee, Kim", "2024 / B" = "Lee, Kim", "2024 / A" = "Kim, Lee"
  ))
  expect_identical(profile$weights, c(1, 1, 2))
  again <- ulam_read(as.data.frame(profile), ranking = "ranking", item = "item", places = "place", weights = "weight")
  expect_identical(again$rankings, profile$rankings)
  expect_error(ulam_read(heats[2:4]), "ranking = \"judge\", item = \"skater\", scores = \"marks\"")
})

test_that("groups are problems of their own", {
  result <- ulam_median(heats, ranking = "judge", item = "skater", scores = "marks", weights = "say", group_by = "year")
  expect_identical(vapply(result, function(own) toString(own$centers[[1]]), ""), c(
    "2025" = "Lee, Kim", "2024" = "Kim, Lee"
  ))
  expect_identical(summary(result)$cost, c(0, 1))
  expect_identical(as.data.frame(result, table = "moves")$group, "2024")
})

test_that("a misdescribed table says what is wrong", {
  refused <- function(message, ...) expect_error(ulam_read(...), message, class = "ulam_input_error")
  refused("one of `places` and `scores`", heats, ranking = "judge", item = "skater")
  refused("no one column \"Judge\"", heats, ranking = "Judge", item = "skater", scores = "marks")
  refused("differ in their weights", heats, ranking = "judge", item = "skater", scores = "marks", weights = "say")
  refused("the same name", ranks[, c(1, 1)], cells = "ranks")
  refused("`layout` must be", ranks, cells = "ranks", layout = "long")
})
