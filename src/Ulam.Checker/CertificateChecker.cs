namespace Ulam.Checker;

/// <summary>How far a check has come.</summary>
/// <param name="Line">The line of the certificate that it has reached.</param>
/// <param name="PartDone">About how much of the work for the rule that ends there is done, from 0 to 1.</param>
public readonly record struct CheckProgress(long Line, double PartDone);

/// <summary>
/// Checks a certificate, as docs/certificates.md specifies it. All arithmetic is on integers, and overflow is an error.
/// </summary>
public static class CertificateChecker
{
    /// <summary>Returns the lower bound that the certificate claims and proves for each question.</summary>
    /// <param name="certificate">It is read once, from its position to its end.</param>
    /// <param name="questions">One for each proof, in their order. Null passes over a proof, with the bound 0.</param>
    /// <param name="progress">Told now and then how far the check has come, on any thread.</param>
    /// <param name="cancellationToken">A certificate can ask for any amount of work, so this is the way out.</param>
    /// <exception cref="CertificateException">The certificate is damaged, or proves less than it claims.</exception>
    /// <exception cref="ArgumentException">A question is not well formed.</exception>
    public static ImmutableArray<long> Check(
        Stream certificate,
        IEnumerable<Question?> questions,
        IProgress<CheckProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        var text = new Tokens(certificate, progress, cancellationToken);
        if (!text.Skip("ulam-certificate"))
            throw text.Error("this is not a certificate, which starts with \"ulam-certificate\"");
        if (text.Number() is not 1 and long version)
            throw text.Error($"the format has version {version}, and this checker reads version 1");

        ImmutableArray<long> bounds = [.. questions.Select(question => CheckClaim(text, question))];
        if (text.Skip("bound"))
            throw text.Error($"there are more proofs than the {bounds.Length} that these rankings call for");
        text.ExpectEnd();
        return bounds;
    }

    private static long CheckClaim(Tokens text, Question? question)
    {
        text.Expect("bound");
        if (question is null)
        {
            text.SkipProof();
            return 0;
        }

        (long claimed, long line) = (text.Number(), text.Line);
        try
        {
            long proved = new Rules(text).Proof(Problem.Of(question));
            return proved >= claimed
                ? claimed
                : throw new CertificateException(line, $"the proof gives a bound of {proved}, and claims {claimed}");
        }
        catch (Exception failure) when ((failure.InnerException ?? failure) is OverflowException)
        {
            throw text.Error("the numbers are too large to add up in 64 bits");
        }
    }
}
