using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Generating;

/// <summary>
/// An option that names a JSON result, whose centers are mapped back to the problem that they stand for.
/// </summary>
internal sealed class ResultCenters(string name, string description)
{
    private readonly Option<string?> _result = OptionKinds.Text(name, "RESULT.json",
        $"{description} Give - for standard input.");

    public void AddTo(Command command) => command.Add(_result);

    public bool IsGiven(ParseResult line) => line.GetValue(_result) is not null;

    /// <summary>The result's path, if there is one, once it is sure not to share standard input with another.</summary>
    public string[] Files(ParseResult line, IEnumerable<string> otherInputs)
    {
        string[] files = line.GetValue(_result) is { } path ? [path] : [];
        SideFile.RequireOneStandardInput([.. files, .. otherInputs]);
        return files;
    }

    /// <exception cref="UsageException">The file does not hold centers of the profile that the map accepts.</exception>
    public T MapBack<T>(ParseResult line, Terminal terminal, Profile profile, Func<IEnumerable<Order>, T> map)
    {
        string path = line.GetValue(_result)!;
        Order[] centers = Read(path, terminal, profile);
        try
        {
            return map(centers);
        }
        catch (ArgumentException failure)
        {
            throw new UsageException($"{path} is no solution. {failure.Message} Ask the header's question.");
        }
    }

    private static Order[] Read(string path, Terminal terminal, Profile profile)
    {
        using Stream stream = SideFile.Open(path, terminal);
        if (JsonResult.ReadCenters(stream, path) is not [{ Profile: Profile centers }])
            throw new UsageException($"{path} holds several results. Give just one.");
        try
        {
            return [.. centers.Rankings.Select(center => new Order(Array.ConvertAll([.. center.Items], ItemOf)))];
        }
        catch (ArgumentException)
        {
            throw new UsageException($"{path} has centers of other items. Solve the profile that this writes.");
        }

        int ItemOf(int listed) => profile.TryFindItem(centers.NameOf(listed), out int item) ? item : -1;
    }
}
