namespace Ulam;

/// <summary>A profile made from values of any type, which remembers the value behind each item.</summary>
public sealed class Profile<T> : Profile
{
    private readonly ImmutableArray<T> _values;

    internal Profile(Profile profile, ImmutableArray<T> values, MissingRule missing)
        : base(profile, missing) => _values = values;

    /// <summary>The value that the item stands for.</summary>
    public T ValueOf(int item) => _values[item];

    /// <summary>The values of an order of this profile's items, such as a center, best first.</summary>
    /// <exception cref="ArgumentException">The order has another number of items.</exception>
    public ImmutableArray<T> ValuesOf(Order order)
    {
        ArgumentNullException.ThrowIfNull(order);
        return order.Count == ItemCount
            ? ImmutableArray.CreateRange(order.Items, ValueOf)
            : throw new ArgumentException("Give an order of this profile's items.", nameof(order));
    }

    /// <inheritdoc/>
    public override Profile<T> WithMissing(MissingRule missing) => new(this, _values, missing);

    /// <inheritdoc/>
    public override Profile<T> WithWeights(IEnumerable<long> weights) =>
        new(base.WithWeights(weights), _values, Missing);
}
