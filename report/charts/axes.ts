import { precise, spreadOf } from "../statistics/summaries.ts";
import type { Spec } from "./figure.ts";

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  /** It shows a count, and has ticks at whole numbers only. */
  readonly whole?: boolean;
  readonly domain?: readonly [number, number];
  /** It shows these texts, and a value is an index among them. */
  readonly names?: readonly string[];
  /** A d3 format. */
  readonly format?: string;
}

/** Whether values span a factor 10 and lie more evenly on a logarithmic axis. A power law needs only to be positive. */
export function suitsLog(values: readonly number[], power: boolean): boolean {
  const { min, median, max } = spreadOf([...new Set(values)]);
  return min > 0 && (power || (max >= 10 * min && median < (Math.sqrt(min * max) + (min + max) / 2) / 2));
}

/** Round values for a logarithmic axis, few enough to be read on a phone. */
function logTicks(min: number, max: number): number[] {
  const decades = Math.log10(max / min);
  const steps = decades > 2.4 ? [1] : decades > 1.1 ? [1, 2, 5] : decades > 0.4 ? [1, 1.5, 2, 3, 5, 7] : [];
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power += decades > 7 ? 2 : 1) {
    ticks.push(
      ...steps.map((step) => Number(`${step}e${power}`)).filter((tick) => tick >= min && tick <= max),
    );
  }
  return ticks;
}

/** At most seven whole numbers, evenly spaced. */
function wholeTicks(min: number, max: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10((max - min) / 6)));
  const step = power * ([1, 2, 5].find((factor) => (max - min) / (factor * power) < 7) ?? 10);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step);
}

export function domainOf(axis: Axis, values: readonly number[]): readonly [number, number] {
  const { min, max } = spreadOf(values);
  return (
    axis.domain ??
    (axis.log
      ? [min / 1.12, max * 1.12]
      : [Math.min(0, min * 1.05), Math.max(0, max * 1.05) || Number(min === 0)])
  );
}

export function axisEncoding(field: string, axis: Axis, values: readonly number[]): Spec {
  if (axis.names)
    return {
      field,
      type: "nominal",
      title: axis.title,
      scale: { domain: axis.names },
      axis: { labelAngle: -40 },
    };
  const domain = domainOf(axis, values);
  const rounded = axis.log ? logTicks(...domain).filter((tick) => !axis.whole || Number.isInteger(tick)) : [];
  const ticks = rounded.length > 1 ? rounded : axis.whole ? wholeTicks(...domain) : undefined;
  return {
    field,
    type: "quantitative",
    title: axis.title,
    scale: { type: axis.log ? "log" : "linear", domain: domain.map(precise), nice: false },
    axis: {
      format: axis.format ?? ",~r",
      labelOverlap: true,
      ...(ticks ? { values: ticks } : { tickCount: 6 }),
    },
  };
}
