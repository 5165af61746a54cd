import { existsSync } from 'node:fs';
import { Argument, type Command, Option } from 'commander';
import { writeOutput } from '../../io/output/file.js';
import { schemaFault } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import { inert } from '../../reports/text.js';
import type { SystemRole } from '../../suites/protocol.js';
import { addExamples, chosenRelease, igOption, roles } from '../options/common.js';
import type { Config } from '../options/config-file.js';
import { configFileName } from '../options/config.js';
import { strictOption } from '../options/reports.js';
import { print } from '../output/terminal.js';

interface InitFlags {
  dir?: string;
  command?: string;
  url?: string;
  ig?: string;
  strict?: boolean;
}

const defaultFolder = 'out';

function configFor(role: SystemRole, { dir, command, url, ig, strict = false }: InitFlags): Config {
  const live = command !== undefined || url !== undefined;
  if (role !== 'producer' && !live) throw new UserError(`Say how to reach the ${role}, with --command or --url.`);
  return {
    $schema: './node_modules/medcom-testkit/schemas/config.schema.json',
    formatVersion: 1,
    ig,
    strict,
    reporters: ['html=medcom-report.html'],
    [role]: live ? { command, url } : { dir: [dir ?? defaultFolder] },
  };
}

export function configure(command: Command): void {
  command
    .description(`Writes ${configFileName} here, so that "medcom-testkit" alone runs your tests.`)
    .addArgument(new Argument('[role]', 'what your system does').choices(roles).default('producer'))
    .addOption(new Option('--dir <folder>', `where it writes its messages (default: ${defaultFolder})`))
    .addOption(new Option('--command <command>', 'the command that starts its adapter').conflicts('dir'))
    .addOption(new Option('--url <url>', 'its endpoint').conflicts(['dir', 'command']))
    .addOption(igOption())
    .addOption(strictOption());
  addExamples(command, {
    'init --dir build/messages': 'Score a folder on each run.',
    'init receiver --url http://localhost:8080/fhir': 'Test a receiver on each run.',
  });
  command.action(async (role: SystemRole, options: InitFlags) => {
    if (existsSync(configFileName))
      throw new UserError(`${configFileName} is already there. Edit it, or remove it first.`);
    await chosenRelease(options.ig);
    const config = configFor(role, options);
    const text = `${JSON.stringify(config, undefined, 2)}\n`;
    const fault = schemaFault(JSON.parse(text), 'config');
    if (fault) throw new UserError(`That would not be a valid config: ${fault}.`);
    writeOutput(configFileName, text);
    const folder = config.producer?.dir;
    const effect = folder ? `score the messages in ${inert(String(folder))}` : `test the ${role}`;
    print(`Wrote ${configFileName}. Run "medcom-testkit" to ${effect}.`);
  });
}
