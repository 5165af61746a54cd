import { r4Profile } from '../../fhir/base/profiles.js';
import { bundleProfile } from '../../fhir/canonical.js';
import type { Finding } from '../../fhir/finding.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { type Release, wholeOf } from '../catalogue/release.js';
import { findProfile } from '../catalogue/releases.js';
import { detectRelease } from './detect.js';
import { isMessageAsCollection } from './standard.js';

/** What the user asked for. What is left out is told from the resource. */
export interface Wishes {
  release?: Release;
  /** A profile's name, id or URL. */
  profile?: string;
}

export interface Choice {
  release?: Release;
  reason: string;
  /** The URL of the root's main profile. */
  profile?: string;
  profiles: ProfileDefinition[];
  entryProfiles?: Readonly<Record<string, string>>;
  /** Why no release fits, where that is a fault. */
  findings: Finding[];
}

/** Throws for a profile that the kit does not have, so that it can be refused before any content is read. */
export function checkProfileName({ profile, release }: Wishes): void {
  if (profile !== undefined && profile !== bundleProfile && !r4Profile(profile)) findProfile(profile, release);
}

function chooseRelease(resource: Resource, wishes: Wishes): Omit<Choice, 'profiles'> {
  if (wishes.release) return { release: wishes.release, reason: 'It was asked for.', findings: [] };
  const detection = detectRelease(resource);
  const { findings = [] } = detection;
  const detected = { release: detection.release, reason: detection.reason, profile: detection.profile, findings };
  if (wishes.profile === undefined) return detected;
  const { release, profile } = findProfile(wishes.profile);
  if (detected.release?.definitions.profile(profile.url)) return detected;
  return { release, reason: `It is the newest that has ${profile.name}.`, findings };
}

/** A Bundle that starts as a document or a message does was meant as one, whatever its type. */
function isMistyped(bundle: Resource): boolean {
  return bundle.type === 'message' || entryResources(bundle)[0]?.resourceType === 'Composition';
}

/** Decides the release and the profiles that a resource is held to, whether it declares them or not. */
export function chooseProfiles(resource: Resource, wishes: Wishes): Choice {
  if (wishes.profile === bundleProfile) return chooseProfiles(resource, { release: wishes.release });
  const ofR4 = r4Profile(wishes.profile ?? '');
  if (ofR4) {
    const usual = chooseProfiles(resource, { release: wishes.release });
    return { ...usual, profile: usual.profile ?? ofR4.url, profiles: [...usual.profiles, ofR4] };
  }
  const choice = chooseRelease(resource, wishes);
  const { definitions, document } = choice.release ?? {};
  const message = choice.release && wholeOf(choice.release);
  const named = wishes.profile === undefined ? undefined : findProfile(wishes.profile, choice.release).profile;
  // A true collection only carries resources whose references must be bundled.
  // A guide for documents may have other Bundles too, such as that of a submission.
  const isWhole = !document || resource.type === 'document' || isMistyped(resource);
  const isMessage =
    resource.resourceType === 'Bundle' && (resource.type === 'collection' ? isMessageAsCollection(resource) : isWhole);
  const standard =
    message && (isMessage || named?.url === message.profile) ? definitions?.profile(message.profile) : undefined;
  // A named Bundle profile replaces the standard's, while one for an entry adds to it.
  const main = named?.type === 'Bundle' ? named : standard;
  const profiles = [...new Set([main, named])].filter((profile) => profile !== undefined);
  return {
    release: choice.release,
    reason: choice.reason,
    findings: choice.findings,
    profile: profiles[0]?.url ?? choice.profile,
    profiles,
    entryProfiles: main && main === standard ? message?.entryProfiles : undefined,
  };
}
