import { shortName, withoutVersion } from '../fhir/canonical.js';
import type { ProfileDefinition } from '../fhir/profile/definition.js';
import { listOf } from '../fhir/wording.js';
import { didYouMean } from '../io/suggest.js';
import { UserError } from '../io/user-error.js';
import { guideBase, type GuideName, packageName } from './codes/urls.js';
import { definitionsOf, tablesIn } from './definitions.js';
import { guideNamed, guides, pinsOf } from './guides.js';
import { isStandard, messageOf } from './messages.js';
import type { Release } from './release.js';
import { urlOf } from './table.js';

/** Each with the day on which its package was built. Message releases come first, and each guide's newest first. */
const publicationDays = {
  'carecommunication@5.0.2': '2026-02-13',
  'carecommunication@4.0.3': '2025-05-23',
  'carecommunication@2.1.0': '2023-04-14',
  'acknowledgement@2.0.3': '2026-02-05',
  'hospitalnotification@3.0.2': '2026-02-10',
  'homecareobservation@1.2.1': '2025-12-19',
  'messaging@4.0.2': '2026-02-13',
  'messaging@2.2.0': '2024-06-28',
  'messaging@2.1.0': '2023-10-31',
  'core@4.0.0': '2026-01-13',
  'core@3.0.1': '2025-10-29',
  'core@2.4.0': '2024-06-27',
  'core@2.3.0': '2023-10-31',
  'core@2.2.0': '2023-10-04',
  'dk-core@3.4.0': '2025-02-01',
};

function releaseOf(id: string, published: string): Release {
  const [guide, version] = id.split('@') as [string, string];
  const pins = pinsOf(guide, version);
  const definitions = definitionsOf(pins);
  let message: Release['message'];
  return {
    id,
    guide,
    version,
    builtIn: true,
    published,
    pins,
    definitions,
    profiles: () => [...tablesIn(pins).keys()].flatMap((url) => definitions.profile(url) ?? []),
    // Worked out on demand, since a run needs one release and loads them all.
    get message() {
      if (message || !guideNamed(guide)?.message) return message;
      const tables = tablesIn(pins);
      return (message = messageOf(guide, (url) => tables.has(url)));
    },
  };
}

export const builtInReleases: readonly Release[] = Object.entries(publicationDays).map(([id, day]) =>
  releaseOf(id, day),
);

/** The releases of the four standards. */
export const messageReleases: readonly Release[] = builtInReleases.filter(({ guide }) => isStandard(guide));

/** By `guide@version` or `package#version`. A version that is cut short or left out gives the newest that fits. */
export function builtInRelease(name: string): Release | undefined {
  const [, wanted, start] = /^([^@#]+)(?:[@#](.+))?$/.exec(name.trim().toLowerCase()) ?? [];
  return builtInReleases.find(
    ({ guide, version }) =>
      (wanted === guide || wanted === packageName(guide)) &&
      (start === undefined || `${version}.`.startsWith(`${start}.`)),
  );
}

/** The built-in releases that have a profile: those of its own guide first, and the newest first. */
export function releasesWith(url: string): Release[] {
  const isOwn = ({ guide }: Release): number => Number(url.startsWith(guideBase(guide as GuideName)));
  return builtInReleases
    .filter(({ definitions }) => definitions.profile(url))
    .sort((first, second) => isOwn(second) - isOwn(first));
}

export interface FoundProfile {
  release: Release;
  profile: ProfileDefinition;
}

function isCalled(name: string): (profile: { name: string; id: string }, url: string) => boolean {
  const wanted = withoutVersion(name.trim()).toLowerCase();
  return (profile, url) => [profile.name, profile.id, url].some((known) => known.toLowerCase() === wanted);
}

function lookUpIn(release: Release, name: string): ProfileDefinition | undefined {
  const fits = isCalled(name);
  return (
    release.definitions.profile(withoutVersion(name)) ??
    release.profiles().find((profile) => fits(profile, profile.url))
  );
}

/** A profile by its name, id or URL: in the given release, or else in the newest built-in one that has it. */
export function findProfile(name: string, release?: Release): FoundProfile {
  const inRelease = release && lookUpIn(release, name);
  if (release && inRelease) return { release, profile: inRelease };

  const fits = isCalled(name);
  const tables = Object.values(guides).flatMap(({ profiles }) => profiles);
  const table = tables.find((candidate) => fits(candidate, urlOf(candidate)));
  const homes = table ? releasesWith(urlOf(table)) : [];
  if (table && homes[0]) {
    if (!release)
      return { release: homes[0], profile: homes[0].definitions.profile(urlOf(table)) as ProfileDefinition };
    const ids = listOf(
      homes.slice(0, 3).map(({ id }) => id),
      'or',
    );
    throw new UserError(`${release.id} has no profile ${table.name}. Choose a release that has it, such as ${ids}.`);
  }
  const names = (release?.profiles() ?? tables).flatMap((profile) => [profile.name, profile.id]);
  const absence = release ? `${release.id} has no profile` : 'There is no built-in profile';
  throw new UserError(`${absence} "${name}".${didYouMean(shortName(name), names)}`);
}
