namespace Ulam.Formats.JsonResults;

/// <summary>How the JSON result spells each choice, for the writer and the checker alike.</summary>
internal static class ResultWords
{
    public static string Of(Objective objective) => objective == Objective.Median ? "median" : "center";

    public static string Of(MissingRule missing) => missing == MissingRule.Ignore ? "ignore" : "last";

    public static ConsensusRule? RuleNamed(string? name) =>
        Enum.GetValues<ConsensusRule>().Cast<ConsensusRule?>().FirstOrDefault(rule => rule?.Name() == name);

    public static string Of(ErrorKind kind) => kind switch
    {
        ErrorKind.FarMoves => "far-moves",
        ErrorKind.Mixed => "mixed",
        ErrorKind.Drift => "drift",
        _ => "unclear",
    };

    public static string Of(SolveStatus status) => status switch
    {
        SolveStatus.Optimal => "optimal",
        SolveStatus.Feasible => "feasible",
        SolveStatus.Infeasible => "infeasible",
        _ => "unknown",
    };
}
