using System.IO.Compression;

using ExcelDataReader.Exceptions;
using Ulam.Formats.Bytes;
using Ulam.Formats.Grids;

namespace Ulam.Formats.Workbooks;

/// <summary>Opens a workbook of Excel or of OpenDocument, and gives its sheets as grids.</summary>
internal static class Workbook
{
    /// <summary>
    /// A zip archive, the compound file of Excel before 2007, or the bare records of Excel before 5.0.
    /// </summary>
    public static bool Recognizes(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4, 4 or 6, 0, ..];

    /// <summary>The sheet that is asked for, or else each one that is visible and has a cell.</summary>
    public static List<Grid> Sheets(string path, ByteInput bytes, string? asked)
    {
        using MemoryStream whole = InputFiles.Load(path, bytes);
        try
        {
            var budget = new CellBudget(path);
            using ZipArchive? archive = bytes.Head[0] == 'P' ? Unpackable(path, whole) : null;
            return Choose(path, asked, archive?.GetEntry(OpenDocumentSheets.Content) is null
                ? ExcelSheets.Of(whole, archive, budget)
                : OpenDocumentSheets.Of(path, archive, budget));
        }
        catch (InvalidPasswordException)
        {
            throw HasPassword(path);
        }
        catch (Exception failure)
            when (failure is not (ProfileFormatException or OutOfMemoryException or OperationCanceledException))
        {
            // The library meets damage with exceptions of every kind.
            throw new ProfileFormatException(path, 0, "this is not an Excel workbook, or it is damaged",
                "Save it again as xlsx or CSV");
        }
    }

    public static ProfileFormatException HasPassword(string path) =>
        new(path, 0, "the workbook has a password", "Save a copy without one");

    // The sizes that an archive states may lie, so each part is unpacked once and counted.
    private static ZipArchive Unpackable(string path, MemoryStream whole)
    {
        var archive = new ZipArchive(whole, ZipArchiveMode.Read, leaveOpen: true);
        string[] names = [.. archive.Entries.Select(entry => entry.FullName.Replace('\\', '/').TrimStart('/'))];
        if (!names.Any(name => name == OpenDocumentSheets.Content
            || Path.GetFileNameWithoutExtension(name).Equals("workbook", StringComparison.OrdinalIgnoreCase)))
        {
            (string kind, string remedy) =
                names.Contains("Index/Document.iwa") ? ("a file of Apple's Numbers", "Export it as xlsx or CSV")
                : names.Contains("[Content_Types].xml") ? ("an Office document", "Copy its table into a workbook")
                : ("a zip archive", "Unpack it, and name its files or their folder");
            throw new ProfileFormatException(path, 0, $"this is {kind}, and no workbook that can be read", remedy);
        }

        long before = 0;
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            using Stream part = entry.Open();
            using var counted = new ByteInput(part, count =>
                ReadLimits.CheckExpansion(path, whole.Length, before + count));
            counted.CopyTo(Stream.Null);
            before += counted.Position;
        }

        return archive;
    }

    private static List<Grid> Choose(string path, string? asked, IEnumerable<Sheet> sheets)
    {
        List<(Sheet Sheet, SheetCells Cells)> chosen = [];
        List<string> names = [];
        bool hasFaults = false;
        foreach (Sheet sheet in sheets)
        {
            names.Add(sheet.Name);
            if (asked is null ? sheet.IsHidden : !IsNamed(names, asked))
                continue;
            SheetCells cells = sheet.Read();
            hasFaults |= cells.HasFaults;
            if (!cells.IsEmpty || asked is not null)
                chosen.Add((sheet, cells));
        }

        if (chosen.Count == 0 && hasFaults)
        {
            throw new ProfileFormatException(path, 0, "every cell is an error or a formula with no stored value",
                "Open the workbook in a spreadsheet, and save it again");
        }

        // A sheet's name goes before another's number.
        if (chosen.Exists(each => each.Sheet.Name == asked))
            chosen.RemoveAll(each => each.Sheet.Name != asked);
        return chosen.Count > 0
            ? [.. chosen.Select(each => each.Cells.ToGrid(path, names.Count > 1 ? each.Sheet.Name : null))]
            : throw new ProfileFormatException(path, 0,
                asked is null ? "the workbook is empty" : $"there is no sheet {Wording.Quote(asked)}",
                $"Give --sheet one with rankings, of {Wording.Few(names, 12)}");
    }

    private static bool IsNamed(List<string> names, string asked) =>
        asked.Equals(names[^1], StringComparison.OrdinalIgnoreCase) || asked == Wording.Digits(names.Count);
}

/// <summary>A sheet of a workbook. Its cells can be read only until the next sheet is asked for.</summary>
internal sealed record Sheet(string Name, bool IsHidden, Func<SheetCells> Read);

/// <summary>Counts the cells of a workbook before they are made, since a few bytes can claim billions.</summary>
internal sealed class CellBudget(string path)
{
    private double _spent;

    public void Spend(double cells)
    {
        if ((_spent += cells) > ReadLimits.WorkbookCells)
            throw ReadLimits.Passed(path, 0, "the number of cells", ReadLimits.WorkbookCells, "Save the sheet as CSV");
    }
}
