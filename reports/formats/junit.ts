import { reportMark } from '../../io/output/bookkeeping.js';
import type { Cause } from '../causes/causes.js';
import { type Check, coverageOf, hasCause, type Score, scoreKeys, scoreOf, totalChecks } from '../result.js';
import { escapeMarkup, inert, shortened } from '../text.js';
import { shownOf } from '../verdict/verdict.js';
import type { Overview, Reporter, Setup } from './reporter.js';
import { describeCause, describeCheck } from './terminal/findings.js';
import { reasonOf } from './wording.js';

/** A `testsuite` starts with its counts, so a long group is written as several, and memory stays flat. */
const casesPerSuite = 1000;
/** Failures wait for the end, when their causes are known. Any more than this are written as they come. */
const mostHeld = 10_000;
const longestMessage = 1000;

const tags = { fail: 'failure', error: 'error', skip: 'skipped' };

interface Batch {
  cases: string[];
  score: Score;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeMarkup(inert(String(value)))}"`))
    .join('');
}

function counts(score: Score): string {
  const { failed: failures, errored: errors, skipped } = score;
  return attributes({ tests: totalChecks(score), failures, errors, skipped });
}

function linesOf(check: Check, cause: Cause | undefined): string[] {
  if (!cause) return describeCheck(check);
  if (cause.smallest.id === check.id) return describeCause(cause);
  return [
    `The same cause as ${inert(cause.smallest.id)}, whose case is the one to start with.`,
    ...describeCheck(check),
  ];
}

function testCase(check: Check, classname: string, cause?: Cause): string {
  const start = `    <testcase${attributes({ name: check.id, classname, file: check.file })}`;
  if (check.status === 'pass' && !check.findings?.length) return `${start}/>\n`;
  const details = escapeMarkup(linesOf(check, cause).join('\n'));
  if (check.status === 'pass') return `${start}><system-out>${details}</system-out></testcase>\n`;
  const tag = tags[check.status];
  const message = attributes({ message: shortened(reasonOf(check), longestMessage) });
  return `${start}><${tag}${message}>${details}</${tag}></testcase>\n`;
}

/** Gaps in coverage, and a verdict that no check accounts for, must not look green in a CI system. */
function closingChecks({ summary, digest, verdict }: Overview): Check[] {
  const coverage = (coverageOf(summary) ?? []).map(({ ig, title, items }): Check => {
    const missing = shownOf(items).missing.map(({ name }) => name);
    const status = missing.length > 0 ? 'skip' : 'pass';
    return { id: `${ig}: ${title}`, group: 'Coverage', status, message: `Not shown: ${missing.join(', ')}` };
  });
  const accounted = verdict.exitCode === 1 && digest.score.failed + digest.score.errored > 0;
  if (verdict.exitCode === 0 || accounted) return coverage;
  const status = verdict.exitCode === 1 ? 'fail' : 'error';
  return [...coverage, { id: verdict.headline, group: 'Verdict', status, message: verdict.explanation }];
}

export function createReporter({ suite }: Setup): Reporter {
  const batches = new Map<string, Batch>();
  const total = scoreOf([]);
  const held = new Map<string, Check>();
  const causePrefix = `${suite ?? 'validate'}.Cause `;
  let started = false;

  const opening = (totals: string): string => {
    if (started) return '';
    started = true;
    return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- ${reportMark} -->\n<testsuites name="medcom-testkit"${totals}>\n`;
  };
  const flush = ([name, { cases, score }]: [string, Batch]): string => {
    batches.delete(name);
    return `  <testsuite${attributes({ name })}${counts(score)}>\n${cases.join('')}  </testsuite>\n`;
  };
  // A CI system knows a test by its name and class, so those stay the same whatever suite its cause puts it in.
  const classOf = ({ group }: Check): string => [suite ?? 'validate', group].filter(Boolean).join('.');
  const write = (check: Check, name: string = classOf(check), cause?: Cause): string => {
    const batch = batches.get(name) ?? { cases: [], score: scoreOf([]) };
    batches.set(name, batch);
    batch.score[scoreKeys[check.status]]++;
    total[scoreKeys[check.status]]++;
    return batch.cases.push(testCase(check, classOf(check), cause)) < casesPerSuite
      ? ''
      : opening('') + flush([name, batch]);
  };
  const writeCause = (cause: Cause, index: number): string[] =>
    cause.checks.flatMap((id) => {
      const check = held.get(id);
      held.delete(id);
      return check ? write(check, `${causePrefix}${index + 1}: ${cause.title}`, cause) : [];
    });
  return {
    add(check) {
      if (!hasCause(check) || held.size >= mostHeld || held.has(check.id)) return write(check);
      held.set(check.id, structuredClone(check));
      return '';
    },
    finish(overview) {
      const flushed = [
        ...overview.digest.causes.flatMap(writeCause),
        ...closingChecks(overview).map((check) => write(check)),
      ];
      const isCause = (name: string): number => Number(name.startsWith(causePrefix));
      const rest = [...batches].sort(([a], [b]) => isCause(b) - isCause(a));
      return `${flushed.join('')}${opening(counts(total))}${rest.map(flush).join('')}</testsuites>\n`;
    },
  };
}
