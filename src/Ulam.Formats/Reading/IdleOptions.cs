using Ulam.Formats.Collecting;

namespace Ulam.Formats.Reading;

/// <summary>Warns of each option that was given and that no file had a use for.</summary>
internal static class IdleOptions
{
    public static void Warn(Collector found)
    {
        ReadOptions given = found.Options;
        (string Property, string Option, object? Value)[] options =
        [
            (nameof(given.Cells), "--cells", given.Cells),
            (nameof(given.Columns), "--columns", given.Columns),
            (nameof(given.Weights), "--weights", given.Weights),
            (nameof(given.Unranked), "--unranked", given.Unranked),
            (nameof(given.HeaderRows), "--header-rows", given.HeaderRows),
            (nameof(given.Sheet), "--sheet", given.Sheet),
            (nameof(given.Separator), "--separator", given.Separator),
            (nameof(given.Encoding), "--encoding", given.Encoding),
        ];
        foreach ((string property, string option, object? value) in options)
        {
            if (value is not null && !found.UsedOptions.Contains(property))
            {
                found.Log.Warn(found.Files[0], 0, $"{option} has no effect on this input", "The option is ignored",
                    remedy: $"Leave out {option}");
            }
        }
    }
}
