/**
 * Checks one lemma of a proof: one ball of each radius in a set covers every tree on up to n vertices.
 * docs/conjecture.md has the argument, whose steps are numbered as here. A set of radii is a bit mask over `radii`.
 */

/** A size, and then pairs of a set and a value: the tree has at least that many vertices, and each set attains its value. */
export type Profile = readonly number[];

export interface Lemma {
  readonly set: number;
  readonly vertices: number;
  /** The tree profiles and the branch profiles of step 4. */
  readonly trees: readonly Profile[];
  readonly branches: readonly Profile[];
  /** By tree profile: it is joined with the first so many branch profiles. */
  readonly limits: readonly number[];
}

/** By set: on up to how many vertices it is known to cover every tree. */
export type Bounds = Int16Array;

/** Step 1: what smaller sets, and the set with one radius lowered, give. Their masks are all below this one. */
export function impliedBound(radii: readonly number[], bounds: Bounds, set: number): number {
  let best = 0;
  for (const [i, radius] of radii.entries()) {
    const [bit, lower] = [1 << i, (1 << i) >> 1];
    if (set & bit)
      best = Math.max(best, bounds[set ^ bit] + radius + 1, lower & ~set ? bounds[set ^ bit ^ lower] : 0);
  }
  return best;
}

/** Step 2: the value of two trees that share their root. */
function joinedValue(x: number, y: number): number {
  return x + y > 0 ? Math.max(x, y) : Math.min(x, y);
}

/** The pairs of a profile whose sets share no radius with `used`. Many trees ask for the same, so it remembers them. */
function disjointPairs(profile: Profile): (used: number) => number[] {
  const known = new Map<number, number[]>();
  return (used) => {
    let pairs = known.get(used);
    if (pairs) return pairs;
    pairs = [];
    for (let j = 1; j < profile.length; j += 2)
      if ((used & profile[j]) === 0) pairs.push(profile[j], profile[j + 1]);
    known.set(used, pairs);
    return pairs;
  };
}

const NOTHING = -128;

/** A rooted tree that the rules have built. */
class Piece {
  /** By set, the best value that was found for it. Only the sets in `#sets` have one. */
  readonly #values: Int8Array;
  readonly #sets: number[] = [];
  readonly #lemma: Lemma;
  readonly #bounds: Bounds;
  #size = 0;

  constructor(lemma: Lemma, bounds: Bounds) {
    this.#values = new Int8Array(lemma.set + 1).fill(NOTHING);
    this.#lemma = lemma;
    this.#bounds = bounds;
  }

  start(size: number): void {
    this.#size = size;
    while (this.#sets.length > 0) this.#values[this.#sets.pop() as number] = NOTHING;
  }

  /** Notes that `used` attains `value`. Step 3: true if that finishes every tree that holds the piece. */
  reducedBy(used: number, value: number): boolean {
    if (value <= this.#values[used]) return false;
    if (this.#values[used] === NOTHING) this.#sets.push(used);
    this.#values[used] = value;
    const rest = this.#lemma.vertices - this.#size + 1;
    // The empty set would leave the rest to the lemma itself.
    return value >= rest || (value >= 0 && used !== 0 && this.#bounds[this.#lemma.set ^ used] >= rest);
  }

  #attains(set: number, value: number): boolean {
    for (let subset = set; subset !== 0; subset = (subset - 1) & set)
      if (this.#values[subset] >= value) return true;
    return this.#values[0] >= value;
  }

  /** Whether all that a listed profile says is true of the piece. */
  meets(profile: Profile): boolean {
    if (profile[0] > this.#size) return false;
    for (let i = 1; i < profile.length; i += 2) if (!this.#attains(profile[i], profile[i + 1])) return false;
    return true;
  }
}

/**
 * Step 4. Undefined if the lemma follows from the bounds of its proper subsets. A profile is no larger than a piece
 * that meets it, so none above n/2 needs a new root, and no join above n arises.
 */
export function lemmaFault(radii: readonly number[], bounds: Bounds, lemma: Lemma): string | undefined {
  const { set, vertices, trees, branches, limits } = lemma;
  const piece = new Piece(lemma, bounds);
  const isBranch = (): boolean => branches.findLastIndex((branch) => piece.meets(branch)) >= 0;
  const isTree = (limit: number): boolean =>
    trees.findLastIndex((tree, i) => limits[i] >= limit && piece.meets(tree)) >= 0;
  /** The root is bare, or has a ball that reaches all that is left. */
  const reducedAtRoot = (used: number, value: number): boolean =>
    piece.reducedBy(used, value) ||
    radii.some(
      (radius, i) =>
        (set & ~used & (1 << i)) !== 0 && radius >= -value && piece.reducedBy(used | (1 << i), radius + 1),
    );
  const raisedHolds = (tree: Profile): boolean => {
    piece.start(tree[0] + 1);
    for (let i = 1; i < tree.length; i += 2) if (reducedAtRoot(tree[i], tree[i + 1] - 1)) return true;
    return isBranch();
  };
  const joinedHolds = (tree: Profile, number: number, pairsFor: (used: number) => number[]): boolean => {
    piece.start(tree[0] + branches[number - 1][0] - 1);
    for (let i = 1; i < tree.length; i += 2) {
      const used = tree[i];
      const x = tree[i + 1];
      const pairs = pairsFor(used);
      for (let j = 0; j < pairs.length; j += 2)
        if (piece.reducedBy(used | pairs[j], joinedValue(x, pairs[j + 1]))) return true;
    }
    return isTree(number);
  };

  piece.start(1);
  if (!reducedAtRoot(0, 0) && !isTree(branches.length)) return "the single vertex is not accounted for";
  for (const [i, tree] of trees.entries()) {
    if (!tree.some((value, at) => at > 0 && at % 2 === 0 && value > 0)) return `tree ${i + 1} is not covered`;
    if (2 * tree[0] <= vertices && !raisedHolds(tree))
      return `tree ${i + 1} under a new root is not accounted for`;
  }
  for (const [j, branch] of branches.entries()) {
    const pairsFor = disjointPairs(branch);
    const i = trees.findIndex(
      (tree, at) =>
        j < limits[at] && tree[0] + branch[0] - 1 <= vertices && !joinedHolds(tree, j + 1, pairsFor),
    );
    if (i >= 0) return `tree ${i + 1} joined with branch ${j + 1} is not accounted for`;
  }
  return undefined;
}
