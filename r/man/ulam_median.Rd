\name{ulam_median}
\alias{ulam_median}
\alias{ulam_center}
\alias{ulam_consensus}
\title{Find Consensus Orders}
\description{
\code{ulam_median} finds the orders with the least total Ulam distance to the rankings, and \code{ulam_center} those with
the least largest distance. \code{ulam_consensus} finds an order to act on, by a blend of moves and reversed pairs or by
another rule.
}
\usage{
ulam_median(x, k = 1, ..., progress = interactive())
ulam_center(x, k = 1, ..., progress = interactive())
ulam_consensus(x, k = 1, ..., rule = "blend", progress = interactive())
}
\arguments{
  \item{x}{Rankings: a list, a matrix, a data frame or paths. See \link{ulam-package}.}
  \item{...}{Options, by name. See \link{ulam-package}.}
  \item{k}{The most centers. A range such as \code{1:8}, or \code{"auto"}, tries each and takes the one it suggests.}
  \item{rule}{\code{"blend"}, \code{"ulam"}, \code{"kemeny"}, \code{"borda"}, \code{"rrf"} or \code{"median-place"}.}
  \item{progress}{Whether a long run shows how it stands.}
}
\value{
A list of class \code{ulam_result}, which has \link[=ulam-methods]{methods}.
An input with several groups gives a list of these under their names, of class \code{ulam_groups}.
  \item{centers}{A list of orders, each a vector of all the items, best first. The heaviest cluster's comes first.}
  \item{cost, lower_bound}{The cost of the centers, and a value that no cost is below. A rule that sorts has neither.}
  \item{status}{\code{"optimal"} where those are equal, and else \code{"feasible"}.}
  \item{labels, distances}{For each ranking, its center and its moves to it. One without items or weight has \code{NA}.}
  \item{moves, swaps}{From \code{ulam_consensus}: the total distance, and the total weight of the reversed pairs.}
  \item{notes}{How the input was read, and what else the tool had to say.}
}
\examples{
if (nzchar(ulam_tool(required = FALSE))) {
  trips <- list(c("Oslo", "Bergen", "Wien"), c("Oslo", "Wien"), c("Wien", "Oslo", "Bergen"))
  print(ulam_median(trips))

  ranks <- rbind(c(Tea = 1, Milk = 2, Cola = 3), c(1, NA, 2), c(3, 2, 1))
  print(ulam_consensus(ranks, cells = "ranks", rule = "kemeny"))
}
}
