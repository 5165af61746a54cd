import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { type Command, InvalidArgumentError, type Option } from 'commander';
import type { Pins } from '../../generators/options.js';
import { lazyLibrary } from '../../io/load-library.js';
import { packagePath } from '../../io/package-root.js';
import { parseHandWritten, readText } from '../../io/stored/json-file.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import type { SystemRole } from '../../suites/protocol.js';
import { roles } from './common.js';

interface Scoring {
  reporters?: string[];
  minScore?: number;
}

interface SuiteConfig extends Scoring {
  dir?: string | string[];
  command?: string;
  url?: string;
  headers?: Record<string, string>;
  ca?: string;
  cert?: string;
  key?: string;
  inbox?: string;
  outbox?: string;
  ig?: string | string[];
  format?: 'json' | 'xml';
  seed?: number;
  runs?: number;
  timeout?: number;
  maxSize?: number;
  clockTolerance?: number;
  only?: string[];
  concurrency?: number;
  bail?: boolean;
  onlyFailed?: boolean;
  failures?: string;
  envelope?: boolean;
}

export interface Config extends Scoring, Partial<Record<SystemRole, SuiteConfig>> {
  $schema?: string;
  formatVersion: 1;
  ig?: string;
  strict?: boolean;
  mask?: boolean;
  baseline?: string;
  pins?: Pins;
}

type OptionValue = string | number | boolean | string[] | undefined;
/** Values by the names of the options that they stand for. */
type OptionValues = Record<string, OptionValue>;

const systemOptions = ['dir', 'command', 'url', 'inbox', 'outbox'];

const builtCheckPath = packagePath('dist/config-check.cjs');
const builtCheck = lazyLibrary<(value: unknown) => value is Config>(builtCheckPath);

/** The build has compiled the schema, so that ajv is loaded only to say what is wrong. */
function readConfig(path: string): Config {
  const value = parseHandWritten(readText(path), path);
  return existsSync(builtCheckPath) && builtCheck()(value) ? value : readStored<Config>(path, 'config');
}

export function rolesIn(path: string): SystemRole[] {
  const config = readConfig(path);
  return roles.filter((role) => config[role] !== undefined);
}

/** Secrets stay out of the file: it names the variables that hold them. */
function expanded(text: string, path: string): string {
  return text.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = process.env[name];
    if (!value) throw new UserError(`${path} needs the environment variable ${name}, which is not set.`);
    return value;
  });
}

/** Turns what a config file says into what a user would type. Later layers win. */
function layersFor(command: Command, config: Config, path: string): OptionValues[] {
  // A path in the config counts from the config's own folder.
  const located = (file: string): string => (isAbsolute(file) || file === '-' ? file : join(dirname(path), file));
  const paths = (files?: string | string[]): OptionValue => files && [files].flat().map(located);
  const releases = (names?: string | string[]): OptionValue =>
    names && [names].flat().map((name) => (existsSync(located(name)) ? located(name) : name));
  const scoring = ({ reporters, minScore }: Scoring): OptionValues => ({
    minScore,
    reporter: reporters?.map((reporter) => reporter.replace(/=(.+)/s, (_, file: string) => `=${located(file)}`)),
  });

  const { strict, mask } = config;
  const shared = { ig: releases(config.ig), strict, mask, baseline: paths(config.baseline) };
  const scoresFolder = command.parent === null && command.args.length > 0;
  const word = command.name() === 'run' ? command.args[0] : command.name();
  const role = scoresFolder ? 'producer' : roles.find((candidate) => candidate === word);
  if (role === undefined) return [shared];
  const section = config[role] ?? {};
  const layers = [shared, scoring(config), scoring(section)];
  // A section's headers and releases are for its own system, and must not reach one that the user names.
  if (scoresFolder || systemOptions.some((name) => command.getOptionValueSource(name) === 'cli')) return layers;

  const { ig, format, seed, runs, timeout, only, failures, envelope, dir, url, headers, inbox, outbox } = section;
  const { maxSize, clockTolerance, concurrency, bail, onlyFailed } = section;
  const suite = {
    ig: releases(ig),
    format,
    seed,
    runs,
    timeout,
    only,
    envelope,
    failures: paths(failures),
    maxSize,
    clockTolerance,
    concurrency,
    bail,
    onlyFailed,
  };
  const system = {
    dir: paths(dir),
    command: section.command,
    url: url && expanded(url, path),
    header: headers && Object.entries(headers).map(([name, value]) => `${name}: ${expanded(value, path)}`),
    ca: paths(section.ca && expanded(section.ca, path)),
    cert: paths(section.cert && expanded(section.cert, path)),
    key: paths(section.key && expanded(section.key, path)),
    inbox: paths(inbox),
    outbox: paths(outbox),
  };
  return [...layers, suite, system];
}

function parsed(option: Option, value: NonNullable<OptionValue>): unknown {
  if (typeof value === 'boolean') return value;
  const texts = [value].flat().map(String);
  const { parseArg } = option;
  if (!parseArg) return option.variadic ? texts : texts[0];
  return texts.reduce<unknown>((earlier, text) => parseArg.call(option, text, earlier), undefined);
}

export function applyConfig(path: string, command: Command): void {
  const config = readConfig(path);
  const layers = layersFor(command, config, path);
  command.setOptionValueWithSource('pins', config.pins, 'config');
  for (const option of command.options) {
    const name = option.attributeName();
    const value = layers.findLast((layer) => layer[name] !== undefined)?.[name];
    if (value === undefined || command.getOptionValueSource(name) === 'cli') continue;
    try {
      command.setOptionValueWithSource(name, parsed(option, value), 'config');
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      throw new UserError(`${path} has a wrong value for ${option.long}. ${error.message}`);
    }
  }
}
