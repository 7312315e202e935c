/** How thread 0 keeps its helpers supplied with subtrees, and takes in what they have searched. */
import type { SubtreeResult, Team } from "../team.ts";
import { type Expansion, PartialTree, type Searched, type Slot } from "./partial-tree.ts";

/**
 * A small subtree is searched sooner than thread 0 can lend the next, so a helper gets several in advance. Each further
 * one needs this many more open nodes for each thread, so that no thread runs dry.
 */
const OPEN_NODES_PER_LOAN = 2;
const MAX_LOANS = 24;
/** A helper needs its own tables for a tree, and stops looking for sequences. That does not pay until thread 0 has given the tree this much work. */
const MIN_OWN_WORK = 1e7;
/** A helper gives a tree at most this many times the work that thread 0 gives it, and so neglects one that thread 0 neglects. */
const MAX_HELP = 2;
/** Beyond this many rounds a tree is seldom finished, and a sequence is more often what is missing. One helper is then left to look for it. */
const MAX_ROUNDS_FOR_ALL_HELPERS = 22;

/** The tree of one method for one number of rounds. */
export class SharedTree<Node, Step> extends PartialTree<Node, Step> {
  readonly method: string;
  readonly rounds: number;
  /** The slots that helpers are searching, by the ids of their tasks. */
  readonly lent = new Map<number, Slot<Node, Step>>();
  /** The expansions that the method has not heard of yet. */
  readonly news: Expansion<Step>[] = [];
  ownWork = 0;
  helpersWork = 0;
  /** Set once a helper has declined a subtree, as it would decline the next. */
  isDeclined = false;

  constructor(method: string, rounds: number, root: Node) {
    super(root);
    this.method = method;
    this.rounds = rounds;
  }

  override graft(slot: Slot<Node, Step>, searched: Searched<Node, Step>): void {
    super.graft(slot, searched);
    for (const expansion of searched.expanded) this.news.push(expansion);
  }

  /** With no slot open, thread 0 takes back the latest that it lent. So it never waits for a helper that is slow or has died. */
  takeNext(): Slot<Node, Step> | undefined {
    if (this.open.length > 0) return this.open.pop();
    const [id, slot] = [...this.lent].at(-1) ?? [];
    if (id !== undefined) this.lent.delete(id);
    return slot;
  }
}

type AnyTree = SharedTree<unknown, unknown>;

export class Lender {
  readonly trees = new Set<AnyTree>();
  /** The tasks that have had no answer yet, by their ids. */
  readonly #tasks = new Map<number, { tree: AnyTree; helper: number }>();
  #nextId = 0;

  receive({ id, searched }: SubtreeResult): void {
    const tree = this.#tasks.get(id)?.tree;
    const slot = tree?.lent.get(id);
    this.#tasks.delete(id);
    if (!tree || !slot) return;
    tree.lent.delete(id);
    if (searched) {
      tree.graft(slot, searched as Searched<unknown, unknown>);
      tree.helpersWork += (searched as Searched<unknown, unknown>).work;
    } else {
      tree.open.push(slot);
      tree.isDeclined = true;
    }
  }

  /** Helpers divide their work among the trees as thread 0 divides its own. */
  #neediest(rounds: number, leastOpen: number, helpers: number): AnyTree | undefined {
    const helped = ({ helpersWork, ownWork }: AnyTree): number => helpersWork / (ownWork + 1);
    const trees = [...this.trees].filter(
      (tree) =>
        tree.rounds === rounds &&
        !tree.isDeclined &&
        tree.ownWork >= MIN_OWN_WORK &&
        tree.open.length >= leastOpen &&
        helped(tree) <= MAX_HELP * helpers,
    );
    return trees.sort((a, b) => helped(a) - helped(b))[0];
  }

  /** Gives subtrees of the trees for these rounds to each helper that needs some. */
  lend(team: Team, rounds: number): void {
    const held = new Int32Array(team.helpers + 1);
    for (const { helper } of this.#tasks.values()) held[helper]++;
    const firstBorrower = rounds > MAX_ROUNDS_FOR_ALL_HELPERS ? 2 : 1;
    for (let helper = firstBorrower; helper <= team.helpers; helper++) {
      for (let loans = held[helper]; loans < MAX_LOANS; loans++) {
        const tree = this.#neediest(
          rounds,
          1 + loans * OPEN_NODES_PER_LOAN * (team.helpers + 1),
          team.helpers,
        );
        if (!tree) break;
        const [id, slot] = [this.#nextId++, tree.takeShallowest()];
        tree.lent.set(id, slot);
        this.#tasks.set(id, { tree, helper });
        team.publish({ kind: "subtree", id, method: tree.method, rounds, node: slot.node }, helper);
      }
    }
  }
}
