using Ulam.Formats;

namespace Ulam.Cli.Output;

/// <summary>The JSON result, the same on standard output and in a file: a line for each group.</summary>
internal static class JsonOutput
{
    public static void Write(Stream stream, IReadOnlyList<GroupResult> results)
    {
        foreach (GroupResult result in results)
            JsonResult.WriteResult(stream, result);
    }

    public static void Write(
        Stream stream, IReadOnlyList<ProfileGroup> groups, IReadOnlyList<RuleComparison> comparisons)
    {
        foreach ((ProfileGroup group, RuleComparison comparison) in groups.Zip(comparisons))
            JsonResult.WriteComparison(stream, comparison, group);
    }
}
