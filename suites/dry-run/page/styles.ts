/** What the live page adds to the look of the reports. */
export const pageStyles = `
body { max-width: 78rem; }
h1 { font-size: 1rem; }
.masthead nav { margin: 0; }
.summary { padding: 0; }
.summary .figures { display: flex; flex-wrap: wrap; border-top: 0; }
.summary .figures div { flex: 0 1 8rem; padding: .75rem 1.25rem; }
.summary .figures .endpoint { flex: 1 1 18rem; text-align: right; }
.summary .endpoint dd { white-space: normal; }
.summary .endpoint code { font-size: 1.0625rem; user-select: all; }
#manual { margin-top: .75rem; }
.summary .bar { height: .3rem; margin: 0; border-radius: 0 0 10px 10px; }
.columns {
  display: grid; grid-template-columns: minmax(0, 24rem) minmax(0, 1fr); align-items: start;
  gap: .75rem; margin-top: .75rem;
}
#case > * + *, #latest:not(:empty) + *, #findings:not(:empty) { margin-top: .75rem; }
.columns h2 { margin: 0; font-size: 1.125rem; line-height: 1.35; }

#checklist { position: sticky; top: .75rem; max-height: calc(100vh - 10rem); overflow-y: auto; padding: .5rem; }
#checklist h2 { padding: .5rem .5rem .25rem; font-size: .8125rem; color: var(--soft); }
#checklist ul { padding: 0; list-style: none; }
#checklist button {
  position: relative; display: grid; grid-template-columns: 1.25rem minmax(0, 1fr); gap: .5rem; width: 100%; padding: .3rem .5rem;
  border: 0; border-radius: 6px; background: none; text-align: left; font-size: .875rem; cursor: pointer;
}
#checklist button:hover { background: var(--wash); }
#checklist button[aria-current=true] { background: var(--info-wash); font-weight: 600; }
#checklist small { color: var(--soft); font-weight: 400; }
.mark {
  display: grid; place-items: center; width: 1.25rem; height: 1.25rem; border: 1px solid var(--tone); border-radius: 50%;
  background: var(--tint); color: var(--tone); font-size: .75rem; font-weight: 700; line-height: 1;
}

.notice {
  display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; padding: .5rem 1.25rem;
  border-radius: 10px; background: var(--tint); color: var(--tone);
}
.notice[hidden] { display: none; }
#trouble { margin-bottom: .75rem; }
.heading { display: flex; justify-content: space-between; align-items: start; gap: 1rem; }
.steps { margin: .75rem 0 0; padding: 0; list-style: none; }
.steps > li {
  display: grid; grid-template-columns: 1.25rem minmax(0, 1fr); gap: .75rem;
  padding: .6rem 0; border-top: 1px solid var(--line);
}
.steps > li:last-child { padding-bottom: 0; }
.steps .mark { margin-top: .1rem; }
.steps > li > div > * + * { margin-top: .5rem; }
.steps .later h3 { color: var(--soft); font-weight: 400; }
.steps dd { white-space: pre-wrap; }
.steps summary { color: var(--link); font-size: .875rem; }
.steps details ul { margin-top: .35rem; padding-left: 1.25rem; font-size: .875rem; }
.button {
  flex: none; padding: .25rem .8rem; border: 1px solid var(--soft); border-radius: 6px; background: var(--card);
  color: var(--ink); font-size: .875rem; cursor: pointer;
}
.button.main { border-color: var(--link); background: var(--link); color: var(--card); font-weight: 600; }

#upload { margin-top: .75rem; }
#upload > * + * { margin-top: .5rem; }
#upload textarea {
  display: block; width: 100%; padding: .5rem .75rem; border: 1px solid var(--soft); border-radius: 6px;
  background: var(--wash); color: inherit; font: .8125rem var(--mono); resize: vertical;
}
#upload p {
  display: flex; flex-wrap: wrap; justify-content: space-between; align-items: center;
  gap: .5rem 1rem; font-size: .875rem;
}
#upload input { max-width: 100%; }
#findings ul, #manual ul { padding-left: 1.25rem; font-size: .875rem; }
#findings .finding { margin-top: .75rem; padding-top: .6rem; border-top: 1px solid var(--line); }
#findings .finding .example { margin: .25rem 0 0; padding: 0; border: 0; }
@media screen and (max-width: 52rem) {
  .heading { flex-wrap: wrap; gap: .5rem; }
  .columns { display: flex; flex-direction: column; align-items: stretch; }
  #checklist { position: static; order: 1; max-height: none; }
  .summary .figures div { flex: 1 1 4rem; padding: .6rem .75rem; }
  .summary .figures .endpoint { text-align: left; }
}
`;
