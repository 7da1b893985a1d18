using Ulam.Parameterized;

namespace Ulam.Generators;

/// <summary>
/// Vertex Cover as k-center, for any radius d. Each vertex has d pairs of items, and an edge's ranking swaps those of
/// its two ends. Edges with no common end are 4d apart, so without triangles a cluster is a star, which its hub covers.
/// </summary>
public sealed class VertexCoverProblem : EncodedProblem
{
    private readonly SimpleGraph _given;
    private readonly SimpleGraph _encoded;
    private readonly ImmutableArray<string> _names;

    private VertexCoverProblem(SimpleGraph given, SimpleGraph encoded, ImmutableArray<string> names, int k, int radius)
        : base(RankingsOf(encoded, radius), Objective.Center, k, radius) =>
        (_given, _encoded, _names) = (given, encoded, names);

    /// <summary>
    /// The graph has a triangle, so each edge was made a path of three. That adds one to the smallest cover for each
    /// edge, and <see cref="EncodedProblem.K"/> includes it.
    /// </summary>
    public bool IsSubdivided => !ReferenceEquals(_given, _encoded);

    /// <summary>Encodes the question whether at most <paramref name="size"/> vertices touch every edge.</summary>
    /// <param name="edges">Each by the names of its ends. One that is given twice counts once.</param>
    /// <param name="size">The most vertices in the cover.</param>
    /// <param name="radius">The budget that the question is to have.</param>
    /// <exception cref="ArgumentException">
    /// There is no edge, one is a loop, or the size or radius is below 1.
    /// </exception>
    /// <exception cref="ProfileLimitException">The profile would be too large.</exception>
    public static VertexCoverProblem Encode(IEnumerable<(string, string)> edges, int size, int radius = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(size, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(radius, 1);
        var graph = SimpleGraph.From(edges, out ImmutableArray<string> names);

        // A graph that is too large either way is refused before the search for triangles.
        NumberedItems.RequireSize(graph.VertexCount, graph.Edges.Length, graph.VertexCount);
        return graph.HasTriangle()
            ? new(graph, graph.Subdivided(), names, Math.Min(size, graph.VertexCount) + graph.Edges.Length, radius)
            : new(graph, graph, names, size, radius);
    }

    /// <summary>A vertex cover of at most the size asked for, in order of first appearance.</summary>
    /// <exception cref="ArgumentException">The centers are too many, or not within the budget.</exception>
    public ImmutableArray<string> Decode(IEnumerable<Order> centers)
    {
        SortedSet<int> cover = [.. ClustersOf(centers).Select(HubOf).Where(vertex => vertex < _given.VertexCount)];

        // Every path of three has an inner vertex in the cover. One with neither end there has both, and can trade one.
        foreach ((int low, int high) in _given.Edges)
        {
            if (!cover.Contains(high))
                cover.Add(low);
        }

        return [.. cover.Select(vertex => _names[vertex])];
    }

    private static Profile RankingsOf(SimpleGraph graph, int radius)
    {
        long items = 2L * radius * graph.VertexCount;
        ProfileBuilder builder = NumberedItems.Builder(items, graph.Edges.Length, items);
        int[] ranking = new int[items];
        foreach ((int low, int high) in graph.Edges)
        {
            for (int item = 0; item < items; item++)
                ranking[item] = item / (2 * radius) == low || item / (2 * radius) == high ? item ^ 1 : item;
            builder.AddNumbered(ranking, []);
        }

        return builder.Build();
    }

    private int HubOf(int[] star)
    {
        (int low, int high) = _encoded.Edges[star[0]];
        return star.Select(edge => _encoded.Edges[edge]).All(edge => edge.Low == low || edge.High == low) ? low : high;
    }
}
