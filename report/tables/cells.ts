/** How the cells of a user's table are written, for readers and for programs. */
import type { Range } from "../../experiments/language/decide.ts";
import { isOpen } from "../query/ranges.ts";
import { DAGGER } from "../query/reported.ts";
import { type Cell, isIncomplete } from "../query/summarise.ts";
import { inFull, rounded } from "../rounding.ts";

/** The number of a group, or the text that all its graphs share. It is missing where no graph falls in the group. */
export type Content = Cell | string | undefined;

const USUAL_DIGITS = 2;
const MAX_DIGITS = 6;

export const rangeIn = (content: Content): Range | undefined =>
  typeof content === "object" ? (content.value ?? undefined) : undefined;

export const isReported = (content: Content): boolean => typeof content === "object" && content.isReported;

export const lacksGraphs = (content: Content): content is Cell =>
  typeof content === "object" && isIncomplete(content);

/** Two decimal places, or as many as the smallest number needs to show two digits. */
export function suitableDigits(values: readonly number[]): number {
  const smallest = values.reduce((least, value) => Math.min(least, Math.abs(value) || 1), 1);
  return Math.min(
    MAX_DIGITS,
    Math.max(USUAL_DIGITS, smallest < 0.01 ? 1 - Math.floor(Math.log10(smallest)) : 0),
  );
}

export const graphsIn = ({ samples, groupSize }: Cell): string => `${samples.length} of ${groupSize}`;

/** "1.25", "5 to 6" for a bracket, or "1.25 (3 of 5)" if some graphs have no value. */
export function shownText(content: Content, digits: number): string {
  if (typeof content !== "object") return content ?? "";
  const ends = new Set(content.value?.map((end) => rounded(end, digits)));
  const value = [...ends].join(" to ") + (isReported(content) ? DAGGER : "");
  return [value, isIncomplete(content) && `(${graphsIn(content)})`].filter(Boolean).join(" ");
}

/** A bracket stays a text, so that no program takes one of its ends for the value. */
export function dataOf(content: Content): string | number {
  const range = rangeIn(content);
  if (!range) return typeof content === "string" ? content : "";
  return isOpen(range) ? range.map(inFull).join(" to ") : inFull(range[0]);
}

/**
 * The places of the least cells. One over fewer graphs than its group has takes no part, since it may lack the hard
 * graphs. One with a bracket must be least at both ends.
 */
export function leastOf(contents: readonly Content[]): number[] {
  const ranges = contents.map((content) => (lacksGraphs(content) ? undefined : rangeIn(content)));
  const tied = (value: number): number => Number(value.toPrecision(12));
  const isLeast = (own: Range): boolean =>
    ranges.every((other) => !other || own.every((end, side) => tied(end) <= tied(other[side])));
  return ranges.flatMap((range, place) => (range && isLeast(range) ? place : []));
}
