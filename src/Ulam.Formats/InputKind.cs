namespace Ulam.Formats;

/// <summary>
/// What kind of rankings an input holds, as far as its files show. It tells why a ranking may leave an item out.
/// </summary>
public enum InputKind
{
    /// <summary>The files do not show it.</summary>
    Unknown,

    /// <summary>Ballots or answers to a survey. A voter leaves out what is liked less than the rest.</summary>
    Ballots,

    /// <summary>Lists of the best few. What a list leaves out did not reach it.</summary>
    Lists,

    /// <summary>The answers of search systems. A document that is left out scored below the rest.</summary>
    Runs,

    /// <summary>Genetic maps. A marker that is left out was not mapped.</summary>
    Maps,

    /// <summary>The results of races, matches or benchmarks. One who is left out did not take part.</summary>
    Contests,
}
