using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Mappings;

/// <summary>Hands the rankings of a mapping to the collector, with their groups, names and weights.</summary>
internal sealed class MappingReader(Mapping mapping, Collector into)
{
    private readonly Table _table = mapping.Table;
    private readonly EntryReader _reader = new(mapping, into.Log);
    private readonly List<(double Key, int Item)> _keyed = [];

    // By item of the table: the draft that had it last, and its number there.
    private (ProfileDraft? Draft, int Item)[] _lastMet = [];

    public void Read()
    {
        CheckAlignment();
        double[]? weightOfColumn = ColumnWeights.Of(mapping, into);
        List<Entry> entries = [];
        ProfileDraft? ungrouped = mapping.Groups.Length == 0 ? DraftWithItems() : null;
        for (int ranking = 0; ranking < _reader.Count && !into.HasEnough; ranking++)
        {
            if ((ungrouped ?? DraftOfGroup(ranking)) is not { } draft)
                continue;

            into.Options.CancellationToken.ThrowIfCancellationRequested();
            if (mapping.IsOwnFormat && DeclareUnrankedNames(ranking, draft))
                continue;

            (double? count, string? name) = _reader.Read(ranking, entries);
            Add(entries, draft);
            double weight = entries.Count == 0 ? 1
                : count is { } stated && into.Options.Weights is null ? stated
                : WeightOf(_reader.RowsOf(ranking));
            bool hasLine = mapping.ByRows || mapping.Rankings.Length > 0;
            draft.EndRanking(_table.Grid.Path, hasLine ? _table.LineOf(_reader.RowsOf(ranking)[0]) : 0,
                weight * (weightOfColumn?[_reader.ColumnOf(ranking)] ?? 1), name ?? NameOf(ranking));
        }

        into.HasIdentifiers |= mapping.IsOwnFormat;
        if (mapping.Layout == FileLayout.List && mapping.Kind() == InputKind.Runs)
            (into.HasIdentifiers, into.Missing) = (true, MissingRule.Last);
        NoteUnranked();
    }

    // A matrix names all its items, whether or not anybody ranks them.
    private ProfileDraft DraftWithItems()
    {
        ProfileDraft draft = into.Draft();
        IEnumerable<int> items = mapping is { Layout: FileLayout.Columns, Numbers.Length: > 0 }
            ? Enumerable.Range(0, _table.RowCount).Select(_reader.ItemOf).Where(item => item != 0)
            : _reader.TitleItems;
        foreach (int item in items)
            ItemIn(draft, item);
        return draft;
    }

    private ProfileDraft? DraftOfGroup(int ranking)
    {
        string group = _reader.GroupOf(ranking);
        if (group.Length > 0 || mapping.IsOwnFormat)
            return into.Wants(group) ? into.Draft(group) : null;

        into.Log.Warn(_table.Grid.Path, _table.LineOf(_reader.RowsOf(ranking)[0]), "the group is blank",
            "Such rows are skipped");
        return null;
    }

    // Our own format lists the names that nobody ranks in rows without a ranking.
    private bool DeclareUnrankedNames(int ranking, ProfileDraft draft)
    {
        ReadOnlySpan<int> rows = _reader.RowsOf(ranking);
        if (_table[rows[0], mapping.Rankings[0]] != 0 || _table[rows[0], mapping.Numbers[0].Column] != 0)
            return false;

        foreach (int row in rows)
            ItemIn(draft, _reader.ItemOf(row));
        return true;
    }

    private void Add(List<Entry> entries, ProfileDraft draft)
    {
        if (mapping.Numbers.Length == 0)
        {
            foreach (Entry entry in entries)
                draft.Add(ItemIn(draft, entry.Item), (int)entry.Key);
            return;
        }

        _keyed.Clear();
        foreach (Entry entry in entries)
            _keyed.Add((entry.Key, ItemIn(draft, entry.Item)));
        draft.AddSorted(_keyed);
    }

    private int ItemIn(ProfileDraft draft, int item)
    {
        if (item >= _lastMet.Length)
            Array.Resize(ref _lastMet, Math.Max(_reader.Items.Count, 2 * _lastMet.Length));
        if (_lastMet[item].Draft != draft)
            _lastMet[item] = (draft, draft.Item(_reader.Items.NameOf(item)));
        return _lastMet[item].Item;
    }

    private string? NameOf(int ranking)
    {
        bool isWholeFile = mapping.Layout == FileLayout.List || (_reader.Count == 1 && into.Files.Count > 1);
        return _reader.NameOf(ranking) ?? (isWholeFile ? into.NameOfFile(_table.Grid.Path) : null);
    }

    private double WeightOf(ReadOnlySpan<int> rows)
    {
        if (mapping.Weights is not { } column)
            return 1;

        if (_table.ValueAt(rows[0], column) is not { Kind: ValueKind.Number, Number: >= 0 and double weight })
        {
            throw _table.Error(
                $"the count {Wording.Quote(_table.TextAt(rows[0], column))} is not a number of 0 or more",
                $"Correct it, or give --weights none if {column} holds no counts", _table.LineOf(rows[0]));
        }

        foreach (int row in rows)
        {
            if (_table.ValueAt(row, column) != _table.ValueAt(rows[0], column))
            {
                throw _table.Error($"the rows of one ranking differ in {column}",
                    "Give them one count, or give --weights none", _table.LineOf(row));
            }
        }

        return weight;
    }

    // In aligned text a blank cell leaves no trace, and would move every number after it to the wrong column.
    private void CheckAlignment()
    {
        bool isMatrix = mapping is { Numbers.Length: > 0, Layout: FileLayout.Rows or FileLayout.Columns };
        for (int row = 1; row < _table.RowCount && isMatrix && _table.Grid.Separator == ' '; row++)
        {
            if (_table.WidthOf(row) != _table.WidthOf(0))
            {
                throw _table.Error(
                    $"the row has {Wording.Count(_table.WidthOf(row), "cell")}, "
                    + $"and the first has {Wording.Digits(_table.WidthOf(0))}",
                    "Write - in a blank cell, and quote a name that has spaces", _table.LineOf(row));
            }
        }
    }

    private void NoteUnranked()
    {
        string[] marks = [.. _reader.TimesUnranked.OrderByDescending(mark => mark.Value)
            .Select(mark => $"{Wording.Quote(_table.Grid.Texts[mark.Key])} ({Wording.Count(mark.Value, "cell")})")];
        if (marks.Length > 0)
            into.Log.Note($"Read as unranked: {Wording.Few(marks, 6)}.");
    }
}
