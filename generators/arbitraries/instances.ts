import type { Arbitrary } from 'fast-check';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { firstString } from '../../fhir/select.js';
import type { Observer } from '../../fhir/validate.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/release.js';
import { cast } from '../instances/cast.js';
import { excerptOf } from '../instances/excerpt.js';
import { isMessagePart, isPlainMessagePart } from '../instances/kinds.js';
import { loneEntries } from '../instances/lone.js';
import { plainMessage } from '../instances/plain-message.js';
import { fullVariants } from '../instances/variants.js';
import type { MessageOptions } from '../options.js';
import { sample } from '../sample.js';
import { uuidsFrom } from '../stamp.js';
import { confirmed, firstError } from './confirmed.js';
import { message, thread } from './messages.js';

/** A fixture that stands alone. */
export interface Instance {
  resource: Resource;
  /** The URL of the profile that `resource` is held to. A `collection` has none: its entries name their own. */
  profile?: string;
  /** For a standard's message: the messages before it, oldest first. */
  earlier: Resource[];
}

/** A resource alone if it can be, and otherwise first in a `collection`. */
function standingAlone(entries: FhirObject[]): Instance {
  const resource = entries[0]?.resource as Resource;
  const profile = firstString(resource, 'meta', 'profile');
  if (entries.length === 1 && profile !== undefined) return { resource, profile, earlier: [] };
  const id = uuidsFrom(String(resource.id))();
  return { resource: { resourceType: 'Bundle', id, type: 'collection', entry: entries }, earlier: [] };
}

const identifiedBy: Record<string, MessageOptions['patientId']> = {
  DkCoreCprIdentifier: 'cpr',
  DkCoreDeCprIdentifier: 'd-ecpr',
  DkCoreXeCprIdentifier: 'x-ecpr',
};

function isStandardMessage({ message: own }: Release, profile: ProfileDefinition): boolean {
  return own?.standard !== undefined && profile.url === own.profile;
}

function candidates(release: Release, profile: ProfileDefinition, options: MessageOptions): Arbitrary<Instance> {
  if (isStandardMessage(release, profile)) {
    return thread(release, options).map((all) => ({
      resource: all.at(-1) as Resource,
      profile: profile.url,
      earlier: all.slice(0, -1),
    }));
  }
  if (isMessagePart(profile)) {
    // Only a refusal has an OperationOutcome.
    const code =
      profile.type === 'OperationOutcome' && options.code !== 'transient-error' ? 'fatal-error' : options.code;
    const messages = isPlainMessagePart(profile)
      ? plainMessage(release, options)
      : message(release, { ...options, code });
    if (profile.type === 'Bundle') return messages.map((resource) => ({ resource, profile: profile.url, earlier: [] }));
    return messages.map((whole) => standingAlone(excerptOf(whole, profile.type)));
  }
  const patientId = identifiedBy[profile.name];
  const own = patientId ? { ...options, patientId, patient: undefined } : options;
  return cast(release, own)
    .map(loneEntries(release, profile, own))
    .map(standingAlone);
}

/** Valid instances of any profile of a release. */
export function instance(
  release: Release,
  profile: ProfileDefinition,
  options: MessageOptions = {},
): Arbitrary<Instance> {
  const all = candidates(release, profile, options);
  return isStandardMessage(release, profile)
    ? all
    : confirmed(release, all, (one) => firstError(release, one.resource, one.profile));
}

/** Whether such an instance is valid, and really is one of that profile. */
function succeeds(release: Release, profile: ProfileDefinition, options: MessageOptions): boolean {
  let applied = false;
  const observe: Observer = (_element, _values, _holder, by) => void (applied ||= by === profile);
  try {
    const one = sample(candidates(release, profile, options), 0);
    return firstError(release, one.resource, one.profile, observe) === undefined && applied;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** Found by trying: a loaded profile may have invariants that the kit cannot meet, and a faulty one may allow nothing. */
export function canGenerate(release: Release, profile: ProfileDefinition): boolean {
  return succeeds(release, profile, { detail: 'minimal' });
}

/** A minimal instance and then full ones, which between them hold every element and slice that the profile names. */
export function variantsOf(release: Release, profile: ProfileDefinition): MessageOptions[] {
  const full = fullVariants(release, profile).map((options): MessageOptions => ({ detail: 'full', ...options }));
  return [{ detail: 'minimal' }, ...full.filter((options) => release.builtIn || succeeds(release, profile, options))];
}
