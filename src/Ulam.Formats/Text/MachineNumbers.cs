using System.Globalization;

namespace Ulam.Formats.Text;

/// <summary>Numbers as programs write them, and as C's atof reads them: with a point, and perhaps infinite.</summary>
internal static class MachineNumbers
{
    /// <summary>The number, or null where the text is none or is NaN.</summary>
    public static double? Parse(ReadOnlySpan<char> text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            return double.IsNaN(number) ? null : number;
        ReadOnlySpan<char> unsigned = text is ['+' or '-', ..] ? text[1..] : text;
        if (!unsigned.Equals("inf", StringComparison.OrdinalIgnoreCase))
            return null;
        return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
    }
}
