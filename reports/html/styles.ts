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
