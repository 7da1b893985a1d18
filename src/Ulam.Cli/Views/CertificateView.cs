using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>Says what a certificate proves, and what it leaves to be taken on trust.</summary>
internal static class CertificateView
{
    /// <param name="bounds">One for each group.</param>
    public static string Describe(IReadOnlyList<CertifiedBound> bounds)
    {
        CertifiedBound[] behind = [.. bounds.Where(each => each.Bound < each.LowerBound)];
        string total = Page.Number(bounds.Sum(each => each.Bound));
        int optimal = bounds.Count(each => each.Bound == each.Cost);
        string proved = (bounds.Count, optimal) switch
        {
            (1, 0) => $"The certificate proves a lower bound of {total}{(behind.Length > 0 ? " only" : "")}.",
            (1, _) => $"The certificate proves a lower bound of {total}, so the result is optimal.",
            _ => $"The certificate proves lower bounds of {total} in all, "
                + $"so {(optimal == bounds.Count ? "all" : $"{optimal:N0} of")} {bounds.Count:N0} groups are optimal.",
        };
        if (behind.Length == 0)
            return proved;

        string[] methods = [.. behind.SelectMany(each => each.UncertifiedMethods).Distinct()];
        string claimed = Page.Number(bounds.Sum(each => each.LowerBound));
        string where = bounds.Count > 1 ? $" in {Page.Count(behind.Length, "group")}" : "";
        string source = methods.Length == 0
            ? ""
            : $", from the method{(methods.Length > 1 ? "s" : "")} {string.Join(", ", methods)},";
        return $"{proved} The result claims {claimed}, and the rest{source} is not certified{where}.";
    }
}
