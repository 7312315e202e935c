/** Merges neighbours, where a figure has more points than can be told apart. */
import { groupBy } from "../../../graph/collections.ts";
import { spreadOf } from "../../statistics/summaries.ts";

/** Merges values into at most `most` classes, if there are more than that: of equal ratio, if all are positive. */
export function classesOf(values: readonly number[], most: number): (value: number) => number {
  if (new Set(values).size <= most) return (value) => value;
  const { min, max } = spreadOf(values);
  const above = (value: number): number => (min > 0 ? Math.log(value / min) : value - min);
  return (value) => Math.min(most - 1, Math.floor((most * above(value)) / above(max)));
}

/** The items of each marker: those that share a cell, in a grid of at most `most` columns and rows. */
export function markersOf<T>(items: readonly T[], most: number, ...axes: ((item: T) => number)[]): T[][] {
  const classes = axes.map((of) => classesOf(items.map(of), most));
  return [...groupBy(items, (item) => axes.map((of, i) => classes[i](of(item))).join()).values()];
}
