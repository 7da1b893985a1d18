using Ulam.Checker;
using Ulam.Formats.JsonResults;

namespace Ulam.Formats;

/// <summary>The JSON result: a solution with every ranking's center, distance and moved entries.</summary>
public static class JsonResult
{
    internal const int Schema = 1;

    // The effort, for all groups together, of the search that tries to confirm or refute a result's lower bounds.
    private const double ChallengeEffort = 0.1;

    /// <summary>
    /// Writes the solution as one line of UTF-8, a ranking at a time, so memory does not grow with it.
    /// </summary>
    /// <param name="stream">Where the line goes. It stays open.</param>
    /// <param name="solution">The answer.</param>
    /// <param name="group">The query or linkage group that it answers, where the input has groups.</param>
    /// <param name="explanation">The solution's explanation, to write with it.</param>
    /// <param name="kChoice">The range of k that it was picked from, to write with it.</param>
    /// <param name="bootstrap">The solution's bootstrap, to write with it.</param>
    public static void Write(
        Stream stream, Solution solution, string? group = null,
        Explanation? explanation = null, KChoice? kChoice = null, Bootstrap? bootstrap = null)
    {
        ArgumentNullException.ThrowIfNull(solution);
        WriteResult(stream, new GroupResult(new ProfileGroup(group, solution.Profile), solution)
        {
            Explanation = explanation,
            KChoice = kChoice,
            Bootstrap = bootstrap,
        });
    }

    /// <summary>Writes the result of one group as one line: that of a rule where it has one, or its solution.</summary>
    /// <param name="stream">Where the line goes. It stays open.</param>
    /// <param name="result">The result.</param>
    public static void WriteResult(Stream stream, GroupResult result)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(result);
        JsonLine.Write(stream, json =>
        {
            SolutionWriter.Write(json, result);
            if (result.Explanation is { } explanation)
                AnalysisWriter.Write(json, explanation);
            if (result.KChoice is { } kChoice)
                AnalysisWriter.Write(json, kChoice);
            if (result.Bootstrap is { } bootstrap)
                AnalysisWriter.Write(json, bootstrap);
        });
    }

    /// <summary>Writes the orders of a rule as one line.</summary>
    /// <param name="stream">Where the line goes. It stays open.</param>
    /// <param name="aggregation">The answer.</param>
    /// <param name="group">The query or linkage group that it answers, where the input has groups.</param>
    /// <param name="explanation">Its explanation, to write with it.</param>
    public static void WriteAggregation(
        Stream stream, Aggregation aggregation, string? group = null, Explanation? explanation = null)
    {
        ArgumentNullException.ThrowIfNull(aggregation);
        Solution solution = aggregation.Solution;
        WriteResult(stream, new GroupResult(new ProfileGroup(group, solution.Profile), solution)
        {
            Aggregation = aggregation,
            Explanation = explanation,
        });
    }

    /// <summary>Writes a comparison of the rules as one line.</summary>
    /// <param name="stream">Where the line goes. It stays open.</param>
    /// <param name="comparison">The comparison.</param>
    /// <param name="group">The group that its profile was read as, if it came from a file.</param>
    public static void WriteComparison(Stream stream, RuleComparison comparison, ProfileGroup? group = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(comparison);
        group ??= new(name: null, comparison.Profile);
        JsonLine.Write(stream, json => ComparisonWriter.Write(json, group, comparison));
    }

    /// <summary>
    /// Reads a result's centers: for each group, a profile whose rankings they are. Other members may be absent.
    /// </summary>
    /// <param name="stream">The result: a JSON object for each group. It stays open.</param>
    /// <param name="path">What to call the stream in an error.</param>
    /// <exception cref="ProfileFormatException">The stream does not hold a JSON result.</exception>
    public static ImmutableArray<ProfileGroup> ReadCenters(Stream stream, string path)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return [.. ResultStream.Read(stream, path, StoredJson.Default.StoredCenters)
            .Select(each => each.AsGroup(path))];
    }

    /// <summary>
    /// Recomputes a result's centers, distances, moved entries, cost and status, each under the result's own rule for
    /// missing items. A lower bound cannot be recomputed, so a short search tries to prove it again or to beat it.
    /// The result of a consensus rule has its swaps recomputed too, and the order of a rule that sorts.
    /// </summary>
    /// <param name="stream">The result: a JSON object for each group. It stays open.</param>
    /// <param name="path">What to call the stream in an error.</param>
    /// <param name="groups">The rankings. Each group must be answered once.</param>
    /// <param name="options">
    /// How they were read. Where it names a group, the result's others are passed over. Where it sets a rule for
    /// missing items, the result must have that one.
    /// </param>
    /// <exception cref="ProfileFormatException">The stream does not hold a JSON result.</exception>
    public static ResultCheck Check(
        Stream stream, string path, IReadOnlyList<ProfileGroup> groups, ReadOptions? options = null) =>
        CheckResults(stream, path, groups, options, proofs: null);

    /// <summary>
    /// Checks a result as <see cref="Check"/> does, and then its certificate with the separate checker. A certificate
    /// that is damaged or false is a fault. One that proves less than the result claims is not.
    /// </summary>
    /// <param name="stream">The result. It stays open.</param>
    /// <param name="path">What to call the stream in an error.</param>
    /// <param name="groups">The rankings.</param>
    /// <param name="certificate">It has a proof for each group of the result, and stays open.</param>
    /// <param name="options">How the rankings were read.</param>
    /// <param name="progress">Told how far the check of the certificate has come, on any thread.</param>
    /// <param name="cancellationToken">Ends the check of the certificate.</param>
    /// <exception cref="ProfileFormatException">The stream does not hold a JSON result.</exception>
    public static ResultCheck CheckCertified(
        Stream stream, string path, IReadOnlyList<ProfileGroup> groups, Stream certificate, ReadOptions? options = null,
        IProgress<CheckProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        var proofs = new CertificateCheck();
        ResultCheck check = CheckResults(stream, path, groups, options, proofs);
        if (check.Holds)
            proofs.Run(certificate, check, progress, cancellationToken);
        return check;
    }

    /// <summary>Writes the verdict of a check as one line of JSON. Bounds are summed over the groups.</summary>
    /// <param name="stream">Where the line goes. It stays open.</param>
    /// <param name="check">The verdict.</param>
    public static void WriteCheck(Stream stream, ResultCheck check)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(check);
        JsonLine.Write(stream, json =>
        {
            json.WriteBoolean("holds"u8, check.Holds);
            if (check.HasCertificate)
                json.WriteNumber("certifiedBound"u8, check.CertifiedBounds.Sum(each => each.Bound));
            if (check.CertifiedBounds.SelectMany(each => each.UncertifiedMethods).ToArray() is [_, ..] methods)
                json.WriteStrings("uncertified"u8, methods.Distinct());
            if (!check.Holds)
                json.WriteStrings("faults"u8, check.Faults);
        });
    }

    private static ResultCheck CheckResults(
        Stream stream, string path, IReadOnlyList<ProfileGroup> groups, ReadOptions? options, CertificateCheck? proofs)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(groups);
        var check = new ResultCheck { HasCertificate = proofs is not null };
        ILookup<string?, Profile> named = groups.ToLookup(group => group.Name, group => group.Profile);
        HashSet<string?> answered = [];
        foreach (StoredResult result in ResultStream.Read(stream, path, StoredJson.Default.StoredResult))
        {
            result.RequireMembers(path);
            if (!answered.Add(result.Group))
                check.Add(result.Group, "There is a second result");
            else if (named[result.Group].FirstOrDefault() is { } profile)
                new ResultChecker(result, profile, check).Run(options?.Missing, ChallengeEffort / groups.Count);
            else if (result.Group is null)
                check.Add(null, "The result names no group, and the input has groups");
            else if (options?.Group is null)
                check.Add(result.Group, "The input has no such group");
            proofs?.Add(result, named[result.Group].FirstOrDefault(), check);
        }

        foreach (ProfileGroup group in groups.Where(group => !answered.Contains(group.Name)))
            check.Add(group.Name, group.Name is null ? "Every result names a group" : "There is no result for it");
        return check;
    }
}
