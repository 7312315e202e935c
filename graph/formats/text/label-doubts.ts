import type { Labels } from "../../graph.ts";
import { quoted } from "../../input/errors.ts";
import { isNumber } from "./layout.ts";

/** Of a larger graph, only this many labels are looked at. */
const MOST_LABELS = 200_000;

/** Labels are taken exactly as written. These are warnings about those that were probably not meant so. */
export function labelDoubts(n: number, labels: Labels): string[] {
  if (typeof labels === "number" || labels instanceof Int32Array) return [];
  const seen = new Map<string, string>();
  const words: string[] = [];
  const doubts: string[] = [];
  const count = Math.min(n, MOST_LABELS);
  for (let v = 0; v < count; v++) {
    const label = String(labels.at(v));
    const folded = label
      .normalize("NFKC")
      .replace(/[\s\u200b\ufeff]+/g, " ")
      .trim();
    const look = isNumber(folded) && folded.length < 15 ? String(Number(folded.replace(",", "."))) : folded;
    if (seen.has(look) && doubts.length === 0) {
      doubts.push(
        `${quoted(seen.get(look) as string)} and ${quoted(label)} look alike, but were read as two vertices`,
      );
    }
    seen.set(look, label);
    if (!isNumber(folded)) words.push(label);
  }
  if (words.length > 0 && words.length <= Math.max(2, count / 50) && count >= words.length + 4) {
    doubts.push(
      `all labels are numbers but ${words.slice(0, 3).map(quoted).join(", ")}${words.length > 3 ? ", …" : ""}, which were read as vertices too`,
    );
  }
  return doubts;
}
