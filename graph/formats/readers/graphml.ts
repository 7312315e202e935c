/** GraphML, with or without its namespace. Nested graphs are flattened. Nothing outside the file is ever read. */
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { EdgeList } from "../../graph.ts";
import { quoted } from "../../input/errors.ts";
import { LIMITS } from "../../input/limits.ts";
import { type Found, plural } from "../reader.ts";
import { chooseLabels } from "../text/declared-labels.ts";
import { textPieces } from "../text/decode.ts";
import { LabelTable } from "../text/label-table.ts";
import { failAt } from "../text/lines.ts";

class GraphMlReader {
  readonly #parser = new SaxesParser();
  readonly #ids = new LabelTable();
  readonly #edges = new EdgeList();
  readonly #names: string[] = [];
  /** The open elements. One that is no part of the graph's structure, and all inside it, are "". */
  readonly #path: string[] = [];
  readonly #nodes: number[] = [];
  readonly #nameKeys = new Set<string>();
  readonly #weightKeys = new Set<string>();
  #graphs = 0;
  #declared = 0;
  #directed = false;
  #weighted = false;
  /** Whether all ids are like n0, n1, …, which says nothing to the user, as igraph writes them. */
  #serialIds = true;
  #lastEvent = 0;

  #fail(cause: string): never {
    return failAt(this.#parser.line, cause);
  }

  #vertex({ name, attributes }: SaxesTagPlain, key: string): number {
    const id = attributes[key] ?? this.#fail(`this ${name} has no ${key}`);
    this.#serialIds &&= /^n\d+$/.test(id);
    return this.#ids.addText(id);
  }

  /** What the element is to the graph, if anything. */
  #open(tag: SaxesTagPlain, parent?: string): string {
    const { attributes } = tag;
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    if (parent === undefined)
      return name === "graphml" ? name : this.#fail(`the root element is ${quoted(name)}, not "graphml"`);
    if (parent === "graphml" && name === "key") {
      const title = attributes["attr.name"]?.toLowerCase();
      if (title === "name" || title === "label") this.#nameKeys.add(attributes.id);
      if (title === "weight") this.#weightKeys.add(attributes.id);
    } else if (
      name === "graph" &&
      (parent === "graphml" ? ++this.#graphs === 1 : parent === "node" || parent === "edge")
    ) {
      this.#directed ||= attributes.edgedefault === "directed";
      return name;
    } else if (parent === "graph" && name === "node") {
      this.#nodes.push(this.#vertex(tag, "id"));
      this.#declared++;
      return name;
    } else if (parent === "graph" && name === "edge") {
      this.#edges.add(this.#vertex(tag, "source"), this.#vertex(tag, "target"));
      this.#directed ||= attributes.directed === "true";
      return name;
    } else if (parent === "graph" && name === "hyperedge") this.#fail("a hyperedge is no edge of a graph");
    this.#weighted ||= parent === "edge" && name === "data" && this.#weightKeys.has(attributes.key);
    const naming = parent === "node" && name === "data" && this.#nameKeys.has(attributes.key);
    return naming && this.#names[this.#nodes[this.#nodes.length - 1]] === undefined ? "name" : "";
  }

  read(bytes: Uint8Array): Found {
    const parser = this.#parser;
    const path = this.#path;
    const addText = (text: string): void => {
      const v = this.#nodes[this.#nodes.length - 1];
      if (path.at(-1) === "name") this.#names[v] = (this.#names[v] ?? "") + text;
    };
    parser.on("error", ({ message }) =>
      this.#fail(`not well-formed XML: ${message.replace(/^\d+:\d+: /, "")}`),
    );
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("opentag", (tag) => {
      this.#lastEvent = parser.position;
      if (path.push(this.#open(tag, path.at(-1))) > LIMITS.nesting)
        this.#fail(`elements nest deeper than the limit of ${LIMITS.nesting}`);
    });
    parser.on("closetag", () => path.pop() === "node" && this.#nodes.pop());
    let started = false;
    for (const piece of textPieces(bytes)) {
      parser.write(started ? piece : piece.replace(/^\s+(?=<\?xml)/, ""));
      started = true;
      if (parser.position - this.#lastEvent > LIMITS.lineBytes)
        this.#fail(`an element is over the limit of ${LIMITS.lineBytes >> 20} MiB`);
    }
    parser.close();

    const n = this.#ids.count;
    const { labels, notes } = chooseLabels(n, this.#ids, this.#serialIds ? this.#names : []);
    if (n > this.#declared)
      notes.push(`${plural(n - this.#declared, "vertex", "vertices")} named by an edge but by no node`);
    if (this.#graphs > 1) notes.push(`the file holds ${this.#graphs} graphs, and only the first was read`);
    return { n, edges: this.#edges, labels, directed: this.#directed, weighted: this.#weighted, notes };
  }
}

export function readGraphMl(bytes: Uint8Array): Found {
  return new GraphMlReader().read(bytes);
}
