namespace Ulam.Cli.Tests;

/// <summary>Output to what the shell has opened.</summary>
public sealed class DescriptorTests : IDisposable
{
    private readonly Scratch _folder = new();

    public DescriptorTests() => _folder.Write("votes.json", """[["a", "b"]]""");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("echo before > log; ulam convert votes.json --to csv -o /dev/stdout >> log; echo after >> log")]
    [InlineData("{ echo before; ulam convert votes.json --to csv -o /dev/stdout; echo after; } > log")]
    [InlineData("{ echo before >&3; ulam convert votes.json --to csv -o /dev/fd/3; echo after >&3; } 3> log")]
    [InlineData("{ echo before; ulam convert votes.json --to csv -o /dev/stdout; echo after; } | cat > log")]
    public void WhatElseIsWrittenThere_Stays(string command) => Assert.Equal(
        ["before", "ranking,name,weight,item,place", "1,1,1,a,1", "1,1,1,b,2", "after"],
        Shell.Run(_folder.Root, $"{command}; cat log").Answered().Lines);

    [Theory]
    [InlineData("", "{\"schema\":1,")]
    [InlineData("--to trec", "1 Q0 a 1 2 ulam\n")]
    public void AResult_IsJsonUnlessAnotherFormatIsNamed(string options, string start) => Assert.StartsWith(
        start, Shell.Run(_folder.Root, $"ulam median votes.json {options} -o /dev/fd/3 3>&1 >&2").Answered().Output);

    [Fact]
    public void AResultOnStandardOutput_ComesWithoutTheText() => Assert.Equal(
        ["1 Q0 a 1 2 ulam", "1 Q0 b 2 1 ulam"],
        Shell.Run(_folder.Root, "ulam median votes.json --to trec -o /dev/stdout").Answered().Lines);

    [Theory]
    [InlineData("-o /dev/fd/3 3< /dev/null", "not open for writing")]
    [InlineData("-o /dev/fd/4 4>&-", "not open for writing")]
    [InlineData("-o /dev/stdout >> votes.json", "is also an input")]
    public void ADescriptorThatMustNotBeWritten_IsRefused(string options, string message) =>
        Shell.Run(_folder.Root, $"ulam convert votes.json --to csv {options}").Refused(message);
}
