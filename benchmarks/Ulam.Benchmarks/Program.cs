using Ulam.Benchmarks;
using Ulam.Benchmarks.Clusters;
using Ulam.Benchmarks.InnerLoops;
using Ulam.Benchmarks.Paper;
using Ulam.Benchmarks.Proofs;
using Ulam.Benchmarks.Recovery;
using Ulam.Benchmarks.Solves;
using Ulam.Benchmarks.Suite;

Table[] tables =
[
    new SuiteTable(),
    new CertificateTable(),
    new MethodTable(),
    new PlantedTable(),
    new MedoidTable(),
    new DistanceTable(),
    new StepTable(),
    new NarrowTable(),
    new ThreadTable(),
    new QualityTable(),
    new ProofTable(),
    new BackendMemoryTable(),
    new StartUpTable(),
    new NativeTable(),
    new ScaleTable(),
    new GrowthTable(),
    new QueryTable(),
    new PaperTable(),
    new GuideStepTable(),
    new RecoveryTable(),
    new CampsTable(),
    new SpreadTable(),
];

string? folder = args.FirstOrDefault(Directory.Exists);
string[] names = [.. args.Where(argument => argument != folder)];
if (names.Except(tables.Select(table => table.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"\"{unknown}\" is neither a folder of profiles nor one of the tables:");
    Console.Error.WriteLine(string.Join(' ', tables.Select(table => table.Name)));
    return 2;
}

int bits = (int)Ulam.Vectors.VectorWidths.Widest;
Console.WriteLine($"{Environment.ProcessorCount} cores, {bits}-bit vectors, .NET {Environment.Version}\n");
foreach (Table table in tables.Where(table => names.Length == 0 || names.Contains(table.Name)))
    table.Print(new Settings(folder));
return 0;
