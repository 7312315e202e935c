export const STYLES = `
:root { color-scheme: light; --line: #d9d9d9; --quiet: #555; }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 16px 20px 60px; max-width: 1240px; color: #1a1a1a; background: white;
  font: 15px/1.45 system-ui, "DejaVu Sans", sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; margin: 0 0 4px; }
h2 { font-size: 1.2rem; margin: 40px 0 8px; padding-top: 12px; border-top: 1px solid var(--line); }
h3 { font-size: 1rem; margin: 0 0 6px; }
p { margin: 6px 0; max-width: 95ch; }
a { color: #0059a0; }
code { font: 0.88em ui-monospace, "DejaVu Sans Mono", monospace; }
nav { display: flex; flex-wrap: wrap; gap: 2px 16px; font-size: 0.88rem; margin: 6px 0; }
.grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 460px), 1fr)); gap: 28px 36px; margin-top: 20px; }
figure { margin: 0; min-width: 0; }
figure.table { margin-top: 24px; }
figcaption, .quiet { color: var(--quiet); font-size: 0.86rem; }
.chart { display: block; width: 100%; }
.scroll { overflow-x: auto; margin-bottom: 6px; }
table { border-collapse: collapse; font-size: 0.88rem; overflow-wrap: normal; }
th, td { padding: 4px 14px 4px 0; text-align: left; vertical-align: top; border-bottom: 1px solid var(--line); }
thead th { border-bottom: 1.5px solid #333; vertical-align: bottom; }
td.numeric, th.numeric { text-align: right; font-variant-numeric: tabular-nums; }
td.numeric, td.short { white-space: nowrap; }
td.long { min-width: 220px; overflow-wrap: anywhere; }
@media (max-width: 700px) { body { padding: 12px 12px 40px; } }
`;
