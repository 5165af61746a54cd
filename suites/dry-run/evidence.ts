import { strToU8, type Zippable, zipSync } from 'fflate';
import { nth } from '../../io/lists.js';
import { kitVersion } from '../../io/package-root.js';
import { html, type HtmlContent, type Markup } from '../../reports/formats/html/markup.js';
import { maskCpr } from '../../reports/mask.js';
import { plainPage } from '../../reports/view/html.js';
import { danishTime, type Language, type Words, words } from '../../reports/words.js';
import { protocolTitle } from '../certification/cases.js';
import type { DryRun } from './dry-run.js';
import type { Served } from './http/reply.js';
import type { Journal } from './journal.js';
import type { Progress, StepResult } from './progress.js';

interface EvidenceFile {
  name: string;
  content(): Uint8Array;
  /** The name of MedCom's file, if it is one. */
  example?: string;
  /** The position of its move, if it is a message. */
  move?: number;
}

interface Row {
  progress: Progress;
  step: StepResult;
  files: EvidenceFile[];
}

/** A to Z, and then AA. */
function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

type Unnamed = Omit<EvidenceFile, 'name'> & { ending: string };

/** MedCom must be able to read a message as it lies, so it is taken out of its envelope. */
function filesOf({ round, exchanged, unasked }: Progress, step: StepResult, journal: Journal): Unnamed[] {
  const asKept = (name: string): Unnamed => ({
    ending: name.slice(name.lastIndexOf('.') + 1),
    content: () => journal.get(name),
  });
  const messages = exchanged.flatMap(({ file, stored, envelope, example }, index): Unnamed[] => {
    const isOwn = round.moves[index]?.step === step.number;
    const bare =
      envelope && file ? { ending: file.format, content: () => strToU8(file.content) } : { ...asKept(stored), example };
    const showsEnvelope = envelope && file && step.moves.includes(index) && step.isOfEnvelope;
    return [...(isOwn ? [{ ...bare, move: index }] : []), ...(showsEnvelope ? [asKept(stored)] : [])];
  });
  const forbidden = unasked.filter(({ faults }) => faults.has(step.number)).map(({ stored }) => stored);
  return [...messages, ...[...forbidden, ...step.tick.screenshots].map(asKept)];
}

function inNumberOrder(first: Row, second: Row): number {
  return first.step.number.localeCompare(second.step.number, 'en', { numeric: true });
}

/** Each protocol's steps, with their files under MedCom's names. No name holds anything that a user wrote. */
function protocolsIn({ cases, journal }: DryRun): Row[][] {
  const letters = new Map<string, number>();
  const rows = cases.flatMap((progress) => {
    const { section, release } = progress.case;
    const suffix = section?.protocol.suffix ? `_${section.protocol.suffix}` : '';
    return progress.steps.map((step): Row => {
      const stem = `${release.standard?.title}_${step.number}`;
      const files = filesOf(progress, step, journal).map(({ ending, ...file }) => {
        const index = letters.get(stem) ?? 0;
        letters.set(stem, index + 1);
        return { ...file, name: `${stem}_${letterOf(index)}${suffix}.${ending}` };
      });
      return { progress, step, files };
    });
  });
  const releases = [...new Set(rows.map(({ progress }) => progress.case.release))];
  return releases.map((release) =>
    rows.filter(({ progress }) => progress.case.release === release).sort(inNumberOrder),
  );
}

export const kitWords: Record<NonNullable<StepResult['kit']>, Words> = {
  todo: words('Ikke tjekket endnu', 'Not checked yet'),
  pass: words('Bestået', 'Passed'),
  fail: words('Fejlet', 'Failed'),
  unshown: words('Kan ikke ses i meddelelsen', 'The message does not show it'),
};

export const stateWords: Record<StepResult['state'], Words> = {
  open: words('Mangler', 'Open'),
  ok: words('OK', 'OK'),
  failed: words('Fejl', 'Failed'),
  'not-relevant': words('Ikke relevant', 'Not relevant'),
};

function rowOf({ progress, step, files }: Row, rows: Row[], language: Language, mask: boolean | undefined): Markup {
  const { number, text, kit, faults, needsPerson, tick, state } = step;
  const said =
    tick.result && (needsPerson || progress.isWaived)
      ? stateWords[tick.result]
      : needsPerson && words('Ikke markeret', 'Not ticked');
  const cited = rows.flatMap((other) =>
    other.progress === progress && other.step !== step
      ? other.files.filter(({ move = -1 }) => step.moves.includes(move))
      : [],
  );
  const caveats = progress.round.moves.flatMap(
    (move) => (move.kind === 'fetch' && move.step === number && move.caveats?.()) || [],
  );
  return html`<tr>
    <th scope="row">${number}</th>
    <td>${text[language]}${caveats.map((caveat) => html`<p class="soft">${caveat[language]}</p>`)}</td>
    <td>
      ${files.map(({ name, example }) => html`<p><code>${name}</code>${example && html` <span class="soft">(${example})</span>`}</p>`)}${cited.map(({ name }) => html`<p class="soft"><code>${name}</code></p>`)}
    </td>
    <td>
      ${kit && !progress.isWaived ? kitWords[kit][language] : '–'}${faults.map((fault) => html`<p lang="en">${mask === false ? fault : maskCpr(fault)}</p>`)}
    </td>
    <td>${said ? said[language] : '–'}${tick.note && html`<p class="note">${tick.note}</p>`}</td>
    <td><b>${stateWords[state][language]}</b></td>
  </tr>`;
}

const headings = [
  words('Trin', 'Step'),
  words('Handling', 'Action'),
  words('Filer', 'Files'),
  words('Tjekket af kittet', 'Checked by the kit'),
  words('Markeret af en person', 'Ticked by a person'),
  words('Resultat', 'Result'),
];

function tableOf(rows: Row[], language: Language, mask: boolean | undefined): HtmlContent {
  const { release, section } = nth(rows, 0).progress.case;
  const all = section?.protocol.sections.flatMap(({ steps }) => steps).length ?? 0;
  const counts = Object.entries(stateWords).map(
    ([state, word]) => `${word[language]}: ${rows.filter(({ step }) => step.state === state).length}.`,
  );
  const part =
    rows.length < all &&
    words(
      `Kun ${rows.length} af protokollens ${all} trin er med.`,
      `Only ${rows.length} of the protocol's ${all} steps are here.`,
    );
  return html`<h2>${section && protocolTitle(release, section.side)[language]} (${release.version})</h2>
    <p>${counts.join(' ')} ${part && part[language]}</p>
    <table>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading[language]}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map((row) => rowOf(row, rows, language, mask))}
      </tbody>
    </table>`;
}

const tableStyles = `
body { max-width: 90rem; }
table { margin-top: .5rem; background: var(--card); table-layout: fixed; }
thead th:first-child, thead th:last-child { width: 6rem; }
thead th:nth-child(2) { width: 30%; }
thead th:nth-child(3) { width: 23%; }
.note { white-space: pre-wrap; font-style: italic; }
@page { size: A4 landscape; }
`;

type Source = Pick<Served, 'dryRun' | 'mask'>;

/** A table to print, and to fill in MedCom's protocol from. */
export function stepTable({ dryRun, mask }: Source, language: Language): string {
  const title = words('Egentest, trin for trin', 'Self-test, step by step')[language];
  const lead = words(
    'Numrene er MedComs, og teksterne er kittets egne. Kittet tjekker kun meddelelser. Det, en person har markeret, har kittet ikke tjekket. Tabellen er ingen certificering.',
    "The numbers are MedCom's, and the texts are the kit's own. The kit checks only messages. What a person has ticked, the kit has not checked. The table is no certification.",
  );
  const tables = protocolsIn(dryRun).map((rows) => tableOf(rows, language, mask));
  const none =
    tables.length === 0 &&
    html`<p>
      ${words('Denne kørsel har ingen trin fra en protokol.', 'This run has no steps of a protocol.')[language]}
    </p>`;
  const made = `medcom-testkit ${kitVersion()}, ${danishTime(new Date().toISOString())[language]}`;
  return plainPage(
    title,
    language,
    html`<h1>${title}</h1>
      <p class="soft">${made}</p>
      <p>${lead[language]}</p>
      ${tables}${none}`,
    tableStyles,
  );
}

/** The table stands first and is not packed, so that the kit knows the zip for its own. */
export function evidenceZip(source: Source, language: Language): Uint8Array {
  const members: Zippable = { 'steps.html': [strToU8(stepTable(source, language)), { level: 0 }] };
  for (const { files } of protocolsIn(source.dryRun).flat()) {
    for (const { name, content } of files) members[name] = [content(), { level: /\.(?:png|jpg)$/.test(name) ? 0 : 3 }];
  }
  return zipSync(members);
}
