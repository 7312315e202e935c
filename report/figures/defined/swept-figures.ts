/** The figures that nobody asks for: b and all rounds, against each numeric parameter or option that was swept. */
import {
  entriesOf,
  parametersOf,
  type Settings,
  settingsOf,
} from "../../../experiments/language/settings.ts";
import type { ResultRow } from "../../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../collections.ts";
import { isRun, type Results } from "../../results.ts";
import { precise } from "../../statistics/summaries.ts";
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

/**
 * Results hold a parameter's values, and not the expressions that gave them. So it splits by its value or by its relation
 * to x, whichever gives the fewest parts; or, if those would be single points, by its rank among the values at each x.
 */
function partsOf(all: readonly Settings[], name: string, x = ""): [string, Settings[]][] {
  const split = (keyOf: (settings: Settings) => Key, label: (key: Key) => string): [string, Settings[]][] => {
    const parts = groupBy(all, keyOf);
    return inOrder(parts.keys()).map((key) => [label(key), parts.get(key) ?? []]);
  };
  const plain = split(
    (settings) => settings.get(name) ?? "default",
    (value) => `${name} = ${value}`,
  );
  if (!all.every((settings) => typeof settings.get(name) === "number" && Number(settings.get(x)) > 0))
    return plain;
  const related = (
    of: (value: number, along: number) => number,
    text: (key: number) => string,
  ): typeof plain =>
    split(
      (settings) => Number(of(Number(settings.get(name)), Number(settings.get(x))).toPrecision(10)),
      (key) => `${name} = ${text(precise(Number(key)))}`,
    );
  const fewest = [
    plain,
    related(
      (value, along) => value / along,
      (key) => (key === 1 ? x : `${key}·${x}`),
    ),
    related(
      (value, along) => value * along,
      (key) => `${key}/${x}`,
    ),
    related(
      (value, along) => value - along,
      (key) => (key === 0 ? x : `${x} ${key < 0 ? "−" : "+"} ${Math.abs(key)}`),
    ),
  ].reduce((best, parts) => (parts.length > 1 && parts.length < best.length ? parts : best));
  const columns = [...groupBy(all, (settings) => settings.get(x))].map(
    ([at, own]) => [at, valuesOf(own, name)] as const,
  );
  const count = columns[0][1].length;
  if (
    2 * fewest.length <= all.length ||
    count < 2 ||
    columns.some(([, values]) => values.length !== count) ||
    columns.length < 2
  )
    return fewest;
  const ranks = new Map(columns);
  return split(
    (settings) => 1 + (ranks.get(settings.get(x)) ?? []).indexOf(settings.get(name) ?? ""),
    (rank) => `${name}: value ${rank} of ${count}`,
  );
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
  return partsOf(all, name, x).flatMap(([label, part]) => panelsOf(part, x, [...held, label]));
}

const MOST_ENTRIES = 4;

/** The graphs of each choice of parameters. Short lists of one length count as their numbers, which may have been swept. */
function kindsOf(graphs: readonly ResultRow[]): Map<Settings, ResultRow[]> {
  const kinds = [...groupBy(graphs, parametersOf)];
  const sizes = new Set(kinds.map(([settings]) => entriesOf(settings).size));
  if (sizes.size > 1 || Math.max(...sizes) > MOST_ENTRIES) return new Map(kinds);
  return new Map(
    kinds.map(([settings, own]) => {
      const entries = entriesOf(settings);
      return [new Map([...[...settings].filter(([name]) => !entries.has(`${name}[1]`)), ...entries]), own];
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
