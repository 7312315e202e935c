/**
 * A forest whose leaves and some other nodes are wanted, cut into long paths: each node continues the path of its
 * highest child. A path has consecutive slots, top first, and one spare slot below its last. A path that hangs from
 * another comes after it. So a table by depth below a node passes to the node's parent without being copied.
 */
export class LongPaths {
  readonly slots: number;
  /** Entry p is the node in slot p, or −1 if the slot is spare. */
  readonly node: Int32Array;
  /** These say how far below a slot its deepest and its nearest wanted nodes are. */
  readonly height: Int32Array;
  readonly nearest: Int32Array;
  /** Entry p is the slot of the parent of slot p, or −1. */
  readonly above: Int32Array;
  /** The tops of the paths that hang from slot p are `side[sideFrom[p]]` … `side[sideFrom[p + 1] − 1]`. */
  readonly sideFrom: Int32Array;
  readonly side: Int32Array;
  readonly roots: number[] = [];

  /** A parent comes before its children. A wanted node has a flag of 2. */
  constructor(parent: Int32Array, flags: Uint8Array) {
    const n = parent.length;
    const height = new Int32Array(n);
    const nearest = new Int32Array(n).fill(n);
    const [highest, firstChild, sibling] = [0, 0, 0].map(() => new Int32Array(n).fill(-1));
    let paths = 0;
    for (let v = n - 1; v >= 0; v--) {
      if (flags[v] === 2) nearest[v] = 0;
      if (height[v] === 0) paths++;
      const up = parent[v];
      if (up < 0) continue;
      nearest[up] = Math.min(nearest[up], nearest[v] + 1);
      sibling[v] = firstChild[up];
      firstChild[up] = v;
      if (height[v] + 1 <= height[up]) continue;
      height[up] = height[v] + 1;
      highest[up] = v;
    }

    this.slots = n + paths;
    this.node = new Int32Array(this.slots).fill(-1);
    [this.height, this.nearest, this.above] = [0, 0, 0].map(() => new Int32Array(this.slots));
    this.sideFrom = new Int32Array(this.slots + 1);
    this.side = new Int32Array(paths);
    let [free, sides] = [0, 0];
    const reserve = (top: number, above: number): number => {
      this.node[free] = top;
      this.above[free] = above;
      free += height[top] + 2;
      return free - height[top] - 2;
    };
    for (let v = 0; v < n && parent[v] < 0; v++) this.roots.push(reserve(v, -1));
    for (let p = 0; p < this.slots; p++) {
      const v = this.node[p];
      if (v >= 0) {
        this.height[p] = height[v];
        this.nearest[p] = nearest[v];
        this.node[p + 1] = highest[v];
        this.above[p + 1] = p;
        for (let child = firstChild[v]; child >= 0; child = sibling[child])
          if (child !== highest[v]) this.side[sides++] = reserve(child, p);
      }
      this.sideFrom[p + 1] = sides;
    }
  }
}
