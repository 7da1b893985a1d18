using System.Text;

namespace Ulam.Formats.Tests;

public sealed class NamedFormatTests
{
    public static TheoryData<string> All => [.. NamedFixtures.All.Keys];

    [Theory]
    [MemberData(nameof(All))]
    public void AFile_ReadsUnaided_HoweverItIsStored(string name)
    {
        (string text, string rankings) = NamedFixtures.All[name];
        var strict = new ReadOptions { Strict = true };

        Assert.Equal(rankings, NamedFixtures.Read(name, text, strict).Spelled());
        byte[] fromWindows = Encoding.Unicode.GetBytes($"\uFEFF{text.ReplaceLineEndings("\r\n")}\r\n\r\n");
        Assert.Equal(rankings, NamedFixtures.Read($"{name}.gz", Input.Gzip(fromWindows), strict).Spelled());
    }

    [Theory]
    [InlineData("plain.blt", MissingRule.Last)]
    [InlineData("ward.csv", MissingRule.Last)]
    [InlineData("ratings", MissingRule.Last)]
    [InlineData("parameters", MissingRule.Last)]
    [InlineData("ordinal.pb", MissingRule.Last)]
    [InlineData("dominion.csv", MissingRule.Last)]
    [InlineData("marco.tsv", MissingRule.Last)]
    [InlineData("ranx.json", MissingRule.Last)]
    [InlineData("arena.csv", MissingRule.Ignore)]
    [InlineData("genes.rnk", MissingRule.Ignore)]
    public void TheFormat_SaysWhatLeavingOutMeans(string name, MissingRule rule) =>
        Assert.Equal(rule, NamedFixtures.Read(name, NamedFixtures.All[name].Text).Groups[0].Profile.Missing);

    [Fact]
    public void AFile_MaySayThatUnrankedCandidatesAreNotLast()
    {
        ReadResult read = NamedFixtures.Edited("parameters", "# A vote", "#/Implicit Ranking: false");
        Assert.Equal((MissingRule.Ignore, true), (read.Groups[0].Profile.Missing, read.IsMissingRuleStated));
    }

    [Theory]
    [InlineData("plain.blt", "\n2 3 0", "\n2 4 0", ":3: \"4\" is not one of the 3 candidates")]
    [InlineData("plain.blt", "\n\"Café\"\n\"Drinks\"", "", "ends before the names of all 3")]
    [InlineData("plain.blt", "3 1\n", "Drinks\n", ":1: a BLT file does not start so")]
    [InlineData("ward.csv", "2,2,", "2,4,", ":3: \"4\" is not a candidate's number")]
    [InlineData("ward.csv", "Candidate 3", "Nobody", "counts 3 candidates, and the file names 2")]
    [InlineData("draft.abif", "O > e", "O, e", ":2: commas without ratings")]
    [InlineData("draft.abif", "O > e", "O > [e", ":2: \"[e\" does not start with a candidate")]
    [InlineData("parameters", "^3 * 2", "* 2 ^3", ":5: \"* 2 ^3\" is not a whole number")]
    [InlineData("parameters", "d > z", "d < z", ":6: \"d < z\" cannot be a candidate")]
    [InlineData("by-run.json", "\"c\", \"d\"]}, \"s\": {\"x\": [\"b\", \"a\"], \"y\": [\"d\"",
        "\"a\", \"b\"]}, \"s\": {\"x\": [\"b\", \"a\"], \"y\": [\"a\"", "may name queries")]
    [InlineData("ordinal.pb", "ordinal", "approval", "votes of the type \"approval\" are not rankings")]
    [InlineData("ordinal.pb", "9,7", "9,8", ":11: there is no project \"8\"")]
    public void AFault_IsNamed(string name, string old, string replacement, string message) => Assert.Contains(
        message, Assert.Throws<ProfileFormatException>(() => NamedFixtures.Edited(name, old, replacement)).Message);

    [Theory]
    [InlineData("plain.blt", "Café", "Tea", "two candidates are named \"Tea\"")]
    [InlineData("ratings", "c/4", "c/1", ":2: the ratings contradict the order")]
    [InlineData("ordinal.pb", "\nv2;;7", "", "counts 2 votes, and the file has 1")]
    [InlineData("dominion.csv", "3,X,1,0,1,0", "3,X,*,*,*,*", ":7: a mark is neither 0 nor 1")]
    [InlineData("genes.rnk", "0.4", "NA", ":4: the line is not a gene and a score")]
    [InlineData("any-second-field", "1e-3 r\n7 it c 3 -INF", "1 r\n7 it c 3 2", ":2: the ranks of query 7 contradict")]
    public void ASlip_GetsAWarning(string name, string old, string replacement, string warning) =>
        Assert.Contains(warning, Assert.Single(NamedFixtures.Edited(name, old, replacement).Warnings));

    [Fact]
    public void ARunWithTooManyFields_IsReadAsTrecEvalDoes_WithAWarning()
    {
        ReadResult read = Input.Read("1 Q0 a 1 3 s\n1 Q0 my doc 2 9 s");
        Assert.Equal("[1] a > my", read.Spelled());
        Assert.Contains("-:2: the line has more than six fields", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("3: a > b\n2: b > a")]
    [InlineData("UK\ta1\t1\nUK\tb1\t2\nUK\tc1\t3\nSE\tc1\t1\nSE\ta1\t2\nSE\tb1\t3")]
    [InlineData("""{"1": {"a1": 1, "b1": 2, "c1": 3}, "2": {"a1": 2, "b1": 1, "c1": 3}}""")]
    public void WhatOnlyResemblesAFormat_IsNotTakenForIt(string text)
    {
        ProfileGroup only = Assert.Single(Input.Read(text).Groups);
        Assert.Equal((null, MissingRule.Ignore), (only.Name, only.Profile.Missing));
    }

    [Fact]
    public void CountsOfWinsAndLosses_AreNoPairs() => Assert.DoesNotContain("ranking of two",
        Input.Refusal("Team,Won,Lost\na,9,1\nb,6,4\nc,1,9", "--layout pairs").Message);

    [Fact]
    public void AMapUnderComments_IsNoRotatedCross()
    {
        ReadResult read = Input.Read("# A map\n# nrow 12\nmarker,chr,pos\n"
            + string.Concat(Enumerable.Range(0, 12).Select(marker => $"m{marker},1,{marker}.5\n")), "--strict");
        Assert.Contains("markers in \"marker\"", read.Description);
    }

    [Fact]
    public void JsonOnOneLine_MayBeLongerThanALineOfText()
    {
        string[] names = [.. Enumerable.Range(0, 2000).Select(item => $"{item}\",{new string(',', 9000)}\\")];
        IEnumerable<string> escaped = names.Select(name => name.Replace("\\", "\\\\").Replace("\"", "\\\""));
        string json = $"[[\"{string.Join("\",\"", escaped)}\"]]";

        Profile profile = Input.Read(json).Groups[0].Profile;
        Assert.True(json.Length > Bytes.ReadLimits.Line);
        Assert.Equal(names, Enumerable.Range(0, profile.ItemCount).Select(profile.NameOf));
    }

    [Fact]
    public void JsonRecordsThatShareNoKeys_AreRefused() => Assert.Contains("keys that records lack is above the limit",
        Input.Refusal(string.Concat(Enumerable.Range(0, 8000).Select(key => $"{{\"k{key}\": 1}}\n"))).Cause);

    [Fact]
    public void OfSeveralMarkdownTables_OneIsChosenByItsHeading()
    {
        const string Table = "|Model|Accuracy|Recall|\n|-|-|-|\n|a|3.5|1.5|\n|b|2.5|2.5|\n|c|1.5|3.5|\n";
        string text = $"# Old\n{Table}\n# New\n{Table.Replace("|a|", "|z|")}";

        Assert.Contains("--sheet New", Input.Refusal(text).Message);
        Assert.Equal("z > b > c | c > b > z", Input.Read(text, "--sheet New").Spelled());
        Assert.Equal("a > b > c | c > b > a", Input.Read(text, "--sheet 1").Spelled());
    }

    [Fact]
    public void APrefLibDataset_IsReadWithoutItsPapersAndDerivedFiles()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("ulam-");
        try
        {
            Write("info.txt", "Name: Tea\n\nfile_name, modification_type, relates_to, title\n"
                + "1.soi, original, , One\n1.toc, imbued, 1.soi, One\n2.soc, original, , Two");
            Write("metadata.csv", "file,voters\n1.soi,3");
            Write("1.soi", "3: 2");
            Write("1.toc", "3: 2,{1,3}");
            Write("2.soc", "2: 1,2,3");

            ReadResult read = ProfileReader.ReadAll([folder.FullName]);
            Assert.Equal("3x 2 | 2x 1 > 2 > 3", read.Spelled());
            Assert.Contains("1.toc, info.txt, metadata.csv", Assert.Single(read.Notes));
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        void Write(string name, string text) => File.WriteAllText(Path.Join(folder.FullName, name), text);
    }
}
