using Ulam.Vectors;

namespace Ulam.LowerBounds.Chains;

/// <summary>
/// The solvers for the subproblems of a <see cref="ChainRelaxation"/>, which the subprofiles of one search use in
/// turn.
/// </summary>
/// <param name="random">Steers the tabu search.</param>
/// <param name="isChecked">Each exact result is compared with its plain twin.</param>
internal sealed class Subproblems(RandomSource random, bool isChecked)
{
    public RandomSource Random { get; } = random;

    public bool IsChecked { get; } = isChecked;

    public BestSubset Best => field ??= IsChecked
        ? new CheckedBestSubset(BestSubset.Create(VectorWidths.Widest))
        : BestSubset.Create(VectorWidths.Widest);

    public GoodSubset Good => field ??= GoodSubset.Create(VectorWidths.Widest);

    public HeaviestChain ChainFor(ChainLayout layout)
    {
        var chain = HeaviestChain.Create(layout.ChainCapacity, VectorWidths.Widest);
        return IsChecked ? new CheckedHeaviestChain(chain) : chain;
    }
}
