using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Mappings;

/// <summary>One item in one ranking.</summary>
/// <param name="Item">Its number in <see cref="EntryReader.Items"/>.</param>
/// <param name="Key">Its value, signed so that the lowest is best. Equal keys are ties.</param>
/// <param name="Row">The row that it comes from.</param>
internal readonly record struct Entry(int Item, double Key, int Row);

/// <summary>Carries out a mapping, a ranking at a time, and accounts for each cell that it leaves unranked.</summary>
internal sealed class EntryReader
{
    private readonly Mapping _mapping;
    private readonly Table _table;
    private readonly ReadLog _log;
    private readonly Partition _parts;
    private readonly Column[] _columns;
    private readonly string[] _titles;
    private readonly int[] _titleItems;
    private readonly int _rankingsPerPart;
    private readonly bool[] _isUnranked;

    public EntryReader(Mapping mapping, ReadLog log)
    {
        (_mapping, _table, _log, _columns) = (mapping, mapping.Table, log, mapping.Entries);
        Items = new CellItems(_table);
        _parts = mapping switch
        {
            { ByRows: true } => Partition.EachRow(_table),
            { Layout: FileLayout.Lists, Rankings: [] } => Partition.ByRestarts(_table, _columns[0]),
            _ => _table.PartitionBy(mapping.Groups, mapping.Rankings),
        };
        _rankingsPerPart = mapping.ByRows ? 1 : Math.Max(1, _columns.Length);
        _titles = _columns.Length > 0 ? ItemTitles.Names(_columns) : [];
        _titleItems = mapping.ByRows && mapping.Numbers.Length > 0 ? Array.ConvertAll(_titles, Items.Named) : [];
        _isUnranked = new bool[_table.Grid.Texts.Count];
        Array.ForEach(mapping.Unranked, text => _isUnranked[text] = true);
    }

    public CellItems Items { get; }

    /// <summary>How many rankings there are, those without entries included.</summary>
    public int Count => _parts.Count * _rankingsPerPart;

    /// <summary>The items that the titles name, in the order of the columns.</summary>
    public IReadOnlyList<int> TitleItems => _titleItems;

    /// <summary>By text: how many cells so far said "not ranked" with it.</summary>
    public Dictionary<int, long> TimesUnranked { get; } = [];

    /// <summary>By text: how many cells so far had it where a number belongs.</summary>
    public Dictionary<int, long> TimesNoNumber { get; } = [];

    /// <summary>How many cells so far should have held a number or a name, and did not.</summary>
    public long Unreadable { get; private set; }

    public ReadOnlySpan<int> RowsOf(int ranking) => _parts[ranking / _rankingsPerPart];

    /// <summary>The index among <see cref="Mapping.Entries"/> of the column that a ranking runs down.</summary>
    public int ColumnOf(int ranking) => ranking % _rankingsPerPart;

    /// <summary>The group's name, which is empty where there are no groups.</summary>
    public string GroupOf(int ranking) => Join(RowsOf(ranking)[0], _mapping.Groups);

    /// <summary>The ranking's name, where the table gives it one.</summary>
    public string? NameOf(int ranking)
    {
        string name = Join(RowsOf(ranking)[0], _mapping.Labels.Length > 0 ? _mapping.Labels : _mapping.Rankings);
        bool isTitled = _rankingsPerPart > 1 || (_mapping.Layout == FileLayout.Columns && _table.HasHeader);
        name = isTitled ? $"{name}{(name.Length > 0 ? " / " : "")}{_titles[ColumnOf(ranking)]}" : name;
        return name.Length > 0 ? name : null;
    }

    /// <summary>The item that a row is about, or 0 where its cells are blank.</summary>
    public int ItemOf(int row) => _mapping.Items switch
    {
        [] => Items.Named(Wording.Digits(row + 1)),
        [Column only] => _table[row, only],
        var several => Join(row, several) is { Length: > 0 } name ? Items.Named(name) : 0,
    };

    /// <summary>Replaces the entries with those of a ranking, in the order of the table.</summary>
    /// <param name="ranking">Its index.</param>
    /// <param name="entries">Takes the entries.</param>
    /// <param name="maxRows">How many of its rows to read at most.</param>
    /// <returns>The count or the name that a cell gives along with its ranking, if any.</returns>
    public (double? Count, string? Name) Read(int ranking, List<Entry> entries, int maxRows = int.MaxValue)
    {
        entries.Clear();
        ReadOnlySpan<int> rows = RowsOf(ranking);
        if (_mapping.Notation is { } notation)
            return ReadWritten(rows[0], notation, entries);

        (int first, int end) = _mapping.ByRows ? (0, _columns.Length) : (ColumnOf(ranking), ColumnOf(ranking) + 1);
        foreach (int row in rows[..Math.Min(rows.Length, maxRows)])
        {
            for (int column = first; column < end; column++)
            {
                if (_mapping.Listed.Length > 0)
                    ReadListed(row, column, entries);
                else
                    ReadNumber(row, column, entries);
            }
        }

        return (null, null);
    }

    private void ReadListed(int row, int column, List<Entry> entries)
    {
        int text = _table[row, _columns[column]];
        if (!IsRanked(text))
            return;
        foreach (int item in Items.In(text))
            entries.Add(new Entry(item, _mapping.ByRows ? column : row, row));
    }

    private void ReadNumber(int row, int column, List<Entry> entries)
    {
        double key = row;
        if (_columns.Length > 0)
        {
            int text = _table[row, _columns[column]];
            Value value = _table.ValueOf(text);
            if (value.Kind == ValueKind.Text && !_isUnranked[text])
            {
                TimesNoNumber[text] = TimesNoNumber.GetValueOrDefault(text) + 1;
                Warn(row, $"{Wording.Quote(_table.Grid.Texts[text])} is not a number", "The cell is left unranked");
                return;
            }

            if (!IsRanked(text, value.IsNumber))
                return;
            key = _mapping.Numbers[column].KeyOf(value.Number);
        }

        int item = _mapping.ByRows ? _titleItems[column] : ItemOf(row);
        if (_mapping.Items is [_] && IsMarkForNoItem(item) && !IsRanked(item, fits: false))
            return;
        if (item != 0 && (_mapping.Rankings.Length != 1 || _table[row, _mapping.Rankings[0]] != 0))
            entries.Add(new Entry(item, key, row));
        else if (_columns.Length > 0 || _mapping.Rankings.Length > 0)
            Warn(row, "the ranking or the item is blank", "The row is skipped");
    }

    private (double?, string?) ReadWritten(int row, WrittenRanking notation, List<Entry> entries)
    {
        int text = _table[row, _columns[0]];
        (double? count, string? name, string[][] tiers) = notation.Parse(IsRanked(text) ? _table.Grid.Texts[text] : "");
        for (int tier = 0; tier < tiers.Length; tier++)
        {
            foreach (string item in tiers[tier])
                entries.Add(new Entry(Items.Named(item), tier, row));
        }

        return (count, name);
    }

    private bool IsRanked(int text, bool fits = true)
    {
        if (fits && _table.ValueOf(text).IsName && !_isUnranked[text])
            return true;
        if (text != 0)
            TimesUnranked[text] = TimesUnranked.GetValueOrDefault(text) + 1;
        return false;
    }

    // A row may say "undervote" where its item would be. It does not say NA for that, which is Namibia too.
    private bool IsMarkForNoItem(int text) => text != 0 && !_mapping.IsOwnFormat && _mapping.Layout == FileLayout.Long
        && (_isUnranked[text] || (_table.ValueOf(text).Kind == ValueKind.Absent && _table.Grid.Texts[text] != "NA"));

    private void Warn(int row, string cause, string outcome)
    {
        Unreadable++;
        _log.Warn(_table.Grid.Path, _table.LineOf(row), cause, outcome);
    }

    private string Join(int row, Column[] columns) => columns switch
    {
        [] => "",
        [Column only] => _table.TextAt(row, only),
        _ => string.Join(" / ", columns.Select(column => _table.TextAt(row, column)).Where(text => text.Length > 0)),
    };
}
