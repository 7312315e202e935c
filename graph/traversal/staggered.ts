import { Levels } from "./levels.ts";

/** A breadth-first search whose i-th source sets out at step i, from 1. `distance` is the step of each vertex. */
export class StaggeredSearch extends Levels {
  /** A source of −1 is left out. */
  run(sources: ArrayLike<number>): this {
    this.clear();
    for (let step = 1; this.spreading || (step <= sources.length && this.reached < this.graph.n); step++) {
      this.expand(step);
      const source = step <= sources.length ? sources[step - 1] : -1;
      if (source >= 0 && this.distance[source] < 0) this.add(source, step);
    }
    return this;
  }

  /** A vertex that was reached last, or not at all. */
  get last(): number {
    return this.reached < this.graph.n ? this.distance.indexOf(-1) : this.order[this.reached - 1];
  }

  /** The step at which the last vertex was reached; Infinity if one never was. */
  get steps(): number {
    return this.reached < this.graph.n ? Infinity : this.distance[this.last];
  }
}
