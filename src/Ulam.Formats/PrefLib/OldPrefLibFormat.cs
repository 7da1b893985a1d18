using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.PrefLib;

/// <summary>
/// PrefLib's format before 2022: the number of items, a line of <c>number,name</c> for each, a line of three totals,
/// and then <c>count,ranking</c>. Real files number from 0 or from 1, end lines with a comma, and have empty braces.
/// </summary>
internal sealed class OldPrefLibFormat : IFileFormat
{
    public FileLayout? Layout => FileLayout.PrefLib;

    public bool Recognizes(string[] head, string extension) =>
        head.Length > 2 && Digits.Parse(head[0].AsSpan().TrimEnd(',')) is > 0 and long count
        && Declared(head[1], out ReadOnlySpan<char> name) is 0 or 1
        && (count < head.Length - 1
            ? head[count + 1].TrimEnd(',').Split(',') is { Length: 3 } totals
                && totals.All(total => Digits.Parse(total) is not null)
            : !Digits.Fill(name, ", ") || Declared(head[2], out _) == Declared(head[1], out _) + 1);

    public void Read(TextInput input, Collector into)
    {
        ProfileDraft draft = into.Draft();
        var items = new PrefLibItems(input, draft, into.Log);
        long count = Digits.Parse(NextLine(input).TrimEnd(',')) ?? 0;
        items.CheckCount(count);
        for (long item = 0; item < count; item++)
        {
            long number = Declared(NextLine(input), out ReadOnlySpan<char> name)
                ?? throw input.Error("the line does not name an item", "Write its number, a comma and its name");
            items.Declare(number, name);
        }

        // Of the totals, the second is the sum of the counts.
        string[] totals = NextLine(input).TrimEnd(',').ToString().Split(',');
        if (totals.Length != 3)
            throw input.Error("the three totals do not follow the names",
                "Check the number of items on the first line");

        decimal voters = 0;
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            if (!Names.Trim(line).IsEmpty)
                voters += PrefLibOrder.Read(Names.Trim(line), ',', input, items, draft, null);
        }

        PrefLibOrder.CheckVoters(Digits.Parse(totals[1]), voters, input, into.Log);
        into.HasIdentifiers = true;
        into.Accounts.Add(new FileAccount(input.Path, FileLayout.PrefLib, "PrefLib before 2022"));
    }

    private static long? Declared(ReadOnlySpan<char> line, out ReadOnlySpan<char> name)
    {
        int comma = line.IndexOf(',');
        name = line[(comma + 1)..];
        return comma < 0 ? null : Digits.Parse(line[..comma]);
    }

    private static ReadOnlySpan<char> NextLine(TextInput input)
    {
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            if (!Names.Trim(line).IsEmpty)
                return Names.Trim(line);
        }

        throw input.Error("the file ends within its list of items", "Check the number of items on the first line");
    }
}
