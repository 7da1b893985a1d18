using System.Text.RegularExpressions;

namespace Ulam.Cli.Tests.Project;

/// <summary>Holds the source to the shape that docs/architecture.md describes.</summary>
public partial class ArchitectureTests
{
    [Fact]
    public void AFolderOfCore_UsesOnlyTheRowsAboveItsOwn()
    {
        string[][] rows =
        [
            ["Model", "Vectors"], ["Distances", "Certificates"], ["Searching"], ["Presolve"],
            ["Heuristics", "LowerBounds", "Exact", "Parameterized"], ["Solving", "Generators"],
            ["Rules"], ["Analysis"],
        ];
        int RowOf(string folder) => rows.Index().Single(row => row.Item.Contains(folder)).Index;

        Assert.All(Uses("Ulam.Core", "Ulam"), use => Assert.True(RowOf(use.To) < RowOf(use.From), $"{use}"));
    }

    [Theory]
    [InlineData("Ulam.Formats")]
    [InlineData("Ulam.Cli")]
    public void TheFoldersOfAProject_DependOnEachOtherOneWay(string project)
    {
        // Peel off the folders that use none of the rest. Whatever stays is on a cycle, or leads to one.
        List<Use> uses = Uses(project, project);
        for (int before = 0; before != uses.Count;)
        {
            HashSet<string> users = [.. uses.Select(use => use.From)];
            (before, uses) = (uses.Count, uses.FindAll(use => users.Contains(use.To)));
        }

        Assert.True(uses.Count == 0, string.Join('\n', uses.DistinctBy(use => (use.From, use.To))));
    }

    [Fact]
    public void NoLineOfCode_IsWiderThan120Columns()
    {
        string[] wide = [.. new[] { "src", "tests", "benchmarks" }.SelectMany(Sources)
            .SelectMany(file => File.ReadLines(file).Index().Where(line => line.Item.Length > 120)
                .Select(line => $"{file}:{line.Index + 1}"))];

        Assert.True(wide.Length == 0, string.Join('\n', wide));
    }

    [Fact]
    public void EveryLinkInTheManual_LeadsToAFile()
    {
        IEnumerable<string> targets =
            from folder in new[] { "", "docs", "examples" }
            from page in Directory.GetFiles(Repository.PathOf(folder), "*.md")
            from link in Link().Matches(File.ReadAllText(page))
            select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);

        Assert.NotEmpty(targets);
        Assert.All(targets, target => Assert.True(Path.Exists(target), target));
    }

    private static string[] Sources(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories);

    // A file uses a folder where it names the folder's namespace, or a public type that the folder declares.
    private static List<Use> Uses(string project, string rootNamespace)
    {
        string root = Repository.PathOf($"src/{project}");
        (string Folder, string Name, string Code)[] files =
        [
            .. from file in Sources($"src/{project}")
               let path = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)
               where path.Length > 1
               select (path[0], path[^1], CommentOrText().Replace(File.ReadAllText(file), "")),
        ];
        Dictionary<string, Regex> mentionOf = files.GroupBy(file => file.Folder).ToDictionary(
            folder => folder.Key,
            folder => new Regex(string.Join('|', folder.SelectMany(file => PublicType().Matches(file.Code))
                .Select(type => $@"(?<![.\w]){type.Groups[1].Value}\b(?! *(=|{{ get))")
                .Append($@"\b{Regex.Escape(rootNamespace)}\.{folder.Key}\b|(?<![.\w]){folder.Key}\.[A-Z]\w+\.[A-Z]"))));
        List<Use> uses =
        [
            .. from file in files
               from folder in mentionOf
               where folder.Key != file.Folder && folder.Value.IsMatch(file.Code)
               select new Use(file.Folder, folder.Key, file.Name, folder.Value.Match(file.Code).Value),
        ];
        Assert.NotEmpty(uses);
        return uses;
    }

    [GeneratedRegex(@"//.*|""(?:[^""\\\n]|\\.)*""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"^public (?:\w+ )*(?:class|struct|enum|record|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();

    private sealed record Use(string From, string To, string File, string Mention);
}
