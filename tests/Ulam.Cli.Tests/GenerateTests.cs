namespace Ulam.Cli.Tests;

public class GenerateTests
{
    private const string FourClique = "p edge 4 6\ne 1 2\ne 1 3\ne 1 4\ne 2 3\ne 2 4\ne 3 4\n";

    [Theory]
    [InlineData("planted --items 30 --rankings 8 --moves 0 --length 25")]
    [InlineData("mallows --items 12 --rankings 8 --theta 40")]
    public void Sample_LiesAroundItsTrueCenter_AndItsHeaderDrawsItAgain(string kind)
    {
        using var folder = new Scratch();
        string truth = folder.PathOf("truth.soc");

        Outcome run = Cli.Run(["generate", .. kind.Split(' '), "--seed", "5", "--centers", truth]).Answered();
        string[] again =
            run.Lines.Single(line => line.StartsWith("# DESCRIPTION: ", StringComparison.Ordinal)).Split(' ')[3..];

        Assert.Equal(run.Output, Cli.Run(again).Output);
        string[] center = File.ReadAllLines(truth)[^1][3..].Split(',');
        string[][] orders = [.. run.Lines.Where(line => line[0] != '#').Select(line => line[3..].Split(','))];
        Assert.NotEmpty(orders);
        Assert.All(orders, ranking =>
            Assert.Equal(center.Intersect(ranking), ranking));
    }

    [Theory]
    [InlineData("vertex-cover --size 2 --radius 2", "\uFEFFv w\r\n# remark\r\nw,x\r\nw\ty\r\nx z\r\nx u\r\n", "w x")]
    [InlineData("vertex-cover --size 1", "c a star\np edge 3 2\ne 1 3\ne 2 03\n", "3")]
    [InlineData("closest-string --radius 1", "GATT\nGCTA\nCATA\n", "GATA")]
    [InlineData("clique", FourClique + "n 1 a\nn 2 b\nn 3 c\nn 4 d\n", "1 2 3 4")]
    public void Reduction_AskedAsItsHeaderSays_DecodesToTheSolution(string kind, string source, string solution)
    {
        using var folder = new Scratch();
        string profile = folder.PathOf("profile.soc");
        string[] generate = ["generate", .. kind.Split(' '), folder.Write("source.txt", source)];

        Cli.Run([.. generate, "-o", profile]).Answered();
        string question =
            File.ReadLines(profile).Single(line => line.StartsWith("# QUESTION: ", StringComparison.Ordinal));
        Outcome result =
            Cli.Run([.. question.Split(' ')[3..].Select(word => word == "FILE" ? profile : word), "--json"]);

        Assert.Equal(solution.Split(' '), Cli.Pipe(result.Output, [.. generate, "--decode", "-"]).Answered().Lines);
    }

    [Theory]
    [InlineData("", "", "See `ulam generate --help`")]
    [InlineData("planted --items 5 --rankings 2", "", "--moves")]
    [InlineData("planted --items 5 --rankings 2 --moves 6", "", "--moves 6 is more than")]
    [InlineData("planted --items 5 --rankings 2 --moves 1 -k 3", "", "-k 3 is more than --rankings 2")]
    [InlineData("planted --items 5 --rankings 2 --moves 1 -o a.csv", "", "would hold PrefLib text")]
    [InlineData("planted --items 1000000 --rankings 1000000 --moves 1", "", "the number of entries is above the limit")]
    [InlineData("mallows --items 81 --rankings 2 --theta 1", "", "from 1 to 80")]
    [InlineData("mallows --items 8 --rankings 2 --theta NaN", "", "--theta cannot be")]
    [InlineData("vertex-cover - --size 1", "a b\nb c d\n", ":2: an edge has 2 ends, and this line has 3")]
    [InlineData("vertex-cover - --size 1", "a a\n", ":1: the vertex \"a\" has an edge to itself")]
    [InlineData("vertex-cover - --size 1", "p edge 2 1\ne 1 3\n", ":2: \"3\" is not a whole number from 1 to 2")]
    [InlineData("vertex-cover - --size 1", "p edge 2 0\n", "The graph has no edge")]
    [InlineData("vertex-cover - --size 1 --radius 2000000000", "a b\n", "the number of items is above the limit")]
    [InlineData("vertex-cover - --size 1 --decode -", "a b\n", "standard input can hold only one")]
    [InlineData("closest-string - --radius 1", "01\n\n011\n", ":3: the length is 3")]
    [InlineData("closest-string - --radius 1", "\n", "nothing to read")]
    [InlineData("clique -", FourClique, "--colours")]
    [InlineData("clique -", FourClique + "n 1 a\n", "The vertex \"2\" has no colour")]
    public void BadInput_IsRefused(string arguments, string input, string message) =>
        Cli.Pipe(input, ["generate", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Refused(message);

    [Theory]
    [InlineData("""{"centers": [["2", "1", "4", "3"]]}""", "cost 2, which is above the budget 0")]
    [InlineData("""{"centers": [["1", "x"]]}""", "centers of other items")]
    [InlineData("""{"centers": [["1", "2"]]}""", "each of all 4 items")]
    [InlineData("""{"centers": [[1, 2]]}""", "not a JSON result")]
    [InlineData("1: 1,2", "not a JSON result")]
    public void ResultThatIsNoSolution_IsRefused(string result, string message)
    {
        using var folder = new Scratch();
        Cli.Pipe(result, "generate", "closest-string", folder.Write("bits.txt", "00"), "--radius", "0", "--decode", "-")
            .Refused(message);
    }
}
