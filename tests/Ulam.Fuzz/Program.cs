// The entry of coverage-guided fuzzing. An input's first line is the file's extension, which is evidence of its format.
using System.Text;
using SharpFuzz;
using Ulam.Fuzz;

Fuzzer.OutOfProcess.Run(input =>
{
    using var copy = new MemoryStream();
    input.CopyTo(copy);
    byte[] bytes = copy.ToArray();
    int start = Array.IndexOf(bytes, (byte)'\n') + 1;
    string extension = string.Concat(Encoding.ASCII.GetString(bytes, 0, start).Where(char.IsAsciiLetter));
    if (extension == "certificate")
        CheckerTarget.Run(bytes[start..]);
    else
        ReaderTarget.Run(bytes[start..], extension);
});
