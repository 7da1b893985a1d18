using Ulam.Vectors;

namespace Ulam.Distances;

/// <summary>Measures one order against all the rankings of a table. Threads may share a calculator.</summary>
internal abstract class DistanceCalculator
{
    /// <summary>The counted work of measuring one order.</summary>
    public abstract long Work { get; }

    /// <summary>The fastest calculator for the table on this processor.</summary>
    /// <param name="table">The rankings.</param>
    /// <param name="isChecked">Each distance is compared with its plain twin.</param>
    public static DistanceCalculator For(RankingTable table, bool isChecked = false) =>
        isChecked ? new CheckedDistances(For(table), table)
        : LaneDistances.Pays(table) ? LaneDistances.Create(table, VectorWidths.Widest)
        : WideLaneDistances.Pays(table) ? WideLaneDistances.Create(table, VectorWidths.Widest)
        : new PatienceDistances(table);

    /// <summary>Writes each ranking's distance to the order. It allocates nothing.</summary>
    public void Measure(Order order, Span<int> distances) => Measure(order.ItemAt, order.Positions, distances);

    /// <summary>
    /// The same for an order given both ways round. Calculators trust that it is one, and skip bounds checks.
    /// </summary>
    public abstract void Measure(ReadOnlySpan<int> itemAt, ReadOnlySpan<int> positionOf, Span<int> distances);
}
