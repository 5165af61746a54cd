import { availableParallelism } from 'node:os';
import { Argument, type Command } from 'commander';
import type { Format } from '../../fhir/document.js';
import { UserError } from '../../io/user-error.js';
import type { Check, Shard } from '../../reports/result.js';
import { defaultClockToleranceSeconds, defaultFailures, defaultRuns } from '../../suites/live/defaults.js';
import type { SystemRole } from '../../suites/protocol.js';
import type { Target } from '../../suites/transports/open.js';
import {
  addExamples,
  collect,
  formatOption,
  igsOption,
  positiveNumber,
  roles,
  seedOption,
  shardOption,
  wholeNumber,
} from '../options/common.js';
import { useConfig } from '../options/config.js';
import { addPinOptions, type PinOptions, pinsOf } from '../options/pins.js';
import { addReportOptions, type ReportOptions } from '../options/reports.js';
import { addTargetOptions, targetOf, type TargetOptions } from '../options/target.js';
import { startRun } from '../output/reporting.js';
import { interruptibly, startProgress } from '../output/terminal.js';

interface RunFlags extends ReportOptions, PinOptions, TargetOptions {
  dir?: string[];
  ig?: string[];
  format?: Format;
  envelope?: boolean;
  examples?: string[];
  seed?: number;
  runs?: number;
  maxSize?: number;
  clockTolerance?: number;
  only?: string[];
  onlyFailed?: boolean;
  bail?: boolean;
  concurrency?: number;
  shard?: Shard;
  failures?: string;
}

const waysToReach: Record<SystemRole, string> = {
  producer: '--dir, --command or --url',
  receiver: '--command, --url, or --inbox and --outbox',
  validator: '--command or --url',
  sender: '--command or --url',
};

async function runFolder(role: SystemRole, paths: string[], options: RunFlags): Promise<number> {
  if (role !== 'producer')
    throw new UserError(`--dir holds what a producer wrote. Reach a ${role} with ${waysToReach[role]}.`);
  const [ig, ...more] = options.ig ?? [];
  if (more.length > 0)
    throw new UserError("With --dir, give --ig once, or leave it out to detect each message's release.");
  const { scoreFolder } = await import('./score-folder.js');
  return scoreFolder(paths, { ...options, ig: ig === 'all' ? undefined : ig });
}

async function runLive(role: SystemRole, target: Target, options: RunFlags): Promise<number> {
  const { runSuite } = await import('../../suites/live/run.js');
  const examples =
    options.examples && (await (await import('../../suites/certification/examples.js')).readExamples(options.examples));
  const reporting = await startRun(role, options);
  return interruptibly(async (signal) => {
    const progress = startProgress('Cases sent:');
    const bail = options.bail && ((check: Check) => !reporting.accepts(check));
    const settings = {
      failures: defaultFailures,
      ...options,
      examples,
      gallery: await reporting.gallery(),
      pins: pinsOf(options),
      bail,
      signal,
      thread: availableParallelism() > 1,
      onProgress: progress.update,
    };
    const summary = await runSuite(role, target, settings, reporting.add).finally(progress.stop);
    return reporting.finish(summary);
  });
}

function run(role: SystemRole, options: RunFlags): Promise<number> {
  const target = targetOf(role, options);
  if (options.dir && target) throw new UserError('Give either --dir or a live system, not both.');
  if (options.envelope && role !== 'receiver') throw new UserError('--envelope is for a receiver.');
  if (options.examples && role !== 'receiver') throw new UserError('--examples is for a receiver.');
  if (options.maxSize !== undefined && (options.dir ?? !['producer', 'receiver'].includes(role)))
    throw new UserError('--max-size is for a live producer or a receiver.');
  if (options.clockTolerance !== undefined && (options.dir ?? role !== 'producer'))
    throw new UserError('--clock-tolerance is for a live producer.');
  if (options.dir && (options.bail || options.onlyFailed || options.concurrency !== undefined))
    throw new UserError('--bail, --only-failed and --concurrency are for a live system, and not for --dir.');
  if (options.bail && options.updateBaseline !== undefined)
    throw new UserError('--update-baseline accepts every failure, so --bail has none to stop at.');
  if (options.dir) return runFolder(role, options.dir, options);
  if (!target) throw new UserError(`Say how to reach the ${role}: ${waysToReach[role]}.`);
  return runLive(role, target, options);
}

export function configure(command: Command): void {
  command
    .description('Scores a system that sends, receives or validates MedCom messages.')
    .addArgument(new Argument('<role>', 'what the system does').choices(roles))
    .option('--dir <path...>', 'files or folders of messages that a producer has written');
  addTargetOptions(command)
    .addOption(igsOption())
    .addOption(formatOption('test only this format'))
    .option('--envelope', 'send a receiver each message in a VANSEnvelope')
    .option('--examples <zip>', "also send a receiver MedCom's own test examples (repeatable)", collect)
    .addOption(seedOption())
    .option('--runs <n>', `random cases for each release (default: ${defaultRuns})`, wholeNumber(0))
    .option('--max-size <MB>', 'the size of the largest message, up to 100 (default: 8)', positiveNumber)
    .option(
      '--clock-tolerance <seconds>',
      `how far a producer's times may be from the clock; 0 for any (default: ${defaultClockToleranceSeconds})`,
      wholeNumber(0),
    )
    .option('--only <text>', 'run only the checks with this in their id (repeatable)', collect)
    .option('--only-failed', 'run only the checks that have a saved failure')
    .option('--bail', 'stop at the first failure')
    .option('--concurrency <n>', 'how many checks may be under way at once (default: 1)', wholeNumber(1, 256))
    .addOption(shardOption())
    .option('--failures <folder>', `where failures are saved (default: ${defaultFailures})`);
  useConfig(addReportOptions(addPinOptions(command)));
  addExamples(command, {
    'run producer --dir out': 'Score the messages that your system wrote.',
    'run producer --command "java -jar adapter.jar"': 'Give your system orders for the newest CareCommunication.',
    'run receiver --url http://localhost:8080/fhir --ig all': 'Send it valid and broken messages of every standard.',
    'run sender --command "java -jar adapter.jar"': 'See what it resends after each answer, or none.',
    'run validator --command "check {file}"': 'Score a validator by its exit codes.',
  }).action(async (role: SystemRole, options: RunFlags) => {
    process.exitCode = await run(role, options);
  });
}
