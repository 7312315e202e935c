/** Places a graph's vertices in the plane: by distances from a few far-apart vertices, then by d3-force. Deterministic. */
import { forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { highest } from "../../graph/collections.ts";
import { mean, spreadOf } from "../statistics/summaries.ts";

export interface Position {
  x: number;
  y: number;
}

const EDGE = 30;

/** A Map keeps its order, so the last key is a farthest vertex. */
function distancesFrom(source: number, near: readonly number[][]): Map<number, number> {
  const distance = new Map([[source, 0]]);
  for (const [v, own] of distance) for (const u of near[v]) if (!distance.has(u)) distance.set(u, own + 1);
  return distance;
}

/** Forces alone would leave a long graph in knots. Starting it stretched out avoids them. */
function placeComponent(members: readonly number[], near: readonly number[][], positions: Position[]): void {
  const rows: Map<number, number>[] = [];
  for (let pivot = members[members.length - 1]; rows.length < 4; ) {
    rows.push(distancesFrom(pivot, near));
    pivot = highest(members, (v) => Math.min(...rows.map((row) => row.get(v) as number)));
  }
  const between = (a: number, b: number, v: number): number =>
    (((rows[a].get(v) as number) - (rows[b].get(v) as number)) * EDGE) / 2;
  const nodes = members.map((v, i) => {
    const angle = (2 * Math.PI * i) / members.length;
    return Object.assign(positions[v], {
      x: between(0, 1, v) + 8 * Math.cos(angle),
      y: 0.6 * between(2, 3, v) + 8 * Math.sin(angle),
    });
  });
  const links = members.flatMap((v) =>
    near[v].filter((u) => u > v).map((u) => ({ source: positions[v], target: positions[u] })),
  );
  forceSimulation(nodes)
    .force("link", forceLink(links).distance(EDGE).iterations(3))
    .force(
      "charge",
      forceManyBody()
        .strength(-90)
        .distanceMax(12 * EDGE),
    )
    .force("collide", forceCollide(EDGE / 3))
    .stop()
    .tick(members.length > 500 ? 150 : 300);
  alignWithX(nodes);
}

/** Turns the points so that they spread most along x, and moves their corner to the origin. */
function alignWithX(points: readonly Position[]): void {
  const [mx, my] = (["x", "y"] as const).map((axis) => mean(points.map((point) => point[axis])));
  const mixed = mean(points.map(({ x, y }) => (x - mx) * (y - my)));
  const angle = Math.atan2(2 * mixed, mean(points.map(({ x, y }) => (x - mx) ** 2 - (y - my) ** 2))) / 2;
  for (const point of points) {
    [point.x, point.y] = [
      point.x * Math.cos(angle) + point.y * Math.sin(angle),
      point.y * Math.cos(angle) - point.x * Math.sin(angle),
    ];
  }
  for (const axis of ["x", "y"] as const) {
    const { min } = spreadOf(points.map((point) => point[axis]));
    for (const point of points) point[axis] -= min;
  }
}

/** Components stand in rows, the largest first. All coordinates are at least 0. */
export function layOut(n: number, edges: readonly (readonly number[])[]): Position[] {
  const near = Array.from({ length: n }, (): number[] => []);
  for (const [u, v] of edges) {
    near[u].push(v);
    near[v].push(u);
  }
  const positions = near.map(() => ({ x: 0, y: 0 }));
  const seen = new Set<number>();
  const boxes: { members: number[]; width: number; height: number }[] = [];
  for (let v = 0; v < n; v++) {
    if (seen.has(v)) continue;
    const members = [...distancesFrom(v, near).keys()];
    for (const u of members) seen.add(u);
    placeComponent(members, near, positions);
    const extent = (axis: "x" | "y"): number =>
      spreadOf(members.map((u) => positions[u][axis])).max + 1.5 * EDGE;
    boxes.push({ members, width: extent("x"), height: extent("y") });
  }
  boxes.sort((a, b) => b.members.length - a.members.length);
  const rowWidth = Math.max(
    boxes[0].width,
    Math.sqrt(1.8 * boxes.reduce((sum, { width, height }) => sum + width * height, 0)),
  );
  let [x, y, rowHeight] = [0, 0, 0];
  for (const { members, width, height } of boxes) {
    if (x > 0 && x + width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight, 0];
    for (const v of members) Object.assign(positions[v], { x: positions[v].x + x, y: positions[v].y + y });
    [x, rowHeight] = [x + width, Math.max(rowHeight, height)];
  }
  return positions;
}
