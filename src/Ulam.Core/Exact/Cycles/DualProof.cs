using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>
/// Turns the duals of a <see cref="RankingPairModel"/>'s linear relaxation into a proof by prices. Any duals from 0 up
/// give a true bound, so they are rounded to whole numbers and the bound is computed from those exactly (Neumaier and
/// Shcherbina, 2004).
/// </summary>
/// <remarks>
/// The duals of the runs become the prices of chains, and those of the cycles the prices of cycles. The checker needs
/// no others: it tries every choice of kept entries at each item, which is at least as strong as the constraints there.
/// </remarks>
internal sealed class DualProof(Problem problem, RankingPairModel model)
{
    // A move is worth up to MaxScale units. No dual passes MaxDual, which keeps the checker's sums within 64 bits.
    private const long MaxScale = 1 << 20, MaxTotal = 1L << 36, MaxDual = 1L << 40;

    private readonly RankingTable _table = problem.Table;
    private readonly bool _isMedian = problem.Objective == Objective.Median;
    private readonly long _scale = problem.Objective == Objective.Median
        ? Math.Clamp(MaxTotal / problem.Table.TotalWeight, 1, MaxScale)
        : MaxScale;

    /// <summary>Whether the weights leave room for prices.</summary>
    public static bool Takes(Problem problem) =>
        problem.Objective == Objective.Center || problem.Table.TotalWeight <= MaxTotal;

    /// <param name="answer">The duals.</param>
    /// <param name="fixedValues">For some entries, whether the branch moves them.</param>
    public Proof Of(LinearAnswer answer, IReadOnlyDictionary<int, bool> fixedValues)
    {
        long[] duals = Array.ConvertAll(answer.Duals, Rounded);
        long[] weights = _isMedian
            ? [.. _table.Weights.ToArray().Select(weight => weight * _scale)]
            : [.. answer.SumDuals.Select(dual => Math.Max(1, Rounded(dual)))];
        long total = Math.Max(0, LeastCost(duals, weights, fixedValues)), over = _isMedian ? _scale : weights.Sum();
        long bound = (total + over - 1) / over;

        (int Constraint, long Dual)[] priced = [.. duals.Index().Where(each => each.Item > 0)];
        var prices = Proof.OfPrices(bound, _isMedian ? _scale : 1, 1, writer => model.WritePrices(writer, priced));
        int[] all = [.. Enumerable.Range(0, _table.Count)];
        return _isMedian ? prices : Shares.None.With(Share.Of(Objective.Center, all, weights, prices)).Proof;
    }

    private long Rounded(double dual) => dual > 0 ? (long)Math.Min(Math.Round(dual * _scale), MaxDual) : 0;

    // The cost plus each dual times the shortfall of its constraint, with each variable at its cheaper value.
    private long LeastCost(long[] duals, long[] weights, IReadOnlyDictionary<int, bool> fixedValues)
    {
        BinaryProgram program = model.Program;
        long[] reducedCosts = new long[program.VariableCount];
        for (int ranking = 0; ranking < _table.Count; ranking++)
            reducedCosts.AsSpan(_table.StartOf(ranking), _table.LengthOf(ranking)).Fill(weights[ranking]);

        Int128 total = 0;
        for (int constraint = 0; constraint < duals.Length; constraint++)
        {
            total += (Int128)duals[constraint] * program.MinTrueOf(constraint);
            foreach (int literal in program.LiteralsOf(constraint))
            {
                // A negated literal is 1 less its variable.
                reducedCosts[literal < 0 ? ~literal : literal] += literal < 0 ? duals[constraint] : -duals[constraint];
                total -= literal < 0 ? duals[constraint] : 0;
            }
        }

        foreach ((int variable, long cost) in reducedCosts.Index())
            total += (fixedValues.TryGetValue(variable, out bool isTrue) ? isTrue : cost < 0) ? cost : 0;
        return long.CreateSaturating(total);
    }
}
