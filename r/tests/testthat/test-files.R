needs_tool()

test_that("CP-SAT proves the maps, and a report is written", {
  report <- tempfile(fileext = ".html")
  result <- ulam_median(repository_file("examples/maps"), method = "cycles", report = report)
  expect_identical(summary(result)$status, c("optimal", "optimal"))
  expect_match(readLines(report), result[["2"]]$centers[[1]][[1]], fixed = TRUE, all = FALSE)
  expect_error(ulam_distances(repository_file("examples/maps")), "group = \"1\"")
})

test_that("a question lists its readings as arguments", {
  path <- file_of(c("5 1 4 3 2", "3 1 2 4 5"))
  asked <- expect_error(ulam_median(path), "cells = \"places\"", class = "ulam_question")
  expect_error(ulam_read(path), class = "ulam_question")
  expect_gt(length(asked$readings), 1)
  for (reading in asked$readings) {
    expect_identical(do.call(rankings_in, c(path, reading$options))[[1]], unlist(reading$first))
  }
})

test_that("any file name will do", {
  for (name in c("-", "true", "--json", "a b; touch x", "$(true)'\".txt")) {
    withr::local_dir(dirname(file_of("Tea > Milk", name)))
    expect_identical(ulam_median(name)$centers[[1]], c("Tea", "Milk"))
    expect_identical(dir(), name)
  }
})

test_that("numbers are written the same under every option of R's", {
  withr::local_options(OutDec = ",", scipen = -10)
  paths <- c(file_of(c("a", "b"), "one.txt"), file_of(c("b", "a"), "two.txt"))
  expect_identical(ulam_median(paths, file_weights = c(0.5, 1e5), seed = 1e6)$cost, 0.5)
})

test_that("a profile has the answer of its file", {
  ballots <- file_of(c("Count,1st choice,2nd choice", "1,Tea,Milk", "2,Milk,"), "ballots.csv")
  for (path in c(ballots, repository_file(c("examples/survey.soc", "examples/maps")))) {
    answer <- function(x) as.data.frame(suppressWarnings(ulam_consensus(x, effort = 0.1)))
    expect_identical(answer(ulam_read(path)), answer(path))
  }
})

test_that("the manual's samples print what it shows", {
  for (page in repository_file(c("README.md", "docs/r.md"))) {
    text <- paste(readLines(page, encoding = "UTF-8"), collapse = "\n")
    lines <- unlist(strsplit(regmatches(text, gregexpr("(?s)(?<=```r\n).*?(?=\n```)", text, perl = TRUE))[[1]], "\n"))
    withr::local_dir(withr::local_tempdir())
    file.copy(repository_file("examples"), ".", recursive = TRUE)
    withr::local_pdf(NULL)
    printed <- capture.output(source(exprs = parse(text = lines), local = new.env(), echo = FALSE, print.eval = TRUE))
    shown <- sub("^#> ", "", grep("^#> ", lines, value = TRUE))
    expect_gt(length(shown), 0)
    expect_identical(trimws(printed), trimws(shown))
  }
})
