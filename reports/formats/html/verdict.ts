import { coverageOf } from '../../result.js';
import { counted, numeral } from '../../text.js';
import { coverageShare, percentOf } from '../../verdict/score.js';
import { judgedChecks, toneOf } from '../../verdict/verdict.js';
import type { Overview } from '../reporter.js';
import { notesOf, uncheckedCount, whyRelease } from '../wording.js';
import { anchorOf } from './findings.js';
import { type Content, html, type Markup, type Tone } from './markup.js';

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

function fact(name: string, values: Content[]): Content {
  return values.length > 0 && html`<dt>${name}</dt>${values.map((value) => html`<dd>${value}</dd>`)}`;
}

/** The errors that reach the most files or checks. */
function firstFixes({ digest, unit, rules }: Overview): Content[] {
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

export function verdictCard(overview: Overview): Markup {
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
