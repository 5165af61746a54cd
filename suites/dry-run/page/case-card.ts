import { listOf } from '../../../fhir/wording.js';
import { badge, html, type HtmlContent, type Markup } from '../../../reports/formats/html/markup.js';
import { counted } from '../../../reports/text.js';
import type { CaseStatus, FetchStep, SendStep, Step } from '../case.js';
import { entriesOf, type Entry, headingOf } from '../instructions.js';
import type { Progress } from '../progress.js';
import { bullets, looks, mark } from './parts.js';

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
