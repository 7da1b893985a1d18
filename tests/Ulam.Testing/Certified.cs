using System.Text;

using Ulam.Checker;

namespace Ulam.Testing;

/// <summary>Passes certificates to the checker, as text.</summary>
public static class Certified
{
    /// <summary>The bound that the checker accepts for a solution that was asked for a certificate.</summary>
    public static long BoundOf(Solution solution) =>
        Check(TextOf(solution.Certificate!), QuestionOf(solution.Profile, solution.Objective, solution.K));

    public static long Check(string certificate, Question question) =>
        CertificateChecker.Check(new MemoryStream(Encoding.Latin1.GetBytes(certificate)), [question])[0];

    public static string TextOf(Certificate certificate)
    {
        using var stream = new MemoryStream();
        Certificate.Write(stream, certificate);
        return Encoding.ASCII.GetString(stream.ToArray());
    }

    public static Question QuestionOf(Profile profile, Objective objective, int k = 1) =>
        QuestionOf(profile.Table, objective, k);

    /// <summary>The same for the best proof of one search.</summary>
    internal static long BoundOf(Searching.Bounds bounds) => Check(
        TextOf(new Certificate(bounds.Proof)),
        QuestionOf(bounds.Problem.Table, bounds.Problem.Objective, bounds.Problem.K));

    internal static Question QuestionOf(RankingTable table, Objective objective, int k) => new(
        table.ItemCount,
        Enumerable.Range(0, table.Count).Select(ranking => new RankedItems(
            table.ItemsOf(ranking).ToArray(), table.TiersOf(ranking).ToArray(), table.WeightOf(ranking))))
    {
        IsCenter = objective == Objective.Center,
        K = k,
        UnrankedAreLast = table.HasImplicitLastTier,
    };
}
