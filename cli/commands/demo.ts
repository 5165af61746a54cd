import type { Command } from 'commander';
import { LETTERS } from '../../adapters/faulty/faulty-system.js';
import { faultySystems } from '../../adapters/faulty/index.js';
import { newReferenceSystem } from '../../adapters/reference/index.js';
import { catchBug, checksOfRun } from '../../adapters/trials.js';
import { packagePath } from '../../io/package-root.js';
import { aligned } from '../../reports/formats/terminal/terminal.js';
import { scoreOf } from '../../reports/result.js';
import { DEFAULT_FAILURES } from '../../suites/defaults.js';
import type { SuiteOptions } from '../../suites/options.js';
import type { Role } from '../../suites/protocol.js';
import { runSuite } from '../../suites/run.js';
import { asArgument } from '../../suites/shell-argument.js';
import { addExamples, addReportOptions, type ReportOptions } from '../options/common.js';
import { startRun } from '../output/reporting.js';
import { colours, interruptibly, print, warn } from '../output/terminal.js';

type Say = (line?: string) => void;

const SEED = 1;
/** Enough random cases to catch each bug with that seed. */
const RUNS = 10;
/** No fixed scenario finds this bug, so it shows what random orders are for. */
const FEATURED = 'latin-1-column';

/** The checks that catch the faulty systems, which a correct one must pass. The whole corpus would take too long. */
function sampleFor(role: Role): SuiteOptions {
  const ids = faultySystems.filter((system) => system.role === role).map(({ check }) => check);
  return { ig: 'all', only: ids, runs: RUNS };
}

async function scoreReferences(say: Say, signal: AbortSignal): Promise<boolean> {
  say(colours.bold('1. The reference systems, on the checks that the faulty ones must fail'));
  let allPassed = true;
  for (const role of ['producer', 'receiver', 'validator'] as const) {
    const checks = await checksOfRun(
      role,
      { adapter: newReferenceSystem() },
      { ...sampleFor(role), seed: SEED, signal },
    );
    signal.throwIfAborted();
    const { passed } = scoreOf(checks);
    allPassed &&= passed === checks.length;
    const colour = passed === checks.length ? colours.green : colours.red;
    say(`  ${role.padEnd(10)} ${colour(`${passed} of ${checks.length}`)} checks passed`);
  }
  return allPassed;
}

async function scoreFaulty(say: Say, signal: AbortSignal): Promise<boolean> {
  say(colours.bold(`\n2. ${faultySystems.length} systems with one bug each, on the check that is meant for it`));
  const lines = aligned(faultySystems.map(({ role, name, rule = 'wrong verdicts' }) => [role, name, rule]));
  let allCaught = true;
  for (const [index, system] of faultySystems.entries()) {
    const isCaught = (await catchBug(system, { seed: SEED, runs: RUNS, signal })) !== undefined;
    signal.throwIfAborted();
    say(`  ${isCaught ? colours.green('caught') : colours.red('MISSED')}  ${lines[index]?.trim()}`);
    allCaught &&= isCaught;
  }
  return allCaught;
}

async function demo(options: ReportOptions, signal: AbortSignal): Promise<number> {
  const reporting = await startRun('producer', options);
  const outputIsTaken = options.reporter?.some(({ name, file }) => name !== 'terminal' && file === undefined);
  const say: Say = (line = '') => (outputIsTaken ? warn(line) : print(line));
  const asExpected = [await scoreReferences(say, signal), await scoreFaulty(say, signal)];

  const bug = faultySystems.find(({ name }) => name === FEATURED)?.bug;
  say(colours.bold('\n3. One of them in full, as a command of its own'));
  say(`  ${bug} A random order finds it, and is shrunk.\n`);
  const command = `${asArgument(process.execPath)} ${asArgument(packagePath('dist/adapter.js'))} --fault ${FEATURED}`;
  const settings = {
    ig: LETTERS,
    format: 'json',
    seed: SEED,
    strict: options.strict,
    failures: DEFAULT_FAILURES,
    signal,
  } as const;
  const summary = await runSuite('producer', { command }, settings, reporting.add);
  const notes = [`This is the demo, so the failure is meant. The system has one bug: ${bug}`];
  if (asExpected.every(Boolean))
    notes.push(`The reference systems passed, and all ${faultySystems.length} faulty ones were caught.`);
  const exitCode = await reporting.finish({ ...summary, target: `the demo's producer "${FEATURED}"`, notes });

  say(`\nNext, score the messages that your own system wrote: ${colours.cyan('npx medcom-testkit ./out')}`);
  if (exitCode === 2) return 2;
  return asExpected.every(Boolean) && exitCode === 1 ? 0 : 1;
}

export function configure(command: Command): void {
  addExamples(addReportOptions(command), {
    demo: 'Write medcom-report.html, and save one failure in medcom-failures.',
    'demo --reporter html=demo.html': 'Write the report elsewhere.',
  })
    .description(
      'Scores the bundled reference and faulty systems, and writes the report of one. Exits 0 if every bug is caught.',
    )
    .action(async (options: ReportOptions) => {
      process.exitCode = await interruptibly((signal) => demo(options, signal));
    });
}
