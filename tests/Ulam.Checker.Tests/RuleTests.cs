using System.Text;

namespace Ulam.Checker.Tests;

/// <summary>Each rule on proofs that are small enough to follow by hand, and each reason for a refusal.</summary>
public class RuleTests
{
    // 0 > 1, 1 > 2 and 2 > 0 close a cycle. The last ranking ties 0 and 1.
    private static readonly Question Triangle = new(
        3, [Strict(4, 0, 1), Strict(3, 1, 2), Strict(5, 2, 0), new([0, 1, 2], [0, 0, 1], 1)]);

    private static readonly Question Opposites = new(3, [Strict(2, 0, 1, 2), Strict(3, 2, 1, 0), Strict(1, 0, 1, 2)]);

    [Theory]
    [InlineData(0, "none")]
    [InlineData(3, "prices 1 1 cycle 3 0 0 1 1 2 2 ; end")]
    [InlineData(3, "prices 10 1 cycle 25 0 0 1 1 2 2 ; end")] // 2.5 rounds up.
    [InlineData(3, "prices 1 1 alignment 0 1 2 0 0 3 0 0 1 3 0 0 0 2 0 0 3 0 ; end")]
    [InlineData(1, "prices 1 1 tuple 0 2 ; 2 1 3 1 ; end")]
    [InlineData(3, "branch 1 1 prices 1 1 end prices 1 1 cycle 3 0 0 1 1 2 2 ; end")]
    [InlineData(3, "triangles 2 0 1 2 6 ;")]
    [InlineData(0, "triangles 1 0 1 2 6 ;")] // It overdraws its steps by 2, 3 and 1.
    [InlineData(4, "prefixes 4 1 0 1 2 ;")]
    public void ACycle_IsProvedBy(long bound, string proof) => AssertProvesExactly(bound, proof, Triangle);

    [Theory]
    [InlineData(0, "pairs # Two of the three are equal.\n")]
    [InlineData(6, "parts items 0 1 2 ; rankings 0 1 ; pairs end")] // The third adds its weight to the first.
    [InlineData(6, "shares weights 0 2 1 2 ; pairs weights 2 1 1 1 ; pairs end")]
    [InlineData(4, "prices 1 1 chain 0 1 0 2 1 2 2 2 ; end")]
    public void OppositeRankings_AreProvedBy(long bound, string proof) => AssertProvesExactly(bound, proof, Opposites);

    [Theory]
    [InlineData("shares weights 0 1 1 1 ; pairs end")]
    [InlineData("shares weights 0 7 1 7 ; mean prices 1 1 chain 0 1 0 7 1 7 2 7 ; end end")]
    [InlineData("prefixes 1 1 0 1 2 ;")]
    public void TheRadiusOfOppositeRankings_IsProvedBy(string proof) =>
        AssertProvesExactly(1, proof, Opposites with { IsCenter = true });

    // Each of the three pairs has 3 votes each way, so 9 swaps are unavoidable. The moves add 2 × 6.
    [Theory]
    [InlineData(0, 9, "swaps 1 0 1 2 ; none")]
    [InlineData(0, 3, "swaps 1 0 1 ; none")]
    [InlineData(2, 21, "swaps 2 0 1 2 ; prefixes 6 1 0 1 2 ;")]
    public void ACostOfSwaps_IsProvedBy(int moveCost, long bound, string proof) =>
        AssertProvesExactly(bound, proof, Opposites with { MoveCost = moveCost, SwapCost = 1 });

    [Theory]
    [InlineData("prefixes 5 1 0 1 2 ;", "the order 2 0 1 costs less than 5")]
    [InlineData("prefixes 1 1 0 1 ;", "must list all 3 items")]
    [InlineData("prices 1 1 cycle 1 0 0 1 1 ; end", "ranking 1 does not rank item 0")]
    [InlineData("prices 1 1 cycle 1 0 3 1 3 ; end", "ranking 3 does not put item 0 above item 1")]
    [InlineData("prices 1 1 cycle 1 ; end", "the cycle is empty")]
    [InlineData("prices 1 1 tuple 0 1 ; 3 1 ; end", "ranking 3 ties two items")]
    [InlineData("prices 1 1 chain 0 3 0 1 0 1 ; end", "the list has item 0 twice")]
    [InlineData("prices 9223372036854775807 1 cycle 1 0 0 1 1 2 2 ; end", "too large")]
    [InlineData("prices 1 0 end", "expected a whole number from 1 up, and found \"0\"")]
    [InlineData("shares weights 0 3 1 3 ; pairs weights 0 2 1 1 ; pairs end", "more than its weight of 4")]
    [InlineData("shares weights 0 1 ; pairs end", "needs more than 1 rankings")]
    [InlineData("shares weights 0 1 ; shares weights 1 1 ; none end end", "ranking 1 has no weight here")]
    [InlineData("parts items 0 ; rankings ; none items 0 ; rankings ; none end", "item 0 is in two parts")]
    [InlineData("parts items 3 ; rankings ; none end", "there is no item 3")]
    [InlineData("branch 0 2 none none", "ranking 0 has no open entry for item 2")]
    [InlineData("triangles 1 0 0 1 1 ;", "a triangle has an item twice")]
    [InlineData("mean none", "bounds the largest distance")]
    [InlineData("magic", "expected a rule, and found \"magic\"")]
    [InlineData("none bound 0 none", "more proofs than the 1")]
    [InlineData("none end", "expected the end of the file")]
    public void AFalseStep_IsRefusedWithItsCause(string proof, string cause)
    {
        var refusal = Assert.Throws<CertificateException>(() => Certified.Check(TextOf(0, proof), Triangle));

        Assert.Contains(cause, refusal.Cause, StringComparison.Ordinal);
        Assert.Equal(3, refusal.Line);
    }

    [Theory]
    [InlineData("prices 1 1 cycle 1 0 0 1 1 2 2 ; end", 2, 0)]
    [InlineData("prefixes 1 1 0 1 2 ;", 2, 0)]
    [InlineData("triangles 1 ;", 2, 0)]
    [InlineData("swaps 1 ; none", 2, 0)]
    [InlineData("pairs", 1, 1)]
    public void ARuleForAnotherKindOfQuestion_IsRefused(string proof, int k, int swapCost) =>
        Assert.Throws<CertificateException>(() => Certified.Check(
            TextOf(0, proof), Triangle with { K = k, SwapCost = swapCost, MoveCost = 1 - swapCost }));

    [Theory]
    [InlineData("", "\0", "not the text of a certificate")]
    [InlineData("", "{}", "not the text of a certificate")]
    [InlineData("ulam-certificate 2 ", "x ", "version 2")]
    [InlineData("ulam-certificate 1 bound ", "9", "not the text of a certificate")]
    [InlineData("ulam-certificate 1 bound 0 ", "shares weights 0 1 ; ", "nested deeper")]
    [InlineData("ulam-certificate 1 bound 0 parts items ", "0 ", "the list has item 0 twice")]
    [InlineData("ulam-certificate 1 bound 0 prices 1 1 ", "cycle 1 0 0 1 1 2 2 ; ", "one rule has")]
    public void AnEndlessCertificate_IsRefused(string start, string repeated, string cause)
    {
        using var endless = new EndlessStream(start, repeated);

        var refusal = Assert.Throws<CertificateException>(
            () => CertificateChecker.Check(endless, [Triangle], null, TestContext.Current.CancellationToken));

        Assert.Contains(cause, refusal.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void ALongCheck_ReportsProgress_AndCanBeCancelled()
    {
        // Any order is far from one of these rankings, but the tree that shows it is vast.
        int[] items = [.. Enumerable.Range(0, 60)];
        var question = new Question(60, [Strict(1, items), Strict(1, [.. items.Reverse()])]);
        string proof = $"prefixes 59 64 {string.Join(' ', items)} ;";
        using var text = new MemoryStream(Encoding.ASCII.GetBytes(TextOf(59, proof)));
        using var cancellation = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(
            () => CertificateChecker.Check(text, [question], new CancelAtLine(3, cancellation), cancellation.Token));
    }

    [Fact]
    public void AProofWithoutAQuestion_IsPassedOver()
    {
        const string Claim = "bound 3 prices 1 1 cycle 3 0 0 1 1 2 2 ; end ";
        using var text = new MemoryStream(Encoding.ASCII.GetBytes($"ulam-certificate 1 {Claim}{Claim}{Claim}end"));

        Assert.Equal(
            [0, 3, 0],
                CertificateChecker.Check(text, [null, Triangle, null], null, TestContext.Current.CancellationToken));
    }

    [Fact]
    public void TheChecker_RefersToNoOtherProject() => Assert.All(
        typeof(CertificateChecker).Assembly.GetReferencedAssemblies(),
        assembly => Assert.StartsWith("System", assembly.Name, StringComparison.Ordinal));

    private static RankedItems Strict(long weight, params int[] items) =>
        new(items, [.. Enumerable.Range(0, items.Length)], weight);

    private static string TextOf(long bound, string proof) => $"ulam-certificate 1\nbound {bound}\n{proof} end";

    private static void AssertProvesExactly(long bound, string proof, Question question)
    {
        Assert.Equal(bound, Certified.Check(TextOf(bound, proof), question));
        Assert.Equal(
            $"line 2: the proof gives a bound of {bound}, and claims {bound + 1}",
            Assert.Throws<CertificateException>(() => Certified.Check(TextOf(bound + 1, proof), question)).Message);
    }

    private sealed class CancelAtLine(long line, CancellationTokenSource cancellation) : IProgress<CheckProgress>
    {
        public void Report(CheckProgress value)
        {
            if (value.Line == line)
                cancellation.Cancel();
        }
    }

    private sealed class EndlessStream(string start, string repeated) : MemoryStream
    {
        private long _read;

        public override int Read(Span<byte> buffer)
        {
            for (int at = 0; at < buffer.Length; at++, _read++)
            {
                long past = _read - start.Length;
                buffer[at] = (byte)(past < 0 ? start[(int)_read] : repeated[(int)(past % repeated.Length)]);
            }

            return buffer.Length;
        }
    }
}
