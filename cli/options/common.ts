import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Shard } from '../../reports/result.js';
import { languages } from '../../reports/words.js';
import type { SystemRole } from '../../suites/protocol.js';

export const roles: SystemRole[] = ['producer', 'receiver', 'validator', 'sender'];

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('Give a number above 0.');
}

function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give i/n with i from 1 to n, such as 2/4.');
}

const igHelp = 'a release such as carecommunication@5.0.2, or a package file or folder';

export function igOption(): Option {
  return new Option('--ig <release>', igHelp);
}

export function igsOption(): Option {
  return new Option('--ig <release>', `${igHelp} (repeatable)`).argParser(collect);
}

export async function chosenRelease(ig: string | undefined): Promise<Release | undefined> {
  return ig === undefined ? undefined : (await import('../../profiles/loading/load-release.js')).selectRelease(ig);
}

export function formatOption(help: string): Option {
  return new Option('--format <format>', help).choices(['json', 'xml']);
}

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language of headings and instructions').choices(languages).default('en');
}

export function profileOption(): Option {
  return new Option('--profile <name>', "a profile's name, id or URL, such as MedComCorePatient");
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'the same seed gives the same cases').argParser(wholeNumber(-(2 ** 31), 2 ** 32 - 1));
}

export function shardOption(): Option {
  return new Option('--shard <i/n>', 'do only part i of n; "report" merges the parts').argParser(parseShard);
}

/** Ends a command's help with examples, given as arguments and what they do. */
export function addExamples(command: Command, examples: Record<string, string>): Command {
  const lines = Object.entries(examples).map(([args, what]) => `  ${`medcom-testkit ${args}`.trim()}\n      ${what}`);
  return command.addHelpText('after', `\nExamples:\n${lines.join('\n')}`);
}
