import type { Cause } from '../../causes/causes.js';
import { type Check, isFileCheck, totalChecks } from '../../result.js';
import { counted, inert, numeral, shortened } from '../../text.js';
import type { Digest, ListedCheck } from '../../verdict/digest.js';
import type { Overview } from '../reporter.js';
import { alsoBrokenIn, causeCount } from '../wording.js';
import { anchorOf, findingExample } from './findings.js';
import { badge, filters, html, type HtmlContent, type Markup, type Section, table, type Tone } from './markup.js';

const mostCauses = 100;
const unfoldedCauses = 5;
const checksOfACause = 100;
const findingsOfACheck = 5;
const longestQuote = 8000;

const order = { fail: 0, error: 1, skip: 2, pass: 3 };

function labelOf(check: Check): [tone: Tone, label: string] {
  const isFile = isFileCheck(check);
  if (check.known !== undefined) return ['quiet', 'known'];
  if (check.status === 'pass') return ['good', isFile ? 'valid' : 'passed'];
  if (check.status === 'fail') return ['bad', isFile ? 'not valid' : 'failed'];
  return check.status === 'error' ? ['bad', 'no answer'] : ['quiet', 'skipped'];
}

function quoted(label: string, text: string, kind: string = ''): Markup {
  return html`<div><p class="soft">${label}</p><pre class="${kind}"><code>${text}</code></pre></div>`;
}

function errorsOf({ findings = [], file }: Check): HtmlContent {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const rules = [...new Set(errors.map(({ rule }) => rule))];
  const links = rules.map((rule) => html` <a href="#${anchorOf(rule)}"><code>${rule}</code></a>`);
  return [
    errors.slice(0, findingsOfACheck).map((finding) => findingExample(finding, file)),
    errors.length > 0 && html`<p class="soft">${counted(errors.length, 'error')}, under${links}</p>`,
  ];
}

export function anchorOfCause(index: number): string {
  return `cause-${index + 1}`;
}

function otherChecks(cause: Cause): HtmlContent {
  const others = cause.checks.slice(1);
  const also = alsoBrokenIn(cause);
  const items = others.slice(0, checksOfACause).map((id) => html`<li><code>${inert(id)}</code></li>`);
  const list = html`<details class="more others">
    <summary>${counted(others.length, 'more check')} with this cause</summary>
    <ul>${items}</ul>${leftOut(others.length - items.length)}
  </details>`;
  return [also && html`<p class="soft">${also}</p>`, others.length > 0 && list];
}

function causeCard(cause: Cause, index: number): Markup {
  const check = cause.smallest;
  const { id, title, message, fix, evidence = [], output, replay, file } = check;
  return html`<details class="card rule bad" id="${anchorOfCause(index)}" ${index < unfoldedCauses && 'open'}>
    <summary>
      ${badge(...labelOf(check))}
      <h3>${cause.title}</h3>
      <code>${inert(id)}</code>
      <span class="soft">${counted(cause.checks.length, 'check')}</span>
    </summary>
    ${title && html`<p><b>${cause.checks.length > 1 ? 'Smallest case' : 'Check'}:</b> ${title}</p>`}
    ${message && html`<p>${message}</p>`}
    ${fix && html`<p class="advice"><b>Fix:</b> ${fix}</p>`}
    ${errorsOf(check)}
    ${evidence.map(({ label, text }) => quoted(label, shortened(text, longestQuote)))}
    ${output?.trim() && quoted('Last output', output.slice(-longestQuote))}
    ${replay ? quoted('Run it again', replay, 'replay') : file && html`<p class="soft">File: <code>${file}</code></p>`}
    ${otherChecks(cause)}
  </details>`;
}

function leftOut(count: number): HtmlContent {
  return count > 0 && html`<p class="soft example">The JSON report lists ${numeral(count)} more.</p>`;
}

export function causesSection(digest: Digest): Section {
  const shown = digest.causes.slice(0, mostCauses);
  const count = causeCount(digest);
  const lead = count && html`<p class="soft">${count} The most harmful stands first.</p>`;
  const body = [lead, shown.map(causeCard), leftOut(digest.causes.length - shown.length)];
  return { id: 'failures', title: 'Failed checks', body };
}

function row(check: ListedCheck): Markup {
  const { id, title, known, message, errors, warnings, status } = check;
  const [tone, label] = labelOf(check);
  const why = known ?? (status === 'skip' ? message : undefined);
  return html`<tr data-kind="${label}">
    <td>${badge(tone, label)}</td>
    <th scope="row">
      ${title && html`<p>${title}</p>`}<code class="${title && 'soft'}">${inert(id)}</code>
      ${why && html`<p class="soft">${why}</p>`}
    </th>
    <td class="number">${errors || '–'}</td>
    <td class="number">${warnings || '–'}</td>
  </tr>`;
}

function groupTable({ groups }: Digest): HtmlContent {
  const rows = groups.map(({ title, score }) => [title, score.passed, score.failed, score.errored, score.skipped]);
  const headings = ['Group', 'Passed', 'Failed', 'No answer', 'Skipped'];
  return groups.length > 1 && html`<div class="card groups">${table(headings, rows)}</div>`;
}

export function listSection({ digest, unit }: Overview): Section {
  const checks = digest.listed.toSorted((a, b) => order[a.status] - order[b.status]);
  const name = { file: 'File', message: 'Message', document: 'Document', check: 'Check' }[unit];
  const labels = checks.map((check) => labelOf(check)[1]);
  const body = html`${groupTable(digest)}
    ${filters(`Filter the ${unit}s`, labels)}
    <div class="card list">
      <table>
        <thead><tr>
          <th scope="col">Result</th><th scope="col">${name}</th>
          <th scope="col" class="number">Errors</th><th scope="col" class="number">Warnings</th>
        </tr></thead>
        <tbody>${checks.map(row)}</tbody>
      </table>
      ${leftOut(totalChecks(digest.score) - checks.length)}
    </div>`;
  return { id: 'list', title: `All ${unit}s`, body };
}
