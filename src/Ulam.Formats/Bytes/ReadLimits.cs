namespace Ulam.Formats.Bytes;

/// <summary>What reading refuses before one of the <see cref="ProfileLimits"/> could be reached.</summary>
internal static class ReadLimits
{
    /// <summary>Characters in a line: room for one ranking of a million items with names of fifteen letters.</summary>
    public const int Line = 16_000_000;

    /// <summary>Cells in the rectangle that a table spans, blank ones included.</summary>
    public const int Cells = 1_000_000_000;

    /// <summary>Cells in the rectangles that a workbook's sheets span. A few bytes can claim billions.</summary>
    public const int WorkbookCells = 50_000_000;

    /// <summary>Bytes of a workbook or of JSON, which are held whole.</summary>
    public const int WholeFile = 1_000_000_000;

    /// <summary>Levels of JSON. Rankings need six.</summary>
    public const int JsonDepth = 32;

    /// <summary>Bytes to which compressed input may always expand, and cells that ragged rows may span.</summary>
    public const int FreeExpansion = 32_000_000;

    /// <summary>
    /// Beyond those, how many for each byte or cell that is there. Only text that is nearly all repeats shrinks more.
    /// </summary>
    public const int ExpansionRatio = 100;

    public static ProfileFormatException Passed(string path, long line, string what, long limit, string remedy) =>
        new(path, line, $"{what} is above the limit of {Wording.Grouped(limit)}", remedy);

    public static void CheckExpansion(string path, long compressed, long expanded)
    {
        if (expanded > FreeExpansion + ExpansionRatio * compressed)
        {
            throw new ProfileFormatException(path, 0,
                $"it expands past the limit of {Wording.Digits(ExpansionRatio)} times its size",
                "If you trust the file, unpack it or save it as plain text first");
        }
    }
}
