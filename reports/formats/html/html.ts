import { reportMark } from '../../../io/output/bookkeeping.js';
import { coverageOf, talliesOf } from '../../result.js';
import type { Overview, Reporter } from '../reporter.js';
import { failedChecks, titleOf } from '../wording.js';
import { failuresSection, listSection } from './checks.js';
import { findingsSection, uncheckedSection } from './findings.js';
import { hashOf, html, Markup, type Section } from './markup.js';
import { coverageSection, talliesSection } from './score.js';
import { script } from './script.js';
import { reportStyles, styles } from './styles.js';
import { verdictCard } from './verdict.js';

function sectionsOf(overview: Overview): Section[] {
  const { digest, summary } = overview;
  const [coverage, tallies] = [coverageOf(summary), talliesOf(summary)];
  const failures = failedChecks(digest);
  return [
    coverage?.length ? [coverageSection(coverage)] : [],
    tallies ? [talliesSection(tallies)] : [],
    failures.length > 0 ? [failuresSection(failures, digest)] : [],
    digest.rules.length > 0 ? [findingsSection(overview)] : [],
    digest.unchecked.length > 0 ? [uncheckedSection(digest.unchecked)] : [],
    digest.listed.length > 0 ? [listSection(overview)] : [],
  ].flat();
}

function section({ id, title, body }: Section): Markup {
  return html`<section aria-labelledby="${id}"><h2 id="${id}">${title}</h2>${body}</section>`;
}

/** Should some text ever slip through as markup, the browser still runs nothing else and fetches nothing. */
const contentPolicy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${hashOf(script)}; base-uri 'none'; form-action 'none'`;

function footer({ masked }: Overview): Markup {
  const privacy = masked
    ? 'The last four characters of CPR and eCPR numbers are masked. Names and other text from the messages are not.'
    : 'CPR and eCPR numbers are shown in full.';
  return html`<footer>
    <p>${privacy}</p>
    <p>
      The standards are by MedCom and HL7 Denmark. This report is not a certification, and the kit does not replace
      validation with an official HL7 validator.
    </p>
  </footer>`;
}

function page(overview: Overview): Markup {
  const { summary, verdict } = overview;
  const sections = sectionsOf(overview);
  const links = sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`);
  const time = `${new Date().toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content="${reportMark}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${contentPolicy}" />
        <title>${verdict.headline} · ${titleOf(summary)} · medcom-testkit</title>
        ${new Markup(`<style>${styles}${reportStyles}</style>`)}
      </head>
      <body>
        <header class="masthead">
          <b>MedCom conformance · ${titleOf(summary)}</b>
          <span class="soft">medcom-testkit ${summary.kitVersion} · ${time}</span>
        </header>
        <main>
          ${verdictCard(overview)}
          ${links.length > 1 && html`<nav aria-label="Contents">${links}</nav>`}
          ${sections.map(section)}
        </main>
        ${footer(overview)} ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`;
}

export function createReporter(): Reporter {
  return { citesRules: true, finish: (overview) => `${page(overview).text}\n` };
}
