using System.Text.Json.Nodes;

namespace Ulam.Cli.Tests;

public sealed class CertificateTests : IDisposable
{
    private static readonly string Judges = Repository.PathOf("examples/judges.csv");
    private static readonly string Maps = Repository.PathOf("examples/maps");

    private readonly Scratch _folder = new();

    private string Result => _folder.PathOf("result.json");

    private string Proof => _folder.PathOf("proof.txt");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("median")]
    [InlineData("center")]
    [InlineData("median --missing last")]
    [InlineData("median -k 1..1")]
    [InlineData("consensus")]
    [InlineData("consensus --rule kemeny")]
    [InlineData("consensus --rule ulam")]
    [InlineData("consensus --swap-weight 0.3")]
    public void AnOptimalResult_IsCertifiedAtItsCost(string command)
    {
        JsonNode result = Solve(command, Judges).Json, verdict = Check(Judges, "--json").Json;

        Assert.True((bool)verdict["holds"]!);
        Assert.Equal((decimal)result["cost"]!, (decimal)verdict["certifiedBound"]!);
    }

    [Fact]
    public void EachGroup_HasItsProof_AndOneCanBeCheckedAlone()
    {
        JsonNode last = JsonNode.Parse(Solve("median", Maps).Lines[^1])!;

        JsonNode verdict = Check(Maps, "--json", "--group", (string)last["group"]!).Json;

        Assert.Contains("all 2 groups are optimal", Check(Maps).Answered().Output);
        Assert.Equal((long)last["cost"]!, (long)verdict["certifiedBound"]!);
    }

    [Fact]
    public void ABoundThatIsNotCertified_IsNamedWithItsMethod()
    {
        string input =
            _folder.Write("in.txt", "a b c d e\nb a d c e\ne d c b a\nd e b c a\nc a e b d\nc e a d b\nb d a e c\n");

        Outcome solved = Solve("median -k 2 --method prefix", input), check = Check(input).Answered();

        Assert.Contains("from the method candidates, is not certified", solved.Error);
        Assert.Contains("from the method candidates, is not certified", check.Output.ReplaceLineEndings(" "));
        Assert.Equal("candidates", (string)Check(input, "--json").Json["uncertified"]![0]!);
    }

    [Theory]
    [InlineData("bound 8", "bound 9", "line 2: the proof gives a bound of 8, and claims 9")]
    [InlineData("prefixes 8", "prefixes 9", "costs less than 9")]
    [InlineData("ulam-certificate", "<html>", "this is not a certificate")]
    [InlineData("\nend\nend\n", "", "found the end of the file")]
    public void ADamagedCertificate_FailsTheCheck(string truth, string lie, string fault)
    {
        Solve("median", Judges);
        File.WriteAllText(Proof, File.ReadAllText(Proof).Replace(truth, lie));

        Assert.Contains(fault, Check(Judges).Exited(1).Output);
        JsonNode verdict = JsonNode.Parse(Check(Judges, "--json").Exited(1).Output)!;
        Assert.Equal((false, 0), ((bool)verdict["holds"]!, (int)verdict["certifiedBound"]!));
    }

    [Fact]
    public void ACertificateForAnotherObjective_FailsTheCheck()
    {
        Solve("median", Judges);
        Cli.Run("center", Judges, "-o", Result).Answered();

        Assert.Contains("The certificate fails", Check(Judges).Exited(1).Output);
    }

    // Written by the first version that had certificates. Every later one must accept it, so never change it.
    [Fact]
    public void AStoredCertificateOfVersion1_Holds()
    {
        string folder = Repository.PathOf("tests/Ulam.Cli.Tests/Stored/certificate-1");

        Outcome check = Cli.Run(
            "check", Path.Join(folder, "rankings.toi"), "--result", Path.Join(folder, "result.json"),
            "--certificate", Path.Join(folder, "proof.txt"));

        Assert.Contains("so the result is optimal", check.Answered().Output);
    }

    [Theory]
    [InlineData("consensus --rule borda", "minimizes nothing")]
    [InlineData("consensus -k 2", "for one cluster only")]
    public void ARuleWithoutCertificates_IsRefused(string command, string cause) =>
        Cli.Run([.. command.Split(' '), Judges, "--certificate", Proof]).Refused(cause);

    [Fact]
    public void TheCertificate_NeverReplacesAnotherFileOfTheRun()
    {
        Cli.Run("median", Judges, "-o", Result, "--certificate", Result).Refused("its own file");
        string input = _folder.Write("in.txt", "a b\nb a\n");
        Cli.Run("median", input, "--certificate", input).Refused("also an input");
    }

    private Outcome Solve(string command, string input) =>
        Cli.Run([.. command.Split(' '), input, "--json", "-o", Result, "--certificate", Proof]).Answered();

    private Outcome Check(string input, params string[] options) =>
        Cli.Run(["check", input, "--result", Result, "--certificate", Proof, .. options]);
}
