using Ulam.Parameterized;

namespace Ulam.Generators;

/// <summary>
/// Multicolored Clique as k-median. Each edge is a ranking, and k leaves all of them their own center but as many as a
/// clique has. Those must share one, and are within the budget only if they agree on a vertex for every colour.
/// </summary>
public sealed class CliqueProblem : EncodedProblem
{
    // With three colours, a center that picks no vertex at all is as cheap as a clique's.
    private const int MinColours = 4;

    private readonly SimpleGraph _graph;
    private readonly ImmutableArray<string> _names;

    private CliqueProblem(SimpleGraph graph, ImmutableArray<string> names, Profile profile, int k, long budget)
        : base(profile, Objective.Median, k, budget) => (_graph, _names) = (graph, names);

    /// <summary>Encodes the question whether some clique has a vertex of every colour.</summary>
    /// <param name="edges">Each by the names of its ends. One that is given twice counts once.</param>
    /// <param name="colourOf">
    /// The colour of each vertex. Every colour in it counts, and there must be at least four.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A vertex has no colour, an edge joins two of one colour, or the colours or the edges are too few.
    /// </exception>
    /// <exception cref="ProfileLimitException">The profile would be too large.</exception>
    public static CliqueProblem Encode(
        IEnumerable<(string, string)> edges, IReadOnlyDictionary<string, string> colourOf)
    {
        ArgumentNullException.ThrowIfNull(colourOf);
        var graph = SimpleGraph.From(edges, out ImmutableArray<string> names);
        string[] colours = [.. colourOf.Values.Distinct().Order(StringComparer.Ordinal)];
        int[] colourNumberOf = [.. names.Select(name => colourOf.TryGetValue(name, out string? colour)
            ? Array.BinarySearch(colours, colour, StringComparer.Ordinal)
            : throw new ArgumentException($"The vertex \"{name}\" has no colour."))];
        foreach ((int low, int high) in graph.Edges)
        {
            if (colourNumberOf[low] == colourNumberOf[high])
                throw new ArgumentException($"The neighbours \"{names[low]}\" and \"{names[high]}\" share a colour.");
        }

        long cliqueEdges = colours.Length * (colours.Length - 1L) / 2;
        if (colours.Length < MinColours)
            throw new ArgumentException($"The reduction needs at least {MinColours} colours, not {colours.Length}.");
        if (graph.Edges.Length < cliqueEdges)
            throw new ArgumentException($"There is no clique: it needs {cliqueEdges} edges, not {graph.Edges.Length}.");

        long q = cliqueEdges * (colours.Length - 2) + 1;
        Profile profile = RankingsOf(graph, colourNumberOf, colours.Length, q);
        int k = graph.Edges.Length - (int)cliqueEdges + 1;
        return new(graph, names, profile, k, cliqueEdges * (q + colours.Length - 2));
    }

    /// <summary>A clique with one vertex of each colour, in order of first appearance.</summary>
    /// <exception cref="ArgumentException">The centers are too many, or not within the budget.</exception>
    public ImmutableArray<string> Decode(IEnumerable<Order> centers) =>
    [
        .. ClustersOf(centers).Single(cluster => cluster.Length > 1)
            .SelectMany(edge => (int[])[_graph.Edges[edge].Low, _graph.Edges[edge].High])
            .Distinct().Order().Select(vertex => _names[vertex]),
    ];

    // Items are numbered along the paper's base permutation: q pairs x y for each edge, q items v for each vertex, q
    // items z for each edge, and the colours. An edge swaps its own pairs, puts the colours of its ends after their v
    // items, and puts the other colours after its own z items.
    private static Profile RankingsOf(SimpleGraph graph, int[] colourOf, int colours, long q)
    {
        int edges = graph.Edges.Length;
        Int128 items = colours + (Int128)q * (graph.VertexCount + 3L * edges);
        ProfileBuilder builder = NumberedItems.Builder(items, edges, items);
        int run = (int)q, firstV = 2 * run * edges;
        int firstZ = firstV + run * graph.VertexCount, firstColour = firstZ + run * edges;
        foreach ((int edge, (int low, int high)) in graph.Edges.Index())
        {
            List<int> ranking = [.. Enumerable.Range(0, firstColour)
                .Select(item => item < firstV && item / (2 * run) == edge ? item ^ 1 : item)];

            // From the back, so that each index is still the base permutation's.
            ranking.InsertRange(firstZ + run * (edge + 1), Enumerable.Range(0, colours)
                .Except([colourOf[low], colourOf[high]]).Select(colour => firstColour + colour));
            ranking.Insert(firstV + run * (high + 1), firstColour + colourOf[high]);
            ranking.Insert(firstV + run * (low + 1), firstColour + colourOf[low]);
            builder.AddNumbered([.. ranking], []);
        }

        return builder.Build();
    }
}
