import type { Command } from 'commander';
import { expandPatterns } from '../../io/inputs/patterns.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import { mergeResults, type SavedResult } from '../../reports/merge.js';
import { type Check, checksOf, isFileCheck, type Result, summaryOf } from '../../reports/result.js';
import { addExamples } from '../options/common.js';
import { addReportOptions, type ReportOptions } from '../options/reports.js';
import { startRun } from '../output/reporting.js';

function readPart(name: string): SavedResult {
  return { name, result: readStored<Result>(name, 'result') };
}

const notStrict = 'It passed without --strict. Run it again with --strict.';

/** A file's verdict follows from its findings, so it can be given anew. What a live system would have done cannot. */
function strictly(check: Check): Check {
  const findings = check.findings?.map((finding): typeof finding =>
    finding.layer === 'written' && finding.severity === 'warning' ? { ...finding, severity: 'error' } : finding,
  );
  const errors = findings?.filter(({ severity }) => severity === 'error') ?? [];
  if (!isFileCheck(check) && check.status !== 'pass') return check;
  if (errors.length === 0) return isFileCheck(check) ? check : { ...check, status: 'skip', message: notStrict };
  const known = errors.every((error) => error.known !== undefined) ? errors[0]?.known : undefined;
  return { ...check, findings, known, status: known === undefined ? 'fail' : 'skip' };
}

function allStrictly(checks: Check[]): Check[] {
  if (checks.length > 0 && !checks.some(isFileCheck))
    throw new UserError('These results were made without --strict. Run the suite again with it.');
  return checks.map(strictly);
}

export function configure(command: Command): void {
  command
    .description('Reports results that were saved with --reporter json=FILE. The parts of a sharded run are merged.')
    .argument('<result...>', 'the JSON files');
  addExamples(addReportOptions(command), {
    'report part-1.json part-2.json':
      'Give the verdict on a run with --shard 1/2 and 2/2, and write medcom-report.html.',
    'report result.json --reporter junit=junit.xml': 'Make another report of a saved result.',
  });
  command.action(async (paths: [string, ...string[]], options: ReportOptions) => {
    const [first = paths[0], ...others] = expandPatterns(paths);
    const result = mergeResults([readPart(first), ...others.map(readPart)]);
    const checks = options.strict && !result.strict ? allStrictly(checksOf(result)) : checksOf(result);
    const reporting = await startRun(result.suite, options, { inputs: [first, ...others], isSaved: true });
    for (const check of checks) reporting.add(check);
    process.exitCode = await reporting.finish({ ...summaryOf(result), strict: options.strict || result.strict });
  });
}
