using System.Globalization;
using nietras.SeparatedValues;
using Ulam.Formats.Text;

namespace Ulam.Formats.Csv;

/// <summary>Writes a table. Where its groups have names, a first column holds them.</summary>
internal sealed class CsvOutput : IDisposable
{
    private readonly SepWriter _rows;
    private readonly bool _hasGroups;
    private readonly int _width;

    public CsvOutput(TextWriter writer, char separator, bool hasGroups, string[] titles)
    {
        (_hasGroups, _width) = (hasGroups, titles.Length);
        var options = new SepWriterOptions(new Sep(separator)) { WriteHeader = false, Escape = true };
        _rows = options.To(writer, leaveOpen: true);
        Row("group", titles);
    }

    /// <summary>Writes a row. Cells that are null or left out are blank.</summary>
    public void Row(string? group, params ReadOnlySpan<object?> cells)
    {
        using SepWriter.Row row = _rows.NewRow();
        if (_hasGroups)
            row[0].Set(TextOf(group));
        for (int cell = 0; cell < _width; cell++)
            row[cell + (_hasGroups ? 1 : 0)].Set(TextOf(cell < cells.Length ? cells[cell] : null));
    }

    public void Dispose() => _rows.Dispose();

    private static string TextOf(object? cell) =>
        cell is string name ? FormulaGuard.Add(name) : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";
}
