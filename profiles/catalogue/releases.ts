import { shortName, withoutVersion } from '../../fhir/canonical.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { listOf } from '../../fhir/wording.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { guideBase, packageName } from '../codes/urls.js';
import { guideNamed, guides, pinsOf, standardNamed } from '../standards.js';
import { definitionsOf, documentProfilesOf, messageProfilesOf, tablesIn } from './definitions.js';
import type { Release } from './release.js';
import { urlOf } from './table.js';
import { withoutPatch } from './versions.js';

function releaseOf(guide: string, version: string, published?: string): Release {
  const pins = pinsOf(guide, version);
  const definitions = definitionsOf(pins);
  let message: Release['message'];
  let document: Release['document'];
  return {
    id: `${guide}@${version}`,
    guide,
    version,
    builtIn: true,
    standard: standardNamed(guide),
    published,
    pins,
    definitions,
    profiles: () => [...tablesIn(pins).keys()].flatMap((url) => definitions.profile(url) ?? []),
    // Worked out on demand, since a run needs one release and loads them all.
    get message() {
      if (message || !guideNamed(guide)?.message) return message;
      const tables = tablesIn(pins);
      return (message = messageProfilesOf(guide, (url) => tables.has(url)));
    },
    get document() {
      return (document ??= documentProfilesOf(guide));
    },
  };
}

/** The messages' standards come first, the documents last, and each guide's newest release first. */
export const builtInReleases: readonly Release[] = [
  ...guides.filter(({ document }) => !document),
  ...guides.filter(({ document }) => document),
].flatMap(({ name, versions }) =>
  Object.entries(versions).flatMap(([version, [, day]]) =>
    day ? releaseOf(name, version, day === 'source' ? undefined : day) : [],
  ),
);

export const messageReleases: readonly Release[] = builtInReleases.filter(({ standard }) => standard?.message);

export const documentReleases: readonly Release[] = builtInReleases.filter(({ standard }) => standard?.document);

/** The built-in releases that differ from this one only in the patch version, itself too, newest first. */
export function patchReleases(release: Release): Release[] {
  return release.builtIn
    ? builtInReleases.filter(({ id }) => withoutPatch(id) === withoutPatch(release.id))
    : [release];
}

/** The newest release of a built-in guide, and by default of the first standard. */
export function newestRelease(guide?: string): Release {
  const release = builtInReleases.find((own) => own.guide === (guide ?? own.guide));
  if (!release) throw new Error(`${guide} is not built in.`);
  return release;
}

/** By `guide@version` or `package#version`. A version that is cut short or left out gives the newest that fits. */
export function builtInRelease(name: string): Release | undefined {
  const [, wanted, start] = /^([^@#]+)(?:[@#](.+))?$/.exec(name.trim().toLowerCase()) ?? [];
  return builtInReleases.find(
    ({ guide, version }) =>
      (wanted === guide || wanted === packageName(guide)) &&
      (start === undefined || `${version}.`.startsWith(`${start}.`) || version.startsWith(`${start}-`)),
  );
}

/** The built-in releases that have a profile: those of its own guide first, and the newest first. */
export function releasesWith(url: string): Release[] {
  const isOwn = ({ guide }: Release): number => Number(url.startsWith(guideBase(guide)));
  return builtInReleases
    .filter(({ definitions }) => definitions.profile(url))
    .sort((first, second) => isOwn(second) - isOwn(first));
}

interface FoundProfile {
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
  const tables = guides.flatMap(({ profiles }) => profiles);
  const table = tables.find((candidate) => fits(candidate, urlOf(candidate)));
  const homes = table ? releasesWith(urlOf(table)) : [];
  if (table && homes[0]) {
    if (!release) return findProfile(urlOf(table), homes[0]);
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
