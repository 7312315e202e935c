/** The figures that nobody asks for: b and all rounds, against each numeric parameter or option that was swept. */
import { combinationsOf } from "../../../experiments/language/combination.ts";
import { entriesOf, type Settings, settingsOf } from "../../../experiments/language/settings.ts";
import type { ResultRow } from "../../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../collections.ts";
import { isRun, type Results } from "../../folder/results.ts";
import { counted } from "../../wording.ts";
import { call, type Plot } from "./curves.ts";
import { differing, inOrder, type Key } from "./samples.ts";

const MOST_PANELS = 24;

const valuesOf = (all: readonly Settings[], name: string): Key[] =>
  inOrder(all.flatMap((settings) => settings.get(name) ?? []));
const swept = (all: readonly Settings[]): string[] =>
  differing(all).filter(
    (name) => valuesOf(all, name).filter((value) => typeof value === "number").length > 1,
  );

/** The expressions behind the settings of each combination. */
const definitions = new WeakMap<Settings, Settings>();

/** A parameter splits by its values or by the expressions that defined it, whichever gives fewer parts. */
function partsOf(all: readonly Settings[], name: string): [string, Settings[]][] {
  const lowestFirst = all.toSorted((a, b) => Number(a.get(name)) - Number(b.get(name)));
  const valueIn = (settings: Settings): Key => settings.get(name) ?? "default";
  const byValue = groupBy(all, valueIn);
  const byDefinition = groupBy(
    lowestFirst,
    (settings) => definitions.get(settings)?.get(name) ?? valueIn(settings),
  );
  const parts =
    byDefinition.size > 1 && byDefinition.size < byValue.size
      ? [...byDefinition]
      : inOrder(byValue.keys()).map((value) => [value, byValue.get(value) ?? []] as const);
  return parts.map(([key, part]) => [`${name} = ${key}`, part]);
}

/** Splits until x tells all settings of a part apart, by the parameter of fewest values first. One that only rises or only falls with x splits nothing. */
function panelsOf(
  all: readonly Settings[],
  x: string | undefined,
  held: readonly string[] = [],
): [string, readonly Settings[]][] {
  const mixed = new Set([...groupBy(all, (settings) => x && settings.get(x)).values()].flatMap(differing));
  const along = all.toSorted((a, b) => Number(a.get(x ?? "")) - Number(b.get(x ?? "")));
  const moves = (name: string, sign: number): boolean =>
    along.every(
      (each, i) => i === 0 || sign * (Number(each.get(name)) - Number(along[i - 1].get(name))) >= 0,
    );
  if (mixed.size === 0)
    for (const name of differing(all)) if (name !== x && !moves(name, 1) && !moves(name, -1)) mixed.add(name);
  const [name] = [...mixed].sort((a, b) => valuesOf(all, a).length - valuesOf(all, b).length);
  if (name === undefined) return [[held.join(", "), all]];
  return partsOf(all, name).flatMap(([label, part]) => panelsOf(part, x, [...held, label]));
}

const MOST_ENTRIES = 4;

/** The graphs of each choice of parameters. Short lists of one length count as their numbers, which may have been swept. */
function kindsOf(graphs: readonly ResultRow[]): Map<Settings, ResultRow[]> {
  const kinds = groupBy(
    graphs.flatMap((graph) => combinationsOf(graph).map((combination) => ({ graph, combination }))),
    ({ combination }) => combination,
  );
  const sizes = new Set([...kinds.keys()].map(({ settings }) => entriesOf(settings).size));
  const spreadsLists = sizes.size === 1 && Math.max(...sizes) <= MOST_ENTRIES;
  return new Map(
    [...kinds].map(([combination, own]) => {
      const entries = spreadsLists ? entriesOf(combination.settings) : new Map();
      const settings = new Map([
        ...[...combination.settings].filter(([name]) => !entries.has(`${name}[1]`)),
        ...entries,
      ]);
      definitions.set(settings, combination.definitions);
      return [settings, own.map(({ graph }) => graph)];
    }),
  );
}

function familyPlots(results: Results, family: string, graphs: readonly ResultRow[]): Plot[] {
  const kinds = kindsOf(graphs);
  const runs = groupBy(
    graphs.flatMap((graph) => results.rowsOn(graph)).filter(isRun),
    ({ algorithm }) => algorithm,
  );
  const y = ["b", ...[...runs.keys()].map((name) => ({ y: call("rounds", name), name }))];
  const parameters = swept([...kinds.keys()]);
  const options = [...runs.values()].flatMap((own) =>
    swept([...new Set(own.map((run) => run.options))].map(settingsOf)),
  );
  const plot = (word: "parameter" | "option", x: string): Plot => {
    const all = panelsOf(
      [...kinds.keys()].filter((settings) => word === "option" || settings.has(x)),
      word === "option" ? undefined : x,
    );
    const curves = all.filter(([, own]) => own.length > 1);
    const widest = new Set(
      (curves.length > 0 ? curves : all)
        .toSorted(([, a], [, b]) => b.length - a.length)
        .slice(0, MOST_PANELS),
    );
    const panels = all.filter((panel) => widest.has(panel));
    const names = new Map(
      panels.flatMap(([name, own]) =>
        own.flatMap((settings) => kinds.get(settings) ?? []).map((graph) => [graph, name]),
      ),
    );
    return {
      name: `sweep-${family}-by-${word === "option" && parameters.includes(x) ? "option-" : ""}${x}`,
      title: `${family}${panels.length === 1 && panels[0][0] ? ` with ${panels[0][0]}` : ""}: rounds against ${x}`,
      x: call(word, x),
      xTitle: x,
      y,
      yTitle: "Rounds",
      graphs: [...names.keys()],
      panelOf: (graph) => names.get(graph) ?? "",
      most: 200,
      note:
        names.size < graphs.length
          ? `Left out, as they lie on no curve${widest.size < MOST_PANELS ? "" : ` of these ${MOST_PANELS} panels`}: ${counted(graphs.length - names.size, "graph")}.`
          : undefined,
    };
  };
  return [
    ...parameters.map((name) => plot("parameter", name)),
    ...[...new Set(options)].map((name) => plot("option", name)),
  ];
}

export function sweptPlots(results: Results): Plot[] {
  return [...groupBy(results.graphs, ({ family }) => family)].flatMap(([family, graphs]) =>
    familyPlots(results, family, graphs),
  );
}
