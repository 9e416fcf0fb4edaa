export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1c2127; --soft: #59636e; --rule: #d8dde3; --panel: #f4f6f8; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171b; --ink: #e3e7eb; --soft: #9ba6b1; --rule: #353c44; --panel: #1d2228; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; }
main { max-width: 1280px; margin: 0 auto; padding: 2rem clamp(0.75rem, 3vw, 2rem) 3rem; overflow-wrap: anywhere; }
h1 { margin: 0 0 0.25rem; font-size: 1.9rem; line-height: 1.2; letter-spacing: -0.01em; }
h2 { margin: 2.25rem 0 0.75rem; padding-bottom: 0.3rem; border-bottom: 1px solid var(--rule); font-size: 1.2rem; }
p { max-width: 75ch; margin: 0.25rem 0 0.75rem; color: var(--soft); }
dl { display: flex; flex-wrap: wrap; gap: 0.75rem 2.25rem; margin: 1.25rem 0; }
dt { color: var(--soft); font-size: 0.8rem; }
dd { margin: 0; font-weight: 600; }
pre { margin: 0; padding: 1rem; overflow-x: auto; border-radius: 6px; background: var(--panel); font-size: 0.85rem; }
.banner { margin: 1rem 0; padding: 0.75rem 1rem; border-left: 5px solid; border-radius: 4px; }
.banner p { max-width: none; margin: 0.25rem 0 0; color: inherit; white-space: pre-wrap; }
.failure { border-color: #d93025; background: #d9302520; }
.warning { border-color: #e69f00; background: #e69f0020; }
.tables { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 0 3rem; }
.tables > .figures { flex: 1 1 400px; }
.table { max-width: 100%; margin: 0.5rem 0 1rem; overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.92rem; font-variant-numeric: tabular-nums; }
caption { padding-bottom: 0.25rem; font-weight: 600; text-align: left; white-space: nowrap; }
th, td { padding: 0.3rem 0 0.3rem 1.5rem; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap; }
th { color: var(--soft); font-weight: 500; }
tr > :first-child { padding-left: 0; text-align: left; }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 360px), 1fr)); gap: 1.25rem; margin: 1rem 0; }
.figures.large { grid-template-columns: repeat(auto-fill, minmax(min(100%, 440px), 1fr)); }
figure { min-width: 0; margin: 0; }
.plot { display: block; width: 100%; max-width: 600px; height: auto; }
figure:has(> .wide) { grid-column: 1 / -1; }
.plot.wide { max-width: none; }
@media (min-width: 900px) { .plot.wide { font-size: 8px; stroke-width: 0.6; } }
@media print { figure, table { break-inside: avoid; } h2 { break-after: avoid; } }
`;
