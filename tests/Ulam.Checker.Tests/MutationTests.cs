using System.Globalization;

using Ulam.Searching;

namespace Ulam.Checker.Tests;

/// <summary>
/// Whatever is done to a certificate or to the question, the checker never accepts a bound above the optimum, and it
/// fails only by refusing. The proofs start out tight or nearly so, so a slip in any rule would show.
/// </summary>
public class MutationTests
{
    private static readonly string[] Words =
    [
        "none", "parts", "items", "rankings", "shares", "weights", "mean", "branch", "pairs", "prices", "prefixes",
        "swaps", "triangles", "chain", "alignment", "tuple", "cycle", "end", ";", "0", "1", "2", "-1",
        "9223372036854775807",
    ];

    public static TheoryData<string, Objective> Methods => new()
    {
        { "pairs", Objective.Median }, { "pairs", Objective.Center },
        { "chains", Objective.Median }, { "chains", Objective.Center },
        { "alignments", Objective.Median }, { "alignments", Objective.Center },
        { "tuples", Objective.Median }, { "tuples", Objective.Center },
        { "prefix", Objective.Median }, { "prefix", Objective.Center },
        { "packings", Objective.Median }, { "farthest-first", Objective.Center },
        { "triangles", Objective.Median },
    };

    [Theory]
    [MemberData(nameof(Methods))]
    public void AMutatedProof_NeverPassesTheOptimum(string method, Objective objective)
    {
        int wellFormed = 0;
        Seeded.Repeat(12, random =>
        {
            (RankingTable table, List<string> proof) = AnyProof(random, method, objective);
            long optimum = Exhaustive.Solve(table, objective, 1).Cost;
            for (int mutant = 0; mutant < 60; mutant++)
                wellFormed += Refuse(Mutated(random, proof), Certified.QuestionOf(table, objective, 1), optimum + 1);
        });

        Assert.True(wellFormed > 20, $"Only {wellFormed} mutants got as far as a bound.");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void AProofForAnotherQuestion_NeverPassesItsOptimum(string method, Objective objective)
    {
        int wellFormed = 0;
        Seeded.Repeat(12, random =>
        {
            (RankingTable table, List<string> proof) = AnyProof(random, method, objective);
            for (int change = 0; change < 12; change++)
            {
                RankingTable other = Changed(random, table);
                (Objective asked, int k) = (change == 0 ? 1 - objective : objective, change == 1 ? 2 : 1);
                long optimum = Exhaustive.Solve(other, asked, k).Cost;
                wellFormed += Refuse(proof, Certified.QuestionOf(other, asked, k), optimum + 1);
            }
        });

        Assert.True(wellFormed > 10, $"Only {wellFormed} checks got as far as a bound.");
    }

    [Theory]
    [InlineData(ConsensusRule.Kemeny, 0)]
    [InlineData(ConsensusRule.Blend, 1)]
    public void AMutatedProofAboutSwaps_NeverPassesTheOptimum(ConsensusRule rule, int moveCost)
    {
        int wellFormed = 0;
        Seeded.Repeat(12, random =>
        {
            Profile profile = RandomProfiles.Make(random, items: 5, rankings: 7, (Traits)random.Next(8));
            var options = new AggregationOptions { Rule = rule, SwapWeight = 1, Search = new() { Certify = true } };
            string[] tokens = Certified.TextOf(Aggregator.Aggregate(profile, options).Certificate!).Split([' ', '\n']);
            Question question = Certified.QuestionOf(profile, Objective.Median);
            question = question with { MoveCost = moveCost, SwapCost = 1 };
            long optimum = Exhaustive.Orders(profile.ItemCount).Min(order =>
                moveCost * Exhaustive.CostOf(profile, Objective.Median, [order])
                + KendallDistance.To(profile, order).Zip(profile.Rankings, (swaps, of) => swaps * of.Weight).Sum());
            for (int mutant = 0; mutant < 60; mutant++)
                wellFormed += Refuse(Mutated(random, [.. tokens[4..^2]]), question, optimum + 1);
        });

        Assert.True(wellFormed > 20, $"Only {wellFormed} mutants got as far as a bound.");
    }

    [Fact]
    public void DamagedBytes_AreRefusedOrHarmless() => Seeded.Repeat(60, random =>
    {
        Profile profile = KnownProfiles.Small(random, Objective.Median, traits: (Traits)random.Next(16)).Profile;
        Solution solution =
            Solver.Median(profile, new() { Certify = true, Method = SolveMethod.Anneal, Effort = 1e-4 });
        string text = Certified.TextOf(solution.Certificate!);
        Question question = Certified.QuestionOf(profile, Objective.Median);
        for (int damage = 0; damage < 50; damage++)
        {
            int at = random.Next(text.Length), end = Math.Min(text.Length, at + random.Next(4));
            string noise = string.Concat(Enumerable.Range(0, random.Next(3)).Select(_ => (char)random.Next(256)));
            string damaged = random.Next(5) == 0 ? text[..at] : text[..at] + noise + text[end..];

            Exception? failure =
                Record.Exception(() => Assert.InRange(Certified.Check(damaged, question), 0, solution.Cost));

            Assert.True(failure is null or CertificateException, $"{failure}");
        }
    });

    // Returns 1 where the proof was well formed, and fell short only in its bound.
    private static int Refuse(List<string> proof, Question question, long claim)
    {
        string text = $"ulam-certificate 1 bound {claim} {string.Join(' ', proof)} end";
        string cause = Assert.Throws<CertificateException>(() => Certified.Check(text, question)).Cause;
        return cause.Contains("gives a bound", StringComparison.Ordinal)
            || cause.Contains("costs less", StringComparison.Ordinal) ? 1 : 0;
    }

    private static (RankingTable Table, List<string> Proof) AnyProof(Random random, string method, Objective objective)
    {
        while (true)
        {
            Profile profile = method == "triangles"
                ? Profile.From(Enumerable.Range(0, 16).Select(_ => RandomProfiles.Order(random, 5).Items.Take(2)))
                : RandomProfiles.Make(random, items: 5, random.Next(3, 7), (Traits)random.Next(8));
            var problem = new Problem(Presolve.EqualRankings.Merge(profile.Table), objective, 1) { IsCertified = true };
            if (problem.Table.Count < 3 || SearchHarness.MethodFor(problem, method) is null)
                continue;

            Bounds bounds = SearchHarness.Run(problem, method, random, work: 2_000_000);
            string[] tokens = Certified.TextOf(new Certificate(bounds.Proof)).Split([' ', '\n']);
            if (bounds.LowerBound > 0)
                return (problem.Table, [.. tokens[4..^2]]);
        }
    }

    private static List<string> Mutated(Random random, List<string> proof)
    {
        List<string> tokens = [.. proof];
        for (int edits = random.Next(1, 3); edits > 0 && tokens.Count > 0; edits--)
        {
            int at = random.Next(tokens.Count), kind = random.Next(8);
            List<string> statement =
                [.. tokens.Skip(at).TakeWhile((token, index) => index == 0 || !char.IsLetter(token[0]))];
            if (kind < 4 && int.TryParse(tokens[at], CultureInfo.InvariantCulture, out int number))
                tokens[at] = $"{random.GetItems([number + 1L, number - 1L, 2L * number, number / 2, at % 6], 1)[0]}";
            else if (kind < 5)
                tokens.InsertRange(at, random.Next(2) == 0 ? statement : [.. tokens[at..^1]]);
            else if (kind < 6)
                tokens.RemoveRange(at, random.Next(2) == 0 ? 1 : statement.Count);
            else if (kind < 7)
                tokens[at] = random.GetItems(Words, 1)[0];
            else
                tokens = ["branch", $"{random.Next(6)}", $"{random.Next(5)}", .. tokens, .. proof];
        }

        return tokens;
    }

    // One ranking is replaced by another of the table, loses an entry, gets a tie or gets lighter.
    private static RankingTable Changed(Random random, RankingTable table)
    {
        var builder = new RankingTableBuilder();
        (int changed, int kind) = (random.Next(table.Count), random.Next(4));
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            int own = ranking == changed ? kind : -1, source = own == 0 ? random.Next(table.Count) : ranking;
            int from = own == 1 ? 1 : 0;
            int[] tiers = [.. table.TiersOf(source).ToArray().Select(tier => own == 2 ? tier / 2 : tier)];
            builder.Add(table.ItemsOf(source)[from..], tiers.AsSpan(from), own == 3 ? 1 : table.WeightOf(ranking));
        }

        return builder.Build(table.ItemCount, random.Next(4) == 0 ? MissingRule.Last : MissingRule.Ignore);
    }
}
