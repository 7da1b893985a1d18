using System.CommandLine;
using System.Text.Json;

using Ulam.Cli.Terminals;
using Ulam.Formats;

namespace Ulam.Cli.Input;

/// <summary>The files of a command and the options that say how to read them, alike for every command.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Files of rankings, a folder of them, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly ParsedOption<MissingRule> _missing = OptionKinds.Choice("--missing",
        "An unranked item says nothing (ignore, the default) or is tied last (the default for TREC runs).",
        ("ignore", MissingRule.Ignore), ("last", MissingRule.Last));

    private readonly Option<string?> _group = OptionKinds.Text("--group", "NAME", "Only this query or linkage group.");

    private readonly ParsedOption<FileLayout> _layout = OptionKinds.Choice("--layout",
        "How the file holds rankings: rows, columns, long, cell, list or lists; or a named format: map, trec, msmarco, "
        + "preflib, json, blt, abif, cvotes, pabulib, debian, cvr, pairs, tiers or rnk.",
        [.. Enum.GetValues<FileLayout>().Select(layout => (layout.ToString().ToLowerInvariant(), layout))]);

    private readonly ParsedOption<CellKind> _cells = OptionKinds.Choice("--cells",
        "A table's cells are items, places (lowest is best) or scores (highest is best).",
        ("items", CellKind.Items), ("places", CellKind.Places), ("scores", CellKind.Scores));

    private readonly Option<string?> _columns = OptionKinds.Text("--columns", "LIST",
        "The columns to read, by title or number, as in 2,5-9. For a long table: ranking,item,number.");

    private readonly Option<string?> _ranking = OptionKinds.Text("--ranking", "LIST",
        "The columns that tell to which ranking a row belongs, or none.");

    private readonly Option<string?> _item = OptionKinds.Text("--item", "LIST", "The columns that name a row's item.");

    private readonly Option<string?> _places = OptionKinds.Text("--places", "LIST",
        "The columns of numbers of which the lowest is best.");

    private readonly Option<string?> _scores = OptionKinds.Text("--scores", "LIST",
        "The columns of numbers of which the highest is best.");

    private readonly Option<string?> _groupBy = OptionKinds.Text("--group-by", "LIST",
        "The columns that cut a table into problems of their own, or none.");

    private readonly Option<string[]> _where = new("--where")
    {
        HelpName = "CONDITION",
        Description = "Only the rows that meet it, as in Year=2014 or 'Rank<=10'. It may be given several times.",
    };

    private readonly Option<string?> _lines = OptionKinds.Text("--lines", "FROM-TO",
        "Only these lines of the file, header included, as in 5-40 or 5-.");

    private readonly Option<string?> _columnWeights = OptionKinds.Text("--column-weights", "LIST",
        "Weights for columns that are rankings, as in 2,1,0.5 or MMLU=2.");

    private readonly Option<string?> _itemSeparator = OptionKinds.Text("--item-separator", "MARK",
        "What stands between the items in one cell: any text, space, tab, newline or none.");

    private readonly Option<string?> _weights = OptionKinds.Text("--weights", "COLUMN",
        "The column that says how many times each ranking counts, or none.");

    private readonly ParsedOption<ImmutableArray<double>> _fileWeights = new("--file-weights", "LIST",
        "A weight for each file, in the order given, as in 2,1,0.5.", ParseWeights,
        _ => "a number of 0 or more for each file, as in 2,1,0.5.");

    private readonly Option<string?> _unranked = OptionKinds.Text("--unranked", "LIST",
        "The cells that mean unranked, as in 0,99,NA, or none.");

    private readonly ParsedOption<long> _headerRows = OptionKinds.Whole("--header-rows", "N", 0, 1_000_000,
        "How many rows stand above a table's data.");

    private readonly Option<string?> _sheet = OptionKinds.Text("--sheet", "NAME", "The sheet of a workbook.");

    private readonly Option<string?> _separator = OptionKinds.Text("--separator", "MARK",
        "What stands between cells: one character, tab, space or none.");

    private readonly Option<string?> _encoding = OptionKinds.Text("--encoding", "NAME",
        "The encoding of text that is not Unicode, such as windows-1251.");

    private readonly Option<bool> _strict =
        new("--strict") { Description = "Make any warning about the input an error." };

    public void AddTo(Command command)
    {
        command.Add(_files);
        command.AddAll(_missing, _group, _layout, _cells, _columns, _ranking, _item, _places, _scores, _groupBy,
            _where);
        command.AddAll(_weights, _columnWeights, _fileWeights, _unranked, _lines, _headerRows, _sheet, _separator);
        command.AddAll(_itemSeparator, _encoding, _strict);
    }

    /// <summary>The files and folders as the line names them.</summary>
    public string[] Paths(ParseResult line) => line.GetRequiredValue(_files);

    public ReadOptions OptionsOf(ParseResult line) => new()
    {
        Missing = _missing.In(line),
        Group = line.GetValue(_group),
        Layout = _layout.In(line),
        Cells = _cells.In(line),
        Columns = line.GetValue(_columns),
        Ranking = line.GetValue(_ranking),
        Item = line.GetValue(_item),
        Places = line.GetValue(_places),
        Scores = line.GetValue(_scores),
        GroupBy = line.GetValue(_groupBy),
        Lines = line.GetValue(_lines),
        ColumnWeights = line.GetValue(_columnWeights),
        ItemSeparator = line.GetValue(_itemSeparator),
        Where = line.GetValue(_where) is { Length: > 0 } conditions ? conditions : null,
        Weights = line.GetValue(_weights),
        FileWeights = _fileWeights.In(line),
        Unranked = line.GetValue(_unranked),
        HeaderRows = (int?)_headerRows.In(line),
        Sheet = line.GetValue(_sheet),
        Separator = line.GetValue(_separator),
        Encoding = line.GetValue(_encoding),
        Strict = line.GetValue(_strict),
    };

    /// <summary>Reads the files, and says on standard error how it read them.</summary>
    /// <param name="line">The command line.</param>
    /// <param name="terminal">The streams.</param>
    /// <param name="say">Takes the lines on how the files were read, where they are part of the result.</param>
    /// <param name="missingFollowsKind">See <see cref="ReadOptions.MissingFollowsKind"/>.</param>
    public ReadResult Read(
        ParseResult line, Terminal terminal, Action<string>? say = null, bool missingFollowsKind = false)
    {
        ReadOptions options =
            OptionsOf(line) with { StandardInput = terminal.Input, MissingFollowsKind = missingFollowsKind };
        ReadResult read = Questions.Read(Paths(line), options, terminal, PrintsJson(line) || terminal.SendsMessages);
        say ??= terminal.Note;
        if (terminal.SendsMessages)
            terminal.Send(new("read", $"Read {read.Description}", json => WriteFacts(json, read)));
        else
            say($"Read {read.Description}");
        foreach (string note in read.Notes)
            say(note);
        terminal.Output.Flush();
        foreach (string warning in read.Warnings)
            terminal.Warn(warning);
        return read;
    }

    private static void WriteFacts(Utf8JsonWriter json, ReadResult read)
    {
        json.WriteString("kind", read.Kind.ToString().ToLowerInvariant());
        json.WriteBoolean("missingStated", read.IsMissingRuleStated);
        json.WriteNumber("weightScale", read.WeightScale);
    }

    private static ImmutableArray<double>? ParseWeights(string list)
    {
        double?[] weights = Array.ConvertAll(list.Split(','), OptionKinds.ParseNumber);
        return weights.All(weight => weight >= 0) ? [.. weights.OfType<double>()] : null;
    }

    private static bool PrintsJson(ParseResult line) =>
        line.CommandResult.Command.Options.OfType<Option<bool>>().Any(flag =>
            flag.Name == "--json" && line.GetValue(flag));
}
