namespace Ulam.Reports.Views;

/// <summary>The whole page, which has one of two bodies. Views hold plain text and numbers, never markup.</summary>
internal sealed class PageView(string title, string subject, IReadOnlyList<string> notes)
{
    private const int MaxOpenNotes = 4, MaxNotes = 50;

    public string Title { get; } = Words.Name(title);

    public string Subject => subject;

    /// <summary>The first notes on how the input was read, which stand above the answer.</summary>
    public string[] Notes { get; } = [.. notes.Take(MaxOpenNotes)];

    /// <summary>The others, which the reader can unfold.</summary>
    public string[] MoreNotes { get; } = notes.Count <= MaxNotes
        ? [.. notes.Skip(MaxOpenNotes)]
        : [.. notes.Take(MaxOpenNotes..MaxNotes), $"{Words.Count(notes.Count - MaxNotes, "more note")} left out."];

    public AnswersView? Answers { get; init; }

    public ComparisonsView? Comparisons { get; init; }
}
