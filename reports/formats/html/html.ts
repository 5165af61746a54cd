import { reportMark } from '../../../io/output/bookkeeping.js';
import { coverageOf, talliesOf } from '../../result.js';
import { counted, inert, numeral } from '../../text.js';
import { coverageShare, judgedChecks, percentOf, toneOf } from '../../verdict/verdict.js';
import { viewMarkup, viewStyles } from '../../view/html.js';
import type { NamedView } from '../../view/view.js';
import type { Overview, Reporter } from '../reporter.js';
import { notesOf, titleOf, uncheckedCount, whyRelease } from '../wording.js';
import { anchorOfCause, causesSection, listSection } from './checks.js';
import { anchorOf, findingsSection, uncheckedSection } from './findings.js';
import { hashOf, html, type HtmlContent, Markup, type Section, type Tone } from './markup.js';
import { coverageSection, talliesSection } from './score.js';
import { script } from './script.js';
import { reportStyles, styles } from './styles.js';

const mostFirstFixes = 3;

type KeyFigure = [label: string, value: string | number, tone?: Tone];

function dial(percent: number): Markup {
  return html`<svg class="dial" viewBox="0 0 100 100" role="img" aria-label="Score ${percent} of 100">
    <circle cx="50" cy="50" r="45" />
    <circle class="arc" cx="50" cy="50" r="45" pathLength="100" stroke-dasharray="${percent} 100" transform="rotate(-90 50 50)" />
    <text x="50" y="57">${percent}</text>
    <text class="of" x="50" y="71">of 100</text>
  </svg>`;
}

function figuresOf({ digest, summary, unit }: Overview): KeyFigure[] {
  const { score, findings } = digest;
  const coverage = coverageOf(summary);
  const ifAny = (label: string, count: number, tone: Tone): KeyFigure[] => (count > 0 ? [[label, count, tone]] : []);
  const always = (label: string, count: number, tone: Tone): KeyFigure[] => [
    [label, count, count > 0 ? tone : undefined],
  ];
  const ofFindings = unit === 'check' ? ifAny : always;
  const passed = `${numeral(score.passed)} of ${numeral(judgedChecks(digest))}`;
  return [
    [unit === 'check' ? 'Checks passed' : `Valid ${unit}s`, passed],
    ...(coverage ? [['Coverage', `${percentOf(coverageShare(coverage))}%`] satisfies KeyFigure] : []),
    ...(unit === 'check' ? always('Failed', score.failed, 'bad') : []),
    ...ifAny('No answer', score.errored, 'bad'),
    ...ofFindings('Errors', findings.error, 'bad'),
    ...ofFindings('Warnings', findings.warning, 'warn'),
    ...ifAny('Known failures', digest.known, 'quiet'),
    ...ifAny('Skipped', score.skipped - digest.known, 'quiet'),
    ...ifAny('Not checked', uncheckedCount(digest), 'quiet'),
  ];
}

function fact(name: string, values: HtmlContent[]): HtmlContent {
  return values.length > 0 && html`<dt>${name}</dt>${values.map((value) => html`<dd>${value}</dd>`)}`;
}

/** The most harmful causes, or else the errors that reach the most files. */
function firstFixes({ digest, unit, rules }: Overview): HtmlContent[] {
  if (digest.causes.length > 0) {
    return digest.causes
      .slice(0, mostFirstFixes)
      .map(
        ({ title, checks }, index) =>
          html`<a href="#${anchorOfCause(index)}">${title}.</a> <span class="soft">Fails ${counted(checks.length, 'check')}.</span>`,
      );
  }
  const errors = digest.rules.filter(({ severity, known }) => severity === 'error' && !known);
  return errors.slice(0, mostFirstFixes).map(({ rule, checks }) => {
    const demand = rules.find(({ id }) => id === rule)?.summary ?? rule;
    return html`<a href="#${anchorOf(rule)}">${demand}</a> <span class="soft">Broken in ${counted(checks, unit)}.</span>`;
  });
}

function facts(overview: Overview): Markup {
  const { digest, summary, unit } = overview;
  const releases = digest.releases.map((release) => {
    const count = counted(release.count, unit);
    return html`${release.ig}, ${count}<p class="soft">${whyRelease(release)}</p>`;
  });
  const written = `MedCom's written rules count as ${summary.strict ? 'errors' : 'warnings'}.`;
  return html`<dl class="facts">
    ${fact('Fix first', firstFixes(overview))}
    ${fact('Tested', summary.target ? [html`<code>${summary.target}</code>`] : [])}
    ${fact('Release', releases)}
    ${fact('Seed', 'seed' in summary && summary.seed !== 0 ? [String(summary.seed)] : [])}
    ${fact('Notes', [written, ...notesOf(summary)])}
  </dl>`;
}

function verdictCard(overview: Overview): Markup {
  const { headline, explanation, percent, formula } = overview.verdict;
  const scored = overview.summary.suite !== undefined && percent !== undefined;
  const figures = figuresOf(overview).map(
    ([label, value, tone]) => html`<div><dt>${label}</dt><dd class="${tone ?? 'plain'}">${value}</dd></div>`,
  );
  return html`<section class="card verdict ${toneOf(overview.verdict)}" aria-labelledby="verdict">
    <div class="outcome">
      ${scored && dial(percent)}
      <div>
        <h1 id="verdict">${headline}</h1>
        <p class="lead">${explanation}</p>
        ${scored && html`<p class="soft">Score: ${formula}.</p>`}
      </div>
    </div>
    <dl class="figures">${figures}</dl>
    ${facts(overview)}
  </section>`;
}

function viewsSection(views: NamedView[]): Section {
  const cards = views.map(
    ({ name, view }) =>
      html`<details class="card drawn"><summary><code>${inert(name)}</code></summary>${viewMarkup(view)}</details>`,
  );
  const lead = html`<p class="soft">The first few, as a clinician reads them. <code>medcom-testkit show</code> draws any other.</p>`;
  return { id: 'views', title: 'As it is read', body: [lead, cards] };
}

function sectionsOf(overview: Overview): Section[] {
  const { digest, summary, unit } = overview;
  const [coverage, tallies] = [coverageOf(summary), talliesOf(summary)];
  return [
    coverage?.length ? [coverageSection(coverage, unit)] : [],
    tallies ? [talliesSection(tallies)] : [],
    digest.causes.length > 0 ? [causesSection(digest)] : [],
    digest.rules.length > 0 ? [findingsSection(overview)] : [],
    summary.views?.length ? [viewsSection(summary.views)] : [],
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
        ${new Markup(`<style>${styles}${reportStyles}${viewStyles}</style>`)}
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
