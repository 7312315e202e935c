/** Lower bounds that cost a search or two. */
import type { Structure } from "../graph/structure.ts";
import type { Certificate } from "./check/certificate.ts";
import { ceilSqrt } from "./formulas.ts";

export function componentBound({ components: { count }, delta }: Structure): Certificate {
  return { kind: "components", bound: delta > 0 ? count + 1 : count, count };
}

export function distanceBound(ends: readonly [number, number], distance: number): Certificate {
  return { kind: "diameter", bound: ceilSqrt(distance + 1), vertices: [...ends], distance };
}
