/** What a claim's tests have shown, in words. */
import { grouped, plural } from "../../graph/input/wording.ts";
import type { Margin, Outcome, Range } from "./decide.ts";

export type Counts = Record<Outcome, number>;

export const noCounts = (): Counts => ({ holds: 0, fails: 0, void: 0, lacking: 0, undecided: 0 });

/** "claim “short”: failed on 2 of 6 graphs; 1 undecided" */
export function claimLine(
  name: string,
  { holds, fails, undecided, lacking }: Counts,
  { unfinished = 0, reported = 0 } = {},
): string {
  const verdict =
    fails > 0
      ? `failed on ${grouped(fails)} of ${plural(holds + fails, "graph")}`
      : holds > 0
        ? `held on ${plural(holds, "graph")}`
        : "not tested by any graph";
  return [
    `claim “${name}”: ${verdict}`,
    undecided > 0 && `${grouped(undecided)} undecided`,
    lacking > 0 && `${grouped(lacking)} without a value that it needs`,
    unfinished > 0 && `${plural(unfinished, "run")} in error or timed out`,
    reported > 0 && `${grouped(reported)} with reported rounds`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** "b = 5 against ceil(sqrt(n)) = 4". Sides that differ get enough digits to show it. */
export function sidesInWords({ comparison: { sides, texts }, left, right }: Margin): string {
  const digits = [4, 8, 15].find((count) => left[0].toPrecision(count) !== right[0].toPrecision(count)) ?? 4;
  const number = (value: number): string =>
    String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
  const range = ([low, high]: Range): string =>
    low === high ? number(low) : `${number(low)} to ${number(high)}`;
  return [left, right]
    .map((side, i) =>
      sides[i].kind === "number" || Number.isNaN(side[0]) ? texts[i] : `${texts[i]} = ${range(side)}`,
    )
    .join(" against ");
}
