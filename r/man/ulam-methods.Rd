\name{ulam-methods}
\alias{ulam-methods}
\alias{as.data.frame.ulam_comparison}
\alias{as.data.frame.ulam_groups}
\alias{as.data.frame.ulam_result}
\alias{plot.ulam_comparison}
\alias{plot.ulam_groups}
\alias{plot.ulam_result}
\alias{print.ulam_comparison}
\alias{print.ulam_groups}
\alias{print.ulam_result}
\alias{summary.ulam_comparison}
\alias{summary.ulam_groups}
\alias{summary.ulam_result}
\alias{as.data.frame.ulam_profile}
\alias{as.matrix.ulam_profile}
\alias{print.ulam_profile}
\alias{as.matrix.ulam_result}
\alias{print.summary.ulam_result}
\title{Print, Summarise, Convert and Plot Answers}
\description{
Results, comparisons and lists of groups have \code{print}, \code{summary}, \code{as.data.frame} and \code{plot}.

The plot of a result has a row for each item of up to four centers. A dot marks its place, and a bar its bootstrap
interval or else its places in the equally good orders found. Circles mark where the rankings that must move it have it,
with their weight as the area. The plot of a comparison follows each item from one rule to the next.
}
\usage{
\method{as.data.frame}{ulam_result}(x, row.names = NULL, optional = FALSE, ...,
  table = c("centers", "rankings", "moves", "k"))
\method{as.data.frame}{ulam_comparison}(x, row.names = NULL, optional = FALSE, ...,
  table = c("rules", "places"))
\method{as.matrix}{ulam_result}(x, ...)
\method{plot}{ulam_result}(x, top = 30, ...)
\method{plot}{ulam_comparison}(x, top = 30, ...)
}
\arguments{
  \item{x}{An answer.}
  \item{row.names, optional}{Not used.}
  \item{table}{What a row is: an item of a center, a ranking, a moved entry or a k of a range. For a comparison, a rule
    or an item with its places.}
  \item{top}{How many of the first places to plot.}
  \item{...}{For \code{plot}, settings such as \code{main}.}
}
\value{
\code{as.matrix} gives a rank matrix with a column for each item, and a row for each center of a result or each ranking
of a profile. \code{as.data.frame} of a profile has a row for each entry, and that of several groups a column
\code{group}.
}
\examples{
if (nzchar(ulam_tool(required = FALSE))) {
  trips <- list(c("Oslo", "Bergen", "Wien"), c("Oslo", "Wien"), c("Wien", "Oslo", "Bergen"))
  result <- ulam_median(trips)
  print(summary(result))
  print(as.data.frame(result, table = "moves"))
  plot(result)
}
}
