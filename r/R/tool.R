# Finds the tool and runs it, without a shell, and sees to it that the process does not outlive the call.

ulam_tool <- function(required = TRUE) {
  stated <- path.expand(Sys.getenv("ULAM_PATH"))
  program <- if (.Platform$OS.type == "windows") "ulam.exe" else "ulam"
  folders <- strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1]]
  paths <- if (nzchar(stated)) c(stated, file.path(stated, program)) else file.path(folders, program)
  found <- paths[file.access(paths, 1) == 0 & !dir.exists(paths)]
  if (length(found) > 0) {
    return(normalizePath(found[[1]]))
  }
  if (!required) {
    return("")
  }
  fail(
    class = "ulam_tool_error",
    "the ulam tool was not found ", if (nzchar(stated)) paste0("at ULAM_PATH, ", stated) else "on the PATH", ".\n",
    "Install Ulam's Python wheel, which puts it on the PATH, or build it in a clone of Ulam with the .NET 10 SDK:\n",
    "  dotnet publish src/Ulam.Cli -c Release -o out -p:PublishAot=true\n",
    "Then tell R where it is: Sys.setenv(ULAM_PATH = \"/path/to/out/ulam\")"
  )
}

# Gives the standard output and the messages of docs/wrappers.md. It stops with what the tool refuses, and warns of what
# the tool warns of.
run_tool <- function(arguments, packed, progress) {
  files <- c(input = tempfile("ulam"), output = tempfile("ulam"))
  on.exit(unlink(files))
  writeBin(packed, files[["input"]])
  process <- processx::process$new(
    ulam_tool(), arguments,
    stdin = files[["input"]], stdout = files[["output"]], stderr = "|",
    env = c("current", ULAM_MESSAGES = "json"), encoding = "UTF-8"
  )
  on.exit(stop_tool(process), add = TRUE, after = FALSE)
  messages <- read_messages(process, progress)
  process$wait()

  reply <- list(output = readLines(files[["output"]], encoding = "UTF-8", warn = FALSE), messages = messages)
  if (process$get_exit_status() != 0) {
    fail_as_tool(process$get_exit_status(), reply)
  }
  for (text in texts_of(reply, "warning")) {
    caution(in_r_words(text))
  }
  reply$notes <- in_r_words(texts_of(reply, c(if (length(packed) == 0) "read", "note")))
  reply
}

# After an interrupt, the tool has a few seconds to write its best answer to the files that were asked for.
stop_tool <- function(process) {
  on.exit(process$kill())
  if (process$is_alive() && process$signal(tools::SIGTERM)) {
    process$wait(5000)
  }
}

read_messages <- function(process, progress) {
  messages <- list()
  status <- status_line(progress)
  on.exit(status(NULL))
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    for (line in process$read_error_lines()) {
      # The runtime and native libraries write plain text.
      entry <- if (startsWith(line, "{\"type\":")) jsonlite::parse_json(line) else list(type = "plain", text = line)
      if (entry$type == "progress") status(entry) else messages[[length(messages) + 1]] <- entry
    }
  }
  messages
}

# A function that draws a message of progress over the last one, and clears the line when given NULL.
status_line <- function(is_shown) {
  width <- 0
  function(entry) {
    if (!isTRUE(is_shown) || (is.null(entry) && width == 0)) {
      return()
    }
    figures <- if (!is.null(entry$cost)) paste("  cost", counted(entry$cost), " lower bound", counted(entry$lowerBound))
    line <- if (is.null(entry)) "" else paste0(sprintf("%s  %.1f s", entry$text, entry$seconds), figures)
    message("\r", formatC(line, width = width, flag = "-"), if (is.null(entry)) "\r", appendLF = FALSE)
    width <<- nchar(line)
  }
}

texts_of <- function(reply, types) {
  field(Filter(function(entry) entry$type %in% types, reply$messages), "text", "")
}

fail_as_tool <- function(status, reply) {
  if (status != 2 || length(texts_of(reply, "error")) == 0) {
    said <- paste(texts_of(reply, c("error", "plain")), collapse = "\n")
    fail("the ulam tool ended with status ", status, ". ", said, class = "ulam_tool_error")
  }
  if (!isTRUE(startsWith(reply$output[1], "{\"file\":"))) {
    fail(in_r_words(texts_of(reply, "error")[[1]]))
  }
  asked <- jsonlite::parse_json(reply$output[[1]])
  ask(paste0(asked$file, ": ", in_r_words(asked$question)), lapply(asked$readings, function(reading) {
    list(
      options = options_of(unlist(reading$options)), description = reading$description,
      first = lapply(reading$first, unlist), doubts = as.character(reading$doubts)
    )
  }))
}

# One member of each of some parsed JSON objects, as a vector of the template's type. One that is absent is NA.
field <- function(records, name, template) {
  values <- lapply(records, `[[`, name)
  values[lengths(values) == 0] <- NA
  as.vector(unlist(values, use.names = FALSE), typeof(template))
}

counted <- function(number) {
  format(number, big.mark = ",", scientific = FALSE, trim = TRUE, decimal.mark = ".")
}
