import type { Digest } from '../digest.js';
import type { CoverageGroup, CoverageItem, Tallies } from '../result.js';
import { shownOf } from '../score.js';
import { inert, numeral } from '../text.js';
import type { Colours } from './colours.js';
import { indented } from './findings.js';

const BAR_WIDTH = 12;
const MISSING_WIDTH = 90;
const WORST_RULES = 10;

/** Rows as columns, where numbers stand to the right. */
export function aligned(rows: (string | number)[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? numeral(cell) : inert(cell))));
  const columns = (cells[0] ?? []).map((_, column) => ({
    width: cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    pad: typeof rows.at(-1)?.[column] === 'number' ? ('padStart' as const) : ('padEnd' as const),
  }));
  return cells.map((row) =>
    columns
      .map(({ width, pad }, column) => (row[column] ?? '')[pad](width))
      .join('  ')
      .trimEnd(),
  );
}

function firstNames(missing: CoverageItem[], all: boolean): string {
  let width = 0;
  const names = missing.map(({ name }) => name);
  const fitting = names.filter((name, index) => (width += name.length + 2) <= MISSING_WIDTH || index === 0 || all);
  const left = names.length - fitting.length;
  return fitting.join(', ') + (left > 0 ? ` and ${left} more` : '');
}

export function coverageLines(coverage: CoverageGroup[], all: boolean, colours: Colours): string[] {
  const width = Math.max(...coverage.map(({ title }) => title.length));
  return coverage.flatMap(({ ig, title, items }, index) => {
    const heading = ig === coverage[index - 1]?.ig ? [] : [colours.bold(`Coverage of ${inert(ig)}`)];
    const { shown, required, missing } = shownOf(items);
    if (required === 0) return heading;
    const filled = Math.floor((BAR_WIDTH * shown) / required);
    const bar = colours.green('█'.repeat(filled)) + colours.dim('░'.repeat(BAR_WIDTH - filled));
    const gap = missing.length > 0 ? [colours.dim(`  not shown: ${inert(firstNames(missing, all))}`)] : [];
    return [...heading, ...indented([`${inert(title).padEnd(width)}  ${bar}  ${shown} of ${required}`, ...gap])];
  });
}

export function groupLines({ groups }: Digest): string[] {
  if (groups.length < 2) return [];
  const rows = groups.map(({ title, score }) => [title, score.passed, score.failed, score.errored, score.skipped]);
  return aligned([['', 'passed', 'failed', 'no answer', 'skipped'], ...rows]);
}

export function tallyBlocks({ byLayer, byRule }: Tallies): string[][] {
  const layers = byLayer.map((tally) => [tally.layer, tally.caught, tally.missed, tally.accepted, tally.falseAlarms]);
  const wrong = byRule.filter(({ missed, falseAlarms }) => missed + falseAlarms > 0);
  const worst = wrong.sort((a, b) => b.missed + b.falseAlarms - a.missed - a.falseAlarms).slice(0, WORST_RULES);
  const rules = worst.map(({ rule, missed, falseAlarms }) => [rule, missed, falseAlarms]);
  const heading = wrong.length > worst.length ? `rule (${worst.length} of ${wrong.length})` : 'rule';
  return [
    aligned([['layer', 'caught', 'missed', 'accepted', 'false alarms'], ...layers]),
    rules.length > 0 ? aligned([[heading, 'missed', 'false alarms'], ...rules]) : [],
  ];
}
