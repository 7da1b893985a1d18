\name{ulam_compare}
\alias{ulam_compare}
\title{Compare the Consensus Rules}
\description{Applies every rule of \code{\link{ulam_consensus}}, to show whether the order depends on the rule.}
\usage{ulam_compare(x, ..., progress = interactive())}
\arguments{
  \item{x}{Rankings: a list, a matrix, a data frame or paths. See \link{ulam-package}.}
  \item{...}{Options, by name. See \link{ulam-package}.}
  \item{progress}{Whether a long run shows how it stands.}
}
\value{
A list of class \code{ulam_comparison}, which has \link[=ulam-methods]{methods}.
An input with several groups gives a list of these under their names, of class \code{ulam_groups}.
  \item{orders}{Each rule's order, under the rule's name.}
  \item{rules}{A data frame with each rule's moves, swaps, overruled majorities, and agreement between two random halves
    of the rankings.}
}
\examples{
if (nzchar(ulam_tool(required = FALSE))) {
  trips <- list(c("Oslo", "Bergen", "Wien"), c("Oslo", "Wien"), c("Wien", "Oslo", "Bergen"))
  print(ulam_compare(trips))
}
}
