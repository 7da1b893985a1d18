namespace Ulam.Formats.Tests;

public sealed class MapMergingTests
{
    [Fact]
    public void Groups_AreMatchedByTheirMarkers_AndOtherLabelsAreNoted()
    {
        ReadResult read = Merge("1: a b c, 2: x y z", "2: a c b, 1: x y z");
        Assert.Equal("[1] a > b > c | a > c > b [2] x > y > z | x > y > z", read.Spelled());
        Assert.Contains("b labels its groups otherwise: its 2 is group 1, its 1 is group 2", Assert.Single(read.Notes));
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void ALabel_JoinsNothingWhereTheMapsNumberDifferently() => Assert.Equal(
        "[1] a > b | a > b [2] x > y [2 (b)] p > q", Merge("1: a b, 2: x y", "3: a b, 2: p q").Spelled());

    [Fact]
    public void GroupsThatShareOnlyALabel_GetAWarning() =>
        Assert.Contains("b shares no marker", Assert.Single(Merge("1: a b", "1: x y").Warnings));

    [Fact]
    public void ThePiecesOfASplitGroup_JoinTheWhole()
    {
        ReadResult read = Merge("9.1: a b c, 9.2: d e f", "9: a b c d e f");
        Assert.Equal("[9] a > b > c | d > e > f | a > b > c > d > e > f", read.Spelled());
        Assert.Equal(["a (9.1)", "a (9.2)", "b"], read.RankingNames());
    }

    [Fact]
    public void AFragmentWithMarkersOfTwoChromosomes_DoesNotFuseThem() => Assert.Equal(["1", "2"],
        Merge("1: a b c d e f, 2: u v w", "1: a b c, 2: u v w x y z", "7: d e f x y z").Groups.Select(each =>
            each.Name));

    [Fact]
    public void AMarkerInTwoGroups_StaysWithMostMaps_AndIsRecorded()
    {
        ReadResult read = Merge("1: a b, 2: x m y", "1: a b m, 2: x y", "1: a b m, 2: x y");

        Assert.Equal("[1] a > b | a > b > m | a > b > m [2] x > y | x > y | x > y", read.Spelled());
        Assert.Equal([new DisplacedMarker("m", "a", "2", 5)], read.Groups[0].Displaced.AsSpan());
        Assert.Contains("\"m\" is in group 1 (b, c) and in group 2 (a)", Assert.Single(read.Warnings));

        string[][] rows =
            [.. WriterTests.Solved(read, ResultFormat.Csv).TrimEnd().Split('\n').Select(row => row.Split(','))];
        Assert.Single(rows, row => row is [_, "order", _, "m", ..]);
        Assert.Equal(["group 1", "record displaced", "item m", "ranking a", "other_group 2"],
            rows[0].Zip(rows[^1]).Where(cell => cell.Second.Length > 0).Select(cell => $"{cell.First} {cell.Second}"));
    }

    [Fact]
    public void AHeavierMap_DecidesTheGroupOfAMarker_AndPullsThePositions()
    {
        ReadResult read = Input.ReadFiles(
            ["group 1\na 0\nb 10\nm 12\ngroup 2\nx 0\ny 1", "group 1\na 0\nb 20\ngroup 2\nx 0\ny 1\nm 2"],
                "--file-weights 1,4");
        Assert.Equal("m", Assert.Single(read.Groups[1].Displaced).Marker);
        Assert.Contains("1\tb\t18\t2\n", WriterTests.Solved(read, ResultFormat.Map));
    }

    [Fact]
    public void AGroupThatIsReadAlone_KeepsSuchAMarker_WithAWarning()
    {
        ReadResult read = Input.ReadFiles([Map("1: a b m, 2: x y"), Map("1: a b, 2: x m y")], "--group 2");
        Assert.Equal("[2] x > y | x > m > y", read.Spelled());
        Assert.Contains("\"m\" is in group 1 (a) and in group 2 (b)", Assert.Single(read.Warnings));
    }

    [Fact]
    public void NamesThatOnlyNumberTheMarkersOfAGroup_AreLeftAlone() =>
        Assert.Equal("[1] m1 > m2 [2] m1 > m2", Merge("1: m1 m2, 2: m1 m2").Spelled());

    [Fact]
    public void ShuffledLabelsAndStrayMarkers_StillGiveEachChromosomeWhole() => Seeded.Repeat(30, random =>
    {
        const int Chromosomes = 5;
        ReadResult read = Merge([.. Enumerable.Range(0, 4).Select(_ =>
        {
            int[] labelOf = [.. Enumerable.Range(1, Chromosomes).OrderBy(_ => random.Next())];
            return string.Join(", ", from chromosome in Enumerable.Range(0, Chromosomes)
                                     from marker in Enumerable.Range(0, 30)
                                     where random.Next(3) > 0
                                     let home = random.Next(25) > 0 ? chromosome : random.Next(Chromosomes)
                                     group $"{chromosome}-{marker}" by labelOf[home] into markers
                                     select $"{markers.Key}: {string.Join(' ', markers)}");
        })]);

        string[][] names = [.. read.Groups.Select(each =>
            Enumerable.Range(0, each.Profile.ItemCount).Select(each.Profile.NameOf).ToArray())];
        Assert.Equal(Chromosomes, names.Length);
        Assert.All(read.Groups, each => Assert.Equal(4, each.Profile.Rankings.Count));
        Assert.All(names, markers =>
            Assert.True(markers.CountBy(name => name[0]).Max(home => home.Value) > 0.75 * markers.Length));
        Assert.Distinct(names.SelectMany(markers => markers));
    });

    private static ReadResult Merge(params string[] maps) => Input.ReadFiles([.. maps.Select(Map)]);

    // "1: a b, 2: c" with the markers 5 cM apart.
    private static string Map(string groups) => string.Concat(groups.Split(", ").Select(group => group.Split(": "))
        .Select(group =>
            $"group {group[0]}\n" + string.Concat(group[1].Split(' ').Select((name, at) => $"{name} {5 * at}\n"))));

    [Fact]
    public void AMapWhoseMarkersComeTwice_IsStillAMap() => Assert.Equal(
        "[1] a > b > c [2] d > e", Input.Read("pos,gene,chr\n0,a,1\n2.5,b,1\n4,c,1\n0,d,2\n1,a,2\n3,e,2").Spelled());
}
