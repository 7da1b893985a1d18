namespace Ulam.Formats.Results;

/// <summary>
/// A fused run. trec_eval orders by score alone, so scores fall by 1, which even its floats hold exactly.
/// </summary>
internal static class TrecResult
{
    public static bool CanName(ProfileGroup group) =>
        Enumerable.Range(0, group.Profile.ItemCount).Select(group.Profile.NameOf).Append(group.Name ?? "1")
            .All(name => name.Length > 0 && !name.Any(char.IsWhiteSpace));

    public static void Write(TextWriter writer, GroupResult[] results)
    {
        foreach ((ProfileGroup group, Solution solution) in results)
        {
            Order order = solution.Centers[0];
            foreach ((int position, int item) in order.Items.Index())
            {
                writer.Write($"{group.Name ?? "1"} Q0 {group.Profile.NameOf(item)} ");
                writer.Write($"{Wording.Digits(position + 1)} {Wording.Digits(order.Count - position)} ulam\n");
            }
        }
    }
}
