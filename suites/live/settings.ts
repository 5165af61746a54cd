import type { Format } from '../../fhir/document.js';
import { defiesPins } from '../../generators/corpus/sources.js';
import type { Pins } from '../../generators/options.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import {
  builtInReleases,
  documentReleases,
  messageReleases,
  newestRelease,
} from '../../profiles/catalogue/releases.js';
import { inReleases } from '../../profiles/catalogue/versions.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import type { Shard } from '../../reports/result.js';
import type { ExampleFile } from '../certification/examples.js';
import type { SystemRole } from '../protocol.js';
import { defaultRuns } from './defaults.js';

export interface SuiteOptions {
  /** Releases, package files, or `all`. By default the newest release of the first standard. */
  ig?: string | string[];
  /** Both by default. */
  format?: Format;
  /** Sends a receiver each message in a VANSEnvelope. */
  envelope?: boolean;
  /** Decides the random cases and every UUID that is sent. By default a new one for each run. */
  seed?: number;
  /** Random cases for each release. */
  runs?: number;
  /** Seconds to wait for one answer. */
  timeout?: number;
  /** The size in MB of the largest message. 8 by default. */
  maxSize?: number;
  /** Seconds by which a producer's times of sending may differ from the clock. 0 turns the check off. */
  clockTolerance?: number;
  /** Holds what the system writes to MedCom's written rules too. */
  strict?: boolean;
  /** The patient and parties that the system insists on. */
  pins?: Pins;
  /** MedCom's own test files, which a receiver gets too. */
  examples?: ExampleFile[];
  /** Runs only the checks whose id holds one of these. */
  only?: string[];
  shard?: Shard;
  /** The folder that failures are saved in. Without it, none is saved. */
  failures?: string;
  /** Ends the run early, with the results so far. */
  signal?: AbortSignal;
}

/** The options with nothing left open. They are settled once, and every part of a live suite gets this one value. */
export interface Settings extends Omit<SuiteOptions, 'ig' | 'format'> {
  role: SystemRole;
  releases: Release[];
  /** What each loaded release was given as, by its id. */
  packages: Map<string, string>;
  formats: Format[];
  seed: number;
  runs: number;
  pins: Pins;
  /** What a report must say of how narrow the run was, and how to repeat it. */
  notes: string[];
}

function releasesOf(role: SystemRole, igs: string[]): Pick<Settings, 'releases' | 'packages'> {
  const all = role === 'validator' ? builtInReleases : messageReleases;
  const packages = new Map<string, string>();
  const chosen = igs.flatMap((ig) => {
    if (ig === 'all') return all;
    const release = selectRelease(ig);
    if (!release.builtIn) packages.set(release.id, ig);
    return release;
  });
  const unfit =
    role === 'validator'
      ? undefined
      : chosen.find(({ standard }) => !(role === 'sender' ? standard?.message : standard));
  if (unfit) {
    const fit = [...messageReleases, ...(role === 'sender' ? [] : documentReleases)].map(({ id }) => id).join(', ');
    throw new UserError(`${unfit.id} defines no message that the kit can test a ${role} with. Choose from ${fit}.`);
  }
  return { releases: [...new Map(chosen.map((release) => [release.id, release])).values()], packages };
}

const largestMegabytes = 100;

export function settle(role: SystemRole, { ig = [], format, ...options }: SuiteOptions): Settings {
  const { maxSize = largestMegabytes } = options;
  if (!(maxSize > 0 && maxSize <= largestMegabytes))
    throw new UserError(
      `MedCom's largest message has ${largestMegabytes} MB, so the largest size cannot be ${maxSize}.`,
    );
  const igs = [ig].flat();
  const { releases, packages } = releasesOf(role, igs.length > 0 ? igs : [newestRelease().id]);
  const document = releases.find((release) => release.document);
  if (document && options.envelope) throw new UserError(`${document.id} defines a document, which has no envelope.`);
  const only = options.only?.map((text) => inReleases(text, releases));
  const { shard, runs = defaultRuns, pins = {} } = options;
  // A receiver remembers the ids of earlier runs, so each run needs its own. Shards must agree on theirs.
  const seed = options.seed ?? (shard ? 1 : Math.floor(Math.random() * 1_000_000));

  const notes = [
    options.seed === undefined && `--seed ${seed} repeats this run.`,
    igs.length === 0 && `Only ${newestRelease().id} was tested. Choose other standards and releases with --ig.`,
    igs.includes('all') &&
      role !== 'validator' &&
      role !== 'sender' &&
      !document &&
      'The documents were not tested. Name each with --ig.',
    document &&
      role !== 'validator' &&
      'Not checked: the XDS transport and its metadata, which the kit does not speak.',
    format && `Only ${format.toUpperCase()} was tested.`,
    releases.some((release) => release.examples?.().some((example) => defiesPins(example, pins))) &&
      "The package's own examples were left out where they have another patient, party or author than the pinned.",
    options.clockTolerance === 0 && 'Not checked: whether the times of sending agree with the clock.',
    only?.length && `Only the checks with ${only.join(' or ')} in their id were run.`,
  ].filter((note) => typeof note === 'string');
  const formats: Format[] = format ? [format] : ['json', 'xml'];
  return { ...options, role, releases, packages, only, formats, seed, runs, pins, notes };
}
