import type { Command } from 'commander';
import { lettersIg } from '../../adapters/faulty/faulty-system.js';
import { catchBug, checksOfRun, faultySystems } from '../../adapters/faulty/index.js';
import { newReferenceSystem } from '../../adapters/reference.js';
import { packagePath } from '../../io/package-root.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { aligned } from '../../reports/formats/terminal/terminal.js';
import { scoreOf } from '../../reports/result.js';
import { defaultFailures } from '../../suites/live/defaults.js';
import { runSuite } from '../../suites/live/run.js';
import { asArgument } from '../../suites/live/saved-failure.js';
import { scenariosOf } from '../../suites/standards.js';
import { addExamples, roles } from '../options/common.js';
import { addReportOptions, type ReportOptions } from '../options/reports.js';
import { startRun } from '../output/reporting.js';
import { colours, interruptibly, print, warn } from '../output/terminal.js';

type Say = (line: string) => void;

const seed = 1;
/** Enough random cases to catch each bug with that seed. */
const runs = 10;
/** No fixed scenario finds this bug, so it shows what random orders are for. */
const featuredBug = 'latin-1-column';

/** Only on the checks that catch the faulty systems. The whole corpus would take too long. */
async function scoreReferences(say: Say, signal: AbortSignal): Promise<boolean> {
  say(colours.bold('1. The reference systems, on the checks that the faulty ones must fail'));
  let allPassed = true;
  for (const role of roles) {
    const only = faultySystems.filter((system) => system.role === role).map(({ check }) => check);
    const options = { ig: [...new Set(only.map((id) => id.slice(0, id.indexOf('/'))))], only, runs, seed, signal };
    const checks = await checksOfRun(role, { adapter: newReferenceSystem() }, options);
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
    const isCaught = (await catchBug(system, { seed, runs, signal })) !== undefined;
    signal.throwIfAborted();
    say(`  ${isCaught ? colours.green('caught') : colours.red('MISSED')}  ${lines[index]?.trim()}`);
    allCaught &&= isCaught;
  }
  return allCaught;
}

async function demo(options: ReportOptions, signal: AbortSignal): Promise<number> {
  const reporting = await startRun('producer', options);
  const outputIsTaken = options.reporter?.some(({ name, file }) => name !== 'terminal' && file === undefined);
  const say = outputIsTaken ? warn : print;
  const asExpected = [await scoreReferences(say, signal), await scoreFaulty(say, signal)].every(Boolean);

  const bug = faultySystems.find(({ name }) => name === featuredBug)?.bug;
  say(colours.bold('\n3. One of them in full, as a command of its own'));
  say(`  ${bug} A random order finds it, and is shrunk.\n`);
  const command = `${asArgument(process.execPath)} ${asArgument(packagePath('dist/adapter.js'))} --fault ${featuredBug}`;
  const settings = { ig: lettersIg, seed, strict: options.strict, failures: defaultFailures, signal };
  // Without the variations, which would take most of a minute.
  const only = [...scenariosOf(selectRelease(lettersIg)).map(({ id }) => id), 'random'];
  const summary = await runSuite('producer', { command }, { ...settings, only, format: 'json' }, reporting.add);
  const notes = [`This is the demo, so the failure is meant. The system has one bug: ${bug}`];
  if (asExpected) notes.push(`The reference systems passed, and all ${faultySystems.length} faulty ones were caught.`);
  const exitCode = await reporting.finish({ ...summary, target: `the demo's producer "${featuredBug}"`, notes });

  say(`\nNext, score the messages that your own system wrote: ${colours.cyan('npx medcom-testkit ./out')}`);
  if (exitCode === 2) return 2;
  return asExpected && exitCode === 1 ? 0 : 1;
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
