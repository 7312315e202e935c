import { TABLE } from "../../../experiments/language/definitions/table.ts";
import { tableCsv } from "../../../report/files/csv.ts";
import { latexTable } from "../../../report/files/latex.ts";
import { definedTable } from "../../../report/tables/defined-table.ts";
import { type QueryFlags, writeQuery } from "../stored-query.ts";

export function table(path: string, flags: QueryFlags): Promise<void> {
  return writeQuery(path, flags, {
    kind: TABLE,
    key: "tables",
    formats: ["tex", "csv"],
    async make(results, definition, format) {
      const made = definedTable(results, definition);
      return { content: format === "csv" ? tableCsv(made) : latexTable(made), caption: made.caption };
    },
  });
}
