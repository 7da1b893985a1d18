namespace Ulam.Searching;

/// <summary>
/// 128 bits that stand for a state of a search: a sum of scrambled terms, one for each fact about the state. Among
/// 10^12 states, the chance that two different ones are taken for the same is below 10^−14.
/// </summary>
internal readonly record struct Fingerprint(ulong High, ulong Low)
{
    private const int Marker = -2;

    public static Fingerprint operator +(Fingerprint a, Fingerprint b) => new(a.High + b.High, a.Low + b.Low);

    public static Fingerprint operator -(Fingerprint a, Fingerprint b) => new(a.High - b.High, a.Low - b.Low);

    /// <summary>A term for two numbers from −1 up.</summary>
    public static Fingerprint OfPair(int first, int second) =>
        new Fingerprint(0x243F6A8885A308D3, 0x13198A2E03707344).With(((long)first << 32) | (uint)second);

    /// <summary>A term for a number, unlike that of any pair.</summary>
    public static Fingerprint OfNumber(int number) => OfPair(Marker, number);

    /// <summary>Scrambles this with a number. A sum of the results stands for a multiset of such pairs.</summary>
    public Fingerprint With(long number) => new(
        RandomSource.Mix(High + RandomSource.Mix((ulong)number + 1)),
        RandomSource.Mix(Low + RandomSource.Mix(~(ulong)number)));
}
