import type { Range } from "../../experiments/language/decide.ts";
import { precise, spreadOf } from "../statistics/summaries.ts";
import type { Spec } from "./figure.ts";

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  /** It shows a count, and has ticks at whole numbers only. */
  readonly whole?: boolean;
  /** Without this, the axis fits its data. */
  readonly domain?: Range;
  /** It shows these texts, and a value is an index among them. */
  readonly names?: readonly string[];
}

/** The part of its data's span that an axis adds at each end, so that no marker touches the frame. */
const MARGIN = 0.04;
const MAX_TICKS = 7;

/** Whether values span a factor 10 and lie more evenly on a logarithmic axis. A power law needs only to be positive. */
export function suitsLog(values: readonly number[], power: boolean): boolean {
  const { min, median, max } = spreadOf([...new Set(values)]);
  return min > 0 && (power || (max >= 10 * min && median < (Math.sqrt(min * max) + (min + max) / 2) / 2));
}

/** The ticks within each power of ten, from the most to the fewest. */
const LOG_STEPS = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

/** Round values for a logarithmic axis, few enough to be read on a phone. */
function logTicks([min, max]: Range): number[] {
  const first = Math.floor(Math.log10(min));
  const powers = Array.from({ length: Math.floor(Math.log10(max)) - first + 1 }, (_, i) => first + i);
  const choices = LOG_STEPS.map((steps) =>
    powers
      .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
      .filter((tick) => tick >= min && tick <= max),
  );
  const fewest = choices[choices.length - 1];
  const stride = Math.ceil(fewest.length / MAX_TICKS);
  return choices.find(({ length }) => length <= MAX_TICKS) ?? fewest.filter((_, i) => i % stride === 0);
}

/** Round values at equal distances. */
function evenTicks([min, max]: Range, whole = false): number[] {
  const power = 10 ** Math.max(whole ? 0 : -Infinity, Math.floor(Math.log10((max - min) / MAX_TICKS)));
  const step = power * ([1, 2, 5].find((factor) => (max - min) / (factor * power) < MAX_TICKS) ?? 10);
  const [first, last] = [Math.ceil(precise(min / step)), Math.floor(precise(max / step))];
  return Array.from({ length: last - first + 1 }, (_, i) => precise((first + i) * step) + 0);
}

/** A logarithmic axis that is too narrow for three round values is nearly linear, and gets the ticks of a linear one. */
function ticksOf({ log, whole }: Axis, domain: Range): number[] {
  const round = log ? logTicks(domain).filter((tick) => !whole || Number.isInteger(tick)) : [];
  const ticks = round.length > 2 ? round : evenTicks(domain, whole);
  return ticks.length > 0 ? ticks : evenTicks(domain);
}

export function domainOf({ domain, log, whole }: Axis, values: readonly number[]): Range {
  if (domain) return domain;
  const { min, max } = spreadOf(values);
  const isSingle = precise(min) === precise(max);
  if (log) {
    const factor = isSingle ? 1.5 : (max / min) ** MARGIN;
    return [min / factor, max * factor];
  }
  const margin = isSingle ? (whole ? 1 : Math.abs(min) / 10 || 1) : MARGIN * (max - min);
  return [min - margin, max + margin];
}

export function axisEncoding(field: string, axis: Axis, values: readonly number[]): Spec {
  const { title, names, log } = axis;
  if (names) return { field, type: "nominal", title, scale: { domain: names }, axis: { labelAngle: -40 } };
  const domain = domainOf(axis, values);
  return {
    field,
    type: "quantitative",
    title,
    scale: { type: log ? "log" : "linear", domain, nice: false },
    axis: {
      values: ticksOf(axis, domain),
      // Vega's own format leaves most labels of a logarithmic axis blank.
      labelExpr: "format(datum.value, ',.12~g')",
      labelOverlap: true,
      labelSeparation: 8,
      labelFlush: false,
    },
  };
}
