import { compileProfile, derivesFrom } from '../fhir/profile/compile.js';
import type { ProfileDefinition } from '../fhir/profile/definition.js';
import { messageOf } from './messages.js';
import type { Release } from './release.js';

function isMessageProfile(profile: ProfileDefinition): boolean {
  const type = compileProfile(profile).root.children.find(({ name }) => name === 'type');
  return profile.type === 'Bundle' && (type?.fixed ?? type?.pattern) === 'message';
}

/** The URL of the one profile that builds on all the others. Where there are alternatives, the kit does not choose. */
function mostSpecific(profiles: ProfileDefinition[]): string | undefined {
  return profiles.find((profile) => profiles.every((other) => derivesFrom(profile, other.url)))?.url;
}

/**
 * What a message of a loaded guide is held to, even if it declares nothing. Other entries than the header and the
 * Provenances get their profiles through the references that lead to them.
 */
export function loadedMessageOf(guide: string, own: ProfileDefinition[], all: ProfileDefinition[]): Release['message'] {
  const known = messageOf(guide, (url) => all.some((profile) => profile.url === url));
  const profile = known?.profile ?? mostSpecific(own.filter(isMessageProfile));
  if (profile === undefined) return undefined;
  const derived = ['MessageHeader', 'Provenance'].flatMap((type) => {
    const candidates = [own, all].map((profiles) => profiles.filter((candidate) => candidate.type === type));
    const url = mostSpecific(candidates.find(({ length }) => length > 0) ?? []);
    return url === undefined ? [] : [[type, url] as const];
  });
  return { ...known, profile, entryProfiles: { ...Object.fromEntries(derived), ...known?.entryProfiles } };
}
