using System.Text;

using Ulam.Certificates;

namespace Ulam;

/// <summary>
/// A proof of a lower bound, which the package Ulam.Checker can check against the rankings without the solver. It
/// never changes, so threads may share it.
/// </summary>
public sealed class Certificate
{
    /// <param name="proof">The proof.</param>
    /// <param name="unit">How many of the proof's units a cost of 1 has.</param>
    internal Certificate(Proof proof, int unit = 1) => (Proof, Bound) = (proof, (decimal)proof.Bound / unit);

    /// <summary>
    /// The bound that it proves. That is below the solver's where the last steps came from a method without proofs.
    /// </summary>
    public decimal Bound { get; }

    /// <summary>The methods whose bounds it falls short of, if any.</summary>
    public ImmutableArray<string> UncertifiedMethods { get; internal init; } = [];

    internal Proof Proof { get; }

    /// <summary>Writes one file with the certificates of one or more profiles, in their order.</summary>
    /// <param name="stream">It is left open.</param>
    /// <param name="certificates">One for each profile, such as each query or linkage group.</param>
    public static void Write(Stream stream, params IEnumerable<Certificate> certificates)
    {
        ArgumentNullException.ThrowIfNull(certificates);
        using var text = new StreamWriter(stream, Encoding.ASCII, bufferSize: 1 << 16, leaveOpen: true);
        ProofWriter writer = new ProofWriter(text).Line("ulam-certificate").Numbers(1);
        foreach (Certificate certificate in certificates)
            certificate.Proof.Write(writer.Line("bound").Numbers(certificate.Proof.Bound));
        writer.Line("end").Line("");
    }
}
