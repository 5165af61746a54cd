import type { Command } from 'commander';
import { UserError } from '../../io/user-error.js';
import { clearReplayed } from '../../suites/live/earlier-failures.js';
import { replayFailure, type ReplayOptions } from '../../suites/live/run.js';
import { readFailure } from '../../suites/live/saved-failure.js';
import { addExamples, igOption } from '../options/common.js';
import { addReportOptions, type ReportOptions } from '../options/reports.js';
import { addTargetOptions, targetOf, type TargetOptions } from '../options/target.js';
import { startRun } from '../output/reporting.js';
import { interruptibly } from '../output/terminal.js';

type ReplayFlags = ReportOptions & TargetOptions & ReplayOptions;

async function replay(file: string, options: ReplayFlags): Promise<void> {
  const saved = readFailure(file);
  const role = saved.trial.suite;
  const target = targetOf(role, options) ?? saved.target;
  if (!target) {
    const why = 'A saved failure names its system only where it was saved, and never one with a secret.';
    throw new UserError(`Say how to reach the ${role}, as you did for "run": with --command, --url or --inbox. ${why}`);
  }
  const reporting = await startRun(role, { ...options, strict: options.strict ?? saved.strict }, { html: false });
  process.exitCode = await interruptibly(async (signal) => {
    const { check, summary } = await replayFailure(saved, target, { ...options, signal });
    reporting.add(check);
    const cleared = check.status === 'pass' ? clearReplayed(file) : [];
    return reporting.finish({ ...summary, notes: [...(summary.notes ?? []), ...cleared] });
  });
}

export function configure(command: Command): void {
  command
    .description('Sends a saved failure again, byte for byte, and judges the new answer.')
    .argument('<file>', 'a failure.json that "run" saved, or its folder');
  addTargetOptions(command)
    .addOption(igOption())
    .option('--fresh-ids', 'send new UUIDs, to a system that remembers the saved ones');
  addExamples(addReportOptions(command), {
    'replay medcom-failures/reply-json-abcdefgh': 'Try the same system again, after a fix.',
    'replay failure.json --command "node adapter.mjs"': 'Try a failure that was saved elsewhere, such as in CI.',
  }).action(replay);
}
