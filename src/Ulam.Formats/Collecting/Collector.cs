using Ulam.Formats.Bytes;
using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Collecting;

/// <summary>Where the readers of all the files of one input put what they find.</summary>
internal sealed class Collector(ReadOptions options, IReadOnlyList<string> files)
{
    private const string NoGroup = "";

    private readonly Dictionary<string, ProfileDraft> _drafts = [];
    private readonly List<string> _groups = [];
    private readonly Dictionary<string, double>? _weightOfFile =
        options.FileWeights is { } weights ? WeightsOfFiles(files, weights) : null;

    private Dictionary<string, int>? _filesNamed;

    public ReadOptions Options => options;

    public IReadOnlyList<string> Files => files;

    /// <summary>The bytes of the only file, where the caller has opened it.</summary>
    public Stream? Source { get; init; }

    public ReadLog Log { get; } = new(options.Strict);

    /// <summary>How each file was read.</summary>
    public List<FileAccount> Accounts { get; } = [];

    /// <summary>
    /// The groups in the order in which they came. The rankings outside any are in one with an empty name.
    /// </summary>
    public IReadOnlyList<string> Groups => _groups;

    /// <summary>The linkage groups of all the maps, which become rankings only once every file is read.</summary>
    public List<LinkageGroup> LinkageGroups { get; } = [];

    /// <summary>By group of maps: the entries for its markers that were left out of other groups.</summary>
    public Dictionary<string, List<DisplacedMarker>> Displaced { get; } = [];

    /// <summary>By group of maps, then by ranking: each marker's position.</summary>
    public Dictionary<string, List<Dictionary<string, double>>> Positions { get; } = [];

    /// <summary>Whether names that differ in letter case are different items, whatever the rankings say.</summary>
    public bool HasIdentifiers { get; set; }

    /// <summary>Whether all names that differ at all are different items, and none is worth a warning.</summary>
    public bool HasExactNames { get; set; }

    /// <summary>The rule for items left out that the format implies or the file states.</summary>
    public MissingRule? Missing { get; set; }

    /// <summary>Whether a file states that rule in so many words, so that no command may choose another.</summary>
    public bool FileStatesMissing { get; set; }

    /// <summary>
    /// The tables that a format has found in the file that is being read. They are read like any other table once the
    /// format returns, and the format adds no account of its own. Several are alternatives, as a workbook's sheets are.
    /// </summary>
    public List<Grid> Grids { get; } = [];

    /// <summary>The names of the properties of <see cref="Options"/> that had an effect on some file.</summary>
    public HashSet<string> UsedOptions { get; } = [];

    /// <summary>Whether only the first ranking is wanted, to show the user what a reading would give.</summary>
    public bool IsPreview { get; init; }

    /// <summary>Whether a reader may stop.</summary>
    public bool HasEnough => IsPreview && _groups.Count > 0 && _drafts[_groups[0]].Count > 0;

    public ProfileDraft Draft(string group = NoGroup)
    {
        if (!_drafts.TryGetValue(group, out ProfileDraft? draft))
        {
            _drafts[group] = draft = new ProfileDraft(Log, WeightOf);
            _groups.Add(group);
        }

        return draft;
    }

    /// <summary>
    /// Whether the group is to be read. One that is not is still listed, for a message that names them.
    /// </summary>
    public bool Wants(string group)
    {
        Draft(group);
        return options.Group is null || options.Group == group;
    }

    /// <summary>The user's weight for a file. A draft applies it by itself.</summary>
    public double WeightOf(string path) => _weightOfFile?.GetValueOrDefault(path, 1) ?? 1;

    /// <summary>The name of a ranking that is a whole file: as short as keeps it apart from the other files.</summary>
    public string NameOfFile(string path)
    {
        _filesNamed ??= files.CountBy(InputFiles.NameOf).ToDictionary();
        return _filesNamed.GetValueOrDefault(InputFiles.NameOf(path)) > 1 ? path : InputFiles.NameOf(path);
    }

    private static Dictionary<string, double> WeightsOfFiles(IReadOnlyList<string> files, IReadOnlyList<double> weights)
    {
        if (weights.Count != files.Count)
        {
            throw new ProfileFormatException(files[0], 0,
                $"--file-weights has {Wording.Count(weights.Count, "number")} for {Wording.Count(files.Count, "file")}",
                $"Give one for each of {Wording.Few(files, 12)}");
        }

        Dictionary<string, double> weightOf = [];
        foreach ((string path, double weight) in files.Zip(weights))
        {
            if (!weightOf.TryAdd(path, weight))
                throw new ProfileFormatException(path, 0, "the file is named twice", "Name it once, with its weight");
        }

        return weightOf;
    }
}

/// <summary>How one file was read.</summary>
internal sealed record FileAccount(
    string Path, FileLayout Layout, string Description, InputKind Kind = InputKind.Unknown);
