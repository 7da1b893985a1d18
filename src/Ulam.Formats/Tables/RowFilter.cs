using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

/// <summary>
/// The conditions of <c>--where</c>, such as <c>Year=2014</c>, <c>Status!=void</c> and <c>Rank&lt;=10</c>. A row must
/// meet them all, but those with <c>=</c> on one column are alternatives.
/// </summary>
internal static class RowFilter
{
    private static readonly string[] Operators = ["!=", "<=", ">=", "=", "<", ">"];

    public static Func<int, bool> Of(Table table, IReadOnlyList<string> conditions)
    {
        Condition[][] required =
        [
            .. conditions.Select(text => Parse(table, text))
                .GroupBy(each => each.Operator == "=" ? (object)each.Column : each, (_, alike) => alike.ToArray()),
        ];
        return row => required.All(alternatives => alternatives.Any(condition => condition.Holds(table, row)));
    }

    private static Condition Parse(Table table, string text)
    {
        // A title may hold one of the signs too, so the first is taken that has a column before it.
        Condition? condition = (
            from at in Enumerable.Range(0, text.Length)
            from sign in Operators
            where text.AsSpan(at).StartsWith(sign)
            let column = ColumnList.One(table, text[..at].Trim())
            where column is not null
            select new Condition(column, sign, text[(at + sign.Length)..].Trim())).FirstOrDefault();
        if (condition is null)
        {
            throw table.Error($"--where {Wording.Quote(text)} does not start with a column and a sign",
                "Give a title or a number, one of = != < <= > >=, and a value, as in Year=2014");
        }

        return condition.Operator is "=" or "!=" || condition.Number is not null
            ? condition
            : throw table.Error($"--where compares with {Wording.Quote(condition.Text)}, which is not a number",
                "Give a number, or use = or !=");
    }

    private sealed record Condition(Column Column, string Operator, string Text)
    {
        public double? Number { get; } = Numbers.Parse(Text, decimalComma: false);

        public bool Holds(Table table, int row)
        {
            double? cell = table.ValueAt(row, Column) is { IsNumber: true } value ? value.Number : null;
            bool isEqual = (cell is not null && cell == Number)
                || table.TextAt(row, Column).Equals(Text, StringComparison.OrdinalIgnoreCase);
            return Operator switch
            {
                "=" => isEqual,
                "!=" => !isEqual,
                "<" => cell < Number,
                "<=" => cell <= Number,
                ">" => cell > Number,
                _ => cell >= Number,
            };
        }
    }
}
