import { once } from 'node:events';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { newReferenceSystem } from '../../adapters/reference.js';
import { type Format, writeResource } from '../../fhir/document.js';
import type { OutputFile } from '../../io/output/file.js';
import { kitVersion } from '../../io/package-root.js';
import { UserError } from '../../io/user-error.js';
import { maskCpr } from '../../reports/mask.js';
import { renderReport } from '../../reports/render.js';
import { summaryOf } from '../../reports/result.js';
import { counted, inert } from '../../reports/text.js';
import { DryRun, type StepEvent } from '../../suites/dry-run/dry-run.js';
import type { Served } from '../../suites/dry-run/http/reply.js';
import { type RunningServer, startServer } from '../../suites/dry-run/http/server.js';
import { play } from '../../suites/dry-run/player.js';
import { resultOf, testReportBundle } from '../../suites/dry-run/result.js';
import { scenarioCases } from '../../suites/dry-run/scenario-cases.js';
import { settle } from '../../suites/live/settings.js';
import { errorsIn } from '../../suites/messaging/inspect.js';
import { packageCases } from '../../suites/testscript/package-cases.js';
import { openSystem, type Target } from '../../suites/transports/open.js';
import {
  addExamples,
  collect,
  formatOption,
  igsOption,
  positiveNumber,
  seedOption,
  wholeNumber,
} from '../options/common.js';
import { useConfig } from '../options/config.js';
import { addPinOptions, type PinOptions, pinsOf } from '../options/pins.js';
import { addReportOptions, type ReportOptions } from '../options/reports.js';
import { citedRules } from '../output/cited-rules.js';
import { openReport, startRun } from '../output/reporting.js';
import { colours, interruptibly, startProgress, warn } from '../output/terminal.js';

const defaultPort = 8400;
const defaultTestReport = 'medcom-test-reports.json';

interface ServeFlags extends ReportOptions, PinOptions {
  port?: number;
  host?: string;
  allowHost?: string[];
  allowOrigin?: string[];
  ig?: string[];
  scripts?: string[];
  testReport?: string;
  only?: string[];
  seed?: number;
  command?: string;
  reference?: boolean;
  format?: Format;
  timeout?: number;
}

function collectOrigin(text: string, earlier?: string[]): string[] {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return collect(new URL(text).origin, earlier);
  throw new InvalidArgumentError('Give an origin such as http://localhost:3000.');
}

function playerOf({ command, reference, format, timeout }: ServeFlags): Target | undefined {
  if (command !== undefined) return { command };
  if (reference) return { adapter: newReferenceSystem(), name: 'the reference system' };
  if (format ?? timeout) throw new UserError('--format and --timeout go with --command or --reference.');
  return undefined;
}

/** What the terminal shows of a step in a live dry-run. The page and the report have the rest. */
function stepLine({ progress, step, outcome }: StepEvent, mask: boolean = true): string {
  const { length } = progress.round.steps;
  const where = inert(progress.case.id) + (length > 1 ? `, step ${step + 1} of ${length}` : '');
  if (outcome.passed) return `${colours.green('pass')}  ${where}`;
  const [first, ...others] = errorsIn(outcome.findings);
  const reason = inert(`${first?.message}${others.length > 0 ? ` (and ${others.length} more)` : ''}`);
  return `${colours.red('fail')}  ${where}\n      ${mask ? maskCpr(reason) : reason}`;
}

function siteOf(options: ServeFlags, isLive: boolean): Served {
  const { ig, scripts, strict, only, mask } = options;
  const { releases, pins, seed } = settle('producer', { ig, seed: options.seed, pins: pinsOf(options) });
  const cases = scripts
    ? packageCases(scripts, ig ? releases : [], { pins, strict })
    : scenarioCases(releases, { pins, strict });
  return {
    dryRun: new DryRun(cases, { seed, only, onStep: isLive ? (event) => warn(stepLine(event, mask)) : undefined }),
    mask,
    render: (result, name) =>
      renderReport({ kitVersion: kitVersion(), strict, ...result }, name, {
        mask,
        findRules: async (digest) => citedRules(digest),
      }),
  };
}

function openTestReport({ scripts, testReport }: ServeFlags): { path: string; file: OutputFile } | undefined {
  if (!scripts && testReport !== undefined) throw new UserError('--test-report goes with --scripts.');
  const path = testReport ?? defaultTestReport;
  return scripts && { path, file: openReport(path) };
}

async function awaitSystem(
  { dryRun }: Served,
  { origin, base }: RunningServer,
  { host }: ServeFlags,
  signal: AbortSignal,
): Promise<string> {
  warn(`The dry-run has ${counted(dryRun.cases.length, 'case')}.\n  Checklist: ${origin}/\n  FHIR base: ${base}`);
  if (host !== undefined && !/^(?:localhost|127\.|::1$)/.test(host)) {
    warn(`It listens on ${inert(host)} without a password, so others on the network can read what is posted.`);
  }
  warn('Press Ctrl-C to stop it and write the results.\n');
  if (!signal.aborted) await once(signal, 'abort');
  return base;
}

async function playSystem(
  target: Target,
  { dryRun }: Served,
  base: string,
  options: ServeFlags,
  signal: AbortSignal,
): Promise<string> {
  const system = openSystem(target, { timeoutSeconds: options.timeout, signal });
  const progress = startProgress('Cases done:');
  const onCase = (done: number): void => progress.update(done, dryRun.cases.length);
  try {
    await play(dryRun, system, { base, format: options.format, signal, onCase });
    return system.name;
  } finally {
    progress.stop();
    await system.close();
  }
}

async function serve(options: ServeFlags): Promise<void> {
  const player = playerOf(options);
  const site = siteOf(options, !player);
  const testReport = openTestReport(options);
  const reporting = await startRun('dry-run', options);
  const { port = player ? 0 : defaultPort, host, allowHost: hosts, allowOrigin: origins } = options;
  const server = await startServer(site, { port, host, hosts, origins });

  let verdict: number | undefined;
  const exitCode = await interruptibly(async (signal) => {
    const serving = player
      ? playSystem(player, site, server.base, options, signal)
      : awaitSystem(site, server, options, signal);
    const result = resultOf(site.dryRun, await serving.finally(server.close));
    for (const check of result.checks) reporting.add(check);
    const code = await reporting.finish(summaryOf(result));
    if (testReport) {
      const format = /\.xml$/i.test(testReport.path) ? 'xml' : 'json';
      testReport.file.write(writeResource(testReportBundle(site, server.base), format));
      testReport.file.commit();
      warn(`TestReports: ${inert(testReport.path)}`);
    }
    return (verdict = code);
  });
  // Ctrl-C is how a live dry-run is meant to end, so it keeps its verdict.
  process.exitCode = player ? exitCode : (verdict ?? exitCode);
}

export function configure(command: Command): void {
  command
    .description(
      "Rehearses certification: your system fetches and posts messages at a local FHIR endpoint, and a page shows what is left. It does not replace MedCom's own.",
    )
    .addOption(igsOption())
    .option('--scripts <package>', "run the TestScripts in one of MedCom's packages (repeatable)", collect)
    .option('--test-report <file>', `where their FHIR TestReports go (default: ${defaultTestReport})`)
    .option('--only <text>', 'only the cases with this in their id (repeatable)', collect)
    .addOption(seedOption())
    .option('--port <n>', `0 takes a free one (default: ${defaultPort})`, wholeNumber(0, 65_535))
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--allow-host <name>', 'another name that the server may be called by (repeatable)', collect)
    .option('--allow-origin <origin>', 'a site whose pages may call the server (repeatable)', collectOrigin)
    .option('--command <command>', "let an adapter play your system's side, and then stop")
    .addOption(new Option('--reference', "let the kit's reference system play it").conflicts('command'))
    .addOption(formatOption('the format that they play in'))
    .option('--timeout <seconds>', 'how long to wait for one answer from the adapter', positiveNumber);
  useConfig(addReportOptions(addPinOptions(command)));
  addExamples(command, {
    serve: 'Go through the protocol for the newest CareCommunication.',
    'serve --ig hospitalnotification --sender-sor 265161000016000':
      'Another standard, with messages addressed to your organisation.',
    'serve --scripts medcom.fhir.dk.carecommunicationtestscripts-5.0.0.tgz': "Run MedCom's TestScripts.",
    'serve --scripts scripts.tgz --command "java -jar adapter.jar"': 'Run them unattended, through your adapter.',
  }).action(serve);
}
