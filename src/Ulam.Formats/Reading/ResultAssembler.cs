using Ulam.Formats.Collecting;
using Ulam.Formats.Maps;

namespace Ulam.Formats.Reading;

/// <summary>
/// The steps that need all the files: merging spellings, turning maps round, and saying what was read.
/// </summary>
internal static class ResultAssembler
{
    public static ReadResult Assemble(Collector found, string encoding)
    {
        MapMerger.Merge(found);
        CheckGroups(found);
        IdleOptions.Warn(found);
        WeightScale scale = ScaleWeights(found);
        ImmutableArray<ProfileGroup>.Builder groups = ImmutableArray.CreateBuilder<ProfileGroup>();
        long empty = 0;
        foreach (string name in found.Groups)
        {
            found.Options.CancellationToken.ThrowIfCancellationRequested();
            empty += found.Draft(name).EmptyRankings;
            if (found.Draft(name).Count > 0)
                groups.Add(Finish(name, found, scale));
        }

        if (groups.Count == 0)
        {
            throw new ProfileFormatException(found.Files[0], 0,
                $"read as {found.Accounts[0].Description}, it has no ranking", "Give a file with at least one");
        }

        int partial = found.Accounts.All(file => file.Kind == InputKind.Runs)
            ? groups.Count(query => query.Profile.Rankings.Count < found.Files.Count)
            : 0;
        if (partial > 0)
            found.Log.Note(
                $"Runs are missing from {Wording.Grouped(partial)} of {Wording.Grouped(groups.Count)} queries.");
        if (empty > 0)
            found.Log.Note($"Skipped {Wording.Count(empty, "ranking")} with no items or no weight.");
        return new ReadResult
        {
            Groups = groups.ToImmutable(),
            Files = [.. found.Files],
            Layout = found.Accounts[0].Layout,
            Kind = KindOf(found),
            IsMissingRuleStated = found.Options.Missing is not null || found.FileStatesMissing,
            WeightScale = scale.Factor,
            Encoding = encoding,
            Description = Describe(found.Accounts),
            Notes = found.Log.Notes,
            Warnings = found.Log.Warnings,
        };
    }

    private static InputKind KindOf(Collector found) =>
        found.Accounts.DistinctBy(file => file.Kind).ToArray() is [FileAccount alike] ? alike.Kind : InputKind.Unknown;

    private static void CheckGroups(Collector found)
    {
        bool hasUngrouped = found.Groups.Contains("");
        if (hasUngrouped && found.Groups.Count > 1)
        {
            throw new ProfileFormatException(found.Files[0], 0,
                $"some rankings are in groups and some are not ({Describe(found.Accounts)})", "Give files of one kind");
        }

        if (found.Options.Group is { } asked && (hasUngrouped || !found.Groups.Contains(asked)))
        {
            string remedy = hasUngrouped
                ? "Leave out --group, since this input has no groups"
                : $"Give --group one of {Wording.Few(found.Groups, 12)}";
            throw new ProfileFormatException(found.Files[0], 0, $"there is no group {Wording.Quote(asked)}", remedy);
        }
    }

    private static WeightScale ScaleWeights(Collector found)
    {
        var scale = WeightScale.For([.. found.Groups.SelectMany(name => found.Draft(name).Fractions.Values)]);
        if (scale.Factor > 1)
        {
            found.Log.Note($"Weights are multiplied by {Wording.Grouped(scale.Factor)}"
                + $"{(scale.Rounds ? " and rounded" : "")} to make them whole. Counts and costs are on that scale.");
        }

        return scale;
    }

    private static Profile Build(string name, Collector found, WeightScale scale)
    {
        try
        {
            return found.Draft(name).Build(scale);
        }
        catch (ProfileLimitException limit)
        {
            throw new ProfileFormatException(found.Files[0], 0, limit.Message, "Give the weights fewer decimals");
        }
    }

    private static ProfileGroup Finish(string name, Collector found, WeightScale scale)
    {
        Profile profile = Build(name, found, scale);
        if (!found.HasExactNames)
        {
            profile = SpellingMerger.Merge(profile, found.HasIdentifiers, found.Log);
            NearNames.Warn(profile, found.HasIdentifiers, found.Files[0], found.Log);
        }

        MissingRule? missing = found.Options.Missing ?? found.Missing;
        if (found.Options.MissingFollowsKind && KindOf(found) is InputKind.Ballots or InputKind.Lists or InputKind.Runs)
            missing ??= MissingRule.Last;
        if (missing == MissingRule.Last)
            profile = profile.WithMissing(MissingRule.Last);

        string? group = name.Length > 0 ? name : null;
        return found.Positions.Count > 0 && found.Positions.GetValueOrDefault(name)?.Count == profile.Rankings.Count
            ? MapTurner.Turn(group, profile, found, scale.Factor)
            : new ProfileGroup(group, profile) { WeightScale = scale.Factor };
    }

    private static string Describe(List<FileAccount> accounts) => accounts is [FileAccount only]
        ? $"{only.Path}: {only.Description}"
        : string.Join("; ", accounts.GroupBy(account => account.Description).Select(alike =>
            $"{(alike.Count() == 1 ? alike.First().Path : Wording.Count(alike.Count(), "file"))}: {alike.Key}"));
}
