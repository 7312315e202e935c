/** The answer in a sentence, and every claim with its verdict. */
import { type Html, html } from "../page/html.ts";
import { brokeGuarantee, isProven, isUnfinished, type Results } from "../results.ts";
import { numberColumns, type Table, textColumns } from "../tables/table.ts";
import { counted, listed, whole } from "../wording.ts";
import { type Finding, rebuildCommand, type Verdict } from "./findings.ts";

const LOOKS: Readonly<Record<Verdict, string>> = {
  held: "held",
  "held with a correction": "corrected",
  failed: "failed",
  "not tested by this sweep": "untested",
};

export function summary(results: Results, all: readonly Finding[]): string {
  const parts = Object.keys(LOOKS).flatMap((verdict) => {
    const count = all.filter((finding) => finding.verdict === verdict).length;
    const verb = verdict.startsWith("not") ? `${count === 1 ? "was" : "were"} ${verdict}` : verdict;
    return count > 0 ? [`${count} ${verb}`] : [];
  });
  const unfinished = results.rows.filter(isUnfinished).length;
  const broken = results.rows.filter(brokeGuarantee).length;
  return [
    `Of ${all.length} claims, ${listed(parts)}.`,
    `The burning number b is proven on ${whole(results.graphs.filter(isProven).length)} of ${counted(results.graphs.length, "graph")}.`,
    broken > 0 && `${counted(broken, "run")} broke a guarantee.`,
    unfinished > 0 && `${whole(unfinished)} of ${counted(results.rows.length, "run")} timed out or failed.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A line breaks between flags, and not inside one. */
function commandHtml(command: string): Html {
  return html`<code>${command.split(/ (?=--)/).map((part, i) => html`${i > 0 && " "}<span>${part}</span>`)}</code>`;
}

function caveats({ unfinished, undecided }: Finding): Html {
  return html`${unfinished > 0 && html`<a class="caveat" href="#problems">${counted(unfinished, "run")} in error or timed out</a>`}${undecided > 0 && html`<span class="caveat">${counted(undecided, "graph")} undecided</span>`}`;
}

function rowHtml(finding: Finding): Html {
  const { claim, verdict, tested, violations, tightest } = finding;
  return html`<tr><th scope="row">${claim.name}</th><td><span class="verdict ${LOOKS[verdict]}">${verdict}</span>${caveats(finding)}</td>
<td class="statement">${claim.statement}</td>
<td class="numeric" data-label="Graphs tested">${whole(tested)}</td><td class="numeric" data-label="Violations">${tested > 0 ? whole(violations) : "–"}</td>
${tightest ? html`<td class="tightest" data-label="Tightest case">${tightest.words()}${commandHtml(rebuildCommand(tightest.row))}</td>` : html`<td></td>`}</tr>\n`;
}

export function claimsHtml(all: readonly Finding[]): Html {
  return html`<table class="claims" id="claims"><thead><tr><th>Claim</th><th>Verdict</th><th>Statement</th><th class="numeric">Graphs</th>
<th class="numeric">Violations</th><th>Tightest case, and its command</th></tr></thead><tbody>${all.map(rowHtml)}</tbody></table>
<p class="quiet" style="max-width: none">Violations are of the claim as the arXiv text has it, and the tightest case is within the claim as corrected. n is the number of vertices, δ the
minimum degree, d the diameter, pl and tl the lengths of the decompositions used, and g* the guess that BurnGuess’s search ends on.
<a href="tables/claims.csv">CSV</a> <a href="tables/claims.tex">LaTeX</a></p>`;
}

export function claimsTable(all: readonly Finding[]): Table {
  return {
    id: "claims",
    title: "The claims of “Burning Two Worlds”, tested",
    caption:
      "Violations are of the claim as the arXiv text has it, and the tightest case is within the claim as corrected.",
    columns: [
      ...textColumns("Claim", "Statement", "Verdict"),
      ...numberColumns("Graphs", "Violations"),
      ...textColumns("Tightest case"),
      { title: "Command", dataOnly: true },
      ...numberColumns("Unfinished runs"),
      { title: "Undecided graphs", numeric: true, dataOnly: true },
    ],
    rows: all.map(({ claim, verdict, tested, violations, tightest, unfinished, undecided }) => [
      ...[claim.name, claim.statement, verdict, String(tested), tested > 0 ? String(violations) : ""],
      ...(tightest ? [tightest.words(), rebuildCommand(tightest.row)] : ["", ""]),
      ...[unfinished, undecided].map(String),
    ]),
  };
}
