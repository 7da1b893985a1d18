using ExcelDataReader;
using Ulam.Formats.Results;
using Ulam.Formats.Text;

namespace Ulam.Formats.Tests;

public sealed class WriterTests
{
    private static readonly string[] AwkwardNames =
    [
        "=SUM(A1)", "+1", "-", "@x", "'=y", "'", "a,b", "a;b", "say \"hi\"", "\"", "x: y", "{z}", "# w", "NA",
            "1st", "007", "7",
        "tea", "Tea", "a > b", "é", "榔", "Total", "a\\b", "a\tb", "---",
        "a;=b", "a;'=b", "a; \"+b",
    ];

    [Theory]
    [InlineData(ProfileFormat.PrefLib)]
    [InlineData(ProfileFormat.Csv)]
    [InlineData(ProfileFormat.Json)]
    public void WritingAndReadingBack_LosesNothing(ProfileFormat format) => Seeded.Repeat(300, random =>
    {
        Profile profile = WithAwkwardNames(RandomProfiles.Any(random, 9, 6), random);
        using var text = new StringWriter();
        ProfileWriter.Write(profile, text, format);

        Profile back = Assert.Single(Input.Read(text.ToString(), "--strict").Groups).Profile;
        Assert.Equal(profile.Spelled(), back.Spelled());
        Assert.Equal(profile.Rankings.Select(ranking => ranking.Name), back.Rankings.Select(ranking => ranking.Name));
        Assert.Equal(profile.UnrankedNames.AsSpan(), back.UnrankedNames.AsSpan());
        Assert.Equal(format == ProfileFormat.Json ? profile.Missing : MissingRule.Ignore, back.Missing);
    });

    [Theory]
    [InlineData(ProfileFormat.Csv)]
    [InlineData(ProfileFormat.Json)]
    public void Groups_AreWrittenAndReadBack(ProfileFormat format)
    {
        ReadResult read = Input.Read(Fixtures.Named("TREC").Text);
        using var text = new StringWriter();
        ProfileWriter.WriteAll(read.Groups, text, format);
        Assert.Equal(read.Spelled(), Input.Read(text.ToString()).Spelled());
        Assert.Equal("[q2] d1", Input.Read(text.ToString(), "--group q2").Spelled());
    }

    [Fact]
    public void PrefLib_HasTheHeaderOfItsSpecification()
    {
        using var text = new StringWriter();
        ProfileWriter.Write(Input.Read("2: a > b = c\n1: c").Groups[0].Profile, text, comments: ["TITLE: Two\nlines"]);
        Assert.Equal("""
            # FILE NAME: profile.toi
            # TITLE: Two lines
            # DESCRIPTION:
            # DATA TYPE: toi
            # MODIFICATION TYPE: original
            # RELATES TO:
            # RELATED FILES:
            # PUBLICATION DATE:
            # MODIFICATION DATE:
            # NUMBER ALTERNATIVES: 3
            # NUMBER VOTERS: 3
            # NUMBER UNIQUE ORDERS: 2
            # ALTERNATIVE NAME 1: a
            # ALTERNATIVE NAME 2: b
            # ALTERNATIVE NAME 3: c
            2: 1,{2,3}
            1: 3

            """, text.ToString().Replace(": \n", ":\n"));
    }

    [Fact]
    public void PrefLib_HasEachOrderOnce_AndItsRankingsStillComeBack()
    {
        using var text = new StringWriter();
        ProfileWriter.Write(Input.Read("5: a > b = c\n3: c > a\n1: a > c = b").Groups[0].Profile, text);
        string written = text.ToString();

        Assert.Contains("# NUMBER UNIQUE ORDERS: 2\n", written);
        Assert.EndsWith("\n# RANKINGS FROM 1: 5x1 3x2 1x1\n6: 1,{2,3}\n3: 3,1\n", written);
        Assert.Equal("5x a > b = c | 3x c > a | a > b = c", Input.Read(written, "--strict").Spelled());
        Assert.Equal("4x a > b = c | 3x c > a", Input.Read(written.Replace("\n6: ", "\n4: ")).Spelled());
    }

    [Theory]
    [InlineData("a;=1+1", "a;'=1+1")]
    [InlineData("-a; @b;c", "'-a;' @b;c")]
    [InlineData("a;\"+b", "a;'\"+b")]
    [InlineData("a\n=b", "a\n'=b")]
    [InlineData("a;'=b", "a;''=b")]
    [InlineData("it's;a-b", "it's;a-b")]
    public void NoPartOfAName_CanBecomeAFormula(string name, string guarded)
    {
        Assert.Equal(guarded, FormulaGuard.Add(name));
        Assert.Equal(name, FormulaGuard.Remove(guarded).ToString());
    }

    [Fact]
    public void TheWorkbook_HasNamesAsText_AndGoesOnInAnotherSheet()
    {
        ProfileGroup group = Input.Read("""[["é", "=1+1", "007", "a\u0001_x0041_"]]""").Groups[0];
        using var bytes = new MemoryStream();
        XlsxResult.Write(bytes, [new GroupResult(group, Solver.Median(group.Profile))], maxRows: 4);

        bytes.Position = 0;
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using IExcelDataReader book = ExcelReaderFactory.CreateReader(bytes);
        List<(object, object)> rows = [];
        do
        {
            while (book.Read())
                rows.Add((book[2], book[3]));
        }
        while (book.NextResult());
        Assert.Equal(
            [("item", "place"), ("é", 1.0), ("=1+1", 2.0), ("007", 3.0), ("item", "place"), ("a\u0001_x0041_", 4.0)],
            rows[..^1]);
    }

    [Fact]
    public void TheMapForMapChart_HasGroupLinesAndMergeMapsMarks() => Assert.Equal(
        "group \"Chr 1\"\n;BEGINOFGROUP\na\t0.000\n\"b c\"\t2.500\n;ENDOFGROUP\n\n",
        Solved(Input.Read("marker,chr,cM\na,Chr 1,1\nb c,Chr 1,3.5"), ResultFormat.MapChart));

    [Fact]
    public void TheCsvResult_HasOrdersRankingsAndMoves_AndNoFormula() => Assert.Equal(
        "record,center,item,place,support,ranked_by,best_place,worst_place,ranking,weight,distance,outlier,from,to,"
        + """
        listed_by,spread_best,spread_worst
        order,1,a,1,3,3,1,1,,,,,,,3,1,1
        order,1,"b,c",2,3,3,2,2,,,,,,,3,2,2
        order,1,'@d,3,2,3,3,3,,,,,,,3,3,3
        ranking,1,,,,,,,1,2,0,no,,,,,
        ranking,1,,,,,,,2,1,1,no,,,,,
        move,1,'@d,,,,,,2,,,,1,3,,,

        """, Solved(Input.Read("2: a > b,c > @d\n1: @d > a > b,c"), ResultFormat.Csv));

    [Fact]
    public void ThePrefLibResult_WeighsEachCenterByItsCluster() => Assert.Equal("5x a > b > c | 2x c > b > a",
        Input.Read(Solved(Input.Read("2: c > b > a\n5: a > b > c"), ResultFormat.PrefLib, k: 2)).Spelled());

    [Fact]
    public void TheFusedRun_HasFallingScoresForEachQuery() => Assert.Equal(
        "q Q0 a 1 2 ulam\nq Q0 b 2 1 ulam\nr Q0 c 1 1 ulam\n",
        Solved(Input.ReadFiles(["q Q0 a 1 9 x\nq Q0 b 2 8 x", "q Q0 a 1 1 x\nr Q0 c 1 1 x"]), ResultFormat.Trec));

    [Theory]
    [InlineData("TREC", ResultFormat.PrefLib, 1, "one group")]
    [InlineData("TREC", ResultFormat.Trec, 2, "k must be 1")]
    [InlineData("TREC", ResultFormat.Map, 1, "genetic maps")]
    [InlineData("a list", ResultFormat.Trec, 1, "spaces")]
    public void AFormatThatCannotHoldTheResult_IsKnownBeforehand(string fixture, ResultFormat format, int k,
        string why) =>
        Assert.Contains(why, ResultWriter.Objection(format, Input.Read(Fixtures.Named(fixture).Text).Groups, k));

    internal static string Solved(ReadResult read, ResultFormat format, int k = 1)
    {
        Solution[] solutions = [.. read.Groups.Select(group =>
            Solver.Median(group.Profile, new SolveOptions { K = k, Effort = 0.001, Threads = 1 }))];
        using var text = new StringWriter();
        ResultWriter.Write(text, format, read.Groups, solutions, format == ResultFormat.Csv
            ? [.. solutions.Select(Explanation.Of)]
            : null);
        return text.ToString().ReplaceLineEndings("\n");
    }

    private static Profile WithAwkwardNames(Profile profile, Random random)
    {
        string[] names = [.. AwkwardNames];
        random.Shuffle(names);
        var builder = new ProfileBuilder();
        foreach (string name in names.Take(profile.ItemCount + random.Next(2)))
            builder.AddItem(name);
        foreach (Ranking ranking in profile.Rankings)
            builder.AddNumbered(ranking.Items, ranking.Tiers, ranking.Weight, random.Next(2) == 0
                ? null
                : names[random.Next(3)]);
        return builder.Build().WithMissing(profile.Missing);
    }
}
