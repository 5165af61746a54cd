import { once } from 'node:events';
import { resolve } from 'node:path';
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
import type { Language } from '../../reports/words.js';
import { protocolCases } from '../../suites/certification/cases.js';
import { examplesFor, readExamples, unfitExamples } from '../../suites/certification/examples.js';
import { type Side, sides } from '../../suites/certification/protocol.js';
import type { ProtocolCase } from '../../suites/dry-run/case.js';
import { DryRun, type MoveEvent } from '../../suites/dry-run/dry-run.js';
import { evidenceZip } from '../../suites/dry-run/evidence.js';
import { FolderExchange } from '../../suites/dry-run/exchange.js';
import type { Served } from '../../suites/dry-run/http/reply.js';
import { type RunningServer, startServer } from '../../suites/dry-run/http/server.js';
import { Journal, type RunSettings } from '../../suites/dry-run/journal.js';
import { play } from '../../suites/dry-run/player.js';
import type { Progress, Unasked } from '../../suites/dry-run/progress.js';
import { resultOf, testReportBundle } from '../../suites/dry-run/result.js';
import { scenarioCases } from '../../suites/dry-run/scenario-cases.js';
import { type Settings, settle } from '../../suites/live/settings.js';
import { errorsIn } from '../../suites/messaging/inspect.js';
import { packageCases } from '../../suites/testscript/package-cases.js';
import { openSystem, type Target } from '../../suites/transports/open.js';
import {
  addExamples,
  collect,
  formatOption,
  igsOption,
  languageOption,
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
  role?: Side;
  state?: string;
  inbox?: string;
  outbox?: string;
  examples?: string[];
  evidence?: string;
  lang: Language;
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

function checkFlags({ inbox, outbox, command, reference, scripts, role, evidence }: ServeFlags): void {
  if ((inbox === undefined) !== (outbox === undefined)) throw new UserError('Give both --inbox and --outbox.');
  if (inbox !== undefined && (command !== undefined || reference))
    throw new UserError('Give either folders or an adapter, not both.');
  if (scripts && (role ?? evidence) !== undefined)
    throw new UserError(
      '--role and --evidence are for the protocols, and not for --scripts. Choose among scripts with --only.',
    );
}

function playerOf({ command, reference, format, timeout }: ServeFlags): Target | undefined {
  if (command !== undefined) return { command };
  if (reference) return { adapter: newReferenceSystem(), name: 'the reference system' };
  if (format ?? timeout) throw new UserError('--format and --timeout go with --command or --reference.');
  return undefined;
}

function shownLine(text: string, mask: boolean = true): string {
  return mask ? maskCpr(inert(text)) : inert(text);
}

/** What the terminal shows of a message in a live dry-run. The page and the report have the rest. */
function moveLine({ progress, move, outcome }: MoveEvent, mask?: boolean): string {
  const { moves } = progress.round;
  const failed = [...(outcome.steps ?? [])].flatMap(([number, { faults }]) => (faults.length > 0 ? number : []));
  const step = failed.join(', ') || (moves[move]?.step ?? (moves.length > 1 && `${move + 1} of ${moves.length}`));
  const where = inert(progress.case.id) + (step ? `, step ${step}` : '');
  if (outcome.passed)
    return `${moves[move]?.kind === 'fetch' && progress.case.section ? colours.dim('sent') : colours.green('pass')}  ${where}`;
  const [first, ...others] = errorsIn(outcome.findings);
  return `${colours.red('fail')}  ${where}\n      ${shownLine(`${first?.message}${others.length > 0 ? ` (and ${others.length} more)` : ''}`, mask)}`;
}

function unaskedLine({ case: { id } }: Progress, { faults, message }: Unasked): string {
  const [[step, fault] = []] = faults;
  if (fault) return `${colours.red('fail')}  ${inert(id)}, step ${step}\n      ${fault}`;
  return `${colours.dim('kept')}  ${message?.standard?.title ?? 'A file'}, which no step waits for`;
}

async function casesOf(
  { scripts, role }: ServeFlags,
  { ig, strict, examples: paths }: RunSettings,
  { releases, pins }: Settings,
): Promise<ProtocolCase[]> {
  const examples = paths && (await readExamples(paths));
  if (scripts) return packageCases(scripts, ig ? releases : [], { pins, strict, examples });
  const sections = protocolCases(releases, { side: role ?? 'send', pins, strict, examples });
  const own = role === 'receive' ? [] : scenarioCases(releases, { pins, strict });
  const lacking = ig?.includes('all')
    ? undefined
    : releases.find((release) => ![...sections, ...(role ? [] : own)].some((one) => one.release === release));
  if (lacking)
    throw new UserError(
      `MedCom has published no current test protocol for ${lacking.id}. Test a live system with "run".`,
    );
  if (examples?.[0] && !sections.some(({ section }) => section && examplesFor(section, examples).size > 0))
    throw unfitExamples(examples[0]);

  return role ? [...sections, ...own] : [...own, ...sections];
}

async function siteOf(options: ServeFlags, journal: Journal, isLive: boolean): Promise<Served> {
  const { only, mask, role, inbox, outbox, lang: language } = options;
  const chosen = journal.settle({
    ig: options.ig,
    seed: options.seed,
    pins: pinsOf(options),
    strict: options.strict,
    examples: options.examples?.map((path) => resolve(path)),
  });
  const settings = settle('producer', { ig: chosen.ig, seed: chosen.seed, pins: chosen.pins });
  const { seed, releases, packages } = settings;
  const told = isLive && {
    onMove: (event: MoveEvent) => warn(moveLine(event, mask)),
    onUnasked: (progress: Progress, unasked: Unasked) => warn(unaskedLine(progress, unasked)),
  };
  const dryRun = new DryRun(await casesOf(options, chosen, settings), {
    seed,
    only,
    journal,
    hasRole: role !== undefined,
    ...told,
  });
  // A later version of the kit may have a newer release by default.
  const ig =
    options.scripts || chosen.ig?.includes('all')
      ? chosen.ig
      : releases.map(({ id }) => (packages.has(id) ? resolve(packages.get(id) ?? id) : id));
  Object.assign(journal.run, { ...chosen, seed, ig });
  journal.save();
  return {
    dryRun,
    mask,
    language,
    folders:
      inbox !== undefined && outbox !== undefined
        ? new FolderExchange(dryRun, { inbox, outbox }, (trouble) => warn(shownLine(trouble, mask)))
        : undefined,
    render: (result, name) =>
      renderReport({ kitVersion: kitVersion(), strict: chosen.strict, ...result }, name, {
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
  { dryRun, folders }: Served,
  { origin, base }: RunningServer,
  { host }: ServeFlags,
  signal: AbortSignal,
): Promise<string> {
  warn(`The dry-run has ${counted(dryRun.cases.length, 'case')}.\n  Checklist: ${origin}/\n  FHIR base: ${base}`);
  if (host !== undefined && !/^(?:localhost|127\.|::1$)/.test(host)) {
    warn(`It listens on ${inert(host)} without a password, so others on the network can read what is posted.`);
  }
  if (folders)
    warn(`Your system reads from ${inert(folders.given.inbox)}, and writes to ${inert(folders.given.outbox)}.`);
  if (dryRun.journal.folder !== undefined) warn(`Your work is kept in ${inert(dryRun.journal.folder)}.`);
  warn('Press Ctrl-C to stop it and write the results.\n');
  // Whoever starts it from a terminal must get to open the page before the messages run through.
  if (folders && process.stdin.isTTY) dryRun.attend();
  folders?.start();
  if (!signal.aborted) await once(signal, 'abort');
  folders?.stop();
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
    await play(dryRun, system, { base, format: options.format, isLenient: options.role === undefined, signal, onCase });
    return system.name;
  } finally {
    progress.stop();
    await system.close();
  }
}

async function serve(options: ServeFlags): Promise<void> {
  checkFlags(options);
  const player = playerOf(options);
  const testReport = openTestReport(options);
  const evidence = options.evidence === undefined ? undefined : openReport(options.evidence);
  const name = options.scripts ? 'scripts' : (options.role ?? 'send');
  const journal = options.state === undefined ? new Journal(name) : await Journal.open(options.state, name);
  const site = await siteOf(options, journal, !player);
  const reporting = await startRun('dry-run', { ...options, strict: journal.run.strict });
  const { port = player ? 0 : defaultPort, host, allowHost: hosts, allowOrigin: origins } = options;
  const server = await startServer(site, { port, host, hosts, origins });

  let verdict: number | undefined;
  const exitCode = await interruptibly(async (signal) => {
    const serving = player
      ? playSystem(player, site, server.base, options, signal)
      : awaitSystem(site, server, options, signal);
    const result = resultOf(site.dryRun, await serving.finally(server.close), site.mask);
    for (const check of result.checks) reporting.add(check);
    const code = await reporting.finish(summaryOf(result));
    if (testReport) {
      const format = /\.xml$/i.test(testReport.path) ? 'xml' : 'json';
      testReport.file.write(writeResource(testReportBundle(site, server.base), format));
      testReport.file.commit();
      warn(`TestReports: ${inert(testReport.path)}`);
    }
    if (evidence) {
      evidence.write(evidenceZip(site, options.lang));
      evidence.commit();
      warn(`Evidence: ${inert(options.evidence ?? '')}`);
    }
    return (verdict = code);
  });
  // Ctrl-C is how a live dry-run is meant to end, so it keeps its verdict.
  process.exitCode = player ? exitCode : (verdict ?? exitCode);
}

export function configure(command: Command): void {
  command
    .description(
      "Rehearses certification: a page takes you through MedCom's protocol, while your system exchanges messages through folders or FHIR. It does not replace MedCom's own.",
    )
    .addOption(igsOption())
    .addOption(
      new Option('--role <role>', "which of MedCom's two protocols (default: send, after the kit's own cases)").choices(
        sides,
      ),
    )
    .option('--state <folder>', 'keep progress, messages, notes and screenshots here')
    .option('--inbox <folder>', 'where your system reads messages')
    .option('--outbox <folder>', 'where your system writes messages')
    .option('--examples <zip>', "hand over MedCom's own test examples (repeatable)", collect)
    .option('--evidence <file>', 'write the zip of evidence here when the server stops')
    .addOption(languageOption())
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
    'serve --role send --state selftest': 'Go through the send protocol for the newest CareCommunication.',
    'serve --role receive --state selftest --inbox in --outbox out --lang da':
      'The receive protocol, through folders and in Danish.',
    'serve --ig hospitalnotification --sender-sor 265161000016000':
      'Another standard, with messages addressed to your organisation.',
    'serve --scripts medcom.fhir.dk.carecommunicationtestscripts-5.0.0.tgz': "Run MedCom's TestScripts.",
    'serve --scripts scripts.tgz --command "java -jar adapter.jar"': 'Run them unattended, through your adapter.',
  }).action(serve);
}
