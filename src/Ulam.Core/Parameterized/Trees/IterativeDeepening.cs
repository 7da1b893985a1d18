using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Turns a yes-or-no algorithm into a search for the least cost, by asking about one budget after another. It climbs
/// from the lower bound, since a tight budget prunes best: the first yes is then optimal.
/// </summary>
/// <param name="problem">Where it has a budget, that is the only one asked about.</param>
/// <param name="context">Under auto, the search's share fades while a question stays open.</param>
/// <param name="maxBudget">The search ends when the lower bound passes this.</param>
/// <param name="ask">Makes the question for a budget, given how often every budget has been missed before.</param>
internal sealed class IterativeDeepening(
    Problem problem, SearchContext context, long maxBudget, Func<long, int, IDecisionProcedure> ask) : ISearch
{
    // After this many refutations in a row the stride doubles with each, or heavy weights would take for ever.
    private const int SingleSteps = 4;

    // Beside other methods, the share halves once a question has taken this many turns of the least quota.
    private const double PatienceInTurns = 30, MinShare = 0.01;

    private IDecisionProcedure? _question;
    private long _budget;
    private long _missedBudget = -1;
    private long _workOnQuestion;
    private int _refutations;
    private int _round;

    public double Share { get; private set; } = maxBudget < 0 ? 0 : 1;

    /// <summary>Enough to measure every ranking against every center a few times.</summary>
    public long MinQuota { get; } = (long)Math.Min(20.0 * problem.Table.EntryCount * problem.K, 1e9);

    public void Run(Turn turn)
    {
        while (Share > 0 && !turn.IsOver)
        {
            Bounds bounds = turn.Bounds;
            if (bounds.LowerBound > maxBudget)
            {
                End();
                return;
            }

            // Other searches may have answered the open question meanwhile.
            if (_question is null || _budget < bounds.LowerBound || _budget >= bounds.Cutoff)
            {
                _budget = NextBudget(bounds);
                (_question, _workOnQuestion) = (ask(_budget, _round), 0);
            }

            long before = turn.Spent;
            Decision answer = _question.Advance(turn);
            _workOnQuestion += turn.Spent - before;
            if (!context.IsAlone)
                Share = Math.Max(MinShare, 1 / (1 + _workOnQuestion / (PatienceInTurns * Math.Max(MinQuota, 5e5))));
            if (answer != Decision.Open)
                Record(answer, _question.Centers, turn);
        }
    }

    private long NextBudget(Bounds bounds)
    {
        long lowest = bounds.LowerBound, highest = Math.Min(bounds.Cutoff - 1, maxBudget);
        if (_missedBudget >= highest)
            (_missedBudget, _round) = (-1, _round + 1);
        if (problem.Budget is not null)
            return highest;

        long stride = _refutations < SingleSteps ? 0 : 1L << Math.Min(_refutations - SingleSteps, 61);
        return Math.Max(_missedBudget + 1, lowest + Math.Min(stride, (highest - lowest) / 2));
    }

    private void Record(Decision answer, ImmutableArray<Order> centers, Turn turn)
    {
        _question = null;
        switch (answer)
        {
            case Decision.Yes:
                turn.Offer(centers);
                break;
            case Decision.No:
                turn.Bounds.Prove(_budget + 1);
                _refutations++;
                break;
            case Decision.Missed:
                _missedBudget = _budget;
                break;
            default:
                End();
                break;
        }
    }

    private void End() => (Share, _question) = (0, null);
}
