namespace Ulam.Formats.Tests;

/// <summary>Small files of each kind that read without an option, each with the rankings that it holds.</summary>
internal static class Fixtures
{
    private const string Three = "tea > milk > café | milk > tea > café | café > tea > milk | tea > café > milk";

    /// <summary>Tables with commas and a header, which tests save again in other ways.</summary>
    public static readonly Dictionary<string, (string Text, string Rankings)> Tables = new()
    {
        ["items in rows"] =
            ("Voter,1st,2nd,3rd\nUK,tea,milk,café\nSE,milk,tea,café\nDK,café,tea,milk\nFI,tea,café,milk", Three),
        ["items in columns"] =
            ("Rank,UK,SE,DK,FI\n1,tea,milk,café,tea\n2,milk,tea,tea,café\n3,café,café,milk,milk", Three),
        ["places in rows"] = ("id,tea,milk,café\n1,1,2,3\n2,2,1,3\n3,2,3,1\n4,1,3,2", Three),
        ["places in columns"] = ("Drink,UK,SE,DK,FI\ntea,1,2,2,1\nmilk,2,1,3,3\ncafé,3,3,1,2", Three),
        ["scores in columns"] = (
            "Model,acc_a,acc_b,f1_c,f1_d\ntea,90.5,80.5,70.5,60.5\nmilk,85.5,82.5,9.5,7.5\ncafé,9.25,8.5,71.5,50.5",
                Three),
        ["scores in rows"] = (
            "Judge,tea score,milk score,café score\nUK,9.5,8,1\nSE,7,7.5,2",
                "tea score > milk score > café score | milk score > tea score > café score"),
        ["long places"] = (
            "Judge,Drink,Place\nUK,tea,1\nUK,café,3\nUK,milk,2\nSE,milk,1\nSE,tea,2\nSE,café,2",
                "tea > milk > café | milk > café = tea"),
        ["long scores"] = (
            "user,item,rating\nUK,tea,4.5\nSE,tea,2\nUK,café,3\nSE,café,5\nSE,milk,2",
                "tea > café | café > milk = tea"),
        ["arrows in cells"] =
            ("Name,Ranking\nUK,tea > milk = café\nSE,café > tea > milk", "tea > café = milk | café > tea > milk"),
        ["counts"] = ("Count,First choice,Second choice\n12,tea,café\n3,café,\n1,milk,tea",
            "12x tea > café | 3x café | milk > tea"),
        ["Google Forms"] = (
            "Timestamp,Rank them [tea],Rank them [milk],Rank them [café],Why?\n2024/01/31 10:00:00,1st,,2nd,Hot\n"
            + "2024/01/31 10:05:00,Second choice,First choice,Third choice,", "tea > café | milk > tea > café"),
        ["map"] = ("Marker,Chr,cM\nm1,1,0\nmé,1,2.5\nm3,1,2.5\nm4,2,7.5\nm5,2,1", "[1] m1 > m3 = mé [2] m5 > m4"),
    };

    public static readonly Dictionary<string, (string Text, string Rankings)> Others = new()
    {
        ["tiers after names"] = ("S: tea, milk\nA: café\nC: cola, soda", "milk = tea > café > cola = soda"),
        ["tiers under headings"] =
            ("# Drinks\n## God tier\n- tea\n- milk\n## Low tier\n- café", "milk = tea > café"),
        ["tiers in columns"] = ("S,A,B\ntea,café,cola\nmilk,,soda", "milk = tea > café > cola = soda"),
        ["tiers in JSON"] = ("""{"A": ["café", "soda"], "B": ["cola", "gin"], "S": ["tea", "milk"]}""",
            "milk = tea > café = soda > cola = gin"),
        ["tiers in records"] = (
            """[{"name": "S", "items": ["tea", "milk", "gin"]}, {"name": "A", "items": ["café", "a", "b"]}]""",
            "gin = milk = tea > a = b = café"),
        ["a column of tiers"] = ("Drink,Tier\ntea,A+\ncafé,A+\nmilk,F\ncola,A", "café = tea > cola > milk"),
        ["lists under signs"] = ("[Ann]\ntea\nmilk\ncafé\n[Bob]\nmilk\ntea", "tea > milk > café | milk > tea"),
        ["scores after names"] = ("1. tea - 17.5\n2. café - 12\n3. milk - 9.25", "tea > café > milk"),
        ["points after names"] = ("tea (17 points)\ncafé (12 points)\nmilk (9 points)", "tea > café > milk"),
        ["scores after colons"] = ("tea: 17.5\ncafé: 12\nmilk: 9.25", "tea > café > milk"),
        ["counts after rankings"] = ("tea > café (12)\ncafé > tea (3)", "12x tea > café | 3x café > tea"),
        ["counts of voters"] = ("12 voters: tea > café\n3 voters: café > tea", "12x tea > café | 3x café > tea"),
        ["quoted scores"] = (
            """{"UK": [{"item": "tea", "score": "1.5"}, {"item": "café", "score": "7"}],"""
            + """ "SE": [{"item": "tea", "score": "4"}, {"item": "café", "score": "2"}]}""", "café > tea | tea > café"),
        ["a name with a colon"] = ("tea\nmilk\ncafé\nRe:\ncola", "tea > milk > café > Re: > cola"),
        ["voters who are items"] = ("Own,First,Second\ntea,milk,café\nmilk,café,tea", "milk > café | café > tea"),
        ["amounts as items"] = ("Who,1st,2nd\nUK,$7.50,$5.25\nSE,$5.25,$7.50", "$7.50 > $5.25 | $5.25 > $7.50"),
        ["named bands"] = ("Drink,Rank\ntea,1\nmilk,2\ncafé,T2 (3-4)\ncola,T2 (3-4)", "tea > milk > café = cola"),
        ["subscripts"] = ("Option,J1,J2\n$A_{1}$,1,2\n$A_{2}$,2,1\n$A_{3}$,3,3",
            "$A_{1}$ > $A_{2}$ > $A_{3}$ | $A_{2}$ > $A_{1}$ > $A_{3}$"),
        ["slashes"] = ("tea/milk/café\nmilk/tea/café\ncafé/tea/milk\ntea/café/milk", Three),
        ["points over items"] = ("Jury,1 point,2 points\nUK,tea,café\nSE,café,milk", "café > tea | milk > café"),
        ["ids after places"] = ("Ward,Choice 1 (45),Choice 2 (50)\nx,tea,café\nx,café,tea", "tea > café | café > tea"),
        ["discarded races"] = ("Boat,R1,R2,R3\ntea,1,(3),1\nmilk,(2),1,2\ncafé,(4 DNF),2,3",
            "tea > milk > café | milk > café > tea | tea > milk > café"),
        ["ballots beside candidates"] = ("""{"all": ["tea", "café"], "voters": [["café", "tea"], ["tea", "café"]]}""",
            "café > tea | tea > café"),
        ["PrefLib"] = (
            "# NUMBER VOTERS: 4\n# ALTERNATIVE NAME 1: a: b, c\n# ALTERNATIVE NAME 2: é\n"
            + "# ALTERNATIVE NAME 3: É\n3: 2,{1,3}\n1: 3\n",
            "3x é > a: b, c = É | É"),
        ["PrefLib without a header"] = ("3: 2, {1, 3}\n1: 3,1", "3x 2 > 1 = 3 | 3 > 1"),
        ["old PrefLib"] = ("3\n0,a, b \n1,c \n2,d \n5,5,2\n4,{},2,{0,1},\n1,1,0,\n", "4x d > a, b = c | c > a, b"),
        ["TREC"] = (
            "q1 Q0 d10 1 1.5 x\nq2 Q0 d1 0 -2 x\nq1 Q0 d9 2 1.5 x\nq1\tQ0\td2\t0\t3e0\tx\n",
                "[q1] d2 > d9 > d10 [q2] d1"),
        ["map under group lines"] =
            ("; made by hand\ngroup I\n;BEGINOFGROUP\nm1 0.0\nm2 3.5 ; 7\ngroup II\nm3 1", "[I] m1 > m2 [II] m3"),
        ["map without a header"] =
            ("1\tm1\t0\n1\tm2\t1.5\n1\tm3\t4\n2\tm4\t0\n2\tm5\t3.5\n2\tm6\t9", "[1] m1 > m2 > m3 [2] m4 > m5 > m6"),
        ["JSON lists"] = ("""[["a", ["b", "c"]], ["c", "a"]]""", "a > b = c | c > a"),
        ["JSON lines"] = ("[\"a\", \"b\"]\n[\"b\", \"a\"]\n", "a > b | b > a"),
        ["JSON by name"] = ("""{"UK": ["a", "b"], "SE": ["b"]}""", "a > b | b"),
        ["JSON objects"] = ("""{"rankings": [{"weight": 2, "ranking": ["a", 7]}, {"order": [7]}]}""", "2x a > 7 | 7"),
        ["JSON records"] =
            ("""[{"tea": 1, "milk": 2, "cola": 3}, {"milk": 1, "tea": 2}]""", "tea > milk > cola | milk > tea"),
        ["lines with commas"] = ("a,b,c,d\nb,a\nd\nc,d,a", "a > b > c > d | b > a | d | c > d > a"),
        ["lines with labels"] =
            ("UK,a,b,c\nSE,b,a,c\nDK,a,c,b\nFI,a,b,c", "a > b > c | b > a > c | a > c > b | a > b > c"),
        ["lines with semicolons"] =
            ("Ely, UK;Ulm, DE;Pau;\nPau;Ely, UK;Ulm, DE;", "Ely, UK > Ulm, DE > Pau | Pau > Ely, UK > Ulm, DE"),
        ["lines with spaces"] = ("XS M L XL\nS M XXL\nXXS XS S L", "XS > M > L > XL | S > M > XXL | XXS > XS > S > L"),
        ["lines with arrows"] =
            ("Ely, UK > Ulm, DE = Pau\nUlm, DE>Ely, UK", "Ely, UK > Pau = Ulm, DE | Ulm, DE > Ely, UK"),
        ["lines with counts"] = ("5: a > b > c\n2: c > a", "5x a > b > c | 2x c > a"),
        ["counts before arrows"] = ("5 a>b>c\n2x c>a", "5x a > b > c | 2x c > a"),
        ["counts after arrows"] = ("a > b * 5\nb > a", "5x a > b | b > a"),
        ["names that start with numbers"] =
            ("12 Monkeys > 8 Mile\n8 Mile > 12 Monkeys", "12 Monkeys > 8 Mile | 8 Mile > 12 Monkeys"),
        ["letters"] = ("ABCD\nBACD", "A > B > C > D | B > A > C > D"),
        ["names of several words"] =
            ("Driver AUS CHN\nRed Fox 2 Ret\nOwl 1 2\nOx of Troy 3 1", "Owl > Red Fox > Ox of Troy | Ox of Troy > Owl"),
        ["JSON ids"] = ("[[10, 20, 30], [30, 10, 20]]", "10 > 20 > 30 | 30 > 10 > 20"),
        ["long without a header"] = ("UK,a,1\nUK,b,2\nUK,c,3\nSE,c,1\nSE,a,2", "a > b > c | c > a"),
        ["places among other numbers"] = (
            "Pets,a,b,c,Mood\n0,1,2,3,3\n2,2,1,3,1\n2,3,1,2,2\n1,1,2,3,1\n3,1,3,2,3",
            "a > b > c | b > a > c | b > c > a | a > b > c | a > c > b"),
        ["lines with names"] = ("UK: a, b, c\nSE: c, a, b", "a > b > c | c > a > b"),
        ["lines of ids"] = ("101 205 33\n205 101\n33 7 101 205", "101 > 205 > 33 | 205 > 101 | 33 > 7 > 101 > 205"),
        ["a cycle"] = ("a,b,c\nb,c,a\nc,a,b", "a > b > c | b > c > a | c > a > b"),
        ["ties in cells"] = ("1st,2nd,3rd\na = b,c,\nb,a,c", "a = b > c | b > a > c"),
        ["numbers under places"] = ("1st,2nd,3rd\n3,1,2\n2,3,1\n3,2,1", "3 > 1 > 2 | 2 > 3 > 1 | 3 > 2 > 1"),
        ["places spelled out"] =
            ("Team,R1,R2,R3\na,T1,01,1.0\nb,=1,DNF,2nd\nc,3,2,NA\nd,4,3,3", "a = b > c > d | a > c > d | a > b > d"),
        ["aligned text"] =
            ("       J1 J2\n ann\t01  03\n bob    02  01\n cy     03  02", "ann > bob > cy | bob > cy > ann"),
        ["aligned names"] = ("Skater     J1  J2\nRed Fox    1   3\nOwl        2   1\nOx of Troy  3   2",
            "Red Fox > Owl > Ox of Troy | Owl > Ox of Troy > Red Fox"),
        ["R's table"] = ("\"J1\" \"J2\"\n\"a b\" 1 3\n\"c\" 2 1\n\"d\" 3 2", "a b > c > d | c > d > a b"),
        ["Markdown"] =
            ("| Model | MMLU | ARC |\n|---|--:|--:|\n| a | **71.5** | 40 |\n| b | 65% | 52.5 ± 0.3 |", "a > b | b > a"),
        ["judges with telling titles"] = ("Film,Critics,Users,Study 0,J,M,N\na,1,2,1,1,1,2\nb,2,1,2,2,2,1",
            "a > b | b > a | a > b | a > b | a > b | b > a"),
        ["years"] = ("Country,2019,2020\na,1,3\nb,2,1\nc,3,2", "a > b > c | b > c > a"),
        ["a total beside places"] = ("Driver,AUS,CHN,MON,Points\na,1,0,2,43\nb,2,1,Ret,43\nc,0,2,1,43\nd,0,0,3,15",
            "a > b | b > c | c > a > d"),
        ["items with the titles of labels"] =
            ("Time,Price,Size,Look\n1,2,3,4\n2,1,4,3", "Time > Price > Size > Look | Price > Time > Look > Size"),
        ["pandas' index"] = (",tea,milk,cola\n0,1,2,3\n1,3,1,2", "tea > milk > cola | milk > cola > tea"),
        ["Microsoft Forms"] = (
            "ID,Start time,Email,Tick any,Rank them\n1,1/31/24 10:00,anonymous,x;y;,a;b;c;\n"
            + "2,1/31/24 10:09,anonymous,y;,c;a;b;",
            "a > b > c | c > a > b"),
        ["SurveyMonkey"] = (
            "Respondent ID,Your age,Rank these,,,Rate these,\n,Response,tea,milk,cola,Shop,Staff\n"
            + "901,34,2,1,3,5,5\n902,51,1,3,2,4,4\n903,28,,,,5,3",
            "milk > tea > cola | tea > cola > milk"),
        ["Qualtrics"] = (
            "Progress,Q1_1,Q1_2,Q1_3\nProgress,Rank them - tea,Rank them - milk - cold,Rank them - cola\n"
            + "\"{\"\"ImportId\"\":\"\"progress\"\"}\",\"{\"\"ImportId\"\":\"\"QID1_1\"\"}\","
            + "\"{\"\"ImportId\"\":\"\"QID1_2\"\"}\",\"{\"\"ImportId\"\":\"\"QID1_3\"\"}\"\n"
            + "100,2,1,3\n100,1,3,2", "milk - cold > tea > cola | tea > cola > milk - cold"),
        ["long with queries"] = (
            "query,system,doc,rank\nq1,s,a,1\nq1,s,b,2\nq1,t,b,1\nq1,t,a,2\nq2,s,a,1\nq2,s,c,2",
                "[q1] a > b | b > a [q2] a > c"),
        ["long without numbers"] = ("voter,candidate\nUK,a\nUK,b\nSE,b\nSE,a", "a > b | b > a"),
        ["quotes in names"] =
            ("12\" single,\"Heroes\" live,\"a, \"\"b\"\"\"\n\"a, \"\"b\"\"\",12\" single,\"Heroes\" live",
            "12\" single > \"Heroes\" live > a, \"b\" | a, \"b\" > 12\" single > \"Heroes\" live"),
        ["a list"] =
            ("The Wall\nYes, Minister\nThe Wall II\n[Untitled]", "The Wall > Yes, Minister > The Wall II > [Untitled]"),
        ["a numbered list"] = ("1. Big Fish\n2. 12 Monkeys\n2. Up\n4. Top Gun", "Big Fish > 12 Monkeys = Up > Top Gun"),
        ["a list of numbered names"] = ("Team 3\nTeam 1\nTeam 2", "Team 3 > Team 1 > Team 2"),
        ["a list with bullets"] = ("- Big Fish\n- Up\n- Top Gun", "Big Fish > Up > Top Gun"),
        ["a list with a title"] = ("Song\nMoney\nTime", "Money > Time"),
        ["a list that opens with a common word"] = ("Time\nMoney", "Time > Money"),
        ["a separator that cannot be"] = ("sep=é\na,b\nb,a", "a > b | b > a"),
        ["a list of numbers"] = ("3\n1\n2", "3 > 1 > 2"),
        ["a list with places"] = ("Rank,Name\n2,b\n1,a\n3,c", "a > b > c"),
        ["a list under a title"] = ("My favourites\n1) Big Fish\n2) Up, Up\n3) Top Gun", "Big Fish > Up, Up > Top Gun"),
        ["a countdown"] = ("3. c\n2. b\n1. a", "a > b > c"),
        ["lists under headings"] = ("UK:\n- a\n- b\nSE:\n- b\n- c\n- a", "a > b | b > c > a"),
        ["lists that start again"] = ("1. a\n2. b\n3. c\n1. c\n2. a", "a > b > c | c > a"),
        ["names that share words"] =
            ("School\nUniversity of Ely\nUlm State University\nUniversity of Pau\nBath College",
            "University of Ely > Ulm State University > University of Pau > Bath College"),
        ["bands of places"] = ("Rank,Name\n1,a\n2,b\n3-4,c\n3-4,d\n5+,e", "a > b > c = d > e"),
        ["a slip among places"] =
            ("Dish,UK,SE\na,1,2\nb,2,1\nc,3,33\nd,4,5\ne,5,4", "a > b > c > d > e | b > a > e > d > c"),
        ["three rows with weights"] = ("id,weight,a,b,c\n1,0.5,1,2,3\n2,1.5,2,1,3\n3,1,3,2,1",
            "a > b > c | 3x b > a > c | 2x c > b > a"),
        ["shares beside places"] =
            ("Week,1st,1st (%),2nd,2nd (%)\nOne,a,41.5,b,30.5\nTwo,b,38.5,c,33.5", "a > b | b > c"),
        ["numbering in cells"] = ("Name,Ranking\nUK,\"1. a, 2. b, 3. c\"\nSE,\"1. b, 2. a\"", "a > b > c | b > a"),
        ["spaces in cells"] = ("Name,Trees\nUK,elm oak ash\nSE,oak elm ash", "elm > oak > ash | oak > elm > ash"),
        ["braces in lines"] = ("a,{b,c},d\n{d,a},b", "a > b = c > d | a = d > b"),
        ["counts before stars"] = ("# The vote\n2 * a > b # late\nb > a\n# The end", "2x a > b | b > a"),
        ["a run as a table"] = ("q_id,doc_id,rank\nq,a,0\nq,b,1\nr,c,1\nr,d,0", "[q] a > b [r] d > c"),
        ["long with undervotes"] =
            ("ballot,rank,candidate\nx,1,a\nx,2,b\ny,1,b\ny,2,undervote\nz,1,b\nz,2,a", "a > b | b | b > a"),
        ["joined files"] = ("1st,2nd\na,b\nb,a\na,b\n1st,2nd\nb,a", "a > b | b > a | a > b | b > a"),
        ["joined lists"] = ("Rank,Name\n1,a\n2,b\n3,c\n1,c\n2,a\n3,b", "a > b > c | c > a > b"),
        ["years beside other titles"] =
            ("Campus,Zone,2023,2024,2025\na,p,1,3,1\nb,q,2,1,3\nc,q,3,2,2\nd,p,4,4,4",
            "a > b > c > d | b > c > a > d | a > c > b > d"),
        ["ids that a data frame wrote"] = ("1st,2nd\n7,9.0\n9,7.0\n9,", "7 > 9 | 9 > 7 | 9"),
        ["one ranking"] = ("a,b,c", "a > b > c"),
        ["one item"] = ("a", "a"),
    };

    public static IEnumerable<string> Names => Tables.Keys.Concat(Others.Keys);

    public static (string Text, string Rankings) Named(string name) =>
        Tables.TryGetValue(name, out var table) ? table : Others[name];
}
