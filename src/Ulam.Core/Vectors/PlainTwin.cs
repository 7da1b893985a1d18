using System.Diagnostics;

namespace Ulam.Vectors;

/// <summary>For checked runs, in which each result of tuned code is compared with that of its plain twin.</summary>
internal static class PlainTwin
{
    public static void RequireEqual(string what, long tuned, long plain)
    {
        if (tuned != plain)
            throw new UnreachableException($"{what} is {tuned}, and its plain twin gives {plain}.");
    }
}
