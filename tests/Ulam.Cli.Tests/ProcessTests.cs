using System.Diagnostics;

namespace Ulam.Cli.Tests;

/// <summary>What only the real process shows: signals, pipes, devices and locales.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Scratch _folder = new();

    public ProcessTests() => _folder.Write("cities.soc", Fixtures.Cities);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void SignalDuringTheSearch_WritesTheBestAnswerAndExits130(string signal)
    {
        string input = _folder.Write("noise.soc", Fixtures.Noise(80, 30));
        using Process ulam = Start("median noise.soc --json -o result.json --time-limit 1000 --threads 1 --log");

        // The first line of the log shows that the search has begun.
        Assert.StartsWith("Read ", ulam.StandardError.ReadLine());
        Assert.Contains("better cost", ulam.StandardError.ReadLine());
        Run($"kill -{signal} {ulam.Id}").Answered();
        Outcome run = Shell.Finish(ulam).Exited(130);

        Assert.Equal(run.Output, File.ReadAllText(_folder.PathOf("result.json")));
        Cli.Pipe(run.Output, "check", input, "--result", "-").Answered();
    }

    [Fact]
    public void SignalWhileReading_ExitsAtOnceAndWritesNothing()
    {
        using Process ulam = Start("median - -o result.json");

        // More than a pipe holds, so the write returns only once the tool is reading.
        ulam.StandardInput.Write(Fixtures.Noise(100, 1000));
        ulam.StandardInput.Flush();
        Run($"kill -INT {ulam.Id}").Answered();

        Assert.Equal(new Outcome(130, "", ""), Shell.Finish(ulam));
        Assert.Equal(["cities.soc"], _folder.Names);
    }

    [Fact]
    public void ClosedPipe_EndsTheRunQuietly()
    {
        // All of this matrix would take many minutes to print.
        _folder.Write("many.soc", Fixtures.Noise(8, 60_000));
        Outcome run = Run("ulam distance many.soc | head -c 10").Answered();

        Assert.DoesNotContain("error", run.Error);
    }

    [Theory]
    [InlineData("yes a,b,c")]
    [InlineData("yes '1: 1,2,3,4,5,6,7,8,9'")]
    [InlineData("seq -f '1 Q0 doc%.0f 1 1 run' inf")]
    public void EndlessInput_IsRefusedWithinAMemoryCap(string source) =>
        Run($"{source} 2> /dev/null | DOTNET_GCHeapHardLimit=10000000 ulam inspect -").Refused("limit of half");

    [Fact]
    public void EndlessGraph_IsRefused() =>
        Run("ulam generate vertex-cover - --size 1 < /dev/zero").Refused("limit of 256,000,000 bytes");

    [Fact]
    public void FullDevice_IsAnErrorInOneLine() =>
        Assert.Matches("\nerror: [^\n]*No space left on device[^\n]*\n$",
            Run("ulam median cities.soc --json > /dev/full").Exited(2).Error);

    [Fact]
    public void NamedPipe_IsWrittenInPlace() => Assert.Contains("\"cost\":1",
        Run("mkfifo out.json; cat out.json & ulam median cities.soc -o out.json >&2 && wait && test -p out.json")
            .Answered().Output);

    [Fact]
    public void FileOnStandardInput_IsNeverOverwritten() =>
        Run("cp cities.soc cities.json; ulam median - -o cities.json < cities.json").Refused("is also an input");

    [Fact]
    public void Locale_ChangesNothing()
    {
        string path = _folder.Write("big.soc", Fixtures.Text(new ProfileBuilder()
            .Add(["I", "i", "İ", "ı"], weight: 2500).Add(["ı", "I", "i", "İ"], weight: 1200).Build()));
        string expected = Cli.Run("median", path, "--effort", "0.5").Answered().Output;

        Assert.Contains("Cost 1,200", expected);
        foreach (string locale in (string[])["tr_TR.UTF-8", "de_DE.ISO-8859-1"])
            Assert.Equal(expected, Run($"LC_ALL={locale} ulam median {path} --effort 0.5").Answered().Output);
    }

    [Fact]
    public void BashCompletion_OffersOptionsAfterADash() => Assert.Equal(["--threads", "--time-limit", "--to"], Run("""
        source <(ulam completion bash); COMP_WORDS=(ulam median votes.csv --t); COMP_CWORD=3; _ulam
        printf '%s\n' "${COMPREPLY[@]}" | sort
        """).Answered().Lines);

    private Outcome Run(string command) => Shell.Run(_folder.Root, command);

    // A runner that was started in the background ignores SIGINT, and its children would inherit that.
    private Process Start(string arguments) =>
        Shell.Start(_folder.Root, $"exec env --default-signal=INT ulam {arguments}");
}
