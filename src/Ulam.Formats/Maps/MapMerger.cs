using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// Makes rankings of the maps once all are read. Linkage groups that match become one group, with a ranking by position
/// for each, and a marker that is in several stays only in the one with the most support.
/// </summary>
internal static class MapMerger
{
    public static void Merge(Collector into)
    {
        into.LinkageGroups.RemoveAll(group => into.WeightOf(group.Path) == 0);
        Chromosome[] chromosomes = Name(GroupMatcher.Match(into.LinkageGroups));
        into.LinkageGroups.Clear();
        Chromosome[] wanted = [.. chromosomes.Where(each => each.Name.Length == 0 || into.Wants(each.Name))];
        NoteLabels(wanted, into.Log);
        foreach (Chromosome chromosome in wanted)
            WarnOfLoners(chromosome, into.Log);
        SettleConflicts(chromosomes, into);
        foreach (Chromosome chromosome in wanted)
            AddRankings(chromosome, into);
    }

    // Each has the label of the first map that has it in one piece, so that the result keeps to one numbering.
    private static Chromosome[] Name(LinkageGroup[][] clusters)
    {
        HashSet<string> taken = [];
        return [.. clusters.Select(groups =>
        {
            LinkageGroup first = groups.GroupBy(group => (group.Path, group.Map))
                .OrderBy(map => (map.First().Label.Length == 0, map.Count() > 1)).First().First();
            string name = first.Label.Length > 0 || clusters.Length == 1 ? first.Label : first.Map;
            while (!taken.Add(name))
                name = $"{name} ({first.Map})";
            return new Chromosome(name, groups);
        })];
    }

    private static void NoteLabels(Chromosome[] chromosomes, ReadLog log)
    {
        IEnumerable<IGrouping<string, string>> renamed =
            from chromosome in chromosomes
            from each in chromosome.Groups
            where each.Label.Length > 0 && each.Label != chromosome.Name
            group $"its {each.Label} is group {chromosome.Name}" by each.Map;
        foreach (IGrouping<string, string> map in renamed)
            log.Note($"By their shared markers, {map.Key} labels its groups otherwise: {Wording.Few([.. map], 30)}.");
    }

    // A label alone brought such a group here, and any interleaving of its markers with the others costs nothing.
    private static void WarnOfLoners(Chromosome chromosome, ReadLog log)
    {
        var timesOf =
            chromosome.Groups.SelectMany(group => group.Positions.Keys).CountBy(marker => marker).ToDictionary();
        foreach (LinkageGroup group in chromosome.Groups.Skip(1))
        {
            if (group.Positions.Keys.All(marker => timesOf[marker] == 1))
            {
                log.Warn(group.Path, 0, $"{group.Map} shares no marker with the other maps of {chromosome}",
                    "Nothing places its markers among theirs");
            }
        }
    }

    private static void SettleConflicts(Chromosome[] chromosomes, Collector into)
    {
        IGrouping<string, Entry>[] markers =
        [
            .. from chromosome in chromosomes
               from each in chromosome.Groups
               from marker in each.Positions.Keys
               group new Entry(chromosome, each) by marker,
        ];

        IGrouping<string, Entry>[] disputed =
            Array.FindAll(markers, marker => marker.Any(entry => entry.Chromosome != marker.First().Chromosome));
        HashSet<LinkageGroup> echoes = Echoes(disputed);
        if (echoes.Count > 0)
        {
            into.Log.Note("Groups of one map that share many markers keep them: "
                + $"{Wording.Few([.. echoes.Select(group => group.Label).Distinct()])}. "
                + "If they are different maps of one chromosome, give each map a file of its own.");
        }

        disputed = Array.FindAll(disputed, marker => !marker.Any(entry => echoes.Contains(entry.Group)));
        foreach (IGrouping<string, Entry> marker in disputed)
            Settle(marker.Key, [.. marker], into);

        // Only the first few warnings of a kind are spelled out.
        if (disputed.Length > 1 && into.Options.Group is null)
        {
            into.Log.Note($"The maps put {Wording.Count(disputed.Length, "marker")} in more than one group, and each "
                + $"stays where it has most support: {Wording.Few([.. disputed.Select(marker => marker.Key)], 50)}.");
        }
    }

    // The groups in which a fifth of the markers or more come again in the same map. That is no slip: they are
    // homologues drawn side by side, or the names only number the markers within a group.
    private static HashSet<LinkageGroup> Echoes(IGrouping<string, Entry>[] markers) =>
    [
        .. markers.SelectMany(marker => marker.GroupBy(entry => (entry.Group.Path, entry.Group.Map)))
            .Where(inOneMap => inOneMap.Count() > 1).SelectMany(inOneMap => inOneMap).CountBy(entry => entry.Group)
            .Where(repeats => repeats.Value > 1 && 5 * repeats.Value >= repeats.Key.Positions.Count)
            .Select(repeats => repeats.Key),
    ];

    private static void Settle(string marker, Entry[] entries, Collector into)
    {
        double SupportOf(Entry entry) =>
            into.WeightOf(entry.Group.Path) * entry.Group.Support.GetValueOrDefault(marker, 1);
        IGrouping<Chromosome, Entry>[] places =
            [.. entries.GroupBy(entry => entry.Chromosome).OrderByDescending(place => place.Sum(SupportOf))];
        string cause = $"{Wording.Quote(marker)} is in " + string.Join(" and in ", places.Take(4).Select(place =>
            $"{place.Key} ({Wording.Few([.. place.Select(entry => entry.Group.Map)])})"));

        // A group that is read alone is the whole result, so it has no rival for the marker.
        if (into.Options.Group is { } asked)
        {
            if (Array.Find(entries, entry => entry.Chromosome.Name == asked) is { } own)
                into.Log.Warn(own.Group.Path, 0, cause, "With --group, a marker is kept whatever other maps say");
            return;
        }

        into.Log.Warn(places[1].First().Group.Path, 0, $"{cause}, and stays in {places[0].Key}",
            "A marker is left out of its other groups");
        into.Displaced.TryAdd(places[0].Key.Name, []);
        foreach ((Chromosome other, LinkageGroup group) in places.Skip(1).SelectMany(place => place))
        {
            group.Positions.Remove(marker, out double position);
            into.Displaced[places[0].Key.Name].Add(new DisplacedMarker(marker, group.Map, other.Name, position));
        }
    }

    private static void AddRankings(Chromosome chromosome, Collector into)
    {
        ProfileDraft draft = into.Draft(chromosome.Name);
        into.Positions.TryAdd(chromosome.Name, []);
        ILookup<(string, string), LinkageGroup> piecesOf = chromosome.Groups.ToLookup(group => (group.Path, group.Map));
        foreach (LinkageGroup group in chromosome.Groups.Where(group => group.Positions.Count > 0))
        {
            bool isPiece = piecesOf[(group.Path, group.Map)].Count() > 1;
            draft.AddSorted([.. group.Positions.Select(marker => (marker.Value, draft.Item(marker.Key)))]);
            draft.EndRanking(group.Path, 0, 1, isPiece ? $"{group.Map} ({group.Label})" : group.Map);
            into.Positions[chromosome.Name].Add(group.Positions);
        }
    }

    /// <summary>The linkage groups that match, and the name of the group that they become.</summary>
    private sealed record Chromosome(string Name, LinkageGroup[] Groups)
    {
        public override string ToString() => Name.Length > 0 ? $"group {Name}" : "the group";
    }

    private sealed record Entry(Chromosome Chromosome, LinkageGroup Group);
}
