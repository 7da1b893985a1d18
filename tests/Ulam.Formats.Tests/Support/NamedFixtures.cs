namespace Ulam.Formats.Tests;

/// <summary>
/// A small file of each named format and dialect: its file name, its text, and the rankings that it holds.
/// </summary>
internal static class NamedFixtures
{
    public static readonly Dictionary<string, (string Text, string Rankings)> All = new()
    {
        ["plain.blt"] = ("3 1\n4 1 2 3 0\n2 3 0\n0\n\"Tea\"\n\"Oat milk\"\n\"Café\"\n\"Drinks\"\n",
            "4x Tea > Oat milk > Café | 2x Café"),
        ["withdrawn-and-ties"] = ("4 2\n-2\n3 2 1=3 - 4 0 # late\n1 0\n1 2 0\n0\n\"a\" \"b\" \"c\" \"d\"\n\"Title\"",
            "3x a = c > d"),
        ["droop.blt"] = ("/* a\n /* b */ */ 3 1 [nick x y z]\n[withdrawn z] [tie x y z]\n(p 1) y x 0\n(p2) z x 0 0\n"
            + "\"a\" # first\n\"b #2\"\n\"c\"\n\"Title\"", "b #2 > a | a"),
        ["openstv.blt"] = ("2 1\n(17) 1 2 1 0\n(18) 1 1 0\n0\n\"a\"\n\"b\"\n\"Title\"", "b > a | a"),
        ["council.blt"] = (
            "4 1\n2 1 2 3 4 0\n0\nA OAK (Ind)\n\"B ELM\" \"Tree Party\"\n\"\"\"C ASH\"\" \"\"Tree Party\"\"\"\n"
            + "\"Grn \"\"D FIR\"\"\"\nWard 1", "2x A OAK (Ind) > B ELM > C ASH > Grn \"D FIR\""),
        ["fractions.blt"] = ("2 1\n1.5 1 2 0\n0.5 2 0\n0\n\"a\"\n\"b\"\n\"Title\"", "3x a > b | b"),
        ["ward.csv"] = ("3,1,\n12,1,3,\n2,2,\n\"Candidate 1\",\"a\",\"P\",\n\"Candidate 2\",\"b, c\",\"Q\",\n"
            + "\"Candidate 3\",\"d\",\"P\",\n\"Ward\",", "12x a > d | 2x b, c"),
        ["quoted-ward.csv"] =
            ("Ward 1\n\"2\",\"1\",\"\"\n\"5\",\"2\",\"1\"\nCandidate 1,a,P\nCandidate 2,b,Q", "5x b > a"),
        ["names-and-metadata"] = (
            "{title: \"A vote\"}\n=A:[Old Oak]\n=\"É\":[Elm #2] # late\n3: A > \"É\" = [Ash, tall]\n2:\n1:É ##VID:7",
            "3x Old Oak > Ash, tall = Elm #2 | Elm #2"),
        ["ratings"] = ("2: a/1, b/5, c/1\n1: c/4 > a/2 = b/2", "2x b > a = c | c > a = b"),
        ["draft.abif"] = ("[Old Oak]: O\n2 * O > e", "2x Old Oak > e"),
        ["numbers.abif"] = ("2: 1\n1: 2", "2x 1 | 2"),
        ["parameters"] = (
            "# A vote\n#/Candidates: a; b c ;d\n#/Weight allowed: true\n\nx, y || a > b c = d ^3 * 2 # six\nd > z > a\n"
            + "/EMPTY_RANKING/ * 4", "6x a > b c = d | d > a"),
        ["bare.cvotes"] = ("a > b ^7 * 2\nb", "2x a > b | b"),
        ["ordinal.pb"] = (
            "META\nkey;value\nnum_votes;2\nvote_type;ordinal\nPROJECTS\nproject_id;cost;name\n7;5;\"Bench; oak\"\n"
            + "9;8;Pond\nVOTES\nvoter_id;age;vote\nv1;20;9,7\nv2;;7", "9 > 7 | 7"),
        ["points.pb"] = (
            "META\nkey;value\nvote_type;cumulative\nPROJECTS\nproject_id;cost\n1;5\n2;8\n3;1\nVOTES\n"
            + "voter_id;vote;points\nv1;1,2,3;1,4,1", "2 > 1 = 3"),
        ["tally.txt"] =
            ("Tally Sheet\n\n   Option 1--->: a\n /  Option 2-->: b\n |/  Option 3->: c\nV: 211 \tk1\nV: -21 \tk2",
            "b = c > a | c > b"),
        ["dominion.csv"] = (
            "City election,5.10,,,,,,\n,,Mayor (Number of ranks=2),Mayor (Number of ranks=2),Mayor (Number of ranks=2),"
            + "Mayor (Number of ranks=2),Tax (Vote For=1),Tax (Vote For=1)\n,,a(1),b(1),a(2),b(2),Yes,No\n"
            + "CvrNumber,BallotType,,,,,,\n1,X,0,1,1,0,1,0\n2,Y,,,,,0,1\n3,X,1,0,1,0,1,0\n4,X,1,1,0,0,0,1",
            "b > a | a | a = b"),
        ["clear-ballot.csv"] = (
            "Row," + string.Join(',', "M:1:a M:2:a M:1:b M:2:b N:1:c N:2:c N:1:d N:2:d".Split(' ')
                .Select(box => $"Choice_1_1:{box[..4]}Vote For 1:{box[4]}:NON"))
            + "\n1,0,1,1,0,1,0,0,1\n2,1,0,0,0,,,,", "[M] b > a | a [N] c > d"),
        ["matches.csv"] = ("loser,winner,count\na,b,3\nb,c,1\nc,a,2", "3x b > a | c > b | 2x a > c"),
        ["tennis.csv"] = (
            "winner_id,winner_name,winner_hand,loser_id,loser_name,loser_hand\n1,a,R,2,b,L\n2,b,L,3,c,R",
                "a > b | b > c"),
        ["arena.csv"] =
            ("model_a,model_b,winner\na,b,model_b\nb,c,tie (bothbad)\nc,a,model_a", "b > a | b = c | c > a"),
        ["titled-arena.csv"] =
            ("May\n\nmodel_a,model_b,winner\na,b,model_b\nb,c,model_a\nc,a,model_a", "b > a | b > c | c > a"),
        ["named-winner.csv"] = ("Player1,Player2,Winner\na,b,b\nb,c,b\nc,a,Draw", "b > a | b > c | a = c"),
        ["chess.csv"] = ("White,Black,Result\na,b,0-1\nb,c,1/2-1/2\nc,a,1-0", "b > a | b = c | c > a"),
        ["league.csv"] =
            ("home_team,away_team,home_score,away_score,country\na,b,0,2,a\nb,c,1,1,b\nc,a,3,0,c",
                "b > a | b = c | c > a"),
        ["battles.jsonl"] = ("""
            {"model_a": "a", "model_b": "b", "winner": "model_b", "talk_a": [{"role": "user"}], "meta": {"turns": 1}}
            {"model_a": "b", "model_b": "c", "winner": "model_a", "talk_a": [{"role": "user"}], "meta": {"turns": 2}}
            """, "b > a | b > c"),
        ["any-second-field"] = ("7 it a 1 Infinity r\n7 it b 2 1e-3 r\n7 it c 3 -INF r", "[7] a > b > c"),
        ["marco.tsv"] =
            ("11\t701\t1\n11\t702\t2\n11\t703\t3\n12\t801\t1\n12\t802\t2", "[11] 701 > 702 > 703 [12] 801 > 802"),
        ["ranx.json"] = ("""{"q1": {"d1": 0.1, "d2": 0.5}, "q2": {"d7": 2, "d8": 2}}""", "[q1] d2 > d1 [q2] d8 > d7"),
        ["python.json"] = ("""{"1": {"NaN 1": -Infinity, "d2": 0.5, "d3": Infinity}}""", "[1] d3 > d2 > NaN 1"),
        ["listed-run.json"] = ("""{"q1": ["d2", "d1"], "q2": ["d7", "d8"]}""", "[q1] d2 > d1 [q2] d7 > d8"),
        ["by-query.json"] = ("""{"x": {"r": ["a", "b"], "s": ["b", "a"]}, "y": {"r": ["c", "d"], "s": ["d"]}}""",
            "[x] a > b | b > a [y] c > d | d"),
        ["by-run.json"] = ("""{"r": {"x": ["a", "b"], "y": ["c", "d"]}, "s": {"x": ["b", "a"], "y": ["d"]}}""",
            "[x] a > b | b > a [y] c > d | d"),
        ["under-a-key.json"] = ("""{"data": {"UK": ["a", "b"], "SE": ["b", "a"]}}""", "a > b | b > a"),
        ["queries.jsonl"] = ("""
            {"query": "x", "name": "j", "ranking": ["b", "a"]}
            {"query": "y", "name": "j", "ranking": ["c", "d"]}
            """, "[x] b > a [y] c > d"),
        ["scored.json"] = ("""
            {"Taste": [{"model": "a", "score": 8.5}, {"model": "b", "score": 9.5}, {"model": "c", "score": 1.5}],
             "Smell": [{"model": "c", "score": 7.5}, {"model": "a", "score": 2.5}, {"model": "b", "score": 2.5}]}
            """, "b > a > c | c > a = b"),
        ["wrapped.json"] = ("""
            {"date": "May", "results": [{"model": "a", "scores": {"accuracy": 0.5, "recall": 0.9}},
              {"model": "b", "scores": {"accuracy": 0.7, "recall": 0.6}},
              {"model": "c", "scores": {"accuracy": 0.1, "recall": 0.7}}]}
            """, "b > a > c | a > c > b"),
        ["listed.json"] = ("""
            {"rankings": [{"name": "UK", "items": [{"title": "a"}, {"title": "b"}, {"title": "c"}]},
              {"name": "SE", "items": [{"title": "c"}, {"title": "a"}, {"title": "b"}]}]}
            """, "a > b > c | c > a > b"),
        ["genes.rnk"] = ("# t-test\nGeneName\trank\nb\t-Inf\na\t0.4\nc\t12", "c > a > b"),
        ["README.md"] = (
            "# Board\n\nIt compares | kettles.\n\n| Model | Accuracy | Recall |\n|:--|--:|--:|\n"
            + "| [**a_1_b**](https://example.org/a_(b)) | **91.5** | 60.1 |\n"
            + "| `b\\|c`<sup>2</sup> | 88.2 | <u>85.4</u> |\n"
            + "| d &amp; e ![new](n.png) | 70.3 | 80.9 |\n\nThat is all.", "a_1_b > b|c > d & e | b|c > d & e > a_1_b"),
        ["list.md"] = ("1. Up\n2. Jaws\n3. Big", "Up > Jaws > Big"),
        ["chart.mct"] = (
            "; drawn\nGROUP \"Chr 1\" S=0 E=9\n\"m 1\" 4 B C2\nm2 0\nqtls\nheight 1 2 3 4\nsegments\n1 2 C2\n"
            + "chrom Chr 2\nm3 1\nloci\nm4 0.5", "[Chr 1] m2 > m 1 [Chr 2] m4 > m3"),
        ["linear_map_chart.txt"] = ("\n\ngroup lg0\nm1\t0\nm2,m3\t4.94\n\"m,4\"\t5", "[lg0] m1 > m2 = m3 > m,4"),
        ["groups-from-a-sheet.csv"] =
            ("group;LG1\nm1;0\nm 2;1,5\ngroup;LG2\nm3;2\nm4;1", "[LG1] m1 > m 2 [LG2] m4 > m3"),
        ["cross.csv"] = ("height,sex,m1,m2,m3,m4\n,,1,1,X,X\n,,4.5,0,0,8\n11.2,f,A,A,H,B\n9.7,m,H,H,H,A",
            "[1] m2 > m1 [X] m3 > m4"),
        ["cross-rotated.csv"] =
            ("id,,,1,2\nm1,1,4.5,A,H\nm2,1,0,A,H\nm3,2,0,H,H\nm4,2,8,B,A", "[1] m2 > m1 [2] m3 > m4"),
        ["cross-without-positions.csv"] = ("height,m1,m2,m3\n,1,1,1\n11.2,A,A,H\n9.7,H,-,H", "[1] m1 > m2 > m3"),
        ["scaffolds.csv"] = (
            "Scaffold ID,scaffold position,LG,genetic position\ns1,10,1,0\ns1,20,1,8\ns1,30,1,9\ns2,5,1,4",
                "[1] s2 > s1"),
        ["contigs.csv"] = ("LG,cM,note,contig,contig pos\n1,9,,s1,10\n1,7,x,s1,30\n1,4,,s2,5", "[1] s2 > s1"),
        ["scaffolds.bed"] =
            ("s1\t9\t10\tF-1:0.000000\ts1:10\ns2\t4\t5\tF-1:4.000000\ts2:5\ns1\t9\t10\tM-1:3.000000\ts1:10\n"
            + "s2\t4\t5\tM-1:1.000000\ts2:5", "[1] s1 > s2 | s2 > s1"),
        ["bars in markers"] = ("group marker position\n1 a|x|1 0\n1 é|y|2 7\n1 c|z|3 5", "[1] a|x|1 > c|z|3 > é|y|2"),
        ["bars between tabs"] =
            ("1\ta|x|1\t0\n1\tb|y|2|3\t2.5\n1\tc|z|3\t5\n1\td|z|3\t7", "[1] a|x|1 > b|y|2|3 > c|z|3 > d|z|3"),
        ["spaces after commas"] = ("Drink, Tier\ntea, S\ncafé, A\nmilk, B", "tea > café > milk"),
        ["sizes above names"] =
            ("5,4\na,b,c,d\nb,a\nc,a,b\nd,b\na,c", "a > b > c > d | b > a | c > a > b | d > b | a > c"),
        ["details above a header"] = ("Seats,2\nCandidates,4\ntea,milk,cola,gin\n1,2,3,4\n2,1,4,3",
            "tea > milk > cola > gin | milk > tea > gin > cola"),
        ["sexes.csv"] = ("marker,chr,average_cM,female_cM,male_cM\na,1,0,0,0\nb,1,3,3.5,2.9\nc,1,4,7,2.1\nd,1,9,9,",
            "[1] a > b > c > d | a > c > b"),
    };

    public static ReadResult Read(string name, string text, ReadOptions? options = null) =>
        Read(name, System.Text.Encoding.UTF8.GetBytes(text), options);

    public static ReadResult Read(string name, byte[] bytes, ReadOptions? options = null) =>
        ProfileReader.ReadStream(new MemoryStream(bytes), name, options);

    /// <summary>Reads a fixture with one piece of its text replaced.</summary>
    public static ReadResult Edited(string name, string old, string replacement, ReadOptions? options = null)
    {
        Assert.Contains(old, All[name].Text);
        return Read(name, All[name].Text.Replace(old, replacement), options);
    }
}
