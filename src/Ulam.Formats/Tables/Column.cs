using System.Runtime.CompilerServices;
using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

/// <summary>One column of a table: its titles, and counts of what its cells hold.</summary>
/// <param name="index">Its place in the table, from 0.</param>
/// <param name="titles">Its cell in each row of the header.</param>
/// <param name="isLettered">Whether its title is one of a run of letters, so that N is no count.</param>
internal sealed class Column(int index, string[] titles, bool isLettered)
{
    public int Index => index;

    public string[] Titles => titles;

    /// <summary>The title that tells most.</summary>
    public string Title { get; } =
        Array.Find(titles, title => Hints.Whole(title) != Hint.None) ?? FirstOf(titles);

    /// <summary>What any word of its title suggests.</summary>
    public Hint Mentions { get; } = isLettered
        ? Hint.None
        : titles.Aggregate(Hint.None, (hints, title) => hints | Hints.Any(title));

    /// <summary>What its title as a whole says that it is.</summary>
    public Hint Role { get; } = isLettered ? Hint.None : Hints.Whole(FirstOf(titles));

    /// <summary>Whether its title says that it cuts the rows into queries, as qid and topic do.</summary>
    public bool NamesQueries =>
        (Role.Has(Hint.Query) && !Role.Has(Hint.Higher | Hint.Place | Hint.Linkage))
            || Hints.Words(Title) is ["q", "id"];

    /// <summary>Which end an arrow in its title points to as the best.</summary>
    public CellKind? Arrow => (Mentions & (Hint.Up | Hint.Down)) switch
    {
        Hint.Up => CellKind.Scores,
        Hint.Down => CellKind.Places,
        _ => null,
    };

    /// <summary>Which end is best by its title, where that points one way only.</summary>
    public CellKind? Direction => Arrow ?? (Mentions.Has(Hint.Higher), Mentions.Has(Hint.Lower | Hint.Place)) switch
    {
        (true, false) => CellKind.Scores,
        (false, true) => CellKind.Places,
        (true, true) when Hints.Words(Title) is [.., "rank" or "place"] => CellKind.Places, // The rank of a score.
        _ => null,
    };

    public int Numbers { get; private set; }

    public int Places { get; private set; }

    public int Bands { get; private set; }

    /// <summary>Cells such as DNF.</summary>
    public int Unplaced { get; private set; }

    public int DistinctTexts { get; private set; }

    public int Texts { get; private set; }

    /// <summary>Cells that can name an item.</summary>
    public int Filled { get; private set; }

    /// <summary>How many of those differ.</summary>
    public int Distinct { get; private set; }

    public bool HasFractions { get; private set; }

    public double Least { get; private set; } = double.PositiveInfinity;

    public double Most { get; private set; } = double.NegativeInfinity;

    /// <summary>Whether each number is one more than the one above it, as in a count of rows.</summary>
    public bool CountsUp { get; private set; } = true;

    /// <summary>Whether it holds numbers, perhaps with a few other cells, or with one word for "none".</summary>
    /// <remarks>Bands of places come below single places. Bands alone are ages or incomes.</remarks>
    public bool IsNumeric => Numbers > 0 && (Numbers >= 2 * Texts || (DistinctTexts == 1 && Distinct > 2))
        && (Bands < Numbers || Mentions.Has(Hint.Place));

    /// <summary>Whether it holds only 0 and 1.</summary>
    public bool IsFlag => IsNumeric && Least >= 0 && Most <= 1 && !HasFractions;

    public bool IsText => Filled > 0 && !IsNumeric;

    /// <summary>Whether nearly every cell differs from the others, as the names of rows do.</summary>
    public bool IsUnique => Filled > 0 && Distinct >= 0.9 * Filled;

    /// <summary>How a message names it.</summary>
    public override string ToString() =>
        Title.Length > 0 ? Wording.Quote(Title) : $"column {Wording.Digits(index + 1)}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(Value value, bool isNew)
    {
        if (!value.IsName)
            return;
        Filled++;
        Distinct += isNew ? 1 : 0;
        Texts += value.Kind == ValueKind.Text ? 1 : 0;
        DistinctTexts += isNew && value.Kind == ValueKind.Text ? 1 : 0;
        Places += value.Kind == ValueKind.Place ? 1 : 0;
        Bands += value.Kind == ValueKind.Band ? 1 : 0;
        Unplaced += value.Kind == ValueKind.Unplaced ? 1 : 0;
        if (!value.IsNumber)
            return;
        CountsUp &= Numbers++ == 0 || value.Number == Most + 1;
        HasFractions |= !double.IsInteger(value.Number);
        (Least, Most) = (Math.Min(Least, value.Number), Math.Max(Most, value.Number));
    }

    private static string FirstOf(string[] titles) => Array.Find(titles, title => title.Length > 0) ?? "";
}
