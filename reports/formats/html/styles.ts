/** The look of the kit's pages: colours, type, cards, badges and tables. */
export const styles = `
:root {
  color-scheme: light dark;
  --page: #f4f6f9; --card: #fff; --ink: #17212e; --soft: #536072; --line: #d9dfe7; --wash: #f4f6f9; --link: #0b57b8;
  --good: #13703f; --good-wash: #e2f4e9; --bad: #b4232a; --bad-wash: #fdebeb;
  --warn: #855400; --warn-wash: #fdf2d8; --info: #245ba3; --info-wash: #e6effb;
  --mono: ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0f141b; --card: #181f29; --ink: #e6ebf2; --soft: #a3afbf; --line: #323d4c; --wash: #121821; --link: #83b7ff;
    --good: #67d396; --good-wash: #143123; --bad: #ff9494; --bad-wash: #401c1f;
    --warn: #f0c05f; --warn-wash: #392d10; --info: #8fbcf7; --info-wash: #172a44;
  }
}
* { box-sizing: border-box; }
body {
  margin: 0 auto; max-width: 68rem; padding: 1.5rem 1.5rem 3rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif; overflow-wrap: anywhere;
}
h1, h2, h3, h4, p, ul, dl, dd, pre { margin: 0; }
h2 { font-size: 1.25rem; margin: 2.25rem 0 .75rem; }
h3, h4 { font-size: 1rem; }
a { color: var(--link); }
code, pre { font-family: var(--mono); font-size: .8125rem; }
pre { white-space: pre-wrap; background: var(--wash); border: 1px solid var(--line); border-radius: 6px; padding: .5rem .75rem; }
summary { cursor: pointer; }
input, select, button { font: inherit; color: inherit; }
input[type=search], select { background: var(--card); border: 1px solid var(--soft); border-radius: 6px; padding: .3rem .5rem; }
::placeholder { color: var(--soft); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
.soft { color: var(--soft); }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: 1rem 1.25rem; }
.card + .card, p + .card, h3 + .card { margin-top: .75rem; }
.good { --tone: var(--good); --tint: var(--good-wash); }
.bad { --tone: var(--bad); --tint: var(--bad-wash); }
.warn { --tone: var(--warn); --tint: var(--warn-wash); }
.info { --tone: var(--info); --tint: var(--info-wash); }
.plain { --tone: var(--ink); }
.quiet { --tone: var(--soft); --tint: var(--wash); }
.badge {
  display: inline-block; padding: .05rem .55rem; border-radius: 1rem; background: var(--tint); color: var(--tone);
  font-size: .75rem; font-weight: 600; white-space: nowrap;
}
table { width: 100%; border-collapse: collapse; font-size: .875rem; }
th, td { padding: .4rem .5rem; text-align: left; vertical-align: top; border-top: 1px solid var(--line); }
thead th { border-top: 0; color: var(--soft); font-weight: 600; overflow-wrap: normal; }
tbody th { font-weight: 400; }
.number { text-align: right; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
@media screen and (max-width: 40rem) {
  body { padding: 1rem .75rem 2rem; }
  .card { padding: .75rem; }
  th, td { padding: .35rem .25rem; }
  table { font-size: .8125rem; }
}
`;

export const reportStyles = `
.masthead { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; margin-bottom: .75rem; }
.verdict { padding: 0; border-top: 5px solid var(--tone); }
.outcome { display: flex; align-items: center; gap: 1.75rem; padding: 1.5rem; }
.outcome h1 { font-size: 2rem; line-height: 1.15; color: var(--tone); margin-bottom: .35rem; }
.outcome .lead { font-size: 1.0625rem; }
.dial { flex: none; width: 8rem; height: 8rem; }
.dial circle { fill: none; stroke: var(--line); stroke-width: 9; }
.dial .arc { stroke: var(--tone); }
.dial text { fill: var(--ink); text-anchor: middle; font-size: 32px; font-weight: 700; }
.dial .of { fill: var(--soft); font-size: 10px; font-weight: 400; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); border-top: 1px solid var(--line); }
.figures div { display: flex; flex-direction: column-reverse; justify-content: start; padding: .75rem 0 .75rem 1.5rem; }
.figures dt { color: var(--soft); font-size: .8125rem; }
.figures dd { font-size: 1.375rem; font-weight: 700; color: var(--tone); white-space: nowrap; }
.facts { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1rem; font-size: .875rem; }
.verdict .facts { padding: .85rem 1.5rem; border-top: 1px solid var(--line); }
.facts dt { color: var(--soft); grid-column: 1; }
.facts dd { grid-column: 2; }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin-top: 1rem; }

.coverage h3 { margin-bottom: .5rem; }
.strand { display: grid; grid-template-columns: 12rem minmax(0, 1fr); gap: .5rem 1.5rem; padding: .75rem 0; border-top: 1px solid var(--line); }
.strand:last-child { padding-bottom: 0; }
.strand h4 { font-size: .9375rem; }
.bar { display: block; width: 100%; min-width: 2.5rem; height: .45rem; margin: .3rem 0 .15rem; border-radius: 1rem; background: var(--line); }
.bar rect { fill: var(--good); }
.chips { display: flex; flex-wrap: wrap; align-content: start; gap: .35rem; padding: 0; list-style: none; }
.chips li { position: relative; padding: .1rem .55rem; border: 1px dashed var(--warn); border-radius: 6px; color: var(--warn); font-size: .8125rem; }
.chips .optional { border: 1px dotted var(--soft); color: var(--soft); }
.chips .shown { border: 1px solid transparent; background: var(--good-wash); color: var(--good); }
.part { font-size: .8125rem; }
.part summary { display: grid; grid-template-columns: 11rem minmax(0, 1fr) max-content; gap: .75rem; padding: .15rem 0; }
.part summary > :first-child::before, .rule > summary .soft:last-child::before { content: "▸ "; color: var(--soft); }
.part[open] summary > :first-child::before, .rule[open] > summary .soft:last-child::before { content: "▾ "; }
.part .chips { margin: .35rem 0 .75rem; }
.cells { display: flex; flex-wrap: wrap; align-content: center; gap: 3px; }
.cells i { width: .7rem; height: .7rem; border: 1px solid var(--warn); border-radius: 2px; }
.cells .optional { border: 1px dotted var(--soft); }
.cells .shown { border: 1px solid var(--good); background: var(--good); }

.filters { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 1rem; margin-bottom: .75rem; font-size: .875rem; }
.filters input[type=search] { flex: 1 1 14rem; min-width: 0; }
.filters[hidden] { display: none; }
.rule { border-left: 4px solid var(--tone); }
.rule > summary { display: grid; grid-template-columns: max-content minmax(0, 1fr) max-content; align-items: baseline; gap: .15rem .75rem; }
.rule > summary code { grid-area: 2 / 2 / auto / -1; color: var(--soft); }
.rule > summary .soft { font-size: .8125rem; }
.rule > :not(summary), .example > * + * { margin-top: .5rem; }
.advice { padding: .5rem .75rem; border-radius: 6px; background: var(--info-wash); }
.example { border-top: 1px solid var(--line); padding-top: .6rem; margin-top: .75rem; }
.example .place { display: flex; flex-wrap: wrap; gap: 0 1rem; }
.more summary { color: var(--link); font-size: .875rem; }
.others ul { padding: .35rem 0 0 1.25rem; }
.source { padding: .35rem 0; }
.source > span { display: flex; padding-right: .5rem; }
.source .line { flex: none; width: 3.5rem; padding-right: .75rem; text-align: right; color: var(--soft); user-select: none; white-space: nowrap; }
.source .marked { background: var(--tint); }
.source mark { background: none; color: var(--tone); font-weight: 700; text-decoration: underline wavy; text-underline-offset: 3px; }
.replay { user-select: all; }
.list td:first-child { width: 1%; }
.groups { margin-bottom: .75rem; }
footer { margin-top: 2.5rem; font-size: .8125rem; color: var(--soft); }
footer p + p { margin-top: .35rem; }

@media screen { .filtered { display: none; } }
@media screen and (max-width: 40rem) {
  .outcome { gap: 1rem; padding: 1rem; }
  .outcome .lead { font-size: 1rem; }
  .outcome h1 { font-size: 1.5rem; }
  .dial { width: 5.5rem; height: 5.5rem; }
  .figures div, .verdict .facts { padding: .6rem 1rem; }
  .strand { grid-template-columns: minmax(0, 1fr); }
  .part summary { grid-template-columns: minmax(0, 1fr) max-content; gap: 0 .5rem; }
  .part .cells { grid-area: 2 / 1 / auto / -1; }
  .rule > summary { display: flex; flex-wrap: wrap; }
  .source .line { width: 2.75rem; padding-right: .5rem; }
}
@page { size: A4; margin: 15mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #536072; } }
@media print {
  :root { font-size: 13px; }
  body { max-width: none; padding: 0; background: none; font-size: 12px; print-color-adjust: exact; }
  nav, .filters, .more { display: none; }
  h2, h2 + p, h3, summary, .advice { break-after: avoid; }
  .rule, .example, .strand, .verdict, tr, pre { break-inside: avoid; }
  footer { margin-top: 1rem; break-before: avoid; }
  .card { box-decoration-break: clone; }
  .part summary > :first-child::before, .rule > summary .soft:last-child::before { content: none !important; }
  .part .chips .shown { display: none; }
  .part .chips { margin: .1rem 0 .35rem; }
  .published::after { content: attr(href); margin-left: .5rem; color: var(--soft); font-size: .75rem; display: inline-block; }
}
`;
