import { FIGURE } from "../../../experiments/language/definitions/figure.ts";
import { definedFigure } from "../../../report/charts/defined/defined-figure.ts";
import { FIGURE_FORMATS, renderFigure } from "../../../report/files/render.ts";
import { type QueryFlags, writeQuery } from "../stored-query.ts";
import { warn } from "../terminal.ts";

export function plot(path: string, flags: QueryFlags): Promise<void> {
  return writeQuery(path, flags, {
    kind: FIGURE,
    key: "figures",
    formats: FIGURE_FORMATS,
    async make(results, definition, format) {
      const figure = definedFigure(results, definition);
      return { content: await renderFigure(figure, format, warn), caption: figure.caption };
    },
  });
}
