using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.LowerBounds.Triangles;

/// <summary>
/// Bounds one median of many rankings of two items. Every order reverses at least one step of the cycle "a above b, b
/// above c, c above a". So each cycle may claim a price, if that is taken off the weight of each of its three steps.
/// What an order still pays for two items is then at least the lesser of what is left on their two directions, which
/// may be negative. Longer rankings are solved apart, and their bound is added: no order does better on both kinds
/// together than the best orders do on each.
/// </summary>
internal sealed class TriangleBound(Problem problem, SearchContext context) : SteppedSearch
{
    private const int PassesARound = 10, MaxFruitlessRounds = 100;

    // Prices are whole numbers, in units of a fraction of the weight 1. Heavy weights leave less room for fractions.
    private const long MaxScale = 1 << 16, MaxScaledWeight = 1L << 50;

    private readonly PairRankings _pairs = problem.Pairs!;
    private readonly long _scale = Math.Clamp(MaxScaledWeight / problem.Table.TotalWeight, 1, MaxScale);
    private INestedSolve? _others;
    private long _pairBound;
    private Share? _pairShare;

    private bool HasOthersLeft => _others?.Bounds.IsSettled == false;

    /// <summary>The bound that any prices of 0 or more give, in exact arithmetic.</summary>
    public static long BoundOf(long[] weights, int items, ReadOnlySpan<TrianglePrice> prices, long scale)
    {
        Int128[] left = Array.ConvertAll(weights, weight => (Int128)weight * scale);
        Int128 total = 0;
        foreach ((int a, int b, int c, long price) in prices)
        {
            total += price;
            left[a * items + b] -= price;
            left[b * items + c] -= price;
            left[c * items + a] -= price;
        }

        for (int a = 0; a < items; a++)
        {
            for (int b = 0; b < a; b++)
                total += Int128.Min(left[a * items + b], left[b * items + a]);
        }

        return total <= 0 ? 0 : (long)((total + scale - 1) / scale);
    }

    protected override IEnumerable<long> Steps()
    {
        int items = problem.Table.ItemCount;
        long[] weights = _pairs.Weights();
        var relaxation = new TriangleRelaxation(weights, Bounds.Centers[0]);
        var others = new Problem(_pairs.Others, Objective.Median, 1) { IsCertified = problem.IsCertified };
        _others = _pairs.Others.Count > 1 ? context.Nest(others) : null;
        yield return 30L * items * items;

        long workOnOthers = 0;
        for (int fruitless = 0, slow = 0; fruitless < MaxFruitlessRounds;)
        {
            foreach (long work in relaxation.Separate())
                yield return work;
            for (int pass = 0; pass < PassesARound; pass++)
                yield return relaxation.Ascend() + (pass % 2 == 0 ? relaxation.Recenter() : 0);

            TrianglePrice[] prices = [.. relaxation.Prices(_scale)];
            long gain = Math.Max(0, BoundOf(weights, items, prices, _scale) - _pairBound);
            _pairBound += gain;
            if (gain > 0 && problem.IsCertified)
                _pairShare = ShareOf(_pairs.Pairs, new Proof(_pairBound, writer => Write(writer, prices)));
            ProveSum();
            yield return 40L * prices.Length + 8L * items * items;

            // Once the relaxation has nearly converged, further rounds would close only a sliver of the gap.
            fruitless = gain > 0 ? 0 : fruitless + 1;
            slow = gain > (Bounds.Cost - Bounds.LowerBound) / 1000 ? 0 : slow + 1;
            Share = HasOthersLeft ? 1 : Faded(1, slow, patience: 2);
            if (2 * workOnOthers < Spent)
                workOnOthers += AdvanceOthers();
        }

        for (Share = 0.5; HasOthersLeft;)
        {
            AdvanceOthers();
            yield return 1000;
        }
    }

    // Returns the work, which the turn has been charged.
    private long AdvanceOthers()
    {
        long before = Spent;
        _others?.Advance(Turn);
        ProveSum();
        return Spent - before;
    }

    private void ProveSum()
    {
        Bounds.Prove(_pairBound + (_others?.Bounds.LowerBound ?? 0));
        if (!problem.IsCertified)
            return;

        int[] others = _pairs.OtherRankings;
        var part =
            new ProvedPart(Enumerable.Range(0, problem.Table.ItemCount), others, _others?.Bounds.Proof ?? Proof.None);
        Bounds.Certify(Shares.None.With(_pairShare).With(ShareOf(others, Proof.OfParts(part))).Proof);
    }

    private Share ShareOf(int[] rankings, Proof proof) =>
        new(rankings, Array.ConvertAll(rankings, problem.Table.WeightOf), proof);

    private void Write(ProofWriter writer, TrianglePrice[] prices)
    {
        writer.Line("triangles").Numbers(_scale);
        foreach ((int a, int b, int c, long price) in prices)
            writer.Numbers(a, b, c, price);
        writer.EndList();
    }
}
