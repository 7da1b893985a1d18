namespace Ulam.Formats;

/// <summary>A format in which solutions can be written, besides <see cref="JsonResult"/>.</summary>
public enum ResultFormat
{
    /// <summary>
    /// One table, with a row for each item of each center, for each ranking, and for each moved entry.
    /// </summary>
    Csv,

    /// <summary>The centers as a PrefLib profile, each with its cluster's weight. It has no groups.</summary>
    PrefLib,

    /// <summary>A TREC run, with each group's one center as the answer to that query.</summary>
    Trec,

    /// <summary>A consensus of genetic maps, with tabs between each marker's group, name and position.</summary>
    Map,

    /// <summary>The same consensus map under group lines, as MapChart, JoinMap and MergeMap read it.</summary>
    MapChart,

    /// <summary>The table of <see cref="Csv"/> as an Excel workbook. It is not text, so it needs a stream.</summary>
    Xlsx,
}
