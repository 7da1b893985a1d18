namespace Ulam.Reports.Views;

/// <summary>The cost and the silhouette for one k.</summary>
internal sealed record KRow(Bar Cost, string? Silhouette, string SilhouetteLength, string? Least, bool HasCamps);

/// <summary>Cost and silhouette by k, and what the rule makes of them.</summary>
internal sealed class ChoiceOfK(KChoice choice)
{
    private const int MaxRows = 40;

    public KRow[] Rows { get; } = [.. choice.Trials
        .Where((trial, index) => index < MaxRows || trial == choice.Suggested)
        .Select(trial => RowOf(trial, choice))];

    public string Summary { get; } = choice.Suggested.HasCamps
        ? $"The rankings fall into {Words.Number(choice.Suggested.Solution.Centers.Length)} camps."
        : "The rankings do not fall into camps for any number that was tried.";

    public bool IsCutShort => choice.IsCutShort;

    public string? LeftOut { get; } = choice.Trials.Length > MaxRows
        ? $"Past the first {MaxRows} of {Words.Number(choice.Trials.Length)} numbers, only a suggested one is shown."
        : null;

    private static KRow RowOf(KTrial trial, KChoice choice) => new(
        new(
            Words.Number(trial.Solution.K),
            Words.Number(trial.Solution.Cost),
            Words.Length(trial.Solution.Cost, choice.Trials[0].Solution.Cost),
            trial == choice.Suggested),
        trial.Silhouette is { } silhouette ? Words.Decimal(silhouette) : null,
        Words.Length(trial.Silhouette ?? 0, 1),
        trial.LeastSilhouette is { } least ? Words.Decimal(least) : null,
        trial.HasCamps);
}
