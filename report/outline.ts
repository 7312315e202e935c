/** A section of the report as it is planned, with definitions in place of its charts, and how it is then filled. */
import type { FigureDefinition } from "../experiments/language/definitions/figure.ts";
import type { TableDefinition } from "../experiments/language/definitions/table.ts";
import { definitionsYaml } from "../experiments/language/definitions/yaml.ts";
import { InputError } from "../graph/input/errors.ts";
import { definedFigure } from "./charts/defined/defined-figure.ts";
import type { Figure } from "./charts/figure.ts";
import type { Results } from "./folder/results.ts";
import type { Section } from "./page/page.ts";
import { definedTable } from "./tables/defined-table.ts";
import type { Table } from "./tables/table.ts";

export interface Outline extends Omit<Section, "figures"> {
  /** Set if a user asked for its charts or its tables, and so must hear why one of them is missing. */
  readonly asked?: boolean;
  readonly charts?: readonly FigureDefinition[];
  /** Set if the names of its charts are safe for files, and must not be shortened. */
  readonly keepsNames?: boolean;
  /** Gives its drawings of graphs, which come after the charts. */
  readonly drawings?: () => readonly Figure[];
  readonly definedTables?: readonly TableDefinition[];
}

export interface Filled {
  readonly sections: readonly Section[];
  /** The content of definitions.yaml. */
  readonly definitions: string;
}

export interface FillOptions {
  /** Gives what `make` gives for this definition, perhaps from an earlier run. */
  readonly recall?: (definition: unknown, make: () => readonly Figure[]) => readonly Figure[];
  readonly onNotice?: (message: string) => void;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Gives each id once, with -2 after the second of a name. Some file systems ignore case. */
function idGiver(): (id: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    let id = wanted;
    for (let copy = 2; taken.has(id.toLowerCase()); copy++) id = `${wanted}-${copy}`;
    taken.add(id.toLowerCase());
    return id;
  };
}

/** What `make` gives, or nothing if it finds nothing to show. */
function unlessEmpty<T>(make: () => T, onCause: (cause: string) => void): T[] {
  try {
    return [make()];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    onCause(error.message);
    return [];
  }
}

const isEmpty = ({ markup, paragraphs = [], figures = [], tables = [] }: Section): boolean =>
  !markup && paragraphs.length + figures.length + tables.length === 0;

/** Runs the queries. What a user asked for is filled first, and so keeps its names. A section with nothing to show is left out. */
export function fill(
  results: Results,
  outlines: readonly Outline[],
  { recall = (_, make) => make(), onNotice, onProgress }: FillOptions = {},
): Filled {
  const [figureId, tableId] = [idGiver(), idGiver()];
  const drawn: FigureDefinition[] = [];
  const total = outlines.flatMap(({ charts = [] }) => charts).length;
  let done = 0;

  const chartOf = (definition: FigureDefinition, keepsName = false): Figure => {
    onProgress?.(++done, total);
    const [figure] = recall(definition, () => [definedFigure(results, definition)]);
    const named = { ...definition, name: figureId(keepsName ? definition.name : figure.id) };
    drawn.push(named);
    return { ...figure, id: named.name, definition: definitionsYaml("figures", [named]) };
  };
  const tableOf = (definition: TableDefinition): Table => ({
    ...definedTable(results, definition),
    definition: definitionsYaml("tables", [definition]),
  });
  const sectionOf = (outline: Outline): Section => {
    const { asked, keepsNames, charts = [], drawings, definedTables = [], tables = [], ...section } = outline;
    const paragraphs = [...(section.paragraphs ?? [])];
    const onCause = (cause: string): void => {
      if (!asked) return;
      onNotice?.(cause);
      paragraphs.push(`${cause[0].toUpperCase()}${cause.slice(1)}.`);
    };
    const figures = [
      ...charts.flatMap((definition) => unlessEmpty(() => chartOf(definition, keepsNames), onCause)),
      ...(drawings ? recall(section.id, drawings) : []).map((drawing) => ({
        ...drawing,
        id: figureId(drawing.id),
      })),
    ];
    const filled = [
      ...definedTables.flatMap((definition) => unlessEmpty(() => tableOf(definition), onCause)),
      ...tables,
    ]
      .filter(({ rows }) => rows.length > 0)
      .map((table) => ({ ...table, id: tableId(table.id) }));
    return { ...section, paragraphs, figures, tables: filled };
  };

  const askedFirst = outlines.toSorted((a, b) => Number(b.asked ?? false) - Number(a.asked ?? false));
  const sections = new Map(askedFirst.map((outline) => [outline, sectionOf(outline)]));
  return {
    sections: outlines
      .map((outline) => sections.get(outline) as Section)
      .filter((section) => !isEmpty(section)),
    definitions: definitionsYaml("figures", drawn),
  };
}
