namespace Ulam.Checker;

/// <summary>The certificate is damaged, or does not prove what it claims about these rankings.</summary>
public sealed class CertificateException : Exception
{
    internal CertificateException(long line, string cause)
        : base($"line {line}: {cause}") => (Line, Cause) = (line, cause);

    /// <summary>The line at which the check failed, counted from 1.</summary>
    public long Line { get; }

    /// <summary>What is wrong there, as a clause such as "ranking 3 does not rank item 7".</summary>
    public string Cause { get; }
}
