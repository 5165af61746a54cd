/** What the live page adds to the look of the reports. */
export const pageStyles = `
body { max-width: 78rem; }
h1 { font-size: 1rem; }
.masthead nav { margin: 0; }
.summary { padding: 0; }
.summary .figures { display: flex; flex-wrap: wrap; border-top: 0; }
.summary .figures div { flex: 0 1 8rem; padding: .75rem 1.25rem; }
.summary .figures .endpoint { flex: 1 1 12rem; text-align: right; }
.summary .endpoint dd { white-space: normal; }
.summary .endpoint code { font-size: 1.0625rem; user-select: all; }
.summary .bar { height: .3rem; margin: 0; border-radius: 0 0 10px 10px; }
.columns {
  display: grid; grid-template-columns: minmax(0, 21rem) minmax(0, 1fr); align-items: start;
  gap: .75rem; margin-top: .75rem;
}
main { display: flex; flex-direction: column; gap: .75rem; grid-area: 1 / 2; }
main > div:empty { display: none; }
#case .card > * + *, #latest > * + * { margin-top: .5rem; }
.columns h2 { margin: 0; font-size: 1.125rem; line-height: 1.35; }

#checklist { grid-area: 1 / 1; position: sticky; top: .75rem; max-height: calc(100vh - 10rem); overflow-y: auto; padding: .5rem; }
#checklist h2 { padding: .5rem .5rem .25rem; font-size: .8125rem; color: var(--soft); }
#checklist ul { padding: 0; list-style: none; }
#checklist button {
  position: relative; display: grid; grid-template-columns: 1.25rem minmax(0, 1fr); gap: .5rem; width: 100%; padding: .3rem .5rem;
  border: 0; border-radius: 6px; background: none; text-align: left; font-size: .875rem; cursor: pointer;
}
#checklist button:hover { background: var(--wash); }
#checklist button[aria-current=true] { background: var(--info-wash); font-weight: 600; }
small { color: var(--soft); font-weight: 400; }
.mark {
  display: grid; place-items: center; width: 1.25rem; height: 1.25rem; border: 1px solid var(--tone); border-radius: 50%;
  background: var(--tint); color: var(--tone); font-size: .75rem; font-weight: 700; line-height: 1;
}

.notice {
  display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; padding: .5rem 1.25rem;
  border-radius: 10px; background: var(--tint); color: var(--tone);
}
.notice[hidden] { display: none; }
#trouble { position: sticky; top: .5rem; z-index: 1; border: 1px solid var(--tone); }
.heading { display: flex; justify-content: space-between; align-items: start; gap: 1rem; }
.moves { margin: .75rem 0 0; padding: 0; list-style: none; }
.moves > li {
  display: grid; grid-template-columns: 1.25rem minmax(0, 1fr); gap: .75rem;
  padding: .6rem 0; border-top: 1px solid var(--line);
}
.moves > li:last-child { padding-bottom: 0; }
.moves .mark { margin-top: .1rem; }
.moves > li > div > * + * { margin-top: .5rem; }
.moves .later h3 { color: var(--soft); font-weight: 400; }
.moves dd { white-space: pre-wrap; }
.moves summary { color: var(--link); font-size: .875rem; }
.moves details ul { margin-top: .35rem; padding-left: 1.25rem; font-size: .875rem; }
.button {
  flex: none; padding: .25rem .8rem; border: 1px solid var(--soft); border-radius: 6px; background: var(--card);
  color: var(--ink); font-size: .875rem; cursor: pointer;
}
.button.main { border-color: var(--link); background: var(--link); color: var(--card); font-weight: 600; }

#upload h2 { font-size: 1rem; }
#upload > * + * { margin-top: .5rem; }
textarea {
  display: block; width: 100%; padding: .5rem .75rem; border: 1px solid var(--soft); border-radius: 6px;
  background: var(--wash); color: inherit; font: .8125rem var(--mono); resize: vertical;
}
#upload p {
  display: flex; flex-wrap: wrap; justify-content: space-between; align-items: center;
  gap: .5rem 1rem; font-size: .875rem;
}
#upload input { max-width: 100%; }
.actions { display: flex; flex: none; gap: .5rem; }
#case-title:focus { outline: none; }
.moves .notice { padding: .4rem .75rem; font-size: .875rem; }
.moves details .view { margin-top: .4rem; }
.steps { margin: .5rem 0 .75rem; padding: 0; list-style: none; }
.steps > li { padding: .55rem 0; border-top: 1px solid var(--line); }
.step { display: grid; grid-template-columns: 1.25rem minmax(0, 1fr); gap: .75rem; }
.step .mark { margin-top: .1rem; }
.fault { margin-top: .25rem; color: var(--bad); font-size: .875rem; }
.verdicts { display: flex; flex-wrap: wrap; align-items: center; gap: .35rem .75rem; margin-top: .35rem; }
.verdicts [role=group] { display: flex; gap: .35rem; }
.choice[aria-pressed=true] { border-color: var(--ink); background: var(--ink); color: var(--card); font-weight: 600; }
.proof { margin: .25rem 0 0 2rem; font-size: .875rem; }
.proof summary { width: fit-content; padding: .15rem 0; }
.proof > :not(summary) { display: block; margin-top: .35rem; }
.proof textarea { font: inherit; }
.shot { display: inline-flex; align-items: end; gap: .35rem; margin: 0 .75rem .35rem 0; }
.shot img { display: block; min-width: 1.5rem; max-width: 10rem; height: 4rem; border: 1px solid var(--line); object-fit: contain; }
#after { text-align: right; }
#findings ul, #manual ul { padding-left: 1.25rem; font-size: .875rem; }
#findings .finding { margin-top: .75rem; padding-top: .6rem; border-top: 1px solid var(--line); }
#findings .finding .example { margin: .25rem 0 0; padding: 0; border: 0; }
@media screen and (min-width: 72rem) {
  .verdicts { position: relative; width: fit-content; min-height: 1.9rem; }
  .proof { margin-top: -1.8rem; }
  .proof summary { margin-left: auto; }
}
@media screen and (max-width: 52rem) {
  .heading { flex-wrap: wrap; gap: .5rem; }
  .columns { display: flex; flex-direction: column; align-items: stretch; }
  #checklist { position: static; max-height: none; }
  .summary .figures div { flex: 1 1 4rem; padding: .6rem .75rem; }
  .summary .figures .endpoint { text-align: left; }
}
`;
