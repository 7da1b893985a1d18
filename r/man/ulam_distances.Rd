\name{ulam_distances}
\alias{ulam_distances}
\title{Ulam Distances}
\description{
Between two rankings, the distance is the fewest shared items to drop for the rest to be free of contradiction. To an
order, it is the fewest moves that make the ranking agree with it.
}
\usage{ulam_distances(x, ..., to = NULL)}
\arguments{
  \item{x}{Rankings: a list, a matrix, a data frame or paths. See \link{ulam-package}.}
  \item{...}{Options, by name. See \link{ulam-package}.}
  \item{to}{An order of all the items, best first.}
}
\value{
An integer matrix, which \code{\link[stats]{as.dist}} takes, or with \code{to} a vector. A ranking without items or
weight has \code{NA}.
}
\examples{
if (nzchar(ulam_tool(required = FALSE))) {
  print(ulam_distances(list(Ann = 1:5, Bo = c(2:5, 1L), Cy = 5:1)))
}
}
