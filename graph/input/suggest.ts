import { closest, distance } from "fastest-levenshtein";
import { quoted } from "./errors.ts";

/** The message for a name that is not among those allowed, with the nearest one if it looks like a slip. */
export function unknownName(what: string, name: string, allowed: readonly string[]): string {
  if (allowed.length === 0) return `unknown ${what} ${quoted(name)}`;
  const typed = name.toLowerCase().slice(0, 100);
  const nearest = closest(typed, [...allowed]);
  const slip = distance(typed, nearest.toLowerCase()) <= Math.max(2, nearest.length / 3);
  const guess = slip ? nearest : allowed.find((option) => typed.length > 2 && option.startsWith(typed));
  return `unknown ${what} ${quoted(name)}${guess ? ` (did you mean "${guess}"?)` : ""}; allowed: ${allowed.join(", ")}`;
}
