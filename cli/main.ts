import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { guardStandardStreams } from '../io/output/file.js';
import { kitVersion } from '../io/package-root.js';
import { closest, didYouMean } from '../io/suggest.js';
import { UserError } from '../io/user-error.js';
import { maskCpr } from '../reports/mask.js';
import { inertLines } from '../reports/text.js';
import { commands } from './commands/index.js';
import { addExamples, igOption, shardOption } from './options/common.js';
import { type ConfigOptions, configuredSuites, useConfig } from './options/config.js';
import { addReportOptions } from './options/reports.js';
import type { FolderOptions } from './output/scan.js';
import { warn, write } from './output/terminal.js';

const exitCodeHelp = `
Exit codes:
  0  it conforms
  1  it does not
  2  the kit could not run, or could not finish`;

const commandNames = Object.keys(commands);

function newProgram(): Command {
  return new Command('medcom-testkit').exitOverride().configureOutput({
    writeOut: write,
    outputError: (text) => complain(text.replace(/^error: /, '').trimEnd()),
  });
}

function complain(message: string): void {
  warn(`error: ${inertLines(maskCpr(message))}`);
}

/** Runs each suite of the config, and gives the worst of their exit codes. */
async function runConfig(program: Command, args: string[]): Promise<void> {
  const suites = await configuredSuites(program.opts<ConfigOptions>());
  if (suites.length === 0) {
    warn(program.helpInformation() + commandList());
    throw new UserError('Give a folder of messages or a command, or write a config with "medcom-testkit init".');
  }
  let worst = 0;
  for (const suite of suites) {
    await dispatch(['run', suite, ...args], suites.length > 1 ? suite : undefined);
    worst = Math.max(worst, Number(process.exitCode ?? 0));
    // A higher code is that of a signal.
    if (worst > 2) break;
  }
  process.exitCode = worst;
}

function refuseMistypedCommand(word: string): void {
  if (existsSync(word) || !/^[a-z]+$/i.test(word)) return;
  if (commandNames.includes(word)) throw new UserError(`Put the command first: medcom-testkit ${word} …`);
  if (closest(word, commandNames) === undefined) return;
  throw new UserError(`There is no command, file or folder "${word}".${didYouMean(word, commandNames)}`);
}

function commandList(): string {
  const width = Math.max(...commandNames.map((name) => name.length));
  const lines = Object.entries(commands).map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}`);
  return `\nCommands (each has its own --help):\n${lines.join('\n')}\n`;
}

async function runWithoutCommand(args: string[]): Promise<void> {
  const program = newProgram()
    .usage('[options] [path...]\n       medcom-testkit <command> [options]')
    .description("Tests FHIR messages, and the systems that handle them, against MedCom's standards. It works offline.")
    .argument('[path...]', 'files or folders of messages to score; with none, the config is run')
    .version(kitVersion())
    .addOption(igOption())
    .addOption(shardOption())
    .showHelpAfterError('See "medcom-testkit --help".')
    .addHelpText('after', commandList().trimEnd());
  // Before the options are read: a mistyped command's own options would be unknown here.
  refuseMistypedCommand(args[0] ?? '');
  useConfig(addReportOptions(program));
  addExamples(program, {
    demo: 'See what the kit does, with no system of your own.',
    './out': 'Score the messages that your system wrote, and write medcom-report.html.',
    'validate message.xml': 'Check one file.',
  }).addHelpText('after', exitCodeHelp);
  program.action(async (paths: string[], options: FolderOptions) => {
    if (paths[0] === undefined) return runConfig(program, args);
    refuseMistypedCommand(paths[0]);
    const { scoreFolder } = await import('./commands/score-folder.js');
    process.exitCode = await scoreFolder(paths, options);
  });
  await program.parseAsync(args, { from: 'user' });
}

async function dispatch(args: string[], fileTag?: string): Promise<void> {
  const [name = '', ...rest] = args;
  if (name === 'help') return dispatch([...rest.slice(0, 1), '--help']);
  const entry = commandNames.includes(name) && commands[name];
  if (!entry) return runWithoutCommand(args);
  const program = newProgram().hook('preAction', (_, action) => void action.setOptionValue('fileTag', fileTag));
  (await entry.load()).configure(program.command(name).showHelpAfterError(`See "medcom-testkit ${name} --help".`));
  await program.parseAsync(args, { from: 'user' });
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  if (error instanceof UserError) complain(message);
  else if (process.env.MEDCOM_TESTKIT_DEBUG) complain(stack ?? message);
  else complain(`The kit itself failed: ${message}\nPlease report this. MEDCOM_TESTKIT_DEBUG=1 shows where it failed.`);
  return 2;
}

// No failure, however it arises, may look like a verdict.
guardStandardStreams();
process.on('uncaughtException', (error) => process.exit(exitCodeOf(error)));
dispatch(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = exitCodeOf(error);
});
