import type { Format } from '../fhir/document.js';
import type { Pins } from '../generators/options.js';
import { UserError } from '../io/user-error.js';
import { selectRelease } from '../profiles/load-release.js';
import type { Release } from '../profiles/release.js';
import { builtInReleases, messageReleases } from '../profiles/releases.js';
import type { Shard } from '../reports/result.js';
import { DEFAULT_IG, DEFAULT_RUNS } from './defaults.js';
import type { Role } from './protocol.js';

export interface SuiteOptions {
  /** Releases, package files, or `all`. By default the newest CareCommunication. */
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
  /** Holds what the system writes to MedCom's written rules too. */
  strict?: boolean;
  /** The patient and parties that the system insists on. */
  pins?: Pins;
  /** Runs only the checks whose id holds one of these. */
  only?: string[];
  shard?: Shard;
  /** The folder that failures are saved in. Without it, none is saved. */
  failures?: string;
  /** Ends the run early, with the results so far. */
  signal?: AbortSignal;
}

/** The options with nothing left open. */
export interface Settings extends Omit<SuiteOptions, 'ig' | 'format'> {
  releases: Release[];
  /** What each loaded release was given as, by its id. */
  packages: Map<string, string>;
  formats: Format[];
  seed: number;
  runs: number;
  pins: Pins;
}

function releasesOf(role: Role, igs: string[]): Pick<Settings, 'releases' | 'packages'> {
  const all = role === 'validator' ? builtInReleases : messageReleases;
  const packages = new Map<string, string>();
  const chosen = igs.flatMap((ig) => {
    if (ig === 'all') return all;
    const release = selectRelease(ig);
    if (!release.builtIn) packages.set(release.id, ig);
    return release;
  });
  const unfit = role === 'validator' ? undefined : chosen.find((release) => !release.message?.standard);
  if (unfit) {
    const fit = messageReleases.map(({ id }) => id).join(', ');
    throw new UserError(`${unfit.id} defines no message that the kit can test a ${role} with. Choose from ${fit}.`);
  }
  return { releases: [...new Map(chosen.map((release) => [release.id, release])).values()], packages };
}

export function settingsOf(role: Role, options: SuiteOptions): Settings {
  const igs = [options.ig ?? []].flat();
  return {
    ...options,
    ...releasesOf(role, igs.length > 0 ? igs : [DEFAULT_IG]),
    formats: options.format ? [options.format] : ['json', 'xml'],
    // A receiver remembers the ids of earlier runs, so each run needs its own. Shards must agree on theirs.
    seed: options.seed ?? (options.shard ? 1 : Math.floor(Math.random() * 1_000_000)),
    runs: options.runs ?? DEFAULT_RUNS,
    pins: options.pins ?? {},
  };
}
