namespace Ulam.Reports;

/// <summary>What a report says about the rules on one profile.</summary>
/// <param name="Comparison">The rules, compared.</param>
/// <param name="Name">The name of the query or linkage group, where the input has groups.</param>
public sealed record ComparisonGroup(RuleComparison Comparison, string? Name = null);
