/**
 * Depth-first search of a tree of cases, on all threads. A method says how to expand one node. Thread 0 searches from
 * the top of its stack, and lends the nodes nearest to the root to helpers. Alone, it is a plain depth-first search.
 */
import type { Budget } from "../../graph/budget.ts";
import type { Bracket, Strategy } from "./bracket.ts";
import { SharedTree } from "./lending.ts";
import type { Expansion, Searched } from "./partial-tree.ts";

/** A helper hands back what is left of a subtree after about this much work, so that a large one is spread further. */
const WORK_PER_LOAN = 5e7;
/** A helper with no subtree looks again after this much other work. */
const IDLE_WORK = 1e5;

/**
 * Rules out a node, or splits it. It gives nothing if it has found a cover, or if the search is no longer wanted.
 * Nodes and steps are plain data, since they travel between threads.
 */
export type Expand<Node, Step> = (
  node: Node,
) => Generator<void, (Expansion<Step> & { children: readonly Node[] }) | undefined>;

/** A helper only passes a method's nodes back to it, and so need not know their type. */
type ExpandAny = (node: never) => ReturnType<Expand<unknown, unknown>>;

/** How a helper gets ready for a method's tree for so many rounds. It gives nothing if it cannot help. */
export type PrepareExpand = (bracket: Bracket, rounds: number) => Generator<void, ExpandAny | undefined>;

export interface TreeSearch<Node, Step> {
  /** The name of its row in methods.ts, where helpers find its `prepare`. */
  readonly method: string;
  readonly rounds: number;
  readonly root: Node;
  readonly expand: Expand<Node, Step>;
  /** Hears of every expansion, on whichever thread it was made. The search is given up if it returns false. */
  goesOn?(expansion: Expansion<Step>): boolean;
}

/** Runs a generator, and counts only its own work, though other strategies take turns with it. */
function* metered<T>(budget: Budget, steps: Generator<void, T>): Generator<void, { value: T; work: number }> {
  for (let work = 0; ; yield) {
    const before = budget.spent;
    const step = steps.next();
    work += budget.spent - before;
    if (step.done) return { value: step.value, work };
  }
}

/** Expands the root, and goes on until the subtree is finished or has taken `maxWork`. */
function* searchSubtree<Node, Step>(
  budget: Budget,
  expand: Expand<Node, Step>,
  root: Node,
  maxWork: number,
): Generator<void, Searched<Node, Step> | undefined> {
  const expanded: Searched<Node, Step>["expanded"][number][] = [];
  const open = [root];
  let work = 0;
  do {
    const { value, work: spent } = yield* metered(budget, expand(open.pop() as Node));
    if (!value) return undefined;
    const { children, ...expansion } = value;
    expanded.push({ ...expansion, childCount: children.length });
    open.push(...children.toReversed());
    work += spent;
  } while (open.length > 0 && work < maxWork);
  return { expanded, open, work };
}

/** Gives the steps of the whole tree in preorder, with the work of checking them, if every node is ruled out. */
export function* refute<Node, Step>(
  bracket: Bracket,
  { method, rounds, root, expand, goesOn = () => true }: TreeSearch<Node, Step>,
): Generator<void, { steps: Step[]; checking: number } | undefined> {
  const tree = new SharedTree<Node, Step>(method, rounds, root);
  let checking = 0;
  bracket.lender.trees.add(tree);
  try {
    for (;;) {
      const news = tree.news.splice(0);
      for (const expansion of news) checking += expansion.checking;
      const isWanted = news.map(goesOn).every(Boolean) && bracket.lower === rounds;
      const slot = tree.takeNext();
      if (!slot) return { steps: tree.preorder(), checking };
      if (!isWanted) return undefined;
      // Helpers may be given the other open nodes during this pause.
      yield;
      const searched = yield* searchSubtree(bracket.budget, expand, slot.node as Node, 0);
      if (!searched) return undefined;
      tree.graft(slot, searched);
      tree.ownWork += searched.work;
    }
  } finally {
    bracket.lender.trees.delete(tree);
  }
}

/** A helper's search of the subtrees that it is lent. */
export function* helpWithSubtrees(
  bracket: Bracket,
  preparerOf: (method: string) => PrepareExpand | undefined,
): Strategy {
  const prepared = new Map<string, { rounds: number; expand?: ExpandAny }>();
  for (; ; yield) {
    const task = bracket.tasks.shift();
    if (!task) {
      bracket.defer(IDLE_WORK);
      continue;
    }
    const { id, method, rounds, node } = task;
    const prepare = rounds === bracket.lower ? preparerOf(method) : undefined;
    if (prepare && prepared.get(method)?.rounds !== rounds)
      prepared.set(method, { rounds, expand: yield* prepare(bracket, rounds) });
    const expand = prepare && prepared.get(method)?.expand;
    const searched =
      expand &&
      (yield* searchSubtree(bracket.budget, expand as Expand<unknown, unknown>, node, WORK_PER_LOAN));
    bracket.team?.publish({ kind: "searched", id, searched });
  }
}
