import { reportMark } from '../../io/output/bookkeeping.js';
import { type Check, coverageOf, type Score, scoreKeys, scoreOf, totalChecks } from '../result.js';
import { escapeMarkup, inert, shortened } from '../text.js';
import { shownOf } from '../verdict/verdict.js';
import type { Overview, Reporter, Setup } from './reporter.js';
import { describeCheck } from './terminal/findings.js';
import { reasonOf } from './wording.js';

/** A `testsuite` starts with its counts, so a long group is written as several, and memory stays flat. */
const casesPerSuite = 1000;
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

function testCase(check: Check, classname: string): string {
  const start = `    <testcase${attributes({ name: check.id, classname, file: check.file })}`;
  if (check.status === 'pass' && !check.findings?.length) return `${start}/>\n`;
  const details = escapeMarkup(describeCheck(check).join('\n'));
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
  const add = (check: Check): string => {
    const name = [suite ?? 'validate', check.group].filter(Boolean).join('.');
    const batch = batches.get(name) ?? { cases: [], score: scoreOf([]) };
    batches.set(name, batch);
    batch.score[scoreKeys[check.status]]++;
    total[scoreKeys[check.status]]++;
    return batch.cases.push(testCase(check, name)) < casesPerSuite ? '' : opening('') + flush([name, batch]);
  };
  return {
    add,
    finish(overview) {
      const flushed = closingChecks(overview).map(add).join('');
      return `${flushed}${opening(counts(total))}${[...batches].map(flush).join('')}</testsuites>\n`;
    },
  };
}
