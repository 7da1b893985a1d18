\name{ulam_read}
\alias{ulam_read}
\title{Read Rankings}
\description{Reads spreadsheets, ballots, search runs, genetic maps or any other input, as every function would.}
\usage{ulam_read(x, ...)}
\arguments{
  \item{x}{Rankings: a list, a matrix, a data frame or paths. See \link{ulam-package}.}
  \item{...}{Options, by name. See \link{ulam-package}.}
}
\value{
A list of class \code{ulam_profile}, which every function takes and which has \link[=ulam-methods]{methods}.
An input with several groups gives a list of these under their names, of class \code{ulam_groups}.
  \item{items}{All the items.}
  \item{rankings}{A named list of vectors of items, best first. A ranking with ties is a list of tiers.}
  \item{weights}{How often each ranking counts.}
  \item{missing}{\code{"ignore"} or \code{"last"}: what a ranking says of the items that it leaves out.}
  \item{notes}{How the input was read.}
}
\examples{
if (nzchar(ulam_tool(required = FALSE))) {
  path <- tempfile(fileext = ".txt")
  writeLines(c("3 * Tea > Milk = Cola", "2 * Cola > Tea"), path)
  print(as.matrix(ulam_read(path)))
}
}
