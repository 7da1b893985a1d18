using Ulam.Analysis.Clustering;

namespace Ulam;

/// <summary>The answer for one number of centers, and how distinct its clusters are.</summary>
public sealed class KTrial
{
    // Kaufman and Rousseeuw's rule of thumb: up to this, no real structure has been found.
    private const double MinCampSilhouette = 0.25;

    internal KTrial(Solution solution, Silhouettes? silhouettes) =>
        (Solution, Silhouette, LeastSilhouette) = (solution, silhouettes?.Mean, silhouettes?.OfCluster.Min());

    /// <summary>The solution, whose <see cref="Solution.K"/> is the number.</summary>
    public Solution Solution { get; }

    /// <inheritdoc cref="Explanation.Silhouette"/>
    public double? Silhouette { get; }

    /// <summary>The silhouette of the least distinct cluster, where they have them.</summary>
    public double? LeastSilhouette { get; }

    /// <summary>Whether there are several clusters, each with a silhouette above 0.25.</summary>
    public bool HasCamps => LeastSilhouette > MinCampSilhouette;
}
