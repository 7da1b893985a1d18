using Ulam.Formats.Text;

namespace Ulam.Formats.Collecting;

/// <summary>A text format that its first lines give away. Text that no such format claims is read as a table.</summary>
internal interface IFileFormat
{
    /// <summary>The layout that asks for it, or null where it only finds tables, which may be of any layout.</summary>
    FileLayout? Layout { get; }

    /// <summary>
    /// The extension that no other format uses, in lower case with its dot. A file that has it and that no format
    /// recognizes is read as this one all the same, so that a fault in it is named and not misread.
    /// </summary>
    string? Extension => null;

    /// <param name="head">The first lines that are not blank. There is at least one.</param>
    /// <param name="extension">The file's, in lower case with its dot, and without that of gzip.</param>
    bool Recognizes(string[] head, string extension);

    void Read(TextInput input, Collector into);
}
