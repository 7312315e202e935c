export const STYLES = `
:root { color-scheme: light; --line: #d9d9d9; --quiet: #555; --chosen: #e3eefa; }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 16px 20px 60px; max-width: 1240px; color: #1a1a1a; background: white;
  font: 15px/1.45 system-ui, "DejaVu Sans", sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; margin: 0 0 4px; }
h2 { font-size: 1.2rem; display: inline; }
section > details { border-top: 1px solid var(--line); }
section > details[open] { padding-bottom: 32px; }
section > details > summary { padding: 10px 0; cursor: pointer; }
h3 { font-size: 1rem; display: inline; margin: 0 8px 0 0; }
figure > header { margin-bottom: 6px; }
figure > header .verdict { font-size: 0.84rem; }
p { margin: 6px 0; max-width: 95ch; }
a { color: #0059a0; }
code { font: 0.88em ui-monospace, "DejaVu Sans Mono", monospace; }
nav { display: flex; flex-wrap: wrap; gap: 2px 16px; font-size: 0.88rem; margin: 6px 0; }
.grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 460px), 1fr)); gap: 28px 36px; margin-top: 20px; }
p.wide { max-width: none; }
p.warning { padding: 6px 10px; border-left: 4px solid #a32a00; background: #fdeae3; }
#overview .grid { grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr)); gap: 20px; margin: 12px 0 20px; }
#overview figcaption { color: inherit; font-size: 0.92rem; }
#overview figcaption a { font-size: 0.8rem; }
.caveat { display: block; font-size: 0.76rem; white-space: nowrap; color: var(--quiet); }
a.caveat { color: #a32a00; font-weight: bold; }
#single .grid { display: block; }
figure { margin: 0; min-width: 0; }
figure.table { margin-top: 24px; }
figcaption, .quiet { color: var(--quiet); font-size: 0.86rem; }
.chart { display: block; width: 100%; }
.chart svg { max-width: 100%; height: auto; overflow: visible; }
figure.panels { grid-column: 1 / -1; }
/* A shadow shows at the right edge only while there is more to scroll to. */
.scroll { overflow-x: auto; margin-bottom: 6px; background: linear-gradient(to left, white 60%, transparent) right / 40px 100% no-repeat local,
  linear-gradient(to left, #0003, transparent) right / 14px 100% no-repeat scroll; }
table { border-collapse: collapse; font-size: 0.88rem; overflow-wrap: normal; }
th, td { padding: 4px 14px 4px 0; text-align: left; vertical-align: top; border-bottom: 1px solid var(--line); }
thead th { border-bottom: 1.5px solid #333; vertical-align: bottom; }
td.numeric, th.numeric { text-align: right; font-variant-numeric: tabular-nums; }
td.numeric, td.short { white-space: nowrap; }
/* The first column stays in view, and leaves most of a narrow window to the others. Its rule shows where it hides them. */
.scroll table { border-collapse: separate; border-spacing: 0; }
.scroll tr > :first-child:not(.group) { position: sticky; left: 0; min-width: 0; padding-right: 8px; border-right: 1px solid var(--line); background: white; }
.scroll tr > :nth-child(2) { padding-left: 8px; }
.scroll tr > :first-child div, .scroll th:first-child button { width: max-content; max-width: 36vw; white-space: normal; overflow-wrap: anywhere; }
.scroll tr > .numeric:first-child div { margin-left: auto; }
td.long { min-width: 220px; overflow-wrap: anywhere; }
thead th.group { text-align: center; border-bottom: 1px solid #333; border-right: 14px solid transparent; padding-right: 0; }
thead th.blank { border-bottom: 0; }
th button { all: unset; cursor: pointer; white-space: nowrap; }
th button:focus-visible { outline: 2px solid #0059a0; }
th[aria-sort="ascending"] button::after { content: " ▲"; content: " ▲" / ""; }
th[aria-sort="descending"] button::after { content: " ▼"; content: " ▼" / ""; }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 12px; margin-bottom: 6px; font-size: 0.88rem; }
.controls input, .controls button { font: inherit; }
.claims tbody th.own { white-space: normal; overflow-wrap: anywhere; min-width: 8em; }
.claims { width: 100%; font-size: 0.84rem; line-height: 1.3; margin: 6px 0; }
.claims th, .claims td { padding-top: 3px; padding-bottom: 3px; }
.claims tbody th { white-space: nowrap; }
.claims .command { color: var(--quiet); font-size: 0.72rem; }
.claims code { font-size: inherit; user-select: all; white-space: pre-wrap; overflow-wrap: anywhere; }
.claims code span { display: inline-block; }
#corrections .grid { grid-template-columns: repeat(auto-fill, minmax(min(100%, 330px), 1fr)); }
figcaption a { white-space: nowrap; }
.verdict { display: inline-block; padding: 0 7px; border-radius: 4px; white-space: nowrap; background: #eee; color: #333; }
.verdict.held { background: #dcefe6; color: #0b4a32; }
.verdict.corrected { background: #fdeecb; color: #5d4200; }
.verdict.failed { background: #a32a00; color: white; font-weight: bold; }
.definition summary { width: fit-content; padding: 3px 0; cursor: pointer; }
.definition pre { margin: 0 0 6px; padding: 8px 10px; overflow-x: auto; border-radius: 4px; background: #f4f4f4; color: #1a1a1a; }
.definition button { font: inherit; }
#tooltip, #pointed { position: absolute; z-index: 1; pointer-events: none; }
#pointed { border-radius: 3px; outline: 1.5px solid #1a1a1a; outline-offset: 2px; }
#tooltip { width: max-content; max-width: min(440px, 100% - 12px); padding: 5px 8px; border: 1px solid #999; border-radius: 4px;
  background: white; box-shadow: 0 2px 6px #0003; }
#tooltip table { font-size: 0.78rem; line-height: 1.3; }
#tooltip td { padding: 1px 0; border: 0; overflow-wrap: anywhere; }
#tooltip td:first-child { min-width: 9em; max-width: 14em; padding-right: 8px; text-align: right; color: var(--quiet); }
#tooltip td:last-child { min-width: 4em; }
.leads tbody tr { cursor: pointer; }
.leads tbody td:first-child div { color: #0059a0; }
.leads tbody tr:hover td { background: #f4f4f4; }
#graph-rows { width: min(1100px, 100% - 16px); max-width: none; max-height: calc(100% - 24px); padding: 0; border: 1px solid #999;
  border-radius: 6px; color: inherit; overscroll-behavior: contain; }
#graph-rows::backdrop { background: #0006; }
#graph-rows > div { padding: 0 14px 12px; }
#graph-rows header { position: sticky; top: 0; z-index: 1; display: flex; justify-content: space-between; align-items: start;
  padding: 12px 0 6px; background: white; }
#graph-rows header button { flex: none; font: inherit; }
#graph-rows .about { margin-bottom: 8px; font-size: 0.82rem; }
#graph-rows .about table { font-size: inherit; line-height: 1.3; }
#graph-rows .about td { padding: 1px 10px 1px 0; border: 0; overflow-wrap: anywhere; }
#graph-rows .about td:first-child { min-width: 9em; color: var(--quiet); }
#graph-rows.single :is(.controls, .several) { display: none; }
.commands { margin-top: 8px; padding: 4px 10px 10px; border-radius: 4px; background: var(--chosen); font-size: 0.88rem; }
.commands dl { display: grid; grid-template-columns: max-content 1fr; gap: 4px 12px; align-items: baseline; margin: 0; }
.commands dd { margin: 0; }
.commands code { user-select: all; white-space: pre-wrap; }
.vega-bind label { display: flex; align-items: center; gap: 10px; font-size: 0.88rem; }
.vega-bind input { order: 1; flex: 1; min-width: 0; height: 28px; }
.vega-bind-name { white-space: nowrap; }
.vega-bind label > span:last-child { min-width: 3ch; overflow-wrap: normal; }
@media (max-width: 900px) {
  body { padding: 12px 12px 40px; }
  .claims thead, .claims td:empty { display: none; }
  .claims tr { display: flex; flex-wrap: wrap; justify-content: space-between; padding: 7px 0; border-bottom: 1px solid var(--line); }
  .claims th, .claims td { border: 0; padding: 1px 0; }
  .claims .statement, .claims .tightest { width: 100%; }
  .claims td[data-label]::before { content: attr(data-label) ": "; color: var(--quiet); }
}
`;
