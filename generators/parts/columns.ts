import { BagList, type Decomposition } from "../../graph/decomposition/decomposition.ts";

/** The path decomposition of Corollary 3: two neighbouring columns a bag. Needs height ≤ width. */
export function columnPairs(
  height: number,
  width: number,
  vertexAt: (row: number, column: number) => number,
): Decomposition {
  const bags = new BagList();
  for (let left = 0; left < Math.max(1, width - 1); left++) {
    for (let column = left; column < Math.min(width, left + 2); column++) {
      for (let row = 0; row < height; row++) bags.add(vertexAt(row, column));
    }
    bags.close();
  }
  return { ...bags.build(), method: "columns", knownLength: width > 1 ? height : 0 };
}
