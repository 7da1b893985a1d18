namespace Ulam.Solving;

/// <summary>Keeps count of what each method spends and gains, over all the parts of a problem.</summary>
internal sealed class SolveStatistics
{
    private readonly List<MethodStatistics> _methods = [];

    /// <summary>In the order in which the methods first ran.</summary>
    public IReadOnlyList<MethodStatistics> Methods => _methods;

    public void Add(string method, long work, TimeSpan time, long costGain, long boundGain)
    {
        int index = 0;
        while (index < _methods.Count && _methods[index].Name != method)
            index++;
        if (index == _methods.Count)
            _methods.Add(new MethodStatistics(method));
        _methods[index] = _methods[index].Plus(work, time, costGain, boundGain);
    }
}
