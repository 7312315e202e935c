/** The answer in a sentence, and every claim with its verdict. */
import { isUnfinished } from "../../experiments/language/on-rows.ts";
import type { Results } from "../folder/results.ts";
import { brokeGuarantee, isProven } from "../folder/run.ts";
import { fileLinks } from "../page/file-links.ts";
import { type Html, html } from "../page/html.ts";
import { graphSet } from "../query/graph-set.ts";
import { numberColumns, type Table, textColumns } from "../tables/table.ts";
import { counted, listed, whole } from "../wording.ts";
import type { Finding, Verdict } from "./findings.ts";

const LOOKS: Readonly<Record<Verdict, string>> = {
  held: "held",
  "held with a correction": "corrected",
  failed: "failed",
  "not tested by this sweep": "untested",
};

/** A finding of the paper's that the sweep says nothing of. */
export const isSilent = ({ claim, cases, unfinished, counts }: Finding): boolean =>
  !claim.own && cases.length + unfinished + counts.undecided === 0;

function verdictCounts(some: readonly Finding[]): string {
  return listed(
    Object.keys(LOOKS).flatMap((verdict) => {
      const count = some.filter((finding) => finding.verdict === verdict).length;
      const verb = verdict.startsWith("not") ? `${count === 1 ? "was" : "were"} ${verdict}` : verdict;
      return count > 0 ? [`${count} ${verb}`] : [];
    }),
  );
}

/** `audit` if the report leads with the paper. */
export function summary(results: Results, all: readonly Finding[], audit: boolean): string {
  const leading = all.filter(({ claim }) => audit || claim.own);
  const failed = all.filter(({ claim, verdict }) => !audit && !claim.own && verdict === "failed");
  const unfinished = results.rows.filter(isUnfinished).length;
  const broken = results.rows.filter(brokeGuarantee).length;
  return [
    !audit && `${counted(results.rows.length, "run")} of ${counted(results.algorithms.length, "algorithm")}.`,
    leading.length > 0 && `Of ${counted(leading.length, "claim")}, ${verdictCounts(leading)}.`,
    `The burning number b is proven on ${whole(results.graphs.filter(isProven).length)} of ${counted(results.graphs.length, "graph")}.`,
    failed.length > 0 && `${listed(failed.map(({ claim }) => claim.name))} of “Burning Two Worlds” failed.`,
    broken > 0 && `${counted(broken, "run")} broke a guarantee.`,
    unfinished > 0 && `${whole(unfinished)} of ${counted(results.rows.length, "run")} timed out or failed.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A line breaks between flags, and not inside one. */
function commandHtml(where: string, command: string): Html {
  return html`<div class="command">${where} <code>${command.split(/ (?=--)/).map((part, i) => html`${i > 0 && " "}<span>${part}</span>`)}</code></div>`;
}

function caveats({ claim, unfinished, reported, counts: { undecided, lacking } }: Finding): Html {
  const notes = [
    undecided > 0 && `${counted(undecided, "graph")} undecided`,
    claim.own && lacking > 0 && `${counted(lacking, "graph")} without a value`,
    reported > 0 && `${counted(reported, "graph")} with reported rounds`,
  ];
  return html`${unfinished > 0 && html`<a class="caveat" href="#problems">${counted(unfinished, "run")} in error or timed out</a>`}${notes.map((note) => note && html`<span class="caveat">${note}</span>`)}`;
}

export const verdictHtml = (verdict: Verdict): Html =>
  html`<span class="verdict ${LOOKS[verdict]}">${verdict}</span>`;

function rowHtml(finding: Finding): Html {
  const { claim, verdict, cases, counts, tightest } = finding;
  return html`<tr><th scope="row" class="${claim.own && "own"}">${claim.name}</th><td>${verdictHtml(verdict)}${caveats(finding)}</td>
<td class="statement" title="${claim.claim}">${claim.statement}${claim.remark && html`<div class="quiet">${claim.remark}</div>`}</td>
<td class="numeric" data-label="Graphs tested">${whole(cases.length)}</td><td class="numeric" data-label="Violations">${cases.length > 0 ? whole(counts.fails) : "–"}</td>
${tightest ? html`<td class="tightest" data-label="Tightest case">${tightest.words()}${commandHtml("In the folder:", tightest.folderCommand())}${commandHtml("Without it:", tightest.command())}</td>` : html`<td></td>`}</tr>\n`;
}

const AS_PRINTED =
  "Violations are of the claim as the arXiv text has it, and the tightest case is within the claim as corrected.";
const SYMBOLS =
  "n is the number of vertices, δ the minimum degree, d the diameter, pl and tl the lengths of the decompositions used, which may exceed the graph’s own path-length and tree-length, and g* the guess that BurnGuess’s search ends on.";
const COMMANDS =
  "Only the folder has a graph’s decomposition, so that pl, tl, g* and the rounds may differ without it.";
const EVIDENCE =
  "A claim that held has no counterexample among these graphs, which is no proof. A graph counts if the premise is true of it, and its whole bracket on b gives one answer.";

/** Of the user's claims, or of the paper's. */
export function claimsHtml(some: readonly Finding[]): Html {
  const own = some.some(({ claim }) => claim.own);
  const [shown, silent] = [some.filter((finding) => !isSilent(finding)), some.filter(isSilent)];
  const untested =
    silent.length > 0 &&
    html`<p class="quiet wide">Not tested by this sweep: ${listed(silent.map(({ claim }) => claim.name))}.</p>`;
  return html`<table class="claims" id="${own ? "own-claims" : "claims"}"><thead><tr><th>Claim</th><th>Verdict</th><th>Statement</th><th class="numeric">Graphs</th>
<th class="numeric">Violations</th><th>Tightest case, and its commands</th></tr></thead><tbody>${shown.map(rowHtml)}</tbody></table>${untested}
<p class="quiet wide">${own ? EVIDENCE : `${AS_PRINTED} ${SYMBOLS}`} ${COMMANDS}${fileLinks("tables/claims", ["csv", "tex"])}</p>`;
}

export function claimsTable(all: readonly Finding[]): Table {
  const own = all.some(({ claim }) => claim.own);
  return {
    id: "claims",
    title: own ? "The claims, tested" : "The claims of “Burning Two Worlds”, tested",
    caption: own ? EVIDENCE : AS_PRINTED,
    columns: [
      ...textColumns("Claim", "Statement", "Verdict"),
      ...numberColumns("Graphs", "Violations"),
      ...textColumns("Tightest case"),
      { title: "Command", dataOnly: true },
      { title: "Unfinished runs", numeric: true, dataOnly: all.every(({ unfinished }) => unfinished === 0) },
      ...["Undecided graphs", "Tested as", "Command in the folder"].map((title) => ({
        title,
        dataOnly: true,
      })),
      {
        title: "Graphs with reported rounds",
        numeric: true,
        dataOnly: all.every(({ reported }) => reported === 0),
      },
    ],
    rows: all.map(({ claim, verdict, cases, counts, tightest, unfinished, reported }) => {
      const tested = [cases.length, cases.length > 0 ? counts.fails : ""];
      const closest = [tightest?.words() ?? "", tightest?.command() ?? ""];
      const open = [unfinished, counts.undecided];
      return [
        claim.name,
        claim.statement,
        verdict,
        ...tested,
        ...closest,
        ...open,
        claim.claim,
        tightest?.folderCommand() ?? "",
        reported,
      ].map(String);
    }),
    dataOnlyRows: new Set([...all.keys()].filter((i) => (own ? !all[i].claim.own : isSilent(all[i])))),
    filesOnly: true,
  };
}

const MOST_SHOWN = 100;

export function counterexampleTable(results: Results, all: readonly Finding[]): Table {
  const found = all.flatMap(({ claim, cases }) =>
    cases
      .filter(({ fails, excused }) => fails && !excused)
      .sort((a, b) => Number(a.row.n) - Number(b.row.n))
      .map((each, rank) => ({ ...each, claim, rank })),
  );
  const hidden = new Set([...found.keys()].filter((i) => found[i].rank >= MOST_SHOWN));
  return {
    id: "counterexamples",
    title: "Counterexamples",
    caption: `${hidden.size > 0 ? `For each claim, the ${MOST_SHOWN} smallest graphs` : "The smallest graphs come first"}. The CSV file has all, with the command that gives each.`,
    columns: [
      ...textColumns("Claim", "Graph"),
      ...numberColumns("n"),
      ...textColumns("Sides"),
      ...["Command", "Command in the folder"].map((title) => ({ title, dataOnly: true })),
    ],
    rows: found.map(({ claim, row, words, command, folderCommand }) => [
      claim.name,
      row.graph,
      String(row.n),
      words(),
      command(),
      folderCommand(),
    ]),
    graphSets: found.map(({ row }) => graphSet(results, [row.graph])),
    dataOnlyRows: hidden,
    long: true,
    keys: 2,
  };
}
