namespace Ulam.Formats;

/// <summary>
/// An entry of a genetic map that was left out, because the maps put its marker in different linkage groups and another
/// group has more support.
/// </summary>
/// <param name="Marker">The marker.</param>
/// <param name="Map">The name of the map whose entry was left out.</param>
/// <param name="Group">The linkage group in which that map has the marker.</param>
/// <param name="Position">Its position there, as the file gives it.</param>
public sealed record DisplacedMarker(string Marker, string Map, string Group, double Position);
