using Ulam.Certificates;

namespace Ulam.LowerBounds;

/// <summary>
/// The weights of a subprofile's rankings in a relaxation, and the bound read from it. The median's weights are given.
/// The largest distance is at least the mean under any weights, so the center's are free, and ascend along with the
/// prices.
/// </summary>
internal sealed class MemberWeights
{
    // When weights change, prices change by this power of their factors. 1 measured best on complete rankings, and 0.7
    // on sparse ones.
    private const float PricesFollow = 0.8f;

    private readonly Objective _objective;
    private readonly WeightScale _scale;
    private readonly long[] _weights;

    /// <param name="table">The rankings.</param>
    /// <param name="members">Those in the subprofile.</param>
    /// <param name="objective">The objective.</param>
    /// <param name="largestUnit">The most that <see cref="Unit"/> may be.</param>
    public MemberWeights(RankingTable table, int[] members, Objective objective, int largestUnit)
    {
        bool isMedian = objective == Objective.Median;
        _objective = objective;
        _scale = WeightScale.Fit(isMedian ? members.Max(table.WeightOf) : members.Length, largestUnit);
        Scaled = Array.ConvertAll(members, ranking => _scale.Scaled(isMedian ? table.WeightOf(ranking) : 1));
        _weights = Array.ConvertAll(members, table.WeightOf);
        Moved = new int[members.Length];
    }

    /// <summary>No scaled weight is above it.</summary>
    public int Unit => _scale.Unit;

    /// <summary>The weights, scaled to the range of the prices.</summary>
    public int[] Scaled { get; }

    /// <summary>How many entries each member moves in the relaxation's current solution.</summary>
    public int[] Moved { get; }

    /// <summary>The best bound recorded so far.</summary>
    public long Bound { get; private set; }

    /// <summary>That bound before it was rounded up, for comparing runs.</summary>
    public double Value { get; private set; }

    /// <summary>What one move of a member adds to the bound, on average.</summary>
    public double MeanCost => Scaled.Average() * CostPerWeight.Times / CostPerWeight.Over;

    private (long Times, long Over) CostPerWeight =>
        _objective == Objective.Median ? (_scale.Heaviest, Unit) : (1, Scaled.Sum());

    /// <summary>
    /// Records a proof that any center moves at least this much scaled weight, under the current weights.
    /// </summary>
    /// <returns>Whether the bound rose.</returns>
    public bool Record(long movedWeight)
    {
        long before = Bound;
        Bound = Math.Max(Bound, CostOf(movedWeight));
        Value = Math.Max(Value, (double)movedWeight * CostPerWeight.Times / CostPerWeight.Over);
        return Bound > before;
    }

    /// <summary>The least cost of a center that moves this much scaled weight.</summary>
    public long CostOf(long movedWeight) => Rounding.Up(movedWeight, CostPerWeight.Times, CostPerWeight.Over);

    /// <summary>The least scaled weight whose <see cref="CostOf"/> is at least this cost, from 1 up.</summary>
    public long WeightFor(long cost) => (long)((Int128)(cost - 1) * CostPerWeight.Over / CostPerWeight.Times) + 1;

    /// <summary>The proof of <see cref="Bound"/>, which the current weights must have given.</summary>
    /// <param name="rankings">The number that the proof shall give each member.</param>
    /// <param name="writeConstraints">Writes the prices that gave it.</param>
    public Share ShareOf(int[] rankings, Action<ProofWriter> writeConstraints)
    {
        bool isMedian = _objective == Objective.Median;
        (long times, long over) = isMedian ? (Unit, _scale.Heaviest) : (1, 1);
        long[] weights = isMedian ? _weights : Array.ConvertAll(Scaled, weight => (long)weight);
        return Share.Of(_objective, rankings, weights, Proof.OfPrices(Bound, times, over, writeConstraints));
    }

    /// <summary>
    /// Shifts weight to the members that move the most, and returns for each the factor that its prices should change
    /// by. If the prices had to catch up by subgradient steps alone, they would slow the weights down.
    /// </summary>
    public float[] Reweigh(float stepSize)
    {
        double mean = 0, total = 0;
        for (int member = 0; member < Scaled.Length; member++)
            mean += (double)Moved[member] * Scaled[member] / Unit;

        // No weight falls to 0, so that any member can become heavy again.
        float[] factors = new float[Scaled.Length];
        for (int member = 0; member < Scaled.Length; member++)
        {
            double change = Math.Clamp(stepSize * (Moved[member] - mean) / (mean + 1), -0.3, 0.3);
            total += factors[member] = (float)Math.Max(1 + Unit / 4096, Scaled[member] * (1 + change));
        }

        for (int member = 0; member < Scaled.Length; member++)
        {
            int scaled = Math.Clamp((int)(factors[member] / total * Unit + 0.5), 1, Unit);
            (Scaled[member], factors[member]) = (scaled, MathF.Pow((float)scaled / Scaled[member], PricesFollow));
        }

        return factors;
    }
}
