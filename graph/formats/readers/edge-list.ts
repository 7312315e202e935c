import { quoted } from "../../errors.ts";
import type { Found } from "../reader.ts";
import { Lines } from "../text/lines.ts";
import { NamedEdges } from "../text/named-edges.ts";

export function readEdgeList(bytes: Uint8Array): Found {
  const lines = new Lines(bytes);
  const named = new NamedEdges();
  let weighted = false;
  while (lines.nextData()) {
    if (lines.count < 2) lines.fail(`an edge needs two vertices, found only ${quoted(lines.line)}`);
    named.add(lines, 0, 1);
    weighted ||= lines.count > 2;
  }
  return { ...named.finish(), weighted };
}
