/** The command line. A command's code is loaded only when it runs, so that `burn` does not pay for Vega. */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Command, CommanderError, Option } from "commander";
import { fileFailure } from "../../graph/files/disk.ts";
import { InputError, isOutOfMemory } from "../../graph/input/errors.ts";
import {
  addFolderFlags,
  conjoined,
  once,
  positiveNumber,
  repeated,
  shard,
  wholeNumber,
} from "./arguments.ts";
import { print, warn } from "./terminal.ts";

const program = new Command("burnlab")
  .description("Graph burning: how few rounds burn a graph?")
  .exitOverride();

program.option("-V, --version", "print the version").on("option:version", () => {
  print(createRequire(import.meta.url)("../../package.json").version);
  process.exit(0);
});

function command(usage: string, description: string, ...examples: string[]): Command {
  const lines = examples.map((example) => `  burnlab ${example}`).join("\n");
  return program.command(usage).description(description).addHelpText("after", `\nExample:\n${lines}`);
}

/** A command that reads one graph, from a file or from an output folder. */
function graphCommand(usage: string, description: string, ...examples: string[]): Command {
  return addFolderFlags(command(usage, `${description} ("-" is standard input)`, ...examples))
    .option("--format <name>", "read the file as this format, and do not detect it; see burnlab list")
    .option("--columns <a,b>", "the columns of a table that hold the ends, by name or number")
    .option("--member <name>", "the file of an archive, or the sheet of a workbook, to read")
    .option("--encoding <name>", "of a file that is not Unicode, such as windows-1251")
    .option("--largest-component", "keep only the largest component");
}

const DECOMPOSITION = [
  "--decomposition <file>",
  "use this tree or path decomposition, in PACE .td form",
] as const;

const MODULE = [
  "--module <file>",
  'an algorithm of your own: with ours.ts, a claim may say rounds("ours") (repeatable)',
  repeated,
] as const;

const OPTION = ["--option <name=value>", "an option for your modules (repeatable)", repeated] as const;

command(
  "run <config>",
  "run a YAML config, a shipped experiment by its name, or the sweep of an output folder with its code",
  "run smoke --out results/smoke",
  "run results/smoke --seed 2 --out results/other-graphs",
)
  .option("--out <dir>", "the output folder (default: results/NAME)")
  .option("--data <dir>", "the folder that the config's files are relative to (default: the config's own)")
  .option("--seed <s>", "in place of the config's seed, for other random graphs", wholeNumber(0))
  .option("--jobs <n>", "worker processes (default: one a core)", wholeNumber(1, 1024))
  .option("--dry-run", "list the runs that the folder does not hold yet, and change nothing")
  .option("--shard <i/n>", "run only the i-th of n parts, from 1; burnlab merge joins them", shard)
  .addOption(
    new Option("--slurm", "submit the missing shards to Slurm, and a job that merges them").conflicts(
      "shard",
    ),
  )
  .option("--reuse <dir>", "also take finished runs from this other output folder (repeatable)", repeated)
  .option("--retry", "run stored timeouts and errors again")
  .option("--no-report", "write the CSV files only")
  .action(async (config, flags) => (await import("./commands/run.ts")).run(config, flags));

command(
  "report <dir>",
  "rebuild the report from a folder's CSV files",
  "report results/paper",
  "report results/paper --claim 'short: b <= radius'",
)
  .option("--claim <claim>", "also test this claim on the stored results (repeatable)", repeated)
  .option("--encoding <name>", "of CSV files that are not Unicode, such as windows-1251")
  .action(async (folder, flags) => (await import("./commands/report.ts")).report(folder, flags));

command(
  "plot <dir>",
  "draw one figure from stored results, and print the YAML that would keep it in a config",
  "plot results/paper --x n --y b --by family --out one.png",
  `plot results/paper --where 'family = "tree"' --x n --y b --y 'rounds("greedy")' --fit power --out trees.pdf`,
)
  .option("--x <expression>", "along the horizontal axis, such as n or a swept parameter", once)
  .option(
    "--y <expression>",
    "along the vertical axis, or LABEL: EXPRESSION (repeatable, for a line each)",
    repeated,
  )
  .option(
    "--by <expression>",
    "a line or a panel for each value of this, such as family (repeatable)",
    repeated,
  )
  .option("--where <condition>", "which graphs (repeatable: all must hold)", conjoined)
  .option("--log <axes>", "x, y, both or none (default: chosen from the data)")
  .option("--mark <kind>", "line, point, heat, box or cdf")
  .option("--band <kind>", "range, quartiles, ci95 or none")
  .option("--fit <law>", "power: the exponent and constant, with an interval")
  .option("--title <text>", "above the figure")
  .option("--xTitle, --x-title <text>", "of the horizontal axis")
  .option("--yTitle, --y-title <text>", "of the vertical axis")
  .option("--caption <text>", "begins the caption")
  .option("--xRange, --x-range <low,high>", "of the horizontal axis (default: it fits the data)")
  .option("--yRange, --y-range <low,high>", "of the vertical axis")
  .option("--width <length>", "of the file, such as 8.5cm")
  .option("--height <length>", "of the file")
  .option("--fontSize, --font-size <length>", "of the labels, such as 9pt")
  .requiredOption("--out <file>", "ending in .svg, .png, .pdf, .csv, or .vl.json for the Vega-Lite spec")
  .option("--encoding <name>", "of CSV files that are not Unicode, such as windows-1251")
  .action(async (folder, flags) => (await import("./commands/plot.ts")).plot(folder, flags));

command(
  "table <dir>",
  "make one table from stored results, and print the YAML that would keep it in a config",
  "table results/paper --rows family --columns 'Graphs: count(n > 0)' --columns 'b: mean(b)' --out one.tex",
  "table results/paper --rows family --across algorithm --columns 'Ratio: mean(rounds / b)' --bold Ratio --out one.csv",
)
  .option(
    "--rows <expression>",
    "a row for each value of this, such as graph, family or n (repeatable)",
    repeated,
  )
  .option("--columns, --column <expression>", "a column, or LABEL: EXPRESSION (repeatable)", repeated)
  .option("--across <expression>", "repeat the columns for each value of this, such as algorithm", once)
  .option("--where <condition>", "which graphs (repeatable: all must hold)", conjoined)
  .option(
    "--sort <expression>",
    "order the rows by this, or by the column of this label (repeatable)",
    repeated,
  )
  .option(
    "--digits <count>",
    "decimal places in LaTeX, or LABEL: COUNT for one column (repeatable)",
    repeated,
  )
  .option("--bold <labels>", "the columns among which each row's least is bold (repeatable)", repeated)
  .option("--total [label]", "a last row, over all that was selected")
  .option("--title <text>", "begins the caption")
  .option("--caption <text>", "follows the title")
  .requiredOption("--out <file>", "ending in .tex or .csv")
  .option("--encoding <name>", "of CSV files that are not Unicode, such as windows-1251")
  .action(async (folder, { column: columns, ...flags }) =>
    (await import("./commands/table.ts")).table(folder, { ...flags, columns }),
  );

command(
  "merge <dirs...>",
  "join the shards of a sweep, and build its report",
  "merge results/paper-shard-*-of-3 --out results/paper",
)
  .requiredOption("--out <dir>", "the output folder")
  .option("--no-report", "write the CSV files only")
  .action(async (folders, flags) => (await import("./commands/merge.ts")).merge(folders, flags));

graphCommand(
  "burn <file>",
  "burn one graph; by default, prove its burning number",
  "burn graph.txt --json > result.json",
  "burn graph.txt --algorithm dense",
  "burn results/paper --graph grid_rows8_cols8_r1 --algorithm path-length",
)
  .option("--algorithm <name>", "see burnlab list, or name a module's file", "exact")
  .option(...OPTION)
  .option(
    "--time-limit <seconds>",
    "when a search stops, and returns its best so far (default: 60, or the sweep's)",
    positiveNumber,
  )
  .option(
    "--budget <millions>",
    "stop a search after this many million steps, the same on every machine (default: none, or the sweep's)",
    positiveNumber,
  )
  .option(
    "--jobs <n>",
    "threads for exact and local-search (default: one a core; one with --budget)",
    wholeNumber(1, 1024),
  )
  .option("--seed <s>", "for searching algorithms (default: 1, or the sweep's)", wholeNumber(0))
  .option(...DECOMPOSITION)
  .option("--json", "print the result as JSON")
  .option("--html <file>", "also write a page on which the graph burns, round by round")
  .action(async (file, flags) => (await import("./commands/burn.ts")).burn(file, flags));

graphCommand(
  "verify <file> [result]",
  "check a sweep's output folder, a result of burn --json, or a burning sequence",
  "verify results/paper",
  "verify graph.txt result.json",
  "verify graph.txt --sequence 3,7,9",
)
  .option("--sequence <a,b,c>", "the labels of the sources, in order; quote a label that holds a comma")
  .option("--strict", "with --sequence: also fail if a source already burns when its round begins")
  .option("--jobs <n>", "how many cores to use (default: all)", wholeNumber(1, 1024))
  .option("--json", "with a folder: print the verdict as JSON")
  .action(async (file, result, flags) => {
    const isOfOneGraph = [result, flags.sequence, flags.graph].some((given) => given !== undefined);
    if (isOfOneGraph || !existsSync(join(file, "manifest.json")))
      await (await import("./commands/verify.ts")).verify(file, result, flags);
    else await (await import("./commands/verify-folder.ts")).verifyOutputFolder(file, flags);
  });

graphCommand(
  "model <file>",
  "print the covering integer program in LP format, for Gurobi, CPLEX or HiGHS",
  "model graph.txt --rounds 7 > seven.lp",
)
  .requiredOption("--rounds <k>", "it is feasible just when k rounds burn the graph", wholeNumber(1, 1e6))
  .action(async (file, flags) => (await import("./commands/model.ts")).model(file, flags));

command(
  "census [file]",
  "count graph6 or sparse6 graphs by burning number, and test the claims on each",
  "census graphs.g6",
  "census --claim 'b <= ceil(sqrt(n))' --json < graphs.g6",
  "census graphs.g6 --where 'b = 2' --print graphs",
  "census graphs.g6 --print values --value girth --value 'b - radius'",
)
  .option("--where <condition>", "keep only the graphs that meet this (repeatable: all must hold)", conjoined)
  .addOption(
    new Option("--print <what>", "in place of the counts, write each graph as it came, or a CSV row for it")
      .choices(["graphs", "values"])
      .conflicts("json"),
  )
  .option("--value <expression>", "with --print values: a column after graph, n and b (repeatable)", repeated)
  .option("--claim <claim>", "test this in place of the default claims (repeatable)", repeated)
  .option(...MODULE)
  .option(...OPTION)
  .option("--jobs <n>", "threads (default: one a core)", wholeNumber(1, 1024))
  .option("--json", "print the counts as JSON")
  .option("--time-limit <seconds>", "for each graph, and for each call of a module", positiveNumber, 60)
  .action(async (file, flags) => (await import("./commands/census.ts")).census(file ?? "-", flags));

graphCommand(
  "info <file>",
  "describe a graph: its size, its classes and the paper's bounds",
  "info graph.txt --json",
)
  .option(...DECOMPOSITION)
  .option(
    "--time-limit <seconds>",
    "for the exact diameter, which is bracketed after that",
    positiveNumber,
    60,
  )
  .option("--json", "print the facts as JSON")
  .action(async (file, flags) => (await import("./commands/info.ts")).info(file, flags));

command(
  "hunt [algorithm]",
  "search a family for graphs on which an algorithm or a module's file does worst, or for a counterexample to a claim",
  "hunt dense --family min-degree --n 60 --delta 2",
  "hunt tree-length --family tree --against optimum --out worst",
  "hunt --family tree --claim 'b <= radius'",
)
  .addOption(
    new Option("--claim <claim>", "look for a counterexample to this, and shrink it")
      .argParser(once)
      .conflicts("against"),
  )
  .requiredOption("--family <name>", "interval, chordal, tree, grid, min-degree or connected")
  .addOption(
    new Option("--against <what>", "maximise rounds over the guarantee, or over the burning number")
      .choices(["bound", "optimum"])
      .default("bound"),
  )
  .option("--n <n>", "the most vertices", wholeNumber(4, 2000), 60)
  .option("--delta <d>", "for min-degree: the exact minimum degree (default: 2)", wholeNumber(1))
  .option("--steps <count>", "how many changes to try", wholeNumber(1), 10_000)
  .option("--seed <s>", "the same seed always finds the same graphs", wholeNumber(0), 1)
  .option(...MODULE)
  .option(...OPTION)
  .option("--time-limit <seconds>", "for each call of a module (default: 60)", positiveNumber)
  .option("--out <dir>", "where each record is saved as an edge list", "results/hunt")
  .option("--json", "print the records as JSON")
  .action(async (algorithm, flags) => (await import("./commands/hunt.ts")).hunt(algorithm, flags));

command(
  "conjecture",
  "prove that K rounds burn every connected graph on up to K² vertices, or check such a proof",
  "conjecture --rounds 10 --proof ten.jsonl",
  "conjecture --check ten.jsonl",
  "conjecture --radii 2,3,4",
)
  .option("--rounds <k>", "prove it for this K, which is at most 16", wholeNumber(1))
  .option(
    "--radii <a,b,c>",
    "find the greatest n such that one ball of each radius covers every tree on up to n vertices",
  )
  .option("--proof <file>", "with either: also write the proof")
  .addOption(new Option("--check <file>", "check a proof, and say what it proves").conflicts("proof"))
  .option(
    "--time-limit <seconds>",
    "when to stop, and say what is proven so far (default: none)",
    positiveNumber,
  )
  .option("--jobs <n>", "threads (default: one a core)", wholeNumber(1, 1024))
  .option("--json", "print the result as JSON")
  .action(async (flags) => (await import("./commands/conjecture.ts")).conjecture(flags));

const generate = command(
  "generate <family>",
  "print a seeded graph of a family: see burnlab list, or name a module's file; or a graph of an output folder",
  "generate tree --n 100 --diameter 20 --seed 1",
  "generate results/paper --graph grid_rows8_cols8_r1",
)
  .option("--format <name>", "edgelist, mtx, dimacs, graph6, sparse6, graphml or dot", "edgelist")
  .option("--seed <s>", "the same seed always gives the same graph (default: 1)", wholeNumber(0))
  .action(async (family, flags) => (await import("./commands/generate.ts")).generate(family, flags));

command("list", "list the algorithms, families, file formats and shipped experiments", "list").action(
  async () => (await import("./commands/list.ts")).list(),
);

// The flags for parameters follow from the families, which most commands need not load.
program.hook("preSubcommand", async (_, chosen) => {
  if (chosen === generate)
    await (await import("./family-flags.ts")).addFamilyFlags(chosen, process.argv.slice(3));
});

program.parseAsync().catch((error: unknown) => {
  const problem = fileFailure(error);
  if (error instanceof InputError) warn(`error: ${error.message}`);
  else if (problem) warn(`error: ${problem}`);
  else if (isOutOfMemory(error)) warn("error: there is not enough memory for this graph");
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
});
