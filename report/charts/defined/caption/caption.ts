import { graphsInWords, hasTrials, omissionsOf } from "../../../query/notes.ts";
import { reportedSentences, reportersIn } from "../../../query/reported.ts";
import { inWords } from "../../../wording.ts";
import type { Datum } from "../../figure.ts";
import type { Line, Plot } from "../curves.ts";

import { placeSentences } from "./marks.ts";
import { type Account, bracketSentences, missingSentences, shownIn } from "./missing.ts";

/** What a kind of chart has to say for itself. */
export interface Description {
  readonly accounts: readonly Account[];
  /** Completes "20 graphs; …". */
  readonly marks: string;
  readonly sentences: readonly string[];
}

/** A caption that the definition gives comes first, and stands in for the text of `where`. */
export function captionOf(
  plot: Plot,
  lines: readonly Line[],
  data: readonly Datum[],
  description: Description,
): string {
  const { caption, where } = plot.definition;
  const { accounts, marks, sentences } = description;
  const shown = shownIn(accounts);
  const cases = lines.flatMap(({ selection }) =>
    selection.cases.filter(({ identity }) => shown.has(identity)),
  );
  return [
    ...(caption ? [caption] : []),
    `${graphsInWords(cases, caption === undefined && where ? inWords(where) : undefined)}; ${marks}.`,
    ...(hasTrials(cases) ? ["Each graph counts once, whatever its number of trials."] : []),
    ...bracketSentences(plot, accounts),
    ...reportedSentences(
      lines.flatMap(({ measure, selection }) =>
        reportersIn(plot.results, [plot.x, measure.expression], selection.cases),
      ),
    ),
    ...sentences,
    ...missingSentences(plot, lines, accounts),
    ...omissionsOf(lines.map(({ selection }) => selection)),
    ...placeSentences(plot, data),
  ].join(" ");
}
