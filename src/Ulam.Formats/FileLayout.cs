using System.Diagnostics.CodeAnalysis;

namespace Ulam.Formats;

/// <summary>How a file holds its rankings.</summary>
public enum FileLayout
{
    /// <summary>A table with a ranking in each row.</summary>
    Rows,

    /// <summary>A table with a ranking in each column.</summary>
    Columns,

    /// <summary>A table with a row for each entry: the ranking, the item, and its place or score.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Statisticians know this layout as the long table.")]
    Long,

    /// <summary>A whole ranking in one cell or line, as in <c>a;b;c</c> or <c>a &gt; b = c</c>.</summary>
    Cell,

    /// <summary>One ranking in the file, with an item on each line.</summary>
    List,

    /// <summary>A genetic map: each marker's linkage group and position.</summary>
    Map,

    /// <summary>A TREC run: each query's documents and their scores.</summary>
    Trec,

    /// <summary>PrefLib's soc, soi, toc or toi, from before or after 2022.</summary>
    PrefLib,

    /// <summary>JSON lists of names.</summary>
    Json,

    /// <summary>A ballot file of STV elections, or its Scottish CSV form.</summary>
    Blt,

    /// <summary>The Aggregated Ballot Information Format.</summary>
    Abif,

    /// <summary>The Condorcet Election Format.</summary>
    Cvotes,

    /// <summary>Pabulib's votes on participatory budgets.</summary>
    Pabulib,

    /// <summary>
    /// A cast vote record: a ballot in each row, with a column of 0 or 1 for each candidate and rank.
    /// </summary>
    Cvr,

    /// <summary>A table with the result of a match in each row, which is a ranking of two.</summary>
    Pairs,

    /// <summary>A run as MS MARCO has it: a query, a document and its rank on each line.</summary>
    MsMarco,

    /// <summary>GSEA's ranked list: a gene and its score on each line.</summary>
    Rnk,

    /// <summary>The tally sheet of a Debian vote.</summary>
    Debian,

    /// <summary>Several lists in one file, each after a blank line or a heading, or numbered from 1 again.</summary>
    Lists,

    /// <summary>A tier list: one ranking, with each tier's name before or above the items that it ties.</summary>
    Tiers,
}
