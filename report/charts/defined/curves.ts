/** Sorts a figure's samples into curves: one for each y, set of options, value of `by`, and end of a bracket. */
import type { FigureDefinition } from "../../../experiments/language/figure.ts";
import type { ResultRow } from "../../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../collections.ts";
import type { Axis } from "../axes.ts";
import type { ChartOptions, Series } from "../series-chart.ts";
import { differing, expressionOf, inOrder, type Key, optionsOf, type Sample } from "./samples.ts";

/** A y with a name and a look of its own. */
export interface Line
  extends Partial<Pick<Series, "name" | "label" | "style">>,
    Pick<Plot, "graphs" | "mark"> {
  readonly y: string;
  /** Drawn without its band. */
  readonly bare?: boolean;
  /** In place of its name and look, at the least and the greatest y that the brackets allow. */
  readonly ends?: readonly [Omit<Line, "y">, Omit<Line, "y">];
}

/** A definition, with what only the report's own figures may set. */
export interface Plot extends Omit<FigureDefinition, "y">, Pick<ChartOptions, "labelled" | "posts"> {
  readonly y: readonly (string | Line)[];
  /** In place of all graphs. */
  readonly graphs?: readonly ResultRow[];
  /** In place of `by`: the name of a graph's panel. The panels stand in the order of `graphs`. */
  readonly panelOf?: (graph: ResultRow) => string;
  /** In place of the default for its mark, the most values of x that are drawn apart. */
  readonly most?: number;
  /** The name of an algorithm stands only for its runs without options. */
  readonly plain?: boolean;
  /** A marker stands for all graphs of about its x, and is the greatest of them. */
  readonly greatest?: boolean;
  readonly axes?: Partial<Axis>;
  /** Ends the caption. */
  readonly note?: string;
}

/** `rounds("greedy")`. The language has no escapes, so a name takes the quotes that it lacks. */
export const call = (word: string, name: string): string =>
  `${word}(${!name.includes('"') ? `"${name}"` : name.includes("'") ? `“${name}”` : `'${name}'`})`;

export interface Curve {
  readonly line: Line;
  /** Of the line, with the options that tell it from others. */
  readonly name: string;
  /** Those options alone. */
  readonly options: string;
  readonly by: Key;
  /** 0 for the least y that the brackets allow, and 1 for the greatest. None if no bracket bears on the line. */
  readonly end?: number;
  readonly samples: readonly Sample[];
}

export function curvesOf({ x, by = "0", panelOf }: Plot, line: Line, all: readonly Sample[]): Curve[] {
  const shown = [x, by].flatMap((text) => expressionOf(text).terms).filter(({ word }) => word === "option");
  const variants = groupBy(all, ({ runs }) => runs);
  const settings = new Map([...variants].map(([key, [sample]]) => [key, optionsOf(sample)]));
  const varied = differing([...settings.values()]).filter(
    (option) => !shown.some(({ name }) => option.split(": ").at(-1) === name),
  );
  const optionsIn = ([key]: [Sample["runs"], Sample[]]): string =>
    [...(settings.get(key) ?? [])]
      .flatMap(([name, value]) => (varied.includes(name) ? `${name}=${value}` : []))
      .join(" ") || (varied.length > 0 ? "defaults" : "");
  return [...groupBy(variants, optionsIn)].flatMap(([options, groups]) => {
    const name = (line.name ?? line.y) + (options && ` (${options})`);
    const own = groups.length > 1 ? groups.flatMap(([, samples]) => samples) : groups[0][1];
    return (own.some(({ upper }) => upper) ? [1, 0] : [undefined]).flatMap((end) => {
      const parts = groupBy(
        end ? own.map((sample) => sample.upper ?? sample) : own,
        (sample) => panelOf?.(sample.graph) ?? sample.by,
      );
      return inOrder(parts.keys()).map((by) => ({
        line,
        name,
        options,
        by,
        end,
        samples: parts.get(by) ?? [],
      }));
    });
  });
}
