namespace Ulam.Formats.Csv;

/// <summary>Writes profiles as a long table, the one layout that has room for ties, weights and any name.</summary>
internal static class CsvProfileWriter
{
    public static readonly string[] Titles = ["ranking", "name", "weight", "item", "place"];

    public static void Write(IReadOnlyList<ProfileGroup> groups, TextWriter writer)
    {
        using var table = new CsvOutput(writer, ',', groups.Any(group => group.Name is not null), Titles);
        foreach (ProfileGroup group in groups)
        {
            foreach ((int index, Ranking ranking) in group.Profile.Rankings.Index())
            {
                string name = ranking.Name;
                for (int entry = 0, place = 0; entry < ranking.Count; entry++)
                {
                    place = entry > 0 && ranking.Tiers[entry] == ranking.Tiers[entry - 1] ? place : entry + 1;
                    table.Row(group.Name, index + 1, name, ranking.Weight,
                        group.Profile.NameOf(ranking.Items[entry]), place);
                }
            }

            foreach (string name in group.Profile.UnrankedNames)
                table.Row(group.Name, null, null, null, name);
        }
    }
}
