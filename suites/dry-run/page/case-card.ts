import type { Resource } from '../../../fhir/value.js';
import { listOf } from '../../../fhir/wording.js';
import type { AnyOrder } from '../../../generators/order.js';
import { findingExample } from '../../../reports/formats/html/findings.js';
import { badge, html, type HtmlContent, type Markup, type Tone } from '../../../reports/formats/html/markup.js';
import { masked } from '../../../reports/mask.js';
import type { ReportedFinding } from '../../../reports/result.js';
import { counted } from '../../../reports/text.js';
import { fileLink, viewMarkup } from '../../../reports/view/html.js';
import { severityWords } from '../../../reports/view/view.js';
import { type Language, type Phrase, type Words, words } from '../../../reports/words.js';
import { errorsIn } from '../../messaging/inspect.js';
import { namesOf } from '../../view/sketch.js';
import { viewOf } from '../../view/view.js';
import { type CaseStatus, entriesOf, type Entry, headingOf, type Move, type SendMove } from '../case.js';
import { stateWords } from '../evidence.js';
import type { Served } from '../http/reply.js';
import type { Exchanged, Progress } from '../progress.js';
import { remarksOf } from '../result.js';

/** What every part of the page is drawn with. */
export interface Drawing extends Served {
  language: Language;
  base: string;
  say(phrase: Phrase): string;
}

export const looks: Record<CaseStatus | 'waiting', { tone: Tone; sign: string; word: Words }> = {
  todo: { tone: 'quiet', sign: '', word: words('Mangler', 'To do') },
  started: { tone: 'info', sign: '›', word: words('I gang', 'Started') },
  waiting: { tone: 'info', sign: '›', word: words('Venter på dine markeringer', 'Waits for your ticks') },
  pass: { tone: 'good', sign: '✓', word: words('Bestået', 'Passed') },
  fail: { tone: 'bad', sign: '✕', word: words('Fejlet', 'Failed') },
  skip: { tone: 'quiet', sign: '–', word: words('Ikke kørt', 'Not run') },
  error: { tone: 'warn', sign: '!', word: words('Intet svar', 'No answer') },
};

/** A section is done only when a person's steps are too. */
export function lookOf(progress: Progress): (typeof looks)[CaseStatus] {
  const { status, steps, isWaived, hasWork } = progress;
  if (isWaived) return { ...looks.skip, word: stateWords['not-relevant'] };
  if (steps.length === 0 || progress.next || progress.ending || status === 'fail') return looks[status];
  if (!hasWork) return { ...looks.pass, word: words('Færdig', 'Done') };
  return steps.some(({ state }) => state !== 'open') || status === 'pass' ? looks.waiting : looks.todo;
}

export function mark({ tone, sign, word }: (typeof looks)[CaseStatus], { say }: Drawing): Markup {
  return html`<span class="mark ${tone}" role="img" aria-label="${say(word)}">${sign}</span>`;
}

export function bullets(items: string[]): Markup {
  return html`<ul lang="en">${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

/** The script makes the request. */
export function button(id: string, label: string, method: string, path: string, kind: string = ''): Markup {
  return html`<button class="button ${kind}" id="${id}" data-method="${method}" data-path="${path}">${label}</button>`;
}

export function pathOf(route: string, { case: { id } }: Progress, ...rest: string[]): string {
  return `/${route}/${[encodeURIComponent(id), ...rest].join('/')}`;
}

function downloads(bundle: Resource, { say }: Drawing): HtmlContent {
  const id = encodeURIComponent(String(bundle.id));
  const link = (format: string): Markup =>
    html`<a href="/fhir/Bundle/${id}?_format=${format}" download="${id}.${format}">${format.toUpperCase()}</a>`;
  return html`${link('json')} ${say(words('eller', 'or'))} ${link('xml')}`;
}

function fetchDetails(bundle: Resource, progress: Progress, drawing: Drawing): Markup {
  const { base, folders, say } = drawing;
  if (folders) {
    const held = folders.whyHeld();
    const now = button(
      'deliver',
      say(words('Læg den i indbakken nu', 'Put it in the inbox now')),
      'POST',
      pathOf('deliveries', progress),
    );
    return html`<p>${say(held ?? words('Den lægges i systemets indbakke.', "It is being put in your system's inbox."))} ${held && now}</p>`;
  }
  return html`<pre class="replay">GET ${base}/Bundle/${String(bundle.id)}</pre>
    <p>${say(words('Lad systemet hente den, eller gem den som', 'Have your system fetch it, or download it as'))} ${downloads(bundle, drawing)} ${say(words('og indlæs den selv.', 'and load it by hand.'))}</p>`;
}

function entryRow({ label, value, file }: Entry, { say, language }: Drawing): Markup {
  const link =
    file?.data && fileLink({ name: file.title, contentType: file.contentType ?? '', base64: file.data }, language);
  return html`<dt>${say(label)}</dt><dd>${say(value)} ${link}</dd>`;
}

function sendDetails(
  { demands, free, isUnordered, release }: SendMove,
  order: AnyOrder,
  progress: Progress,
  drawing: Drawing,
): Markup {
  const { base, folders, say } = drawing;
  const lead = demands
    ? words(
        'Enhver meddelelse, som opfylder scriptets krav, kan bruges. For eksempel:',
        'Any message that meets the assertions will do. For example:',
      )
    : words(
        'Indtast dette i systemet, uden andre tekster eller filer. Resten vælger du selv.',
        'Enter this in your system, with no other text or file. The rest is your own choice.',
      );
  const entries =
    !isUnordered &&
    html`<p>${say(lead)}</p><dl class="facts">${entriesOf(order, release ?? progress.case.release, free).map((entry) => entryRow(entry, drawing))}</dl>`;
  const assertions =
    demands &&
    html`<details><summary>${say(words(`${demands.length} krav`, counted(demands.length, 'assertion')))}</summary>${bullets(demands)}</details>`;
  const way = folders
    ? html`<p class="soft">${say(words('Kittet venter på en fil i systemets udbakke.', "The kit waits for a file in your system's outbox."))}</p>`
    : html`<pre class="replay">POST ${base}/Bundle</pre>`;
  return html`${entries}${assertions}${way}`;
}

/** The kit's own messages are about a test patient, whom the tester must be able to find. */
function drawn(
  { bundle, outcome, byKit }: Exchanged,
  { case: { release } }: Progress,
  { language, mask }: Drawing,
): HtmlContent {
  const findings = byKit ? [] : outcome.findings;
  return (
    bundle &&
    viewMarkup(
      viewOf({ resource: bundle, release, findings }, { language, mask: !byKit && mask !== false, withFiles: true }),
    )
  );
}

function exchangedDetails(move: Move, index: number, progress: Progress, drawing: Drawing): HtmlContent {
  const exchanged = progress.exchanged[index];
  if (!exchanged?.bundle) return undefined;
  const { say, folders } = drawing;
  const view = drawn(exchanged, progress, drawing);
  if (move.kind === 'send')
    return html`<details class="more" ${!exchanged.outcome.passed && 'open'}><summary>${say(words('Det sendte systemet', 'What your system sent'))}</summary>${view}</details>`;

  const isLast = !progress.exchanged.slice(index + 1).some(({ byKit }) => byKit);
  const summary = move.isToBeRefused
    ? words('Den skal afvises og må ikke vises for brugeren', 'It must be refused, and not shown to the user')
    : words('Det skal systemet nu kunne vise', 'What your system should now be able to show');
  const source =
    exchanged.example && html`${say(words('MedComs fil', "MedCom's file"))} <code>${exchanged.example}</code>. `;
  return html`<p class="soft">${source}${folders && say(words('Den er lagt i systemets indbakke. ', "It has been put in your system's inbox. "))}${say(words('Gem den som', 'Download it again as'))} ${downloads(exchanged.bundle, drawing)}.</p>
    <details class="more" ${isLast && 'open'}><summary>${say(summary)}</summary>${view}</details>`;
}

function moveItem(move: Move, index: number, progress: Progress, drawing: Drawing): Markup {
  const { say } = drawing;
  const isNext = move === progress.next;
  const outcome = progress.exchanged[index]?.outcome;
  const status = outcome ? (outcome.passed ? 'pass' : 'fail') : isNext ? 'started' : 'todo';
  const { handout, order } = isNext ? progress : { handout: undefined, order: undefined };
  const toDo =
    move.kind === 'send'
      ? order && sendDetails(move, order, progress, drawing)
      : handout && fetchDetails(handout.bundle, progress, drawing);
  const heading = order && move.kind === 'send' && !move.isUnordered ? headingOf(order) : move.heading;
  const caveats =
    move.kind === 'fetch' &&
    (isNext || outcome) &&
    move.caveats?.().map((caveat) => html`<p class="notice warn">${say(caveat)}</p>`);
  return html`<li class="${!isNext && !outcome && 'later'}" ${isNext && html`aria-current="step"`}>
    ${mark(looks[status], drawing)}
    <div><h3>${say(heading)} ${move.step && html`<small>${move.step}</small>`}</h3>${caveats}${toDo}${exchangedDetails(move, index, progress, drawing)}</div>
  </li>`;
}

function unaskedNote({ unasked }: Progress, { say }: Drawing): HtmlContent {
  const kinds = unasked
    .slice(-5)
    .map(({ message }) =>
      say(message?.standard ? namesOf(message.standard) : words('ulæselig fil', 'an unreadable file')),
    );
  return (
    kinds.length > 0 &&
    html`<p class="soft">${say(words('Også modtaget, uden at noget trin ventede på det', 'Also received, while no step waited for it'))}: ${unasked.length > kinds.length && '… '}${kinds.join(', ')}.</p>`
  );
}

/** The case that the page is at, with what to do next. */
export function caseCard(progress: Progress, drawing: Drawing): Markup {
  const { say } = drawing;
  const {
    case: { id, title, section },
    round,
    exchanged,
    unasked,
    isWaived,
  } = progress;
  const { tone, word } = lookOf(progress);
  const restart =
    (exchanged.length + unasked.length > 0 || isWaived) &&
    button('restart', say(words('Begynd forfra', 'Start again')), 'DELETE', pathOf('cases', progress));
  const skip =
    section?.isOptional &&
    !isWaived &&
    button('waive', say(stateWords['not-relevant']), 'POST', pathOf('waivers', progress));
  const optional =
    round.optional.length > 0 &&
    words(
      'Valgfrit: spring det over, hvis systemet ikke har funktionen.',
      `Optional: leave it out if your system lacks ${section ? 'the feature' : listOf(round.optional, 'or')}.`,
    );
  const moves =
    !isWaived &&
    round.moves.length > 0 &&
    html`<ol class="moves">${round.moves.map((move, index) => moveItem(move, index, progress, drawing))}</ol>`;
  return html`<div class="card">
    <div class="heading">
      <div><h2 id="case-title" tabindex="-1">${say(title)}</h2><p>${badge(tone, say(word))} <code class="soft">${id}</code></p></div>
      <p class="actions">${skip} ${restart}</p>
    </div>
    ${optional && html`<p class="soft">${say(optional)}</p>`}
    ${round.obstacle && html`<p lang="en">${round.obstacle}</p>`}
    ${moves} ${unaskedNote(progress, drawing)}
  </div>`;
}

const mostShown = 25;
const tones = { error: 'bad', warning: 'warn', information: 'info' } as const;

function findingList(findings: ReportedFinding[], { say }: Drawing): HtmlContent {
  const item = (finding: ReportedFinding): Markup => html`<div class="finding ${tones[finding.severity]}">
    <p>${badge(tones[finding.severity], say(severityWords[finding.severity]))} <code class="soft">${finding.rule}</code></p>
    <div lang="en">${findingExample(finding, 'message')}</div>
  </div>`;
  const left = findings.length - mostShown;
  return [
    findings.slice(0, mostShown).map(item),
    left > 0 &&
      html`<p class="finding soft">${say(words(`Rapporten har ${left} fund mere.`, `The report has ${counted(left, 'more finding')}.`))}</p>`,
  ];
}

/** What the messages of one case were found to have. Warnings are folded away while there are errors. */
export function findingsCard(progress: Progress, drawing: Drawing): HtmlContent {
  const { say, mask } = drawing;
  const { findings, notChecked } = mask === false ? remarksOf(progress) : masked(remarksOf(progress));
  if (findings.length + notChecked.length === 0) return undefined;
  const errors = errorsIn(findings);
  const others = findings.filter((finding) => !errors.includes(finding));
  const reasons = [...new Set(notChecked.map(({ reason }) => reason))];
  const isBrief = errors.length > 0 || progress.case.section !== undefined;
  const warnings = html`<details class="more finding" ${!isBrief && 'open'}>
    <summary>${say(words(`${others.length} ${others.length === 1 ? 'advarsel' : 'advarsler'}`, counted(others.length, 'warning')))}</summary>${findingList(others, drawing)}
  </details>`;
  const uncheckedWord = say(words('Ikke tjekket', 'Not checked'));
  const list = bullets(reasons.slice(0, mostShown));
  const unchecked = html`<details class="more finding" ${!isBrief && 'open'}><summary>${uncheckedWord}: ${reasons.length}</summary>${list}</details>`;
  const doubt = progress.outcomes.some(({ passed, beyondMending }) => !passed && beyondMending);
  const advice = doubt
    ? words('Fejlen kan ligge i MedComs egne filer.', "The fault may lie in MedCom's own files.")
    : progress.next && words('Ret fejlen, og send meddelelsen igen.', 'Mend it, and send it again.');
  return html`<div class="card">
    <h2>${say(findings.length > 0 ? words('Fund', 'Findings') : words('Ingen fund', 'No findings'))}</h2>
    ${errors.length > 0 && advice && html`<p>${say(advice)}</p>`}
    ${findingList(errors, drawing)}
    ${others.length > 0 && warnings}
    ${reasons.length > 0 && unchecked}
  </div>`;
}
