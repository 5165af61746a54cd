import { findingExample } from '../../../reports/formats/html/findings.js';
import { badge, html, type HtmlContent, type Markup } from '../../../reports/formats/html/markup.js';
import type { Check, ReportedFinding } from '../../../reports/result.js';
import { counted } from '../../../reports/text.js';
import { errorsIn } from '../../messaging/inspect.js';
import { bullets } from './parts.js';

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
