import { reportMark } from '../../../io/output/bookkeeping.js';
import {
  type Check,
  type CoverageGroup,
  type CoverageItem,
  coverageOf,
  isFileCheck,
  type Tallies,
  talliesOf,
} from '../../result.js';
import { counted, inert, numeral } from '../../text.js';
import type { Digest, RuleGroup } from '../../verdict/digest.js';
import { mistakenRules, shownOf, tallyFigures, toneOf } from '../../verdict/verdict.js';
import { opener, type Overview, type Reporter, type Setup } from '../reporter.js';
import { causeCount, causeLine, findingCounts, notesOf, spreadOf, uncheckedCount, whyRelease } from '../wording.js';
import { type Colours, coloursFor } from './colours.js';
import { describeCause, describeCheck, describeFinding, indented } from './findings.js';

const barWidth = 12;
const missingWidth = 90;
const worstRules = 10;
/** Up to this many errors are all shown, in the order of the files. More are grouped by rule. */
const errorsInFull = 50;
const errorsPerRule = 3;
const causesInFull = 10;
const mostCauses = 30;

const toneColours = { good: 'green', warn: 'yellow', bad: 'red' } as const;

/** Lines that stand together. An empty line parts one block from the next. */
type Block = string[];

/** Rows as columns, where numbers stand to the right. */
export function aligned(rows: (string | number)[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? numeral(cell) : inert(cell))));
  const widths = (cells[0] ?? []).map((_, at) => cells.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const padded = (row: string[]): string[] =>
    widths.map((width, at) => (row[at] ?? '')[typeof rows.at(-1)?.[at] === 'number' ? 'padStart' : 'padEnd'](width));
  return cells.map((row) => padded(row).join('  ').trimEnd());
}

function firstNames(missing: CoverageItem[], all: boolean): string {
  let width = 0;
  const names = missing.map(({ name }) => name);
  const fitting = names.filter((name, index) => (width += name.length + 2) <= missingWidth || index === 0 || all);
  const left = names.length - fitting.length;
  return fitting.join(', ') + (left > 0 ? ` and ${left} more` : '');
}

function coverageLines(coverage: CoverageGroup[], all: boolean, colours: Colours): string[] {
  const width = Math.max(...coverage.map(({ title }) => title.length));
  return coverage.flatMap(({ ig, title, items }, index) => {
    const heading = ig === coverage[index - 1]?.ig ? [] : [colours.bold(`Coverage of ${inert(ig)}`)];
    const { shown, required, missing } = shownOf(items);
    if (required === 0) return heading;
    const filled = Math.floor((barWidth * shown) / required);
    const bar = colours.green('█'.repeat(filled)) + colours.dim('░'.repeat(barWidth - filled));
    const gap = missing.length > 0 ? [colours.dim(`  not shown: ${inert(firstNames(missing, all))}`)] : [];
    return [...heading, ...indented([`${inert(title).padEnd(width)}  ${bar}  ${shown} of ${required}`, ...gap])];
  });
}

function groupLines({ groups }: Digest): string[] {
  if (groups.length < 2) return [];
  const rows = groups.map(({ title, score }) => [title, score.passed, score.failed, score.errored, score.skipped]);
  return aligned([['', 'passed', 'failed', 'no answer', 'skipped'], ...rows]);
}

function tallyBlocks(tallies: Tallies): Block[] {
  const layers = tallies.byLayer.map((tally) => [tally.layer, ...tallyFigures(tally)]);
  const wrong = mistakenRules(tallies);
  const worst = wrong.slice(0, worstRules);
  const rules = worst.map(({ rule, missed, falseAlarms }) => [rule, missed, falseAlarms]);
  const heading = wrong.length > worst.length ? `rule (${worst.length} of ${wrong.length})` : 'rule';
  return [
    aligned([['layer', 'caught', 'missed', 'accepted', 'false alarms'], ...layers]),
    rules.length > 0 ? aligned([[heading, 'missed', 'false alarms'], ...rules]) : [],
  ];
}

function groupBlocks(group: RuleGroup, count: number, overview: Overview, colours: Colours): Block[] {
  const examples = group.examples.filter(({ inCheck }) => !inCheck || group.severity !== 'error');
  const blocks = examples.slice(0, count).map(({ finding, where }) => describeFinding(finding, where, colours));
  if (group.count > blocks.length) blocks.at(-1)?.push(colours.dim(`  This rule: ${spreadOf(group, overview)}.`));
  return blocks;
}

/** Errors come last, next to the verdict, where the eye lands. */
function findingBlocks(overview: Overview, colours: Colours): Block[] {
  const groups = overview.digest.rules.filter(({ known }) => !known);
  const errors = groups.filter(({ severity }) => severity === 'error');
  const lesser = groups.filter(({ severity }) => severity !== 'error');
  const examples = errors.flatMap((group) => group.examples).filter(({ inCheck }) => !inCheck);
  const inFull = examples.length <= errorsInFull && errors.every((group) => group.count === group.examples.length);
  return [
    ...lesser.flatMap((group) => groupBlocks(group, 1, overview, colours)),
    ...(inFull
      ? examples.sort((a, b) => a.order - b.order).map(({ finding, where }) => describeFinding(finding, where, colours))
      : errors.flatMap((group) => groupBlocks(group, errorsPerRule, overview, colours))),
  ];
}

/** The first causes in full, and a line for each of the next. --verbose has shown every check already. */
function causeBlocks({ causes }: Digest, verbose: boolean, colours: Colours): Block[] {
  const inFull = causes.slice(0, verbose ? 0 : causesInFull);
  const listed = causes.slice(inFull.length, verbose ? undefined : mostCauses);
  const left = causes.length - inFull.length - listed.length;
  return [
    ...inFull.map((cause, index) => [
      colours.bold(`${index + 1}. ${inert(cause.title)}`),
      ...describeCause(cause, colours),
    ]),
    [
      ...listed.map(
        (cause, index) => `${inFull.length + index + 1}. ${inert(`${causeLine(cause)}, as ${cause.smallest.id}`)}`,
      ),
      ...(left > 0 ? [colours.dim(`… and ${counted(left, 'more cause')}. --verbose shows all.`)] : []),
    ],
  ];
}

function skippedLine(name: string, why: string, colours: Colours): string {
  return `${colours.bold(inert(name))}  ${colours.dim('skipped')}  ${inert(why)}`;
}

function checkBlocks(check: Check, colours: Colours): Block[] {
  if (!isFileCheck(check))
    return check.status === 'pass' && !check.findings?.length ? [] : [describeCheck(check, colours)];
  return [
    check.status === 'skip' && check.message ? [skippedLine(check.id, check.message, colours)] : [],
    ...(check.findings ?? []).map((finding) => describeFinding(finding, check.file, colours)),
    ...(check.notChecked ?? []).map(({ rule, path, reason }) => [
      `${colours.bold(inert(check.id))}  ${colours.dim('not checked')}  ${inert(rule)}`,
      `  ${inert(reason)}`,
      colours.dim(`  at ${inert(path)}`),
    ]),
  ];
}

function isAbridged({ known, count, severity }: RuleGroup): boolean {
  return known || count > (severity === 'error' ? errorsPerRule : 1);
}

function closingBlock({ digest, summary, verdict, unit }: Overview, verbose: boolean, colours: Colours): Block {
  const releases = digest.releases.map((release) =>
    `${release.ig}, ${counted(release.count, unit)}. ${whyRelease(release)}`.trim(),
  );
  const unchecked = uncheckedCount(digest);
  const counts = findingCounts(digest) + (unchecked > 0 ? `; ${numeral(unchecked)} not checked offline` : '');
  const hidden = !verbose && (unchecked > 0 || digest.rules.some(isAbridged));
  const headline = colours.bold(colours[toneColours[toneOf(verdict)]](`${verdict.headline}.`));
  const scored = summary.suite && verdict.percent !== undefined;
  return [
    ...[...releases, ...notesOf(summary)].map((line) => colours.dim(inert(line))),
    ...(unit !== 'check' || digest.rules.length > 0 ? [`${counts}.${hidden ? ' --verbose lists all.' : ''}`] : []),
    ...[causeCount(digest) ?? []].flat(),
    `${headline} ${inert(verdict.explanation)}`,
    ...(scored ? [`${colours.bold(`Score ${verdict.percent} of 100`)}: ${verdict.formula}.`] : []),
  ];
}

function joined(blocks: Block[]): string {
  return blocks.map((block) => (block.length > 0 ? `${block.join('\n')}\n\n` : '')).join('');
}

export function createReporter({ colour, verbose = false, toFile }: Setup): Reporter {
  const colours = coloursFor(colour);
  const open = opener(toFile ? joined([[reportMark]]) : '');
  const next = (blocks: Block[]): string => open() + joined(blocks);
  return {
    add: verbose ? (check) => next(checkBlocks(check, colours)) : undefined,
    finish(overview) {
      const tallies = talliesOf(overview.summary);
      const strays = (overview.summary.strayNames ?? []).map((name) => skippedLine(name, 'It is not FHIR.', colours));
      return next([
        ...(verbose ? [strays] : findingBlocks(overview, colours)),
        ...causeBlocks(overview.digest, verbose, colours),
        ...(tallies ? tallyBlocks(tallies) : [groupLines(overview.digest)]),
        coverageLines(coverageOf(overview.summary) ?? [], verbose, colours),
        closingBlock(overview, verbose, colours),
      ]).slice(0, -1);
    },
  };
}
