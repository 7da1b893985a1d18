using System.Runtime.CompilerServices;
using Ulam.Formats.Text;

namespace Ulam.Formats.Collecting;

/// <summary>
/// A profile as a reader writes it, an entry at a time. It deals with what every format meets: an item that comes
/// twice, a ranking of nothing, and a limit that is passed.
/// </summary>
/// <param name="log">Takes the warnings.</param>
/// <param name="weightOfFile">The factor on the weights of the rankings of each file.</param>
internal sealed class ProfileDraft(ReadLog log, Func<string, double> weightOfFile)
{
    private readonly ProfileBuilder _builder = new();
    private int[] _lastRankingOf = new int[16];
    private int[] _items = new int[16];
    private int[] _tiers = new int[16];
    private int _length;
    private int _ranking = 1;
    private int _firstRepeat = -1;

    /// <summary>How many rankings were left out because they rank nothing.</summary>
    public long EmptyRankings { get; private set; }

    /// <summary>How many rankings it has.</summary>
    public long Count => _ranking - 1 - EmptyRankings;

    /// <summary>
    /// By ranking, the weights that are not whole. The profile has 1 for them until it is scaled with the other groups.
    /// </summary>
    public Dictionary<int, double> Fractions { get; } = [];

    /// <summary>The number of the item with this name, new or known.</summary>
    public int Item(ReadOnlySpan<char> name)
    {
        int item = _builder.AddItem(name);
        if (item == _lastRankingOf.Length)
            Array.Resize(ref _lastRankingOf, 2 * item);
        return item;
    }

    /// <summary>Adds the open ranking's next entry. Tiers never decrease. An item counts at its first place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item, int tier)
    {
        if (_lastRankingOf[item] == _ranking)
        {
            _firstRepeat = _firstRepeat < 0 ? item : _firstRepeat;
            return;
        }

        if (_length == _items.Length)
        {
            Array.Resize(ref _items, 2 * _length);
            Array.Resize(ref _tiers, 2 * _length);
        }

        _lastRankingOf[item] = _ranking;
        _items[_length] = item;
        _tiers[_length++] = tier;
    }

    /// <summary>Adds entries by increasing key, those with equal keys tied. It sorts the list.</summary>
    public void AddSorted(List<(double Key, int Item)> entries)
    {
        entries.Sort();
        for (int entry = 0, tier = 0; entry < entries.Count; entry++)
            Add(entries[entry].Item, entry > 0 && entries[entry].Key == entries[entry - 1].Key ? tier : ++tier);
    }

    /// <summary>Closes the open ranking, which stands at the given line. One of weight 0 does not count.</summary>
    public void EndRanking(string path, long line, double weight = 1, string? name = null)
    {
        weight *= weightOfFile(path);
        if (_length > 0 && weight > 0 && double.IsFinite(weight) && !double.IsInteger(weight))
            (Fractions[(int)Count], weight) = (weight, 1);
        if (_firstRepeat >= 0)
        {
            log.Warn(path, line, $"{Wording.Quote(_builder.NameOf(_firstRepeat))} comes more than once in a ranking",
                "An item counts at its first place");
        }

        try
        {
            // Converting saturates, so a weight that is too large to hold meets the limit on weights.
            if (_length > 0 && weight > 0)
                _builder.AddNumbered(_items.AsSpan(0, _length), _tiers.AsSpan(0, _length), (long)weight, name);
            else
                EmptyRankings++;
        }
        catch (ProfileLimitException limit)
        {
            throw new ProfileFormatException(path, line, limit.Message, "Use fewer rankings, or smaller weights");
        }

        (_length, _firstRepeat) = (0, -1);
        _ranking++;
    }

    public Profile Build() => _builder.Build();

    /// <summary>The profile, with each weight multiplied by the scale.</summary>
    /// <exception cref="ProfileLimitException">The weights become too large.</exception>
    public Profile Build(WeightScale scale)
    {
        Profile profile = Build();
        return scale.Factor == 1 && Fractions.Count == 0
            ? profile
            : ProfileCopy.Of(profile, profile.NameOf, reversed: [],
                index => scale.Apply(Fractions.GetValueOrDefault(index, profile.Rankings[index].Weight)));
    }
}
