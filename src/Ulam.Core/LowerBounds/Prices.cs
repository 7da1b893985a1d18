using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.LowerBounds;

/// <summary>
/// The multipliers of a Lagrangian bound, and the subgradient steps that raise it. Any prices from 0 up give a true
/// bound, so nothing here bears on correctness but that they are whole numbers within their range.
/// </summary>
/// <remarks>
/// An ascent has a length chosen beforehand, and its steps shrink to nothing over that length. This needs no target
/// cost. It comes within 1% of its limit in 50 steps, and per-price step sizes and averaging measured no better.
/// </remarks>
internal sealed class Prices
{
    private readonly int _ceiling;
    private readonly int[] _momentum;
    private readonly float[] _scales;

    /// <param name="count">The number of prices.</param>
    /// <param name="ceiling">No price goes above it.</param>
    public Prices(int count, int ceiling)
    {
        int padded = count + Vector<int>.Count;
        (Values, Subgradient, _momentum, _scales) =
            (new int[padded], new int[padded], new int[padded], new float[padded]);
        _ceiling = ceiling;
    }

    public int[] Values { get; }

    /// <summary>Whether the bound rises (1) or falls (−1) with each price. <see cref="Step"/> clears it.</summary>
    public int[] Subgradient { get; }

    /// <summary>The length of one step of an ascent, from 1 down toward 0.</summary>
    public static float StepSize(int step, int steps)
    {
        float left = 1 - (float)step / steps;
        return left * MathF.Sqrt(left);
    }

    /// <summary>Sets a price's first value and the size of its longest step. Any other price stays at 0.</summary>
    public void Start(int index, float value, float scale) =>
        (Values[index], _scales[index]) = (Math.Min((int)value, _ceiling), scale);

    /// <summary>Starts afresh from other prices of the same layout.</summary>
    public void CopyFrom(Prices other)
    {
        other.Values.CopyTo(Values, 0);
        other._scales.CopyTo(_scales, 0);
        Array.Clear(_momentum);
    }

    /// <summary>Scales a price, and its steps to come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(int index, float factor)
    {
        Values[index] = Math.Min(float.ConvertToIntegerNative<int>(Values[index] * factor + 0.5f), _ceiling);
        _scales[index] = Math.Min(_scales[index] * factor, _ceiling);
    }

    /// <summary>
    /// Steps along a running mean of the subgradients, which damps their zigzag, and partly along the latest one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(float stepSize)
    {
        for (int index = 0; index + Vector<int>.Count <= Values.Length; index += Vector<int>.Count)
        {
            Vector<int> slope = new(Subgradient, index), momentum = new(_momentum, index);
            momentum += (slope << 9) - (momentum >> 3); // The mean of about eight subgradients, times 4096.
            Vector<float> direction = Vector.ConvertToSingle(momentum + (slope << 10)) * (stepSize / 4096);
            Vector<int> change = Vector.ConvertToInt32Native(direction * new Vector<float>(_scales, index));
            Vector<int> moved = new Vector<int>(Values, index) + change;
            Vector.Clamp(moved, Vector<int>.Zero, new(_ceiling)).CopyTo(Values, index);
            momentum.CopyTo(_momentum, index);
            Vector<int>.Zero.CopyTo(Subgradient, index);
        }
    }
}
