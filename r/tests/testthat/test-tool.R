test_that("a missing tool says how to get it", {
  withr::local_envvar(ULAM_PATH = "", PATH = tempdir())
  expect_identical(ulam_tool(required = FALSE), "")
  expect_error(ulam_median(trips), "not found on the PATH.*dotnet publish.*ULAM_PATH", class = "ulam_tool_error")
  withr::local_envvar(ULAM_PATH = "/nowhere/ulam")
  expect_error(ulam_tool(), "not found at ULAM_PATH, /nowhere/ulam")
})

test_that("the tool is found by its file, its folder or the PATH, and a failure has its words passed on", {
  skip_on_os("windows")
  tool <- normalizePath(file_of(c("#!/bin/sh", "echo 'this build needs AVX2' >&2; exit 2"), "ulam"))
  Sys.chmod(tool, "755")
  for (place in list(c(ULAM_PATH = tool), c(ULAM_PATH = dirname(tool)), c(ULAM_PATH = "", PATH = dirname(tool)))) {
    withr::with_envvar(place, expect_identical(ulam_tool(), tool))
  }
  withr::local_envvar(ULAM_PATH = tool)
  expect_error(ulam_median(trips), "status 2. this build needs AVX2", class = "ulam_tool_error")
})

test_that("a long run shows progress, and an interrupt saves the answer and leaves no process", {
  needs_tool()
  skip_on_os("windows")
  path <- tempfile(fileext = ".json")
  shown <- ""
  press_ctrl_c <- function(progress) {
    if (shown == "" && grepl("lower bound", conditionMessage(progress))) {
      shown <<- conditionMessage(progress)
      tools::pskill(Sys.getpid(), tools::SIGINT)
    }
    invokeRestart("muffleMessage")
  }
  outcome <- tryCatch(
    withCallingHandlers(
      ulam_median(noise(), time_limit = 1000, threads = 1, output = path, progress = TRUE),
      message = press_ctrl_c
    ),
    interrupt = function(interrupt) "interrupted"
  )
  expect_identical(outcome, "interrupted")
  expect_match(shown, "^\rSearching")
  expect_length(ps::ps_children(ps::ps_handle()), 0)
  expect_length(jsonlite::read_json(path)$centers[[1]], 60)
})
