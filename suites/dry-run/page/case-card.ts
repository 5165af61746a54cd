import { listOf } from '../../../fhir/wording.js';
import { findingExample } from '../../../reports/formats/html/findings.js';
import { badge, html, type HtmlContent, type Markup, type Tone } from '../../../reports/formats/html/markup.js';
import type { Check, ReportedFinding } from '../../../reports/result.js';
import { counted } from '../../../reports/text.js';
import { errorsIn } from '../../messaging/inspect.js';
import {
  type CaseStatus,
  entriesOf,
  type Entry,
  type FetchStep,
  headingOf,
  type SendStep,
  type Step,
} from '../case.js';
import type { Progress } from '../progress.js';

export const looks: Record<CaseStatus, { tone: Tone; sign: string; word: string }> = {
  todo: { tone: 'quiet', sign: '', word: 'To do' },
  started: { tone: 'info', sign: '›', word: 'Started' },
  pass: { tone: 'good', sign: '✓', word: 'Passed' },
  fail: { tone: 'bad', sign: '✕', word: 'Failed' },
  skip: { tone: 'quiet', sign: '–', word: 'Not run' },
  error: { tone: 'warn', sign: '!', word: 'No answer' },
};

export function mark(status: CaseStatus): Markup {
  const { tone, sign, word } = looks[status];
  return html`<span class="mark ${tone}" role="img" aria-label="${word}">${sign}</span>`;
}

export function bullets(items: string[]): Markup {
  return html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

function downloads({ message }: FetchStep): HtmlContent {
  const id = String(message.id);
  const link = (format: string): Markup =>
    html`<a href="/fhir/Bundle/${id}?_format=${format}" download="${id}.${format}">${format.toUpperCase()}</a>`;
  return html`${link('json')} or ${link('xml')}`;
}

function fetchDetails(step: FetchStep, base: string): Markup {
  return html`<pre class="replay">GET ${base}/Bundle/${String(step.message.id)}</pre>
    <p>Have your system fetch it, or download it as ${downloads(step)} and load it by hand.</p>`;
}

function entryRow({ label, value, file }: Entry): Markup {
  const name = `${file?.title}.${file?.contentType?.split('/')[1]}`;
  const link = file && html` <a href="data:${file.contentType};base64,${file.data}" download="${name}">Download</a>`;
  return html`<dt>${label}</dt><dd>${value}${link}</dd>`;
}

function sendDetails({ order, demands }: SendStep, base: string): Markup {
  const lead = demands
    ? 'Any message that meets the assertions will do. For example:'
    : 'Enter this in your system, with no other text or file. The rest is your own choice.';
  const assertions =
    demands && html`<details><summary>${counted(demands.length, 'assertion')}</summary>${bullets(demands)}</details>`;
  return html`<p>${lead}</p>
    <dl class="facts">${entriesOf(order).map(entryRow)}</dl>
    ${assertions}
    <pre class="replay">POST ${base}/Bundle</pre>`;
}

function stepItem(step: Step, index: number, progress: Progress, base: string): Markup {
  const isNext = step === progress.next;
  const outcome = progress.outcomes[index];
  const untried: CaseStatus = isNext ? 'started' : 'todo';
  const tried: CaseStatus = outcome?.passed ? 'pass' : 'fail';
  const details = step.kind === 'fetch' ? fetchDetails(step, base) : sendDetails(step, base);
  const again = step.kind === 'fetch' && outcome && html`<p class="soft">Download it again as ${downloads(step)}.</p>`;
  return html`<li class="${!isNext && !outcome && 'later'}" ${isNext && html`aria-current="step"`}>
    ${mark(outcome ? tried : untried)}
    <div><h3>${headingOf(step)}</h3>${isNext ? details : again}</div>
  </li>`;
}

/** The current case, with what to do next. */
export function caseCard(progress: Progress, base: string): Markup {
  const {
    case: { id, title },
    round,
    status,
    optionalFeatures,
  } = progress;
  const { tone, word } = looks[status];
  const lacking = listOf(optionalFeatures, 'or');
  const restart =
    progress.outcomes.length > 0 &&
    html`<button class="button" id="restart" data-case="${id}" data-method="DELETE">Start again</button>`;
  return html`<div class="card">
    <div class="heading">
      <div><h2>${title}</h2><p>${badge(tone, word)} <code class="soft">${id}</code></p></div>
      ${restart}
    </div>
    ${lacking && html`<p class="soft">Optional: leave it out if your system lacks ${lacking}.</p>`}
    ${round.obstacle && html`<p>${round.obstacle}</p>`}
    <ol class="steps">${round.steps.map((step, index) => stepItem(step, index, progress, base))}</ol>
  </div>`;
}

const mostShown = 25;
const tones = { error: 'bad', warning: 'warn', information: 'info' } as const;

function findingItem(finding: ReportedFinding): Markup {
  const tone = tones[finding.severity];
  return html`<div class="finding ${tone}">
    <p>${badge(tone, finding.severity)} <code class="soft">${finding.rule}</code></p>
    ${findingExample(finding, 'message')}
  </div>`;
}

function findingList(findings: ReportedFinding[]): HtmlContent {
  const left = findings.length - mostShown;
  return [
    findings.slice(0, mostShown).map(findingItem),
    left > 0 && html`<p class="finding soft">The report has ${counted(left, 'more finding')}.</p>`,
  ];
}

/** What the messages of one case were found to have. Warnings are folded away while there are errors. */
export function findingsCard(
  { status, message, findings = [], notChecked = [] }: Check,
  canRetry: boolean,
): HtmlContent {
  if (findings.length + notChecked.length === 0) return undefined;
  const errors = errorsIn(findings);
  const others = findings.filter((finding) => !errors.includes(finding));
  const reasons = [...new Set(notChecked.map(({ reason }) => reason))];
  const warnings = html`<details class="more finding" ${errors.length === 0 && 'open'}>
    <summary>${counted(others.length, 'warning')}</summary>${findingList(others)}
  </details>`;
  const unchecked = html`<div class="finding">
    ${findings.length > 0 && html`<h3>Not checked</h3>`}${bullets(reasons.slice(0, mostShown))}
  </div>`;
  return html`<div class="card">
    <h2>${findings.length > 0 ? 'Findings' : 'Not checked'}</h2>
    ${status === 'fail' && html`<p>${message} ${canRetry && 'Mend it, and send it again.'}</p>`}
    ${findingList(errors)}
    ${others.length > 0 && warnings}
    ${reasons.length > 0 && unchecked}
  </div>`;
}
