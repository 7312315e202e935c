/** The look of each curve. It follows from what the curve shows, so a definition needs no key for it. */
import { allTerms } from "../../../experiments/language/tree.ts";
import { groupBy } from "../../../graph/collections.ts";
import { variantOf } from "../../folder/results.ts";
import {
  algorithmStyle,
  isOurs,
  LOWER_END_DASH,
  OPTIMUM,
  orderedStyle,
  referenceStyle,
  type Style,
  spareStyle,
} from "../style.ts";
import { type Curve, type Line, type Plot, soleWord } from "./curves.ts";
import type { Split } from "./names.ts";
import { followsX } from "./points.ts";

const RESULT_WORDS = ["b", "lower_bound", "upper_bound", "best_rounds", "run", "summary"];

const showsResults = ({ measure }: Line): boolean =>
  allTerms(measure.expression).some(
    ({ word, algorithm }) => algorithm !== undefined || RESULT_WORDS.includes(word),
  );

/** A formula that stands beside results, such as a bound, is a dashed line without markers. */
export function isReference(plot: Plot, curves: readonly Curve[], curve: Curve): boolean {
  const { mark = "line" } = plot.definition;
  if (mark === "point") return followsX(plot, curve);
  return mark === "line" && !showsResults(curve.line) && curves.some(({ line }) => showsResults(line));
}

/** The algorithm that a curve names first. One of ours keeps its plain name unless its options tell curves apart. */
function algorithmOf({ line, options, placed }: Curve): string | undefined {
  const names = allTerms(line.measure.expression).flatMap(({ algorithm }) => algorithm ?? []);
  const [run] = names.flatMap((name) => placed[0].one.named.get(name) ?? []);
  return run && (options || !isOurs(run.algorithm) ? variantOf(run) : run.algorithm);
}

/** An algorithm keeps the look that it has in the other figures, on the first line that names it. */
function lineStyles(plot: Plot, curves: readonly Curve[], lined: boolean): (curve: Curve) => Style {
  const idOf = ({ line, options }: Curve): string => `y ${plot.measures.indexOf(line.measure)} ${options}`;
  const firsts = [...groupBy(curves, idOf)].map(([id, [curve]]) => ({ id, curve }));
  const references = firsts.filter(({ curve }) => lined && isReference(plot, curves, curve));
  const styles = new Map(references.map(({ id }, place) => [id, referenceStyle(place)]));
  const algorithms = [
    ...new Set([...plot.results.algorithms, ...curves.flatMap((curve) => algorithmOf(curve) ?? [])]),
  ];
  for (const { id, curve } of firsts) {
    const algorithm = algorithmOf(curve);
    const style =
      curve.line.measure.expression.text === "b"
        ? OPTIMUM
        : algorithm && algorithmStyle(algorithm, algorithms);
    if (style && !styles.has(id) && ![...styles.values()].includes(style)) styles.set(id, style);
  }
  for (const { id } of firsts) if (!styles.has(id)) styles.set(id, spareStyle([...styles.values()]));
  return (curve) => styles.get(idOf(curve)) as Style;
}

function partStyles({ by, results }: Plot, curves: readonly Curve[]): (curve: Curve) => Style {
  if (by.length === 1 && soleWord(by[0]) === "algorithm")
    return ({ part }) => algorithmStyle(part.name, results.algorithms);
  const parts = [...new Set(curves.map(({ part }) => part))];
  return ({ part }) => orderedStyle(parts.indexOf(part), parts.length);
}

/** `lined` is false on an axis of names, where every series needs its markers. */
export function stylesOf(
  plot: Plot,
  split: Split,
  curves: readonly Curve[],
  lined: boolean,
): (curve: Curve) => Style {
  const styleOf = split === "series" ? partStyles(plot, curves) : lineStyles(plot, curves, lined);
  return (curve) => {
    const style = styleOf(curve);
    if (curve.end === undefined) return style;
    return curve.end
      ? { ...style, hollow: false }
      : { ...style, dash: LOWER_END_DASH, hollow: true, large: false };
  };
}
