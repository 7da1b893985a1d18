using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.PrefLib;

/// <summary>
/// PrefLib's format since 2022, for soc, soi, toc and toi alike: lines of <c># KEY: value</c>, then a count and a
/// ranking on each line. The counts in the header size nothing. They only show that a file was cut short.
/// </summary>
internal sealed class PrefLibFormat : IFileFormat
{
    public const string ItemKey = "ALTERNATIVE NAME";

    /// <summary>Our own addition. PrefLib's tools pass over keys that they do not know.</summary>
    public const string RankingKey = "RANKING NAME";

    public FileLayout? Layout => FileLayout.PrefLib;

    public bool Recognizes(string[] head, string extension)
    {
        bool allFit = true, anyRanking = false;
        foreach (string line in head)
        {
            if (line[0] == '#' && line.AsSpan(1).TrimStart() is var key
                && (key.StartsWith(ItemKey) || key.StartsWith("NUMBER ALTERNATIVES")))
            {
                return true;
            }

            anyRanking |= line[0] != '#';
            allFit &= line[0] == '#' || IsRanking(line);
        }

        return allFit && anyRanking;
    }

    public void Read(TextInput input, Collector into)
    {
        ProfileDraft draft = into.Draft();
        var items = new PrefLibItems(input, draft, into.Log);
        var nameOf = new Dictionary<long, string>();
        var list = new RankingList();
        long rankings = 0;
        long? stated = null;
        decimal voters = 0;
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            line = Names.Trim(line);
            if (line is not ([] or ['#', ..] or ['`', '`', '`', ..]))
                voters += list.IsStated ? Hold(line) : PrefLibOrder.Read(line, ':', input, items, draft, NextName());
            else if (line.IndexOf(':') is > 0 and int colon)
                ReadHeader(line[1..colon].Trim(), Names.Trim(line[(colon + 1)..]));
        }

        if (list.IsStated)
            ReadHeld();
        PrefLibOrder.CheckVoters(stated, voters, input, into.Log);
        into.HasIdentifiers = true;
        into.Accounts.Add(new FileAccount(input.Path, FileLayout.PrefLib, "PrefLib"));

        string? NextName() => nameOf.GetValueOrDefault(++rankings);

        long Hold(ReadOnlySpan<char> line)
        {
            long count = PrefLibOrder.ReadCount(line, ':', input, out ReadOnlySpan<char> order);
            PrefLibOrder.ReadEntries(order, input, items, draft: null);
            list.Hold(new OrderLine(count, order.ToString(), input.Line));
            return count;
        }

        void ReadHeld()
        {
            IEnumerable<OrderLine> held = list.Rankings(out bool fits);
            if (!fits)
                into.Log.Note("The header lists other rankings than the counts allow, so each line is one.");
            foreach (OrderLine ranking in held)
            {
                PrefLibOrder.ReadEntries(ranking.Order, input, items, draft);
                draft.EndRanking(input.Path, ranking.Number, ranking.Voters, fits ? NextName() : null);
            }
        }

        void ReadHeader(ReadOnlySpan<char> key, ReadOnlySpan<char> value)
        {
            key = key.Contains('\u00A0') ? key.ToString().Replace('\u00A0', ' ') : key;
            if (key.StartsWith(ItemKey) && Digits.Parse(key[ItemKey.Length..]) is { } item)
                items.Declare(item, value);
            else if (key.StartsWith(RankingKey) && Digits.Parse(key[RankingKey.Length..]) is { } ranking)
                nameOf[ranking] = value.ToString();
            else if (key.StartsWith(RankingList.Key))
                list.ReadHeader(value);
            else if (key is "NUMBER VOTERS")
                stated = Digits.Parse(value);
            else if (key is "NUMBER ALTERNATIVES")
                items.CheckCount(Digits.Parse(value) ?? 0);
            else if (key is "DATA TYPE" && value is "wmd" or "tog" or "mjg" or "wmg" or "pwg")
                throw input.Error($"PrefLib's type {value} holds no rankings", "Use a soc, soi, toc or toi file");
        }
    }

    private static bool IsRanking(ReadOnlySpan<char> line) =>
        line.IndexOf(':') is > 0 and int colon && Digits.Parse(line[..colon]) is not null
        && Digits.Fill(line[(colon + 1)..], ",{} ");
}
