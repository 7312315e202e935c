import { Levels } from "./levels.ts";

/** Breadth-first search with reused arrays. A bounded search costs only as much as the ball it visits. */
export class Bfs extends Levels {
  /** Visits the ball of the given radius: by default, the source's whole component. */
  run(source: number, radius = this.graph.n): this {
    this.clear();
    this.add(source, 0);
    for (let depth = 1; depth <= radius && this.spreading; depth++) this.expand(depth);
    return this;
  }

  /** Visits all that some source reaches, by the distance to the nearest. The sources are distinct. */
  runFromAll(sources: Iterable<number>): this {
    this.clear();
    for (const source of sources) this.add(source, 0);
    for (let depth = 1; this.spreading; depth++) this.expand(depth);
    return this;
  }

  /** A vertex of the ball that is farthest from the source. */
  get farthest(): number {
    return this.order[this.reached - 1];
  }

  /** The distance of `farthest`: after an unbounded search, the source's eccentricity in its component. */
  get depth(): number {
    return this.distance[this.farthest];
  }

  /** The lowest-numbered neighbour of v that is one step nearer to the source. v is not the source. */
  parent(v: number): number {
    const { offsets, targets } = this.graph;
    let e = offsets[v];
    while (this.distance[targets[e]] !== this.distance[v] - 1) e++;
    return targets[e];
  }

  /** A shortest path from the source to a reached vertex, both included. */
  pathTo(target: number): Int32Array {
    const path = new Int32Array(this.distance[target] + 1);
    path[path.length - 1] = target;
    for (let i = path.length - 1; i > 0; i--) path[i - 1] = this.parent(path[i]);
    return path;
  }
}
