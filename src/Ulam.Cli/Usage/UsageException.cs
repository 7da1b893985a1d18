namespace Ulam.Cli.Usage;

/// <summary>The command cannot do what it was asked. The message gives the cause and the remedy.</summary>
internal sealed class UsageException(string message) : Exception(message);
