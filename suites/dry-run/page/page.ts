import { bar, hashOf, html, type HtmlContent, Markup } from '../../../reports/formats/html/markup.js';
import { reportStyles, styles } from '../../../reports/formats/html/styles.js';
import { masked } from '../../../reports/mask.js';
import { counted } from '../../../reports/text.js';
import type { DryRun } from '../dry-run.js';
import type { Served } from '../http/reply.js';
import type { Progress } from '../progress.js';
import { checkOf, isUnfinished, manualStepsOf } from '../result.js';
import { bullets, caseCard, findingsCard, looks, mark } from './case-card.js';
import { script } from './script.js';
import { pageStyles } from './styles.js';

const allStyles = styles + reportStyles + pageStyles;

/** Should some text ever slip through as markup, the browser still runs nothing else, and calls no one else. */
export const contentPolicy: string = [
  "default-src 'none'",
  `style-src ${hashOf(allStyles)}`,
  `script-src ${hashOf(script)}`,
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

function summary({ cases }: DryRun, base: string): Markup {
  const count = (status: string): number => cases.filter((progress) => progress.status === status).length;
  const figure = (name: string, value: number, tone: string): Markup =>
    html`<div class="${value > 0 ? tone : 'quiet'}"><dt>${name}</dt><dd>${value}</dd></div>`;
  return html`<dl class="figures">
      ${figure('passed', count('pass'), 'good')} ${figure('failed', count('fail'), 'bad')}
      ${figure('to do', cases.filter(isUnfinished).length, 'plain')}
      <div class="endpoint plain"><dt>FHIR base for your system</dt><dd><code>${base}</code></dd></div>
    </dl>
    ${bar(count('pass') / cases.length)}`;
}

function checklist({ cases, current }: DryRun): HtmlContent {
  const item = (progress: Progress): Markup =>
    html`<li><button id="case-${String(cases.indexOf(progress))}" data-case="${progress.case.id}"
      data-method="POST" aria-current="${String(progress === current)}">
      ${mark(progress.status)}<span>${progress.case.title} ${progress.optionalFeatures.length > 0 && html`<small>optional</small>`}</span>
    </button></li>`;
  const groups = [...new Set(cases.map((progress) => progress.case.group))];
  return groups.map(
    (group) => html`<h2>${group}</h2><ul>${cases.filter((progress) => progress.case.group === group).map(item)}</ul>`,
  );
}

/** The page moves on when a case ends, so this tells how it went. */
function latestEnding({ latest, current, cases }: DryRun): HtmlContent {
  if (!cases.some(({ next }) => next)) {
    return html`<p class="notice info">
      <span>Every case has been tried. <a href="/report.html">Open the report</a>, or stop the server to save it.</span>
    </p>`;
  }
  if (!latest || latest.progress === current || latest.progress.next) return undefined;
  const { status, title, id, message, findings = [] } = checkOf(latest.progress);
  const { tone, word } = looks[status];
  const found = findings.length > 0 && `, with ${counted(findings.length, 'finding')}`;
  return html`<p class="notice ${tone}">
    <span><b>${word}${found}:</b> ${title}${message && html`<br />${message}`}</span>
    <button class="button" data-case="${id}" data-method="POST">Show</button>
  </p>`;
}

function uploadForm({ current }: DryRun): Markup {
  return html`<form class="card" id="upload" ${current.next?.kind !== 'send' && 'hidden'}>
    <h3><label for="pasted">Or paste the message</label></h3>
    <textarea id="pasted" rows="2" required spellcheck="false" placeholder="JSON, XML or a VANSEnvelope"></textarea>
    <p><button class="button main">Check it</button><label>Or upload a file: <input id="file" type="file" /></label></p>
  </form>`;
}

function manualCard(dryRun: DryRun): Markup {
  const steps = manualStepsOf(dryRun).map((rule) => rule.summary);
  return html`<div class="card" id="manual"><details class="more">
    <summary>Not checked: ${counted(steps.length, 'manual step')}</summary>${bullets(steps)}
  </details></div>`;
}

export function pageOf({ dryRun, mask }: Served, base: string): string {
  const { current } = dryRun;
  const check = mask === false ? checkOf(current) : masked(checkOf(current));
  const testReports =
    current.round.testReport &&
    html`<a href="/fhir/TestReport?_format=json" download="medcom-test-reports.json">TestReports</a>`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Dry-run · medcom-testkit</title>
        ${new Markup(`<style>${allStyles}</style>`)}
      </head>
      <body>
        <header class="masthead">
          <h1>MedCom conformance · Dry-run</h1>
          <nav aria-label="Reports">
            <a href="/report.html" target="_blank">Report</a>
            <a href="/report.html" download="medcom-report.html">Save as HTML</a>
            <a href="/report.json" download="medcom-report.json">Save as JSON</a>
            ${testReports}
          </nav>
        </header>
        <p class="notice bad" id="trouble" role="alert" hidden></p>
        <div class="card summary" id="summary" data-live>${summary(dryRun, base)}</div>
        <div class="columns">
          <aside class="card" id="checklist" aria-label="Cases" data-live>${checklist(dryRun)}</aside>
          <main>
            <div id="latest" role="status" data-live>${latestEnding(dryRun)}</div>
            <div id="case" data-live>${caseCard(current, base)}</div>
            ${uploadForm(dryRun)}
            <div id="findings" data-live>${findingsCard(check, current.next !== undefined)}</div>
            ${manualCard(dryRun)}
          </main>
        </div>
        <footer>
          <p>The standards and TestScripts are by MedCom and HL7 Denmark. A dry-run does not replace MedCom's certification.</p>
        </footer>
        ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`.text;
}
