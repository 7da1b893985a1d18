using Ulam.Formats.Collecting;

namespace Ulam.Formats.Maps;

/// <summary>The maps of one file as they are read.</summary>
internal sealed class MapDraft(string path, Collector into)
{
    private readonly OrderedDictionary<(string Map, string Label), LinkageGroup> _groups = [];

    /// <param name="map">The map's name, or null where the file is one map.</param>
    /// <param name="label">The linkage group, or empty where the file has only one.</param>
    public LinkageGroup GroupOf(string? map, string label)
    {
        map ??= into.NameOfFile(path);
        if (!_groups.TryGetValue((map, label), out LinkageGroup? group))
            _groups[(map, label)] = group = new LinkageGroup(path, map, label);
        return group;
    }

    /// <param name="group">The linkage group.</param>
    /// <param name="marker">The marker.</param>
    /// <param name="position">Its position, or null where <paramref name="spelled"/> is not a number.</param>
    /// <param name="spelled">The position as the file has it.</param>
    /// <param name="line">Where the marker stands.</param>
    public void Add(LinkageGroup group, string marker, double? position, string spelled, long line)
    {
        if (position is not { } at)
        {
            Warn($"the position {Wording.Quote(spelled)} of {Wording.Quote(marker)} is not a number",
                "The marker is left unranked");
        }
        else if (!group.Positions.TryAdd(marker, at))
        {
            Warn($"{Wording.Quote(marker)} comes more than once in its linkage group",
                "A marker counts at its first position");
            group.Positions[marker] = Math.Min(group.Positions[marker], at);
        }

        void Warn(string cause, string outcome)
        {
            if (into.Options.Group is null || into.Options.Group == group.Label)
                into.Log.Warn(path, line, cause, outcome);
        }
    }

    public void Finish()
    {
        (into.HasIdentifiers, into.Missing) = (true, MissingRule.Ignore);
        into.LinkageGroups.AddRange(_groups.Values.Where(group => group.Positions.Count > 0));
        if (into.IsPreview)
            MapMerger.Merge(into);
    }
}
