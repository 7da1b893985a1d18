using System.Text;

namespace Ulam.Formats.Tests;

public sealed class AuditTests
{
    private const string Prose = "This page tells how the club came to choose its new colours.\n"
        + "The members met twice, and could not agree on either evening.\nThey then asked the juniors to decide it.";

    /// <summary>Tables that look like something else: the doubt that is named, and the first reading offered.</summary>
    public static TheoryData<string, string, string> Doubtful => new()
    {
        {
            "Rider,J1,J2,Place\na,5,4,1\nb,4,5,2\nc,3,2,3\nd,2,3,4\ne,1,1,5",
            "the column \"Place\" runs the other way", "a > b > c > d > e | b > a > d > c > e"
        },
        {
            "Model,Params (B),acc_x,acc_y\na,7,71.5,55\nb,70,69,61.5\nc,13,60.5,40",
            "\"Params (B)\" may describe the items", "a > b > c | b > a > c"
        },
        {
            "Model,acc_x,acc_y,both\na,71,55,63\nb,69,61,65\nc,60,40,50",
            "\"both\" is the sum or the mean", "a > b > c | b > a > c"
        },
        {
            "Model,acc_x,acc_y,open\na,71,55,1\nb,69,61,0\nc,60,40,1\nd,50,45,0",
            "\"open\" holds only 0 and 1", "a > b > c > d | b > a > d > c"
        },
        {
            "tea,milk,cola,Wk\n1,2,3,40\n2,1,3,7\n3,2,1,12\n1,3,2,9", "\"Wk\" may say how many times",
            "40x tea > milk > cola | 7x milk > tea > cola | 12x cola > milk > tea | 9x tea > cola > milk"
        },
        {
            "Course,1st,2nd\nx,a,b\nx,b,a\nx,a,b\ny,c,d\ny,d,c\ny,d,c", "\"Course\" seems to cut the rows",
            "[x] a > b | b > a | a > b [y] c > d | d > c | d > c"
        },
        {
            "1st,2nd,3rd\na,blank,blank\nb,a,c\nc,blank,blank\nb,blank,blank", "\"blank\" fills many places",
            "a | b > a > c | c | b"
        },
        {
            "Player,UK,SE,Player,DK,FI\na,1,2,x,1,1\nb,2,1,y,2,3\nc,3,3,z,3,2", "belongs to a second table",
            "a > b > c | b > a > c"
        },
        { "gene,rank\na,9.5\nb,1.25\nc,-4.5", "the places have signs and fractions", "a > b > c" },
        {
            "gene,score\na,0.001\nb,0.02\nc,0.3\nd,0.5\ne,0.9", "the worst items would stand at the top",
            "a > b > c > d > e"
        },
        {
            "a,b,c,d,e\n1,2,3,4,5\n2,1,3,5,4\n,1,2,5,4\n,,,2,5\n,,1,,", "may hold more of the places",
            "a > b > c > d > e | b > a > c > e > d | b > c > e > d | d > e | c"
        },
        {
            "Day,Judge,Dish,Score\nMon,x,a,3\nMon,x,b,2\nMon,y,a,2\nMon,y,b,8\n"
            + "Tue,x,a,8\nTue,x,b,4\nTue,y,a,1\nTue,y,b,5",
            "", "a > b | b > a | a > b | b > a"
        },
        {
            "Rank (3 = best) [a],Rank (3 = best) [b],Rank (3 = best) [c]\n1,2,3\n2,1,3\n3,1,2",
            "\"3 = best\" says that the highest", "c > b > a | c > a > b | a > c > b"
        },
        {
            "row,Town,J1,J2\n1,a,2,4\n2,b,1,3\n3,c,4,1\n4,d,3,2", "\"row\" may only number the rows",
            "b > a > d > c | c > d > b > a"
        },
        {
            "Town,2001,2002,2003\na,1,2,2\nb,2,1,1\nc,3,out,4\nd,4,away,3\ne,5,3,5", "\"2002\" is like the columns",
            "a > b > c > d > e | b > a > e | b > a > d > c > e"
        },
        {
            "Voter,Round,Song,Points\nx,r,a,3\nx,r,b,1\ny,r,a,2\ny,r,b,5\nx,s,c,1\nx,s,d,4\ny,s,c,4\ny,s,d,2",
            "\"Round\"", "[r] a > b | b > a [s] d > c | c > d"
        },
        {
            "Athlete,Dash,Jump,Mile,Score\na,10.5,7.9,250,90\nb,10.9,7.5,255,80\nc,11.2,7.6,270,70\nd,11.9,6.1,290,60",
            "", "a > b > c > d | a > c > b > d | a > b > c > d"
        },
        { ",svm,knn\nDataset1,0.9,0.8\nDataset2,0.6,0.7\nDataset3,0.5,0.4", "", "svm > knn | knn > svm | svm > knn" },
        { "Hero,Ann,Bob\na,S,B\nb,B,A\nc,A,S", "", "a > c > b | c > b > a" },
        { "5 3\n1 2 3\n2 1 3\n3 1 2\n1 3 2\n2 3 1", "", "1 > 2 > 3 | 2 > 1 > 3 | 3 > 1 > 2 | 1 > 3 > 2 | 2 > 3 > 1" },
        {
            """[{"qty": 30, "ballot": ["a", ["b", "c"]]}, {"qty": 4, "ballot": ["b", "a"]}]""",
            "\"qty\" may say how many times", "30x a > b = c | 4x b > a"
        },
        { """{"why": ["a", "b", "c"], "how": ["d", "e", "f"]}""", "", "[why] a > b > c [how] d > e > f" },
        { "Wer,Wahl 1,Wahl 2,Wahl 3\nx,2,3,1\ny,3,1,2", "", "2 > 3 > 1 | 3 > 1 > 2" },
        { ",Air,Rail,Sea\nCountry,2024,2024,2024\na,9.5,7.5,6\nb,8.5,8.5,7", "", "a > b | b > a | b > a" },
        {
            "Year,Team,Side,Rank\n1,a,W,1\n1,c,E,2\n1,b,W,2\n1,d,E,1\n1,e,W,3\n1,f,E,3\n"
            + "2,a,W,2\n2,c,E,1\n2,b,W,1\n2,d,E,2\n2,e,W,3\n2,f,E,3",
            "\"Side\"", "[W] a > b > e | b > a > e [E] d > c > f | c > d > f"
        },
        {
            "Name,Am_1,Am_2,Am_3,Pm_1,Pm_2,score\nx,a,b,c,b,a,12\ny,b,c,a,a,c,15\nz,c,a,b,c,b,9",
            "", "a > b > c | b > c > a | c > a > b"
        },
        {
            "Plan,Effect,Frequency,Risk\na,1,4,4\nb,2,3,2\nc,3,1,1\nd,4,2,3", "\"Frequency\" is like the columns",
            "a > b > c > d | c > d > b > a | c > b > d > a"
        },
        {
            "From,Song,Juror 1,Juror 2\nUK,a,1,2\nUK,b,2,3\nUK,c,3,1\nSE,a,3,1\nSE,b,1,2\nSE,c,2,3",
            "", "a > b > c | c > a > b | b > c > a | a > b > c"
        },
        { "rank,flow,score,set\n1,a,0.5,x\n2,b,0.6,x\n3,c,0.7,x\n4,d,0.9,x", "", "a > b > c > d" },
        { "90\tA\n52\tB\n23\tBCA\n9\tACB\n4\tCB", "", "90x A | 52x B | 23x B > C > A | 9x A > C > B | 4x C > B" },
    };

    [Theory]
    [MemberData(nameof(Doubtful))]
    public void ADoubt_IsNamed_AndTheMendedReadingComesFirst(string text, string doubt, string rankings)
    {
        ProfileFormatException question = Input.Refusal(text);
        Assert.Contains(doubt, question.Cause);
        Assert.Equal(rankings, Input.Read(text, string.Join(' ', question.Readings[0].Arguments)).Spelled());
    }

    [Theory]
    [InlineData("notes.txt", Prose, "items are sentences")]
    [InlineData("main.txt", "int main()\n{\nputs(greeting);\nreturn 0;\n}", "items are code")]
    [InlineData("names.py", "alpha\nbeta", "a .py file holds code")]
    [InlineData("tally.csv", "Choice,1st,2nd,3rd\na,25,13,12\nb,14,21,15\nc,11,16,23", "as those of a tally do")]
    public void AFileWithoutRankings_IsRefused_AndNothingIsOffered(string name, string text, string cause)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(text));
        var refusal = Assert.Throws<ProfileFormatException>(() => ProfileReader.ReadStream(stream, name));
        Assert.Contains(cause, refusal.Cause);
        Assert.Empty(refusal.Readings);
    }

    [Theory]
    [InlineData("Candidate,Votes\na,120\nb,75\nc,30")]
    [InlineData("Ann 120\nBob 75\nCy 30")]
    [InlineData("Product,Units\na,12\nb,75\nc,30")]
    public void NamesBesideCounts_AreNotTakenForARanking(string text) =>
        Assert.StartsWith("nothing shows", Input.Refusal(text).Cause);

    [Theory]
    [InlineData("dose,sex,arm\n3.5,1,2\n7,2,1\n8,1,2\n4,2,1\n9,1,2\n12,2,1", "may hold codes")]
    [InlineData("Subject,Visit,Age\nx,1,70\nx,2,72\ny,1,72\ny,2,75\nz,1,70\nz,2,75", "may hold measurements")]
    [InlineData("Name,score,A,B,C,D,E\nx,12,f,g,h,i,j\ny,15,k,l,m,n,o\nz,9,p,q,r,s,t", "leaves 5 columns unread")]
    [InlineData("source,target\na,b\nc,d\na,c\nb,d\nd,a\nb,c", "nothing but the order of the rows")]
    [InlineData("row,Town\n1,a\n2,b\n3,c\n4,d\n5,e\n6,f\n7,g\n8,h\n9,i\n10,j\n11,k\n12,l\n13,m", "alphabet")]
    [InlineData("4/1/2/3  Jim\n3/4/2/1  Vincent\n3/2/4/1  Nico", "rankings themselves")]
    [InlineData("a,b,c\n3\nb,a,c\nc,a,b\nb,c", "line 2 holds only numbers")]
    [InlineData("Ann Lee (1.25)\nBob (4.75)\nCy de Vos (0.75)", "items end in scores")]
    [InlineData("""{"n": 3, "preferences": [[2, 1, 3], [3, 1, 2], [1, 2, 3]]}""", "--cells places")]
    [InlineData("""{"names": ["a", "b", "c"], "ballots": [[2, 1, 3], [3, 1, 2], [1, 2, 3]]}""", "--cells places")]
    public void WhatLooksLikeRankingsByChance_IsAskedAbout(string text, string doubt) =>
        Assert.Contains(doubt, Input.Refusal(text).Message);

    [Fact]
    public void ARowThatNumbersTheVoters_IsAHeader() => Assert.Equal("7 > 8 | 8 > 7 | 7 > 9 | 7 > 8 | 9 > 8 | 8 > 9",
        Input.Read("1,2,3,4,5,6\n7,8,7,7,9,8\n8,7,9,8,8,9", "--layout columns --cells items").Spelled());

    [Fact]
    public void PeersWhoRankEachOther_AreNotTheirOwnFirstChoices()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 12)
            .Select(peer => $"p{peer},p{(peer / 4 * 4 + 4) % 12},p{(peer + 9) % 12},p{(peer + 10) % 12}");
        Assert.StartsWith("p4 > p9 > p10 | p4 > p10 > p11", Input.Read(string.Join('\n', rows)).Spelled());
    }

    [Fact]
    public void TheUsersWord_OverrulesTheAudit() =>
        Assert.Equal(3, Input.Read(Prose, "--layout list").Groups[0].Profile.ItemCount);

    [Fact]
    public void EachOfferedReading_IsWhatItsOptionsGive()
    {
        string[] texts =
            [.. Fixtures.Tables.Values.Select(table => table.Text), .. Doubtful.Select(row => row.Data.Item1)];
        int offers = 0;
        Seeded.Repeat(400, random =>
        {
            // Cells that change places make tables that are nearly of some layout.
            string[][] rows = [.. texts[random.Next(texts.Length)].Split('\n').Select(line => line.Split(','))];
            for (int edits = random.Next(3); edits > 0; edits--)
            {
                (string[] to, string[] from) = (rows[random.Next(rows.Length)], rows[random.Next(rows.Length)]);
                to[random.Next(to.Length)] = from[random.Next(from.Length)];
            }

            string text = string.Join('\n', rows.Select(row => string.Join(',', row)));
            foreach (OfferedReading offer in OffersFor(text))
            {
                using var stream = new MemoryStream(Encoding.UTF8.GetBytes(text));
                try
                {
                    ReadResult read = ProfileReader.ReadStream(stream, "-", offer.Options);
                    Assert.Equal($"-: {offer.Description}", read.Description);
                    offers++;
                }
                catch (ProfileFormatException fault) when (fault.Line > 0)
                {
                    // An offer shows only its first ranking, and a later line may have a fault of its own.
                    Assert.StartsWith("the count", fault.Cause);
                }
            }
        });
        Assert.InRange(offers, 200, int.MaxValue);
    }

    private static ImmutableArray<OfferedReading> OffersFor(string text) =>
        (Record.Exception(() => Input.Read(text)) as ProfileFormatException)?.Readings ?? [];
}
