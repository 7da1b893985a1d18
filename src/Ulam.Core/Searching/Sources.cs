namespace Ulam.Searching;

/// <summary>The names of what gives centers or a bound outside the searches, for logs and results.</summary>
internal static class Sources
{
    public const string Start = "start", BestInput = "best-input", Borda = "borda", Polish = "polish";

    /// <summary>Centers at the costliest rankings, in place of unused ones.</summary>
    public const string SpareCenters = "spare-centers";

    /// <summary>The order of rankings that have no conflict, which presolve finds by sorting.</summary>
    public const string Presolve = "presolve";

    /// <summary>The lower bound 0, which needs no proof.</summary>
    public const string Trivial = "trivial";
}
