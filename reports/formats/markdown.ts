import { reportMark } from '../../io/output/bookkeeping.js';
import { type CoverageGroup, coverageOf, type Tallies, talliesOf } from '../result.js';
import { counted, inert, numeral, shortened } from '../text.js';
import type { RuleGroup } from '../verdict/digest.js';
import { shownOf, tallyFigures } from '../verdict/verdict.js';
import type { Overview, Reporter } from './reporter.js';
import { describeCause, describeFinding } from './terminal/findings.js';
import {
  causeCount,
  causeLine,
  findingCounts,
  isToldByCause,
  notesOf,
  spreadOf,
  tallyHeadings,
  titleOf,
  uncheckedCount,
  webPage,
} from './wording.js';

// Small enough for a comment on a pull request.
const mostRules = 30;
const errorsPerRule = 3;
const mostCauses = 10;
const missingWidth = 300;

/** Also keeps a host from making links, mentions and formulas of the text. */
function text(value: string): string {
  return inert(value)
    .replace(/[\\`*_[\]<>|&#~!$]/g, '\\$&')
    .replace(/@(?=\D)|:(?=\/\/)|(?<=www)\./gi, '$&&#8203;');
}

function fenced(lines: string[]): string {
  const body = lines.join('\n');
  const fence = '`'.repeat((body.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
  return `${fence}text\n${body}\n${fence}`;
}

function table(headings: string[], rows: (string | number)[][]): string {
  const rule = headings.map((_, column) => (typeof rows[0]?.[column] === 'number' ? '--:' : '---'));
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? numeral(cell) : text(cell))));
  return [headings, rule, ...cells].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function section(title: string, blocks: string[], total: number = 0, shown: number = total): string[] {
  const rest = total > shown ? [`… and ${numeral(total - shown)} more.`] : [];
  return blocks.length > 0 ? [`## ${title}`, ...blocks, ...rest] : [];
}

function ruleBlocks(group: RuleGroup, overview: Overview): string[] {
  const rule = overview.rules.find(({ id }) => id === group.rule);
  const page = webPage(rule?.source);
  const count = group.severity === 'error' && !group.known ? errorsPerRule : 1;
  const facts = [`**${group.known ? 'known' : group.severity}**`, spreadOf(group, overview)];
  return [
    `### ${text(group.rule)}`,
    [...facts, ...(page ? [`[published rule](<${page}>)`] : [])].join(' · '),
    ...(rule ? [`Rule: ${text(rule.summary)}`] : []),
    fenced(group.examples.slice(0, count).flatMap(({ finding, where }) => describeFinding(finding, where))),
  ];
}

function coverageTable(coverage: CoverageGroup[]): string {
  const rows = coverage.map(({ ig, title, items }) => {
    const { shown, required, missing } = shownOf(items);
    return [ig, title, `${shown} of ${required}`, shortened(missing.map(({ name }) => name).join(', '), missingWidth)];
  });
  return table(['Release', 'What', 'Shown', 'Not shown'], rows);
}

function tallyTable({ byLayer }: Tallies): string {
  const rows = byLayer.map((tally) => [tally.layer, ...tallyFigures(tally)]);
  return table(['Layer', ...tallyHeadings], rows);
}

function render(overview: Overview): string {
  const { summary, digest, verdict } = overview;
  const [coverage, tallies] = [coverageOf(summary), talliesOf(summary)];
  const facts = [
    ...(summary.target ? [`Tested: ${summary.target}`] : []),
    ...digest.releases.map(({ ig }) => `Release: ${ig}`),
    `Findings: ${findingCounts(digest)}`,
    ...(digest.unchecked.length > 0 ? [`Not checked offline: ${counted(uncheckedCount(digest), 'value')}`] : []),
    ...[causeCount(digest) ?? []].flat(),
    ...notesOf(summary),
  ];
  const scored = summary.suite && verdict.percent !== undefined;
  const causes = digest.causes
    .slice(0, mostCauses)
    .flatMap((cause, index) => [`### ${index + 1}. ${text(causeLine(cause))}`, fenced(describeCause(cause))]);
  const groups = digest.rules.filter((group) => !isToldByCause(group));
  const rules = groups.slice(0, mostRules).flatMap((group) => ruleBlocks(group, overview));
  return [
    `<!-- ${reportMark} -->`,
    `# ${titleOf(summary)}: ${verdict.headline}`,
    (scored ? `**Score ${verdict.percent} of 100** (${verdict.formula}). ` : '') + text(verdict.explanation),
    facts.map((fact) => `- ${text(fact)}`).join('\n'),
    ...section('Coverage', coverage?.length ? [coverageTable(coverage)] : []),
    ...section('Faults caught and missed', tallies ? [tallyTable(tallies)] : []),
    ...section('Failed checks', causes, digest.causes.length, mostCauses),
    ...section('Findings by rule', rules, groups.length, mostRules),
  ].join('\n\n');
}

export function createReporter(): Reporter {
  return { citesRules: true, finish: (overview) => `${render(overview)}\n` };
}
