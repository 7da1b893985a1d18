using Ulam.Formats.Collecting;

namespace Ulam.Formats.Ballots;

/// <summary>What the formats of elections have in common.</summary>
internal static class BallotFile
{
    /// <summary>
    /// Names are exact, and a candidate whom a ballot leaves out is tied last unless the file says no.
    /// </summary>
    public static void SetRules(Collector into)
    {
        into.HasIdentifiers = true;
        into.Missing ??= MissingRule.Last;
    }

    /// <summary>Sets the rules, and says how the file was read.</summary>
    public static void Close(string path, FileLayout layout, string description, Collector into)
    {
        SetRules(into);
        if ((into.Options.Missing ?? into.Missing) == MissingRule.Last)
            description += ", with unranked candidates tied last";
        into.Accounts.Add(new FileAccount(path, layout, description, InputKind.Ballots));
    }
}
