/** DIMACS (`p edge`, `p col`, `p sp`, …) and PACE's .gr (`p tw`), whose edges are bare pairs. */

import { EdgeList } from "../../graph.ts";
import { quoted } from "../../input/errors.ts";
import { type Found, tooFewEdges } from "../reader.ts";
import { Lines } from "../text/lines.ts";

const [A, E, LOWER_CASE] = [97, 101, 32];
/** Lines that describe vertices or the instance: weights, coordinates, parameters. */
const IGNORED = new Set(Array.from("ndvx", (letter) => letter.charCodeAt(0)));

export function isProblemLine(lines: Lines): boolean {
  return (
    /^p$/i.test(lines.text(0)) &&
    /^[a-z]+$/i.test(lines.text(1)) &&
    lines.whole(2) >= 0 &&
    lines.whole(3) >= 0
  );
}

export function readDimacs(bytes: Uint8Array): Found {
  const lines: Lines = new Lines(bytes, "numbers");
  while (lines.nextData("cC#%") && !isProblemLine(lines)) {
    if (/^[ea]?$/i.test(lines.text(0).replace(/^\d+$/, "")) && lines.whole(1) >= 0)
      lines.fail("an edge comes before the problem line");
  }
  if (lines.count === 0) lines.fail('no problem line, such as "p edge 10 9"');
  const [n, m] = [lines.whole(2), lines.whole(3)];
  lines.checkCounts(n, m);
  const edges = new EdgeList();
  let directed = false;
  let weighted = false;
  while (lines.nextData("cC#%")) {
    const letter = lines.to(0) - lines.from(0) === 1 ? bytes[lines.from(0)] | LOWER_CASE : 0;
    if (IGNORED.has(letter)) continue;
    const first = letter === E || letter === A ? 1 : 0;
    if (first === 0 && lines.whole(0) < 0) lines.fail(`expected an edge, found ${quoted(lines.line)}`);
    edges.add(lines.expectVertex(first, n), lines.expectVertex(first + 1, n));
    directed ||= letter === A;
    weighted ||= lines.count > first + 2;
  }
  if (edges.count < m) lines.fail(tooFewEdges(m, edges.count));
  return { n, edges, labels: 1, directed, weighted, declared: m };
}
