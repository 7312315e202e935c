/**
 * Graphviz's DOT, as Graphviz reads it: `peers.system.test.ts` holds the two together. A subgraph at the end of an edge
 * stands for all its vertices. Graphviz as a library cannot be loaded without waiting, which `parseGraph` must not do.
 */
import { Builder } from "../../../builder.ts";
import { quoted } from "../../../input/errors.ts";
import { LIMITS, overLimit } from "../../../input/limits.ts";
import { type Found, firstGraphOnly } from "../../format.ts";
import type { Source } from "../../source.ts";
import { chooseLabels } from "../../text/declared-labels.ts";
import { wholeText } from "../../text/decode.ts";
import { Scanner } from "../../text/scanner.ts";
import { declaredFormat, type Format } from "../reader.ts";

/** Two subgraphs of a small file can stand for more edges than memory holds. */
const MOST_EDGES = 2e7;
const GAP = /[ \t\r\n\f\v\ufeff]+|(?:\/\/|#)[^\r\n]*|\/\*.*?\*\//sy;
const TOKEN = /-[->]|-?\.?\d[\w.\x80-\uffff]*|[\w\x80-\uffff]+|./sy;

class Tokens extends Scanner {
  /** "id", a keyword in lower case, a sign, or "" at the end. */
  kind = "";
  #value = "";

  constructor(text: string) {
    super(text);
    this.next();
  }

  override fail(cause?: string): never {
    const found = this.kind && `not valid DOT, at ${quoted(this.#value)}`;
    return super.fail(cause ?? (found || "this DOT ends early; it may be cut short"));
  }

  /** Moves on, and returns the token that it leaves. */
  next(): string {
    const [text, left] = [this.text, this.#value];
    while (this.eat(GAP));
    const from = this.at;
    this.kind = "";
    if (text[from] === '"') {
      const string = this.peekString() ?? this.fail();
      this.at += string.length;
      this.#value = string
        .slice(1, -1)
        .replace(/\\(\r?\n|.)/gs, (pair, c) => (c === '"' ? c : c.endsWith("\n") ? "" : pair));
    } else if (text[from] === "<") {
      for (let depth = 0; this.at === from || depth > 0; this.at++)
        depth += Number((text[this.at] ?? this.fail()) === "<") - Number(text[this.at] === ">");
      this.#value = text.slice(from + 1, this.at - 1);
    } else {
      this.#value = this.eat(TOKEN)?.[0] ?? "";
      if (/^(strict|(di|sub)?graph|node|edge|-[->]|[^\w\x80-\uffff]|)$/i.test(this.#value))
        this.kind = this.#value.toLowerCase();
      if (this.kind || this.#value === "") return left;
      if (/^[-.\d]/.test(this.#value) && !/^-?(\d+\.?\d*|\.\d+)$/.test(this.#value)) this.kind = "split";
    }
    this.kind ||= "id";
    return left;
  }

  take(...kinds: string[]): boolean {
    return kinds.includes(this.kind) && this.next() !== undefined;
  }

  id(): string {
    if (this.kind === "split")
      this.fail(`Graphviz would split ${quoted(this.#value)} into two names; quote it`);
    if (this.kind !== "id") this.fail();
    const start = this.next();
    return this.take("+") ? start + this.id() : start;
  }

  /** Reads a graph's opening, and says whether it is directed. */
  opening(): boolean {
    this.take("strict");
    const directed = this.kind === "digraph";
    if (!this.take("graph", "digraph")) this.fail();
    if (this.kind !== "{") this.id();
    return this.take("{") ? directed : this.fail();
  }
}

/** A subgraph that is opened again, under the same parent, keeps its vertices. */
interface Scope {
  readonly vertices: Set<number>;
  readonly children: Map<string, Scope>;
}

const newScope = (): Scope => ({ vertices: new Set(), children: new Map() });

/** Reads up to the closing brace of the last scope. The vertices join all scopes but the first, which is the graph. */
function readStatements(tokens: Tokens, graph: Builder, scopes: readonly Scope[]): void {
  if (scopes.length > LIMITS.nesting)
    tokens.fail(`subgraphs nest deeper than the limit of ${LIMITS.nesting}`);
  const { children } = scopes[scopes.length - 1];
  const readEnd = (): Set<number> => {
    if (tokens.take("subgraph") || tokens.kind === "{") {
      const name = tokens.kind === "{" ? undefined : tokens.id();
      const scope = (name !== undefined && children.get(name)) || newScope();
      if (name !== undefined) children.set(name, scope);
      if (!tokens.take("{")) tokens.fail();
      readStatements(tokens, graph, [...scopes, scope]);
      return scope.vertices;
    }
    const vertices = new Set<number>();
    do {
      const name = tokens.id();
      if (tokens.take("=")) tokens.id();
      else vertices.add(graph.vertex(name));
      while (tokens.take(":")) tokens.id();
    } while (tokens.take(","));
    for (const scope of scopes.slice(1)) for (const v of vertices) scope.vertices.add(v);
    return vertices;
  };
  while (!tokens.take("}")) {
    if (tokens.take(";")) continue;
    const ends = tokens.take("graph", "node", "edge") ? [] : [readEnd()];
    while (ends.length > 0 && tokens.take("--", "->")) ends.push(readEnd());
    for (let i = 1; i < ends.length; i++) {
      const count = graph.edges.count + ends[i - 1].size * ends[i].size;
      if (count > MOST_EDGES) tokens.fail(`in DOT, ${overLimit(count, "edges", MOST_EDGES)}`);
      for (const u of ends[i - 1]) for (const v of ends[i]) graph.edges.add(u, v);
    }
    while (tokens.take("["))
      while (!tokens.take("]")) if (!tokens.take("id", "split", "=", ",", ";", "+")) tokens.fail();
  }
}

function readDot({ bytes }: Source): Found {
  const tokens = new Tokens(wholeText(bytes, LIMITS.parsedBytes, "DOT"));
  const graph = new Builder();
  let [graphs, directed] = [0, false];
  for (; graphs === 0 || tokens.kind !== ""; graphs++) {
    directed = (tokens.opening() && graphs === 0) || directed;
    readStatements(tokens, graphs === 0 ? graph : new Builder(), [newScope()]);
    tokens.take(";");
  }
  // Graphviz shows \\ as one backslash and \n as a line break, but tells names apart as they are written.
  const { n, labels: ids } = graph.parts;
  const shown = Array.from({ length: n }, (_, v) =>
    ids.at(v).replace(/\\([\\n])/g, (_, c) => (c === "n" ? "\n" : c)),
  );
  const { labels } = chooseLabels(n, ids, shown);
  return { ...graph.parts, labels, directed, notes: firstGraphOnly(graphs) };
}

function opensAsDot({ head, bytes }: Source): boolean {
  const early = new Tokens(head);
  // Comments may fill the head, or be cut off by its end.
  const hidden = early.kind === "" || early.kind === "/";
  const tokens = hidden ? new Tokens(wholeText(bytes, LIMITS.parsedBytes, "DOT")) : early;
  return tokens.opening() !== undefined;
}

export const dot: Format = declaredFormat("DOT", opensAsDot, readDot);
