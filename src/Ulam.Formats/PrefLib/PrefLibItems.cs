using System.Runtime.CompilerServices;
using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.PrefLib;

/// <summary>
/// The items of one PrefLib file by their numbers there. A file that names none has the numbers for names.
/// </summary>
internal sealed class PrefLibItems(TextInput input, ProfileDraft draft, ReadLog log)
{
    private int[] _itemAfter = new int[64]; // By number: the item plus one, so that 0 is none.
    private bool[] _isDeclared = new bool[64]; // By item. Other files may have declared it too.
    private bool _hasNames;

    public void CheckCount(long count)
    {
        if (count > ProfileLimits.Items)
            throw ReadLimits.Passed(input.Path, input.Line, "the number of items", ProfileLimits.Items,
                "Correct the number");
    }

    public void Declare(long number, ReadOnlySpan<char> spelled)
    {
        if (number < _itemAfter.Length && _itemAfter[number] != 0)
            throw input.Error($"item {Wording.Digits(number)} is declared again",
                "Name each once, before the rankings");

        _hasNames = true;
        ReadOnlySpan<char> name = spelled.IsWhiteSpace() ? Wording.Digits(number) : spelled.Trim();
        if (!TryClaim(Add(number, name)))
        {
            log.Warn(input.Path, input.Line, $"two items are named {Wording.Quote(name)}",
                "The later has its number added");
            do
                name = $"{name} ({Wording.Digits(number)})";
            while (!TryClaim(Add(number, name)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ItemOf(int number) =>
        number < _itemAfter.Length && _itemAfter[number] != 0 ? _itemAfter[number] - 1 : Undeclared(number);

    private int Undeclared(int number) => _hasNames
        ? throw input.Error($"item {Wording.Digits(number)} is not among the names",
            "Correct it, or name it in the header")
        : Add(number, Wording.Digits(number));

    private bool TryClaim(int item)
    {
        if (item >= _isDeclared.Length)
            Array.Resize(ref _isDeclared, 2 * item);
        return !_isDeclared[item] && (_isDeclared[item] = true);
    }

    private int Add(long number, ReadOnlySpan<char> name)
    {
        CheckCount(number);
        if (number >= _itemAfter.Length)
            Array.Resize(ref _itemAfter, 2 * (int)number);
        return (_itemAfter[number] = draft.Item(name) + 1) - 1;
    }
}
