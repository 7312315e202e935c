/** A search tree as far as it is known. Its subtrees may be searched in any order, and its steps still come out in preorder. */

/** What the search of one node adds to the proof. */
export interface Expansion<Step> {
  readonly steps: readonly Step[];
  /** About the work of checking them. */
  readonly checking: number;
  /** The fraction of the whole tree that this rules out, if the method can tell. */
  readonly progress?: number;
}

/** The beginning of a depth-first search of one subtree. */
export interface Searched<Node, Step> {
  /** In preorder. */
  readonly expanded: readonly (Expansion<Step> & { readonly childCount: number })[];
  /** The search's stack, with the next node last. */
  readonly open: readonly Node[];
  readonly work: number;
}

/** A place in the tree. It holds its node until that has been expanded. */
export interface Slot<Node, Step> {
  readonly depth: number;
  node?: Node;
  steps?: readonly Step[];
  children?: readonly Slot<Node, Step>[];
}

export class PartialTree<Node, Step> {
  /** The slots that no thread has taken, with the next one last. */
  readonly open: Slot<Node, Step>[];
  readonly #root: Slot<Node, Step>;

  constructor(root: Node) {
    this.#root = { depth: 0, node: root };
    this.open = [this.#root];
  }

  /** Takes the first of the open slots that are nearest to the root, since their subtrees tend to be the largest. */
  takeShallowest(): Slot<Node, Step> {
    const least = this.open.reduce((best, { depth }) => Math.min(best, depth), Infinity);
    return this.open.splice(
      this.open.findLastIndex(({ depth }) => depth === least),
      1,
    )[0];
  }

  /** Puts a searched subtree in its place. What is left of it becomes open. */
  graft(slot: Slot<Node, Step>, { expanded, open }: Searched<Node, Step>): void {
    const stack = [slot];
    for (const { steps, childCount } of expanded) {
      const parent = stack.pop() as Slot<Node, Step>;
      const children = Array.from({ length: childCount }, () => ({ depth: parent.depth + 1 }));
      Object.assign(parent, { node: undefined, steps, children });
      stack.push(...children.toReversed());
    }
    for (const [i, left] of stack.entries()) this.open.push(Object.assign(left, { node: open[i] }));
  }

  /** The steps of the whole tree. Every slot must have been expanded. */
  preorder(): Step[] {
    const all: Step[] = [];
    const stack = [this.#root];
    for (let slot = stack.pop(); slot; slot = stack.pop()) {
      if (!slot.steps || !slot.children) throw new Error("a subtree has not been searched");
      all.push(...slot.steps);
      stack.push(...slot.children.toReversed());
    }
    return all;
  }
}
