using System.Diagnostics;

using Ulam.Certificates;

namespace Ulam.Searching;

/// <summary>
/// The one owner of a problem's best centers and lower bound. It recomputes the cost of whatever it is offered, and it
/// alone decides the status. Each turn works on a <see cref="Fork"/>, so no two threads share one.
/// </summary>
internal sealed class Bounds
{
    private string _method;

    /// <param name="problem">The problem.</param>
    /// <param name="start">The first centers.</param>
    /// <param name="method">The name under which they, and later offers and proofs, are recorded.</param>
    public Bounds(Problem problem, ImmutableArray<Order> start, string method = Sources.Start)
    {
        (Problem, _method, FoundBy) = (problem, method, method);
        Offer(start);
    }

    public Problem Problem { get; }

    public ImmutableArray<Order> Centers { get; private set; }

    public long Cost { get; private set; } = long.MaxValue;

    public long LowerBound { get; private set; }

    /// <summary>The best proof for a certificate. Its bound may be below <see cref="LowerBound"/>.</summary>
    public Proof Proof { get; private set; } = Proof.None;

    /// <summary>The method that first reached <see cref="Cost"/>.</summary>
    public string FoundBy { get; private set; }

    /// <summary>The method that first proved <see cref="LowerBound"/>.</summary>
    public string ProvedBy { get; private set; } = Sources.Trivial;

    /// <summary>
    /// Only centers that cost less than this are of use. It is the best cost, or less where a budget is asked about.
    /// </summary>
    public long Cutoff => Problem.Budget < Cost ? Problem.Budget.Value + 1 : Cost;

    public SolveStatus Status => StatusOf(Cost, LowerBound, Problem.Budget);

    /// <summary>The question has its answer, and there is nothing left to search for.</summary>
    public bool IsSettled => Settles(Cost, LowerBound, Problem.Budget);

    /// <summary>
    /// Whether a budget is decided, or, without one, the cost is within the relative gap of the bound.
    /// </summary>
    public static bool Settles(long cost, long lowerBound, long? budget, double relativeGap = 0) => budget is null
        ? cost - lowerBound <= relativeGap * lowerBound
        : cost <= budget || lowerBound > budget;

    /// <summary>Takes the centers where they cost less than the best so far, and returns their cost.</summary>
    public long Offer(ImmutableArray<Order> centers)
    {
        if (centers.Length > Problem.K)
            throw new UnreachableException("A search offered more centers than it was asked for.");
        long cost = Problem.CostOf(centers.AsSpan());
        Take(centers, cost, _method);
        return cost;
    }

    /// <summary>Takes the centers unless they cost more than the best so far.</summary>
    public void Prefer(ImmutableArray<Order> centers, string method)
    {
        long cost = Problem.CostOf(centers.AsSpan());
        Take(centers, cost, method);
        if (cost == Cost)
            Centers = centers;
    }

    /// <summary>Records a proof that no centers cost less than <paramref name="lowerBound"/>.</summary>
    public void Prove(long lowerBound) => Prove(lowerBound, _method);

    /// <summary>The same, for a proof that another method made.</summary>
    public void Prove(long lowerBound, string method)
    {
        if (lowerBound > LowerBound)
            (LowerBound, ProvedBy) = (lowerBound, method);
        CheckProof();
    }

    /// <summary>Keeps a proof for the certificate, where it is the best so far.</summary>
    public void Certify(Proof? proof)
    {
        if (proof?.Bound > Proof.Bound)
            Proof = proof;
        CheckProof();
    }

    /// <summary>
    /// A private copy, which records offers and proofs under a method's name, or else under this one's.
    /// </summary>
    public Bounds Fork(string? method = null)
    {
        var fork = (Bounds)MemberwiseClone();
        fork._method = method ?? _method;
        return fork;
    }

    /// <summary>Takes in what a fork has learned, and says whether that narrowed the gap.</summary>
    public bool Merge(Bounds fork)
    {
        long gap = Cost - LowerBound;
        Take(fork.Centers, fork.Cost, fork.FoundBy);
        Prove(fork.LowerBound, fork.ProvedBy);
        Certify(fork.Proof);
        return Cost - LowerBound < gap;
    }

    private static SolveStatus StatusOf(long cost, long lowerBound, long? budget) =>
        lowerBound > budget ? SolveStatus.Infeasible
        : cost > budget ? SolveStatus.Unknown
        : cost == lowerBound ? SolveStatus.Optimal
        : SolveStatus.Feasible;

    private void Take(ImmutableArray<Order> centers, long cost, string method)
    {
        if (cost < Cost)
            (Centers, Cost, FoundBy) = (centers, cost, method);
        CheckProof();
    }

    // Failing is better than calling a wrong answer optimal.
    private void CheckProof()
    {
        long reached = Math.Min(Cost, Problem.Known?.Cost ?? Cost);
        if (Math.Max(LowerBound, Proof.Bound) > reached)
            throw new UnreachableException(
                $"The lower bound {Math.Max(LowerBound, Proof.Bound)} is above {reached}, which some centers cost.");
    }
}
