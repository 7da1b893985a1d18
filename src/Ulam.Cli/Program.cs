using Ulam.Cli.Dispatching;
using Ulam.Cli.Terminals;

WarmUp.StartFor(args);
return Tool.Run(args, ProcessTerminal.Open());
