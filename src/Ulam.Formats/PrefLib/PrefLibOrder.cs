using System.Runtime.CompilerServices;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.PrefLib;

/// <summary>A PrefLib ranking, which every version spells alike: a count, a mark, and then <c>3,{1,4},2</c>.</summary>
internal static class PrefLibOrder
{
    private const string Example = "Write a ranking as in 3,{1,4},2";

    /// <summary>Adds the line's ranking to the draft, and returns its weight.</summary>
    public static long Read(
        ReadOnlySpan<char> line, char afterCount, TextInput input, PrefLibItems items, ProfileDraft draft, string? name)
    {
        long weight = ReadCount(line, afterCount, input, out ReadOnlySpan<char> order);
        ReadEntries(order, input, items, draft);
        draft.EndRanking(input.Path, input.Line, weight, name);
        return weight;
    }

    public static long ReadCount(ReadOnlySpan<char> line, char afterCount, TextInput input,
        out ReadOnlySpan<char> order)
    {
        int mark = line.IndexOf(afterCount);
        if (mark < 0 && afterCount == ':')
            throw input.Error("the line has no colon", "Write a count and then a ranking, as in 12: 3,1,2");

        ReadOnlySpan<char> count = mark < 0 ? line : line[..mark];
        order = mark < 0 ? [] : line[(mark + 1)..];
        return Digits.Parse(count) ?? throw input.Error($"the count {Wording.Quote(count)} is not a whole number",
            "Start the line with how many voters gave this ranking");
    }

    public static void CheckVoters(long? stated, decimal found, TextInput input, ReadLog log)
    {
        if (stated is { } voters && voters != found)
        {
            log.Warn(input.Path, 0,
                FormattableString.Invariant($"the header counts {voters:N0} voters, and the rankings {found:N0}"),
                "The file may be cut short");
        }
    }

    /// <summary>Adds an order's entries to the draft. Without a draft, it only checks them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReadEntries(ReadOnlySpan<char> text, TextInput input, PrefLibItems items, ProfileDraft? draft)
    {
        bool inTie = false;
        int tier = 0;
        for (int at = 0; at < text.Length; at++)
        {
            char next = text[at];
            if (char.IsAsciiDigit(next))
            {
                long number = next - '0';
                while (at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]))
                    number = Math.Min(10 * number + (text[++at] - '0'), int.MaxValue);
                int item = items.ItemOf((int)number);
                draft?.Add(item, inTie ? tier : ++tier);
            }
            else if (next == (inTie ? '}' : '{'))
            {
                inTie = !inTie;
                tier++;
            }
            else if (next != ',' && !char.IsWhiteSpace(next))
            {
                throw input.Error($"{Wording.Quote(text[at..])} does not start with an item's number", Example);
            }
        }

        if (inTie)
            throw input.Error("a brace is never closed", Example);
    }
}
