/** The figures that nobody asks for: b and all rounds, against each numeric parameter or option that was swept. */

import { Exact } from "../../experiments/language/decide.ts";
import type { Item } from "../../experiments/language/definitions/entries.ts";
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import { type Combination, combinationsOf } from "../../experiments/language/parameters/combination.ts";
import { entriesOf, type Settings, settingsOf } from "../../experiments/language/parameters/settings.ts";
import { tokensOf } from "../../experiments/language/tokens.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import { isRun } from "../folder/run.ts";
import { allOf, call, inQuotes, ofFamily } from "../query/code.ts";
import { differing, inOrder } from "../query/group.ts";
import type { Key } from "../query/reading.ts";

const MAX_PANELS = 24;
const MAX_LIST_ENTRIES = 4;

/** One choice of parameters. Its settings have the entries of short lists in place of the lists. */
type Kind = Combination;

/** Some kinds of graph, under a label such as "n = 100", with the condition that picks them. */
interface Panel {
  readonly labels: readonly string[];
  readonly conditions: readonly string[];
  readonly kinds: readonly Kind[];
}

const settingsIn = (kinds: readonly Kind[]): Settings[] => kinds.map(({ settings }) => settings);

const valuesOf = (all: readonly Settings[], name: string): Key[] =>
  inOrder(all.flatMap((settings) => settings.get(name) ?? []));

const sweptNames = (all: readonly Settings[]): string[] =>
  differing(all).filter(
    (name) => valuesOf(all, name).filter((value) => typeof value === "number").length > 1,
  );

/** In an entry of `graphs` every word is a parameter, but in a figure `radius` would be the graph's own. */
function withParameters(definition: string): string {
  const tokens = tokensOf(definition);
  const isParameter = (i: number): boolean => tokens[i].kind === "word" && tokens[i + 1].text !== "(";
  return tokens.map(({ text }, i) => (isParameter(i) ? call("parameter", text) : text)).join("");
}

function hasValue(name: string, value: Key | undefined, kinds: readonly Kind[]): string {
  const parameter = call("parameter", name);
  if (value === undefined) return `${call("has", name)} = 0`;
  if (typeof value === "string") return `${parameter} = ${inQuotes(value)}`;
  // A parameter equals the expression that defined it, and only comes near its decimal.
  const isRounded = kinds.some(({ values }) => values.get(name) instanceof Exact);
  return isRounded ? `abs(${parameter}/${value} - 1) < 1e-10` : `${parameter} = ${value}`;
}

/** A parameter splits by its values or by the expressions that defined it, whichever gives fewer parts. */
function splitBy(name: string, { labels, conditions, kinds }: Panel): Panel[] {
  const valueIn = ({ settings }: Kind): Key | undefined => settings.get(name);
  const definitionIn = ({ definitions }: Kind): Key | undefined => definitions.get(name);
  const byValue = groupBy(kinds, (kind) => valueIn(kind) ?? "default");
  const lowestFirst = kinds.toSorted((a, b) => Number(valueIn(a)) - Number(valueIn(b)));
  const byDefinition = groupBy(lowestFirst, (kind) => definitionIn(kind) ?? valueIn(kind) ?? "default");
  const usesDefinitions = byDefinition.size > 1 && byDefinition.size < byValue.size;
  const parts = usesDefinitions
    ? [...byDefinition]
    : inOrder(byValue.keys()).map((key) => [key, byValue.get(key) ?? []] as const);
  const isOptional = kinds.some((kind) => valueIn(kind) === undefined);
  return parts.map(([key, own]) => {
    const equality =
      usesDefinitions && definitionIn(own[0]) !== undefined
        ? `${call("parameter", name)} = ${withParameters(String(key))}`
        : hasValue(name, valueIn(own[0]), own);
    const presence = isOptional && valueIn(own[0]) !== undefined && `${call("has", name)} = 1`;
    return {
      labels: [...labels, `${name} = ${key}`],
      conditions: [...conditions, allOf(presence, equality)],
      kinds: own,
    };
  });
}

/** The parameters that x does not tell apart. If there are none, those that neither only rise nor only fall with x. */
function mixedNames(all: readonly Settings[], x: string | undefined): string[] {
  const mixed = [...groupBy(all, (settings) => x && settings.get(x)).values()].flatMap(differing);
  if (mixed.length > 0) return [...new Set(mixed)];
  const along = all.toSorted((a, b) => Number(a.get(x ?? "")) - Number(b.get(x ?? "")));
  const moves = (name: string, sign: number): boolean =>
    along.every(
      (each, i) => i === 0 || sign * (Number(each.get(name)) - Number(along[i - 1].get(name))) >= 0,
    );
  return differing(all).filter((name) => name !== x && !moves(name, 1) && !moves(name, -1));
}

/** Splits until no panel mixes parameters, by the parameter of fewest values first. */
function panelsOf(panel: Panel, x: string | undefined): Panel[] {
  const all = settingsIn(panel.kinds);
  const [name] = mixedNames(all, x).sort((a, b) => valuesOf(all, a).length - valuesOf(all, b).length);
  return name === undefined ? [panel] : splitBy(name, panel).flatMap((part) => panelsOf(part, x));
}

/** The panels with the most points. One of a single point is kept only if all are so. */
function widest(panels: readonly Panel[]): Panel[] {
  const curves = panels.filter(({ kinds }) => kinds.length > 1);
  const kept = (curves.length > 0 ? curves : panels)
    .toSorted((a, b) => b.kinds.length - a.kinds.length)
    .slice(0, MAX_PANELS);
  return panels.filter((panel) => kept.includes(panel));
}

/** Short lists of one length count as their numbers, which may have been swept. */
function kindsOf(graphs: readonly ResultRow[]): Kind[] {
  const kinds = [...new Set(graphs.flatMap(combinationsOf))];
  const sizes = new Set(kinds.map(({ settings }) => entriesOf(settings).size));
  if (sizes.size > 1 || Math.max(...sizes) > MAX_LIST_ENTRIES) return kinds;
  return kinds.map((kind) => {
    const entries = entriesOf(kind.settings);
    const others = [...kind.settings].filter(([name]) => !entries.has(`${name}[1]`));
    return { ...kind, settings: new Map([...others, ...entries]) };
  });
}

/** The keys that pick and part the graphs of a figure against x. Without x, every kind has its own panel. */
function layoutOf(
  family: string,
  all: readonly Kind[],
  x?: string,
): Pick<FigureDefinition, "where" | "by" | "caption"> & { subject: string } {
  const kinds = all.filter(({ settings }) => x === undefined || settings.has(x));
  const panels = widest(panelsOf({ labels: [], conditions: [], kinds }, x));
  const where = allOf(
    ofFamily(family),
    x !== undefined && kinds.length < all.length && `${call("has", x)} = 1`,
  );
  const isWhole = panels.flatMap((panel) => panel.kinds).length === all.length;
  const rest = `Graphs that lie on no curve${panels.length < MAX_PANELS ? "" : ` of these ${MAX_PANELS} panels`} are left out.`;
  const caption = `The family ${family}.${isWhole ? "" : ` ${rest}`}`;
  if (panels.length > 1) {
    const by = panels.map(({ labels, conditions }): Item => [labels.join(", "), allOf(...conditions)]);
    return { where, by, caption, subject: family };
  }
  const [{ labels, conditions }] = panels;
  const subject = labels.length > 0 ? `${family} with ${labels.join(", ")}` : family;
  return { where: allOf(where, ...conditions), caption, subject };
}

function familyFigures(results: Results, family: string, graphs: readonly ResultRow[]): FigureDefinition[] {
  const kinds = kindsOf(graphs);
  const runs = groupBy(
    graphs.flatMap((graph) => results.rowsOn(graph)).filter(isRun),
    ({ algorithm }) => algorithm,
  );
  const rounds = [...runs.keys()].map(
    (name): Item => [name === "b" ? "algorithm b" : name, call("rounds", name)],
  );
  const parameters = sweptNames(settingsIn(kinds));
  const options = [...runs.values()].flatMap((own) =>
    sweptNames([...new Set(own.map((run) => run.options))].map(settingsOf)),
  );
  const figure = (word: "parameter" | "option", x: string): FigureDefinition => {
    const { subject, where, by, caption } = layoutOf(family, kinds, word === "parameter" ? x : undefined);
    return {
      name: `sweep-${family}-by-${word === "option" && parameters.includes(x) ? "option-" : ""}${x}`,
      where,
      x: call(word, x),
      y: [["b", "b"], ...rounds],
      by,
      title: `${subject}: rounds against ${x}`,
      xTitle: x,
      yTitle: "Own rounds",
      caption,
    };
  };
  return [
    ...parameters.map((name) => figure("parameter", name)),
    ...[...new Set(options)].map((name) => figure("option", name)),
  ];
}

export function sweptFigures(results: Results): FigureDefinition[] {
  return [...groupBy(results.graphs, ({ family }) => family)].flatMap(([family, graphs]) =>
    familyFigures(results, family, graphs),
  );
}
