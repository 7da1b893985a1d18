using Ulam.Formats.Mappings;

namespace Ulam.Formats.Auditing;

/// <summary>
/// Examines what a reading produces, and what it leaves over. A misread table seldom gives a profile that looks right,
/// whichever layout was mistaken for which, so the audit sees only a <see cref="Sample"/> and knows no layout.
/// </summary>
internal static class Audit
{
    /// <summary>
    /// All that speaks against the reading, gravest first. Only a reading without doubts is taken unasked.
    /// </summary>
    /// <param name="sample">What the reading produces.</param>
    /// <param name="files">How many files the input has, since the rankings of the others are not in sight.</param>
    public static Doubt[] Of(Sample sample, int files)
    {
        if (sample.Rankings.Length == 0)
            return [new Doubt(Sign.Shape, Severity.Fatal, "it gives no ranking")];

        var sharing = new Sharing(sample);
        Doubt?[] doubts =
        [
            .. NameSigns.In(sample, sharing, files), .. RankingSigns.In(sample, sharing), .. ColumnSigns.In(sample),
            .. DirectionSigns.In(sample), .. LeftoverSigns.In(sample, files), .. LineSigns.In(sample),
            .. ChanceSigns.In(sample, sharing, files),
        ];
        return [.. doubts.OfType<Doubt>().OrderByDescending(doubt => (int)doubt.Severity)];
    }
}
