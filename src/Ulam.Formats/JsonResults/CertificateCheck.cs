using System.Numerics;

using Ulam.Checker;

namespace Ulam.Formats.JsonResults;

/// <summary>
/// Puts the question of each result to the checker. The rankings come from the input, and the objective, k and rule for
/// missing items from the result, so a certified bound is one on the very cost that the result reports.
/// </summary>
internal sealed class CertificateCheck
{
    private readonly List<Question?> _questions = [];
    private readonly List<CertifiedBound?> _claims = [];

    /// <summary>Adds the next result, which holds, or passes over its proof where it has no profile.</summary>
    public void Add(StoredResult result, Profile? profile, ResultCheck check)
    {
        ConsensusRule? rule = ResultWords.RuleNamed(result.Rule);
        if (profile is not null && result.LowerBound is null)
            check.Add(result.Group, $"The rule {result.Rule} has no lower bound to certify");
        else if (profile is not null && rule is not (null or ConsensusRule.Ulam) && result.K > 1)
            check.Add(result.Group, $"The rule {result.Rule} has certificates for one cluster only");

        string?[] methods = result.Uncertified ?? [result.ProvedBy];
        _questions.Add(profile is null || !check.Holds ? null : QuestionOf(result, rule, profile));
        _claims.Add(_questions[^1] is null
            ? null
            : new(result.Group, result.Cost ?? 0, result.LowerBound ?? 0, 0, [.. methods.OfType<string>()]));
    }

    public void Run(
        Stream certificate, ResultCheck check, IProgress<CheckProgress>? progress, CancellationToken cancellationToken)
    {
        try
        {
            ImmutableArray<long> bounds =
                CertificateChecker.Check(certificate, _questions, progress, cancellationToken);
            check.CertifiedBounds = [.. bounds.Select(Certified).OfType<CertifiedBound>()];
        }
        catch (CertificateException refusal)
        {
            check.Add(null, $"The certificate fails at line {refusal.Line}: {refusal.Cause}");
        }
    }

    private CertifiedBound? Certified(long bound, int index)
    {
        if (_claims[index] is not { } claim)
            return null;
        decimal unscaled = (decimal)bound / Math.Max(_questions[index]!.MoveCost, 1);
        return unscaled < claim.LowerBound
            ? claim with { Bound = unscaled }
            : claim with { Bound = unscaled, UncertifiedMethods = [] };
    }

    private static Question QuestionOf(StoredResult result, ConsensusRule? rule, Profile profile)
    {
        // A swap weight has three decimals, and the blend's two costs are in lowest terms.
        (int move, int swap) = rule switch
        {
            ConsensusRule.Kemeny => (0, 1),
            ConsensusRule.Blend => (1000, (int)(1000 * result.SwapWeight.GetValueOrDefault())),
            _ => (1, 0),
        };
        int divisor = (int)BigInteger.GreatestCommonDivisor(move, swap);
        return new Question(profile.ItemCount, profile.Rankings.Select(ranking =>
            new RankedItems(ranking.Items.ToArray(), ranking.Tiers.ToArray(), ranking.Weight)))
        {
            IsCenter = result.Objective == ResultWords.Of(Objective.Center),
            K = result.K,
            UnrankedAreLast = result.Missing == ResultWords.Of(MissingRule.Last),
            MoveCost = move / divisor,
            SwapCost = swap / divisor,
        };
    }
}
