using Ulam.Formats.Collecting;

namespace Ulam.Formats.Reading;

/// <summary>Warns of each option that was given and that no file had a use for.</summary>
internal static class IdleOptions
{
    public static void Warn(Collector found)
    {
        // A layout that does not fit is an error.
        foreach ((string property, string option, _) in OptionTable.Of(found.Options with { Layout = null }))
        {
            if (!found.UsedOptions.Contains(property))
            {
                found.Log.Warn(found.Files[0], 0, $"{option} has no effect on this input", "The option is ignored",
                    remedy: $"Leave out {option}");
            }
        }
    }
}
