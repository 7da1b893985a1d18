using System.Runtime.CompilerServices;

using Ulam.Certificates;
using Ulam.LowerBounds.Tuples;
using Ulam.Searching;
using Ulam.Vectors;

using static Ulam.LowerBounds.Tuples.KeptSubsets;

namespace Ulam.LowerBounds.Alignments;

/// <summary>A Lagrangian bound by triples of rankings, which sees the cycles through three that pairs cannot.</summary>
/// <remarks>
/// Each triple charges for each item by which of its three keep it. The center orders what they keep into an alignment,
/// so their charges are at most the <see cref="HeaviestAlignment"/>. At each item, the weight that keeps it less all
/// charges is at most that of the best subset of the rankings. So the kept weight is at most the sum of all alignments
/// and subsets, and the rest must move. Every sum is exact, in whole numbers.
/// </remarks>
internal sealed class AlignmentRelaxation
{
    // These prices settle more slowly than those of pairs, and the weights must not outrun them.
    private const float WeightStepFactor = 0.3f;

    private readonly AlignmentLayout _layout;
    private readonly Problem _problem;
    private readonly int[] _members;
    private readonly Prices _prices;
    private readonly HeaviestAlignment _alignment;
    private readonly KeptSubsets _subsets;
    private readonly int _count, _pricesPerTriple;

    // The sets of one, two and three rankings, as bits. Then the index of each such set, and its term at each item of a
    // batch.
    private readonly int[] _sets, _indexOf, _terms;

    /// <param name="problem">The problem.</param>
    /// <param name="members">Those of its rankings that the layout has, in the layout's order.</param>
    /// <param name="layout">Their triples.</param>
    public AlignmentRelaxation(Problem problem, int[] members, AlignmentLayout layout)
    {
        (_layout, _problem, _members, _count) = (layout, problem, members, members.Length);
        _pricesPerTriple = problem.Table.ItemCount * Triple.PricesPerItem;

        // No price is above three units. An alignment has a price for every two places, and a subset sums seven a
        // triple.
        int terms = 3 * Math.Max(2 * layout.LongestSequence, 7 * layout.Triples.Count + _count);
        Weights = new(problem.Table, members, problem.Objective, int.MaxValue / terms);
        _prices = new Prices(layout.Triples.Count * _pricesPerTriple, 3 * Weights.Unit);
        _alignment = HeaviestAlignment.Create(layout.Triples, VectorWidths.Widest);
        if (problem.IsChecked)
            _alignment = new CheckedHeaviestAlignment(_alignment);
        _subsets = Create(_count, problem.IsChecked);
        _sets = new TupleShape(_count, 1, 3).TuplesOf(_count);
        _terms = new int[_sets.Length * BatchSize];
        _indexOf = new int[1 << _count];
        foreach ((int index, int set) in _sets.Index())
            _indexOf[set] = index;
        for (int triple = 0; triple < layout.Triples.Count; triple++)
            StartPrices(triple);
    }

    public AlignmentLayout Layout => _layout;

    /// <summary>The weights, and the bound so far.</summary>
    public MemberWeights Weights { get; }

    /// <summary>A center's weights stay equal, where they would otherwise ascend along with the prices.</summary>
    public bool KeepsWeights { get; init; }

    /// <summary>The proof of the bound, once that is above 0, where a certificate is wanted.</summary>
    public Share? Share { get; private set; }

    /// <summary>Raises the bound in a set number of steps, from where it left off, and yields the work.</summary>
    public IEnumerable<long> Ascend(int steps, float firstStepSize)
    {
        for (int step = 0; step <= steps; step++)
        {
            long movedWeight = 0;
            for (int triple = 0; triple < _layout.Triples.Count; triple++)
            {
                int at = triple * _pricesPerTriple;
                movedWeight -= _alignment.Find(_layout.Triples[triple], _prices.Values.AsSpan(at),
                    _prices.Subgradient.AsSpan(at));
                yield return _layout.Triples[triple].Work;
            }

            Array.Clear(Weights.Moved);
            for (int first = 0; first < _layout.RankedBy.Length; first += BatchSize)
            {
                movedWeight += ChooseKeepers(first, Math.Min(BatchSize, _layout.RankedBy.Length - first));
                yield return Work(_count, _sets.Length) + 20L * BatchSize * _layout.Triples.Count;
            }

            if (Weights.Record(movedWeight) && _problem.IsCertified)
                Share = Weights.ShareOf(_members, WriterOf([.. _prices.Values]));
            float stepSize = firstStepSize * Prices.StepSize(step, steps);
            _prices.Step(stepSize);
            if (_problem.Objective == Objective.Center && !KeepsWeights)
                Reweigh(stepSize);
        }
    }

    /// <summary>Fills an estimate from the current prices and weights, and yields the work.</summary>
    public IEnumerable<long> Fill(AlignmentEstimate estimate) =>
        estimate.Fill(_prices.Values, Weights.Scaled, _problem.IsChecked);

    // Writes the triples at these prices, as the constraints of a proof.
    private Action<ProofWriter> WriterOf(int[] prices) => writer =>
    {
        foreach ((int triple, (int a, int b, int c)) in _layout.Members.Index())
        {
            writer.Line("alignment").Numbers(_members[a], _members[b], _members[c]);
            for (int item = 0; item < _layout.RankedBy.Length; item++)
            {
                var own = prices.AsSpan(triple * _pricesPerTriple + Triple.PriceOf(item, 0), Triple.PricesPerItem);
                if (own.ContainsAnyExcept(0))
                    writer.Numbers(item, own[Triple.AB], own[Triple.AC], own[Triple.BC], own[Triple.All]);
            }

            writer.EndList();
        }
    };

    // As in a relaxation by pairs, with each pair's price shared among its triples. Only a price that the alignment can
    // collect may leave 0.
    private void StartPrices(int triple)
    {
        (int a, int b, int c) = _layout.Members[triple];
        float gain = MathF.Cbrt((float)Weights.Scaled[a] * Weights.Scaled[b] * Weights.Scaled[c]);
        foreach ((int item, int rankedBy) in _layout.RankedBy.Index())
        {
            for (int price = 0; price < Triple.PricesPerItem; price++)
            {
                float scale = 1.4f * gain / int.PopCount(rankedBy) / (_count - 2);
                float value = price == Triple.All ? 3 * scale : scale;
                if ((Triple.KeepersOf((a, b, c), price) & ~rankedBy) == 0)
                    _prices.Start(triple * _pricesPerTriple + Triple.PriceOf(item, price), value, scale);
            }
        }
    }

    // Chooses which rankings keep each item of a batch. Returns the scaled weight that must move, and raises the
    // subgradient of each price that is charged.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ChooseKeepers(int first, int items)
    {
        ReadOnlySpan<int> rankedBy = _layout.RankedBy.AsSpan(first, items);
        Span<int> values = stackalloc int[BatchSize], keepers = stackalloc int[BatchSize];
        SetTerms(first, rankedBy);
        _subsets.Find(_count, 0, _sets, _terms, values, keepers);

        long moved = 0;
        for (int lane = 0; lane < items; lane++)
        {
            moved -= values[lane];
            for (int rest = rankedBy[lane]; rest != 0; rest &= rest - 1)
            {
                int member = int.TrailingZeroCount(rest);
                moved += Weights.Scaled[member];
                Weights.Moved[member] += ~keepers[lane] >> member & 1;
            }
        }

        // Indexed by which of A, B and C keep the item, as bits.
        ReadOnlySpan<int> priceOf = [0, 0, 0, Triple.AB, 0, Triple.AC, Triple.BC, Triple.All];
        ReadOnlySpan<int> isCharged = [0, 0, 0, 1, 0, 1, 1, 1];
        for (int triple = 0; triple < _layout.Members.Count; triple++)
        {
            (int a, int b, int c) = _layout.Members[triple];
            Span<int> subgradient =
                _prices.Subgradient.AsSpan(triple * _pricesPerTriple + first * Triple.PricesPerItem);
            for (int lane = 0; lane < items; lane++)
            {
                int own = (keepers[lane] >> a & 1) | (keepers[lane] >> b & 1) << 1 | (keepers[lane] >> c & 1) << 2;
                subgradient[lane * Triple.PricesPerItem + priceOf[own]] += isCharged[own];
            }
        }

        return moved;
    }

    // A subset pays the term of every set inside it. So a ranking's weight is a negative term, and the term of three
    // rankings is their price less those of their three pairs. A ranking without the item has a positive term, which
    // keeps it out.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetTerms(int first, ReadOnlySpan<int> rankedBy)
    {
        Array.Clear(_terms);
        for (int member = 0; member < _count; member++)
        {
            for (int lane = 0; lane < rankedBy.Length; lane++)
                TermsOf(1 << member)[lane] = (rankedBy[lane] >> member & 1) != 0 ? -Weights.Scaled[member] : 1;
        }

        for (int triple = 0; triple < _layout.Members.Count; triple++)
        {
            (int A, int B, int C) members = _layout.Members[triple];
            int all = Triple.KeepersOf(members, Triple.All);
            Span<int> ab = TermsOf(Triple.KeepersOf(members, Triple.AB));
            Span<int> ac = TermsOf(Triple.KeepersOf(members, Triple.AC));
            Span<int> bc = TermsOf(Triple.KeepersOf(members, Triple.BC)), abc = TermsOf(all);
            int at = triple * _pricesPerTriple + first * Triple.PricesPerItem;
            for (int lane = 0; lane < rankedBy.Length; lane++)
            {
                ReadOnlySpan<int> own = _prices.Values.AsSpan(at + lane * Triple.PricesPerItem, Triple.PricesPerItem);
                ab[lane] += own[Triple.AB];
                ac[lane] += own[Triple.AC];
                bc[lane] += own[Triple.BC];
                if ((all & ~rankedBy[lane]) == 0)
                    abc[lane] = own[Triple.All] - own[Triple.AB] - own[Triple.AC] - own[Triple.BC];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> TermsOf(int set) => _terms.AsSpan(_indexOf[set] * BatchSize, BatchSize);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reweigh(float stepSize)
    {
        float[] factors = Weights.Reweigh(WeightStepFactor * stepSize);
        for (int triple = 0; triple < _layout.Members.Count; triple++)
        {
            (int a, int b, int c) = _layout.Members[triple];
            float factor = MathF.Pow(factors[a] * factors[b] * factors[c], 2f / 3);
            for (int price = triple * _pricesPerTriple; price < (triple + 1) * _pricesPerTriple; price++)
                _prices.Multiply(price, factor);
        }
    }
}
