using System.Text;

namespace Ulam.Formats.Tests;

public sealed class GzipTests
{
    // Long enough that the last bytes of a piece of it often pass for its size.
    private static readonly byte[] Member = Input.Gzip(Encoding.UTF8.GetBytes(
        string.Concat(Enumerable.Range(0, 20_000).Select(line => $"{1 + line % 3}: 1,2\n"))));

    [Fact]
    public void AFileCutAnywhereButBetweenMembers_IsRefused()
    {
        byte[] whole = [.. Member, .. Member];
        foreach (int length in Enumerable.Range(2, whole.Length - 2).Where(length => length != Member.Length))
            Assert.Contains("cut short",
                Assert.Throws<ProfileFormatException>(() => Input.Read(whole[..length])).Cause);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(512)]
    [InlineData(100_000)]
    public void AllMembersAreRead_AndZerosMayFollow(int zeros) =>
        Assert.Equal(40_000, Input.Read([.. Member, .. Member, .. new byte[zeros]]).Groups[0].Profile.Rankings.Count);

    [Fact]
    public void ADamagedChecksumOrMember_IsRefused()
    {
        foreach (int at in (int[])[Member.Length - 6, Member.Length - 2, Member.Length, Member.Length + 1])
        {
            byte[] bytes = [.. Member, .. Member];
            bytes[at] ^= 1;
            Assert.Contains("damaged", Assert.Throws<ProfileFormatException>(() => Input.Read(bytes)).Cause);
        }
    }
}
