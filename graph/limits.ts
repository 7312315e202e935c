import { InputError } from "./errors.ts";

/** Sizes past which input is refused, before anything is allocated for it. */
export const LIMITS = {
  vertices: 50_000_000,
  edges: 500_000_000,
} as const;

export function checkSize(vertices: number, edges: number): void {
  for (const [what, count] of [
    ["vertices", vertices],
    ["edges", edges],
  ] as const) {
    if (count > LIMITS[what]) {
      const [found, limit] = [count, LIMITS[what]].map((x) => x.toLocaleString("en"));
      throw new InputError(`${found} ${what} is over the limit of ${limit}`);
    }
  }
}
