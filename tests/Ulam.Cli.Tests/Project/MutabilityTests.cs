using System.Reflection;

using Ulam.Formats;
using Ulam.OrTools;
using Ulam.Reports;

namespace Ulam.Cli.Tests.Project;

/// <summary>Threads may share whatever the libraries hand out, so a public type that can change must say why.</summary>
public class MutabilityTests
{
    private static readonly Dictionary<Type, string> MayChange = new()
    {
        [typeof(ProfileBuilder)] = "It is for one thread, and its profiles do not change with it.",
        [typeof(Profile)] = "It indexes its names on first use.",
        [typeof(Solution)] = "It keeps scratch space, which a thread takes before using it.",
        [typeof(ResultCheck)] = "It is filled before it is handed out.",
        [typeof(CpSatBackend)] = "It remembers that OR-Tools failed to load.",
    };

    private static IEnumerable<Type> PublicTypes =>
        new[] { typeof(Solver), typeof(ProfileReader), typeof(CpSatBackend), typeof(HtmlReport) }
            .SelectMany(type => type.Assembly.GetExportedTypes()).Where(type => !type.IsEnum);

    [Fact]
    public void OnlyTheListedTypes_HaveFieldsThatCanChange()
    {
        const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic
            | BindingFlags.DeclaredOnly;
        IEnumerable<Type> changing = PublicTypes.Where(type => type.GetFields(Own).Any(field => !field.IsInitOnly));

        Assert.Equal(MayChange.Keys.Select(type => type.Name).Order(), changing.Select(type => type.Name).Order());
    }

    [Fact]
    public void NoPublicType_CanBeDerivedFromOutside() => Assert.DoesNotContain(PublicTypes, type => !type.IsSealed
        && type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Any(constructor => constructor.IsPublic || constructor.IsFamily || constructor.IsFamilyOrAssembly));
}
