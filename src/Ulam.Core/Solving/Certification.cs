using Ulam.Certificates;
using Ulam.Exact.Cycles;
using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// What follows a solve that is asked for a certificate. Searches leave proofs as they go, but some methods have none
/// to leave. Where one of those gave a part its bound, the methods with proofs get a run of their own to catch up. The
/// answer is settled before that, so asking for a certificate does not change it.
/// </summary>
internal static class Certification
{
    // Presolving a part again cannot be interrupted, and takes up to this long for each entry.
    private static readonly TimeSpan SetUpPerEntry = TimeSpan.FromMicroseconds(0.3);

    /// <summary>Raises the certified bound of each part toward its lower bound.</summary>
    /// <param name="parts">The bounds of each part, after the solve.</param>
    /// <param name="options">The solve's. Their effort applies once more.</param>
    /// <param name="timeLeft">What the solve has left of its time limit, if it has one.</param>
    /// <param name="cancelled">The caller's.</param>
    public static void CatchUp(
        IEnumerable<Bounds> parts, SolveOptions options, TimeSpan? timeLeft, CancellationToken cancelled)
    {
        // The smallest go first, each with an even part of what is left.
        Bounds[] behind = [.. parts.Where(part => part.Proof.Bound < part.LowerBound)
            .OrderBy(part => part.Problem.Table.EntryCount)];
        SearchContext context = Driver.ContextFor(options) with { Method = SolveMethod.Auto, NeedsProofs = true };
        var whole = new StopSignal(timeLeft, cancelled);
        long workLeft = RunLimits.For(options, whole).Work;
        for (int index = 0; index < behind.Length && !whole.IsRaised; index++)
        {
            (Bounds part, int left) = (behind[index], behind.Length - index);
            if (whole.TimeLeft < SetUpPerEntry * part.Problem.Table.EntryCount)
                break;

            RunLimits limits = RunLimits.For(options, new StopSignal(whole.TimeLeft / left, cancelled));
            workLeft -= CatchUp(part, context, limits with { Work = workLeft / left, RelativeGap = 0 }, cancelled);
        }
    }

    /// <summary>The certificate of the whole problem, which names the methods that it falls short of.</summary>
    public static Certificate CertificateOf(Bounds whole, IEnumerable<Bounds> parts) => new(whole.Proof)
    {
        UncertifiedMethods = whole.Proof.Bound >= whole.LowerBound
            ? []
            : [.. parts.Where(part => part.Proof.Bound < part.LowerBound).Select(part => part.ProvedBy).Distinct()
                .DefaultIfEmpty(whole.ProvedBy)],
    };

    // Branch and cut gets the first half, where it can take the part. Returns the work.
    private static long CatchUp(Bounds part, SearchContext context, RunLimits limits, CancellationToken cancelled)
    {
        var half = new StopSignal(limits.Stop.TimeLeft / 2, cancelled);
        (Proof proof, long spent) =
            BranchAndCut.Prove(part.Problem, part.LowerBound, context.Backend, limits.Work / 2, half);
        part.Certify(proof);
        if (part.Proof.Bound >= part.LowerBound)
            return spent;

        // The bound is proved once a budget just below it is ruled out.
        var problem = new Problem(part.Problem.Table, part.Problem.Objective, part.Problem.K)
        {
            Budget = part.LowerBound - 1,
            IsCertified = true,
        };
        limits = limits with { Work = Math.Max(0, limits.Work - spent) };
        var driver = new Driver(problem, context, part.Centers, limits);
        spent += driver.Run(limits);
        part.Certify(driver.Bounds.Proof);
        return spent;
    }
}
