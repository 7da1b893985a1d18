using Ulam.Formats.Tables;

namespace Ulam.Formats.Auditing;

/// <summary>What a doubt is about. It tells which option settles it, and how the reading might be mended.</summary>
internal enum Sign
{
    /// <summary>The items or the lines are not those of rankings.</summary>
    Shape,

    /// <summary>A text that is read as an item may mean "not ranked".</summary>
    Filler,

    /// <summary>Some columns that are read do not belong with the rest.</summary>
    OddColumns,

    /// <summary>Some columns that are not read may belong with those that are.</summary>
    UnreadColumns,

    /// <summary>Some columns may run the other way.</summary>
    Direction,

    /// <summary>A column may say how many times each ranking counts.</summary>
    Counts,

    /// <summary>A column may cut the rows into problems of their own.</summary>
    Queries,
}

internal enum Severity
{
    /// <summary>The reading may well be right, but it is not taken unasked.</summary>
    Slight,

    /// <summary>It is offered after others.</summary>
    Grave,

    /// <summary>It is nonsense, and is not offered.</summary>
    Fatal,
}

/// <summary>Something that speaks against a reading.</summary>
/// <param name="Sign">What it is about.</param>
/// <param name="Severity">How much it counts.</param>
/// <param name="Text">What the user is told, as a clause.</param>
internal sealed record Doubt(Sign Sign, Severity Severity, string Text)
{
    /// <summary>The columns that it is about.</summary>
    public Column[] Columns { get; init; } = [];

    /// <summary>The number of the cells' text that it is about, or 0.</summary>
    public int Cell { get; init; }

    /// <summary>Some columns as the subject of a clause, which is singular.</summary>
    public static string Name(Column[] columns) =>
        columns.Length == 1 ? $"{columns[0]}"
            : $"{columns[0]} (like {Wording.Count(columns.Length - 1, "other column")})";
}
