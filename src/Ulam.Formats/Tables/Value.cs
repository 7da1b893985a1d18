using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

internal enum ValueKind : byte
{
    Blank,

    /// <summary>Says "nothing here" wherever it stands, as NA does.</summary>
    Absent,

    /// <summary>Says "no place" among numbers, as DNF does. Among names it is one: RET is a gene.</summary>
    Unplaced,

    Number,

    /// <summary>A number that is spelled as a place, as 1st is.</summary>
    Place,


    /// <summary>A band of places, as 201-225 and 1401+ are. Its number is the first of them.</summary>
    Band,
    Text,
}

/// <summary>What one text in a table may mean.</summary>
internal readonly record struct Value(ValueKind Kind, double Number = 0)
{
    public bool IsNumber => Kind is ValueKind.Number or ValueKind.Place or ValueKind.Band;

    /// <summary>Whether the cell can name an item.</summary>
    public bool IsName => Kind > ValueKind.Absent;

    /// <summary>The meaning of each of the grid's texts.</summary>
    /// <param name="grid">The cells.</param>
    /// <param name="unranked">The user's own marks for "not ranked", which replace the usual ones.</param>
    public static Value[] Of(Grid grid, string? unranked)
    {
        HashSet<string>? marks = unranked?.Split(',', StringSplitOptions.TrimEntries)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        HashSet<double?>? marked = marks?.Select(mark => Numbers.Parse(mark, decimalComma: false)).ToHashSet();
        bool decimalComma = HasDecimalCommas(grid);
        bool hasTiers = grid.Width > 1 && (TierNames.AreAmong(grid.Texts)
            || grid.Row(0).ToArray().Any(title => Hints.Words(grid.Texts[title]) is ["tier"]));
        var values = new Value[grid.Texts.Count];
        for (int number = 1; number < values.Length; number++)
            values[number] = Parse(grid.Texts[number]);
        return values;

        Value Parse(string text)
        {
            if (unranked != "none" && (marks?.Contains(text) ?? UnrankedMarks.MeansAbsent(text)))
                return new Value(ValueKind.Absent);
            if (Numbers.Parse(text, decimalComma) is { } number)
                return marked?.Contains(number) == true ? new(ValueKind.Absent) : new(ValueKind.Number, number);
            if (Places.Band(text) is { } band)
                return new Value(ValueKind.Band, band);
            int? tier = hasTiers && text is not [>= 'a'] ? TierNames.PlaceOf(text) : null;
            if ((Places.Parse(text) ?? tier) is { } place)
                return new Value(ValueKind.Place, place);
            if (Places.Marked(text) is { } counted)
                return new Value(ValueKind.Number, counted);
            return new Value(UnrankedMarks.MeansNoPlace(text) ? ValueKind.Unplaced : ValueKind.Text);
        }
    }

    // One table has one convention. Numbers that fit only one settle it, and else semicolons speak for the comma.
    private static bool HasDecimalCommas(Grid grid)
    {
        int votes = 0;
        foreach (string text in grid.Texts)
        {
            if (text.AsSpan().ContainsAny('.', ','))
                votes += (Numbers.Parse(text, true) is null ? 0 : 1) - (Numbers.Parse(text, false) is null ? 0 : 1);
        }

        return votes > 0 || (votes == 0 && grid.Separator == ';'
            && grid.Texts.Any(text => text.Contains(',') && Numbers.Parse(text, true) is not null));
    }
}
