using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Views;

namespace Ulam.Cli.Generating;

/// <summary>
/// A graph as a list of edges, two names a line, or as DIMACS: a line <c>p edge VERTICES EDGES</c>, then <c>e U V</c>
/// for an edge, <c>n V COLOUR</c> for a colour and <c>c</c> for a comment.
/// </summary>
internal sealed class GraphFile
{
    public const string Description = "A graph, as DIMACS or two names a line.";

    private GraphFile()
    {
    }

    public List<(string, string)> Edges { get; } = [];

    public Dictionary<string, string> ColourOf { get; } = [];

    /// <summary>Reads the graph, and says on standard error how it read it.</summary>
    public static GraphFile Read(string path, Terminal terminal)
    {
        var graph = new GraphFile();
        List<InputLine> lines = InputLines.Read(path, terminal), data = lines.FindAll(line => line.Words[0] != "c");
        bool isDimacs = data is [{ Words: ["p", _, _, _] }, ..];
        if (isDimacs)
            graph.ReadDimacs(data, terminal);
        else
            lines.ForEach(line => graph.AddEdge(line, line.Fields));

        string first = graph.Edges is [(string from, string to), ..] ? $", the first from {from} to {to}" : "";
        string format = isDimacs ? "DIMACS" : "an edge list";
        terminal.Note($"Read {path} as {format}: {Page.Count(graph.Edges.Count, "edge")}{first}");
        return graph;
    }

    /// <summary>Reads a vertex and its colour from each line, in place of any colours that the graph has.</summary>
    public void ReadColours(string path, Terminal terminal)
    {
        ColourOf.Clear();
        InputLines.Read(path, terminal).ForEach(line => AddColour(line, line.Fields));
    }

    private static long Number(InputLine line, string word, long least, long most) =>
        OptionKinds.ParseWhole(word, least, most) ?? throw line.Fault(
            $"\"{word}\" is not a whole number from {least:N0} to {most:N0}",
            "Start with `p edge VERTICES EDGES`, and number the vertices from 1");

    private void ReadDimacs(List<InputLine> lines, Terminal terminal)
    {
        InputLine header = lines[0];
        long vertices = Number(header, header.Words[2], 0, int.MaxValue);
        long edges = Number(header, header.Words[3], 0, int.MaxValue);
        foreach (InputLine line in lines.Skip(1))
        {
            string Vertex(string word) => $"{Number(line, word, 1, vertices)}";
            if (line.Words is ["n", string vertex, string colour])
                AddColour(line, [Vertex(vertex), colour]);
            else
                AddEdge(line, Array.ConvertAll(line.Words is ["e", .. string[] ends] ? ends : line.Words, Vertex));
        }

        // Some files list each edge both ways and count it once.
        if (Edges.Count != edges && Edges.Count != 2 * edges)
            terminal.Warn($"{header.Path}:{header.Number}: this counts {edges:N0} edges, not {Edges.Count:N0}.");
    }

    private void AddEdge(InputLine line, string[] fields)
    {
        if (fields is not [string from, string to])
            throw line.Fault($"an edge has 2 ends, and this line has {fields.Length}", "Write two vertices a line");
        if (from == to)
            throw line.Fault($"the vertex \"{from}\" has an edge to itself", "Remove the line");
        Edges.Add((from, to));
    }

    private void AddColour(InputLine line, string[] fields)
    {
        if (fields is not [string vertex, string colour])
            throw line.Fault($"this line has {Page.Count(fields.Length, "field")}", "Write a vertex and its colour");
        if (!ColourOf.TryAdd(vertex, colour) && ColourOf[vertex] != colour)
            throw line.Fault($"the vertex \"{vertex}\" has a second colour", "Give each vertex one");
    }
}
