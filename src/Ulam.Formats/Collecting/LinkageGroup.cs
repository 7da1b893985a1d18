namespace Ulam.Formats.Collecting;

/// <summary>One linkage group of one genetic map. It is held until all maps are read, and can be matched.</summary>
/// <param name="path">The file.</param>
/// <param name="map">The map's name.</param>
/// <param name="label">What that map calls the group, or nothing where it has only one.</param>
internal sealed class LinkageGroup(string path, string map, string label)
{
    public string Path => path;

    public string Map => map;

    public string Label => label;

    /// <summary>Each marker's position.</summary>
    public Dictionary<string, double> Positions { get; } = [];

    /// <summary>Where the items are scaffolds: how many markers place each. One that is not listed has one.</summary>
    public Dictionary<string, int> Support { get; } = [];
}
