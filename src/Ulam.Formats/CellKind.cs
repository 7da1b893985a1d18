namespace Ulam.Formats;

/// <summary>What the cells of a table hold.</summary>
public enum CellKind
{
    /// <summary>The items themselves, best first.</summary>
    Items,

    /// <summary>Numbers of which the lowest is best: places, times, errors.</summary>
    Places,

    /// <summary>Numbers of which the highest is best.</summary>
    Scores,
}
