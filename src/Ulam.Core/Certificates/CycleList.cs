namespace Ulam.Certificates;

/// <summary>
/// The cycles of a packing, for its proof. Each takes some weight from every entry on it, and the caller sees to it
/// that no entry gives more than it weighs. The weights then add up to a bound on the median.
/// </summary>
internal sealed class CycleList
{
    // A step has two entries, and a checker holds about four million. Later cycles are left out of the proof.
    private const int MaxSteps = 2_000_000;

    private ImmutableStack<(long Weight, (int Item, int Ranking)[] Steps)> _cycles = [];
    private int _steps;

    /// <summary>The proof by the cycles so far.</summary>
    public Proof Proof { get; private set; } = Proof.None;

    /// <summary>Writes one cycle as a constraint of a proof by prices.</summary>
    public static void Write(ProofWriter writer, long price, IEnumerable<(int Item, int Ranking)> steps)
    {
        writer.Line("cycle").Numbers(price);
        foreach ((int item, int ranking) in steps)
            writer.Numbers(item, ranking);
        writer.EndList();
    }

    /// <param name="weight">What the cycle takes from each of its entries.</param>
    /// <param name="steps">Distinct items, each with a ranking that has it above the next, round to the first.</param>
    public void Add(long weight, IReadOnlyCollection<(int Item, int Ranking)> steps)
    {
        if (_steps + steps.Count > MaxSteps)
            return;

        var cycles = _cycles.Push((weight, [.. steps]));
        (_cycles, _steps) = (cycles, _steps + steps.Count);
        Proof = Proof.OfPrices(Proof.Bound + weight, times: 1, over: 1, writer =>
        {
            foreach ((long price, (int, int)[] own) in cycles)
                Write(writer, price, own);
        });
    }
}
