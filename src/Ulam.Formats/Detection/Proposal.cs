using Ulam.Formats.Mappings;

namespace Ulam.Formats.Detection;

/// <summary>
/// How well a table's titles and shape bear out a mapping, before the audit has seen what it produces.
/// </summary>
internal enum Fit
{
    /// <summary>Nothing speaks for it, but the user may ask for it.</summary>
    Possible,

    /// <summary>Offered after the others.</summary>
    Unlikely,

    /// <summary>Worth offering.</summary>
    Plausible,

    /// <summary>Offered first, and never taken unasked.</summary>
    Probable,

    /// <summary>Taken where no other reading is as good, though little speaks for it.</summary>
    Fair,
    Likely,

    /// <summary>The titles name this very layout.</summary>
    Certain,
}

/// <summary>A mapping that a detector proposes. Of those that fit equally well, the likelier comes first.</summary>
internal sealed record Proposal(Mapping Mapping, Fit Fit)
{
    /// <summary>Grades a mapping by two questions.</summary>
    /// <param name="plausible">Whether someone could mean it.</param>
    /// <param name="borneOut">Whether the table also speaks for it.</param>
    public static Fit Grade(bool plausible, bool borneOut = false) =>
        !plausible ? Fit.Possible : borneOut ? Fit.Likely : Fit.Plausible;
}
