using System.Runtime.InteropServices;

namespace Ulam.Analysis.Places;

/// <summary>
/// How the cost changes as each item of a center slides up or down. Each is a step function of the number of places
/// passed, and only its steps are held, so memory does not grow with the square of the items.
/// </summary>
internal sealed class SlideCosts(int items)
{
    // What one step costs to hold and to sort, in counted work.
    private const int WorkPerStep = 150;

    // A slide is numbered by its item's position and its direction. Most steps come at the first item that is passed,
    // so those are held in an array, and only the later ones in a dictionary.
    private readonly long[] _firstStep = new long[2 * items];
    private readonly Dictionary<long, long> _laterSteps = [];

    public long Work => (long)_laterSteps.Count * WorkPerStep;

    /// <summary>The item at the position costs this much more wherever it slides to.</summary>
    public void AddEverywhere(int position, long change)
    {
        _firstStep[2 * position] += change;
        _firstStep[2 * position + 1] += change;
    }

    /// <summary>
    /// It costs this much more where it passes from <paramref name="least"/> to <paramref name="most"/> items.
    /// </summary>
    public void Add(int position, bool isDown, int least, int most, long change)
    {
        least = Math.Max(least, 1);
        if (least > most)
            return;
        int slide = 2 * position + (isDown ? 1 : 0);
        AddStep(slide, least, change);
        AddStep(slide, most + 1, -change);
    }

    /// <summary>By position, how far each item gets before the change is first above 0.</summary>
    public PositionRange[] FreeRanges()
    {
        long[] keys = [.. _laterSteps.Keys], changes = [.. _laterSteps.Values];
        Array.Sort(keys, changes);
        int next = 0;
        var ranges = new PositionRange[items];
        for (int position = 0; position < items; position++)
        {
            int up = Reach(2 * position), down = Reach(2 * position + 1);
            ranges[position] = new(Math.Max(0, position - up), Math.Min(items - 1, position + down));
        }

        return ranges;

        int Reach(int slide)
        {
            long change = _firstStep[slide];
            int reach = change > 0 ? 0 : items;
            for (; next < keys.Length && keys[next] / (items + 1) == slide; next++)
            {
                if ((change += changes[next]) > 0)
                    reach = Math.Min(reach, (int)(keys[next] % (items + 1)) - 1);
            }

            return reach;
        }
    }

    private void AddStep(int slide, int passed, long change)
    {
        if (passed == 1)
            _firstStep[slide] += change;
        else
            CollectionsMarshal.GetValueRefOrAddDefault(_laterSteps, slide * (items + 1L) + passed, out _) += change;
    }
}
