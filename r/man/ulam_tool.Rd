\name{ulam_tool}
\alias{ulam_tool}
\title{Find the Tool}
\description{
The package runs the \command{ulam} tool. It takes the file or folder that the environment variable \env{ULAM_PATH}
names, and without that looks on the \env{PATH}.

Ulam's Python wheel puts the tool on the \env{PATH}. In a clone of Ulam, the .NET 10 SDK builds it as \file{out/ulam}:
\preformatted{dotnet publish src/Ulam.Cli -c Release -o out -p:PublishAot=true}
}
\usage{ulam_tool(required = TRUE)}
\arguments{\item{required}{Whether a missing tool is an error, which says how to get it.}}
\value{The path of the tool, or \code{""} where it is missing and not required.}
\examples{ulam_tool(required = FALSE)}
