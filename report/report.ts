import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, View } from "vega";
import { compile } from "vega-lite";
import type { Tables } from "../experiments/schema.ts";
import { BOUNDS } from "./bounds.ts";
import { boundFigures } from "./figures/bound-figures.ts";
import { familyFigures } from "./figures/family-figures.ts";
import { completeSpec } from "./figures/figure.ts";
import { reportHtml, type Section } from "./page/page.ts";
import { Results } from "./results.ts";
import { boundTable } from "./tables/bound-table.ts";
import { counted } from "./wording.ts";

/** Writes report.html and figures/, and returns the page's path. */
export async function writeReport(folder: string, name: string, tables: Tables): Promise<string> {
  const results = new Results(tables);
  const sections: Section[] = [
    { id: "bounds", title: "The three bounds", tables: [boundTable(results)] },
    ...BOUNDS.map((bound) => ({
      id: bound.id,
      title: `${bound.source}: ${bound.formula}`,
      figures: boundFigures(results, bound),
    })),
    { id: "ranking", title: "Algorithms compared", figures: familyFigures(results) },
  ];
  mkdirSync(join(folder, "figures"), { recursive: true });
  for (const figure of sections.flatMap(({ figures = [] }) => figures)) {
    const spec = completeSpec(figure);
    writeFileSync(join(folder, "figures", `${figure.id}.vl.json`), JSON.stringify(spec));
    writeFileSync(
      join(folder, "figures", `${figure.id}.svg`),
      await new View(parse(compile(spec).spec), { renderer: "none" }).toSVG(),
    );
  }
  const summary = `${counted(results.graphs.length, "graph")}, ${counted(results.rows.length, "run")}.`;
  const path = join(folder, "report.html");
  writeFileSync(path, reportHtml(`burnlab: ${name}`, summary, sections));
  return path;
}
