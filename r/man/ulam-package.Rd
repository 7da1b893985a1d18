\name{ulam-package}
\alias{ulam-package}
\alias{ulam}
\docType{package}
\title{Consensus and Clusters of Rankings under the Ulam Distance}
\description{
The Ulam distance counts moves, a move being one item taken out of a ranking and put back anywhere.
\code{\link{ulam_median}} finds the orders that many rankings reach with the fewest moves, and proves how near they are
to the best. \code{\link{ulam_consensus}} gives an order to act on, and \code{\link{ulam_compare}} sets several rules
side by side. The work is done by a command-line tool: see \code{\link{ulam_tool}}.
}
\section{Rankings}{
Every function takes its rankings in any of these forms. \code{NA} is unranked.
\describe{
  \item{A list of vectors}{Each lists items, best first. A ranking with ties is a list of tiers, as in
    \code{list("Tea", c("Milk", "Cola"))}. With \code{cells = "places"} or \code{"scores"}, each vector holds numbers
    and its names are the items.}
  \item{A matrix or data frame}{A ranking is in each row, or with \code{layout = "columns"} in each column. Text lists
    items, best first. For numbers, \code{cells} must say what they are. A rank matrix, with a column for each item as in
    BayesMallows and PerMallows, takes \code{cells = "ranks"}.}
  \item{A long data frame}{An entry is in each row. The options \code{ranking}, \code{item}, and \code{places} or
    \code{scores} name the columns. \code{group_by} cuts it into problems of their own.}
  \item{Paths}{A character vector of files or folders, with the tool's reading options.}
  \item{Read rankings}{The value of \code{\link{ulam_read}}, or of \code{setup_rank_data} in BayesMallows.}
}
}
\section{Options}{
\describe{
  \item{\code{cells}}{\code{"places"} or \code{"ranks"} (the lowest is best), \code{"scores"} (the highest is), or
    \code{"orders"} (each number is an item). Equal places or scores are ties.}
  \item{\code{weights}}{How often each ranking counts: numbers in the order of the rankings or by their names, or the
    title of a column.}
  \item{\code{missing}}{An item that a ranking leaves out says nothing (\code{"ignore"}) or is tied \code{"last"}.}
  \item{\code{unranked}}{Values that stand for \code{NA}, such as 0.}
  \item{\code{time_limit}, \code{effort}, \code{seed}}{Without a limit in seconds, the search does a fixed amount of
    work, times the effort, and the same seed gives the same answer. \code{set.seed} has no effect on it.}
  \item{\code{report}}{An HTML file for a page that explains the answer.}
}
Every other option of the tool is taken too: \samp{--swap-weight 0.3} is \code{swap_weight = 0.3}.
}
\section{Conditions}{
Every error has the class \code{ulam_error}. Bad input adds \code{ulam_input_error}, and a tool that is missing or fails
\code{ulam_tool_error}. An input that can be read in several ways adds \code{ulam_question}, and each of that
condition's \code{readings} has the \code{options} that choose it. Warnings have the class \code{ulam_warning}.
}
\references{
Bai, Fomin, Golovach, More and Wietheger (2026). Clustering Permutations under the Ulam Metric: A Parameterized
Complexity Study. ICALP 2026.
}
