namespace Ulam.Searching;

/// <summary>
/// One method at work on one problem. The driver gives it a turn at a time, never two at once, and it goes on where it
/// left off. Searches do not know each other: all that they share passes through the <see cref="Turn"/>.
/// A search must never read the clock or the thread count, so that the same turns always give the same results.
/// Its constructor is cheap, since many searches never get a turn; set-up belongs in <see cref="Run"/>.
/// </summary>
internal interface ISearch
{
    /// <summary>
    /// Its claim on the effort, read after every turn: 1 is usual, less where it has little hope, and 0 ends it.
    /// </summary>
    double Share { get; }

    /// <summary>
    /// The least work that a turn is of use with. The first turn also waits until the others have had that much, so
    /// that an easy problem never pays for a costly start.
    /// </summary>
    long MinQuota => 0;

    /// <summary>Works until <see cref="Turn.IsOver"/>, or until it has nothing more to do.</summary>
    void Run(Turn turn);
}
