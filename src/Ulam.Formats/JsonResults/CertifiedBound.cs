namespace Ulam.Formats;

/// <summary>What a certificate proves of one group's result.</summary>
/// <param name="Group">The query or linkage group, where the input has groups.</param>
/// <param name="Cost">The result's cost.</param>
/// <param name="LowerBound">The bound that the result claims.</param>
/// <param name="Bound">The bound that the certificate proves.</param>
/// <param name="UncertifiedMethods">
/// Where that is lower: the methods behind the claim, as the result names them.
/// </param>
public sealed record CertifiedBound(
    string? Group, decimal Cost, decimal LowerBound, decimal Bound, ImmutableArray<string> UncertifiedMethods);
