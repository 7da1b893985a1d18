using System.Buffers.Binary;
using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;

namespace Ulam.Formats.Packed;

/// <summary>
/// Reads the rankings that another program holds in memory, as the Python and R packages send them. Nothing is guessed
/// and no name is tidied. The numbers come as binary arrays, so that a score keeps all its digits and millions of them
/// take milliseconds. docs/wrappers.md defines the form.
/// </summary>
internal sealed class PackedReader(string path, Collector into)
{
    private const int Blank = -1;

    private readonly List<(double Key, int Item)> _entries = [];

    public static bool Recognizes(ReadOnlySpan<byte> head) => head.StartsWith("\0{\"packed\":"u8);

    public void Read(Stream bytes)
    {
        using MemoryStream whole = InputFiles.Load(path, bytes);
        ReadOnlySpan<byte> rest = whole.GetBuffer().AsSpan(0, (int)whole.Length);
        var kind = InputKind.Unknown;
        while (!rest.IsEmpty)
        {
            int end = rest.IndexOf((byte)'\n');
            if (end < 0 || !Recognizes(rest) || PackedHeader.Parse(rest[1..end]) is not { } header)
                throw Damaged("a header is not valid");

            rest = rest[(end + 1)..];
            long count = header.Lengths.Sum(length => (long)length);
            long size = count * (sizeof(int) + (header.Cells is null ? 0 : sizeof(double)));
            if (size > rest.Length)
                throw Damaged("they are cut short");

            int split = (int)count * sizeof(int);
            if (header.Group is null || into.Wants(header.Group))
                ReadSection(header, rest[..split], rest[split..(int)size]);
            if (header.Missing is { } missing)
                (into.Missing, into.FileStatesMissing) = (missing, true);
            kind = header.Kind;
            rest = rest[(int)size..];
        }

        if (into.Options.Group is null && into.Groups.All(group => into.Draft(group).Count == 0))
            throw new ProfileFormatException(path, 0, "no ranking has both an item and a weight", "Give one that has");
        into.HasExactNames = true;
        into.Accounts.Add(new FileAccount(path, FileLayout.Json, "rankings from a program's memory", kind));
    }

    private void ReadSection(PackedHeader header, ReadOnlySpan<byte> entries, ReadOnlySpan<byte> values)
    {
        ProfileDraft draft = into.Draft(header.Group ?? "");
        int[] itemOf = Array.ConvertAll(header.Items, name => name is null ? Blank : draft.Item(name));
        for (int ranking = 0, entry = 0; ranking < header.Lengths.Length; ranking++)
        {
            _entries.Clear();
            for (int end = entry + header.Lengths[ranking]; entry < end; entry++)
            {
                int index = BinaryPrimitives.ReadInt32LittleEndian(entries[(entry * sizeof(int))..]);
                if (index < Blank || index >= itemOf.Length)
                    throw Damaged("an entry is not one of the items");
                double value = values.IsEmpty
                    ? entry + 1
                    : BinaryPrimitives.ReadDoubleLittleEndian(values[(entry * sizeof(double))..]);
                if (index != Blank && itemOf[index] != Blank && !double.IsNaN(value))
                    _entries.Add((header.Cells == CellKind.Scores ? -value : value, itemOf[index]));
            }

            // A ranking keeps its number where earlier ones are skipped, so the caller can still tell which it is.
            string name = header.Names?[ranking] ?? Wording.Digits(ranking + 1), where = $"ranking {name}";
            if (header.Cells == CellKind.Places && _entries.Count(each => each.Key == 0) > 1)
            {
                into.Log.Warn(where, 0, "several items have the place 0",
                    "They are tied first, unless --unranked says that 0 is no place", "Give --unranked 0");
            }

            draft.AddSorted(_entries);
            draft.EndRanking(where, 0, header.Weights?[ranking] ?? 1, name);
        }
    }

    private ProfileFormatException Damaged(string fault) =>
        new(path, 0, $"the packed rankings are damaged: {fault}", "Use a tool and a package of the same version");
}
