import type { Arbitrary } from 'fast-check';
import { writeResource } from '../../fhir/document.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { firstString } from '../../fhir/select.js';
import type { Observer } from '../../fhir/validate.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/release.js';
import { validateContent } from '../../profiles/validate.js';
import { cast } from '../instances/cast.js';
import { excerptOf } from '../instances/excerpt.js';
import { isMessagePart, isPlainMessagePart } from '../instances/kinds.js';
import { loneEntries } from '../instances/lone.js';
import { plainMessage } from '../instances/plain-message.js';
import { variantsOf } from '../instances/variants.js';
import type { MessageOptions } from '../options.js';
import { sample } from '../sample.js';
import { uuidsFrom } from '../stamp.js';
import { message, thread } from './messages.js';

export { variantsOf };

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

/** Valid instances of any profile of a release. */
export function instance(
  release: Release,
  profile: ProfileDefinition,
  options: MessageOptions = {},
): Arbitrary<Instance> {
  if (release.message?.standard && profile.url === release.message.profile) {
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

const generable = new WeakMap<Release, Map<ProfileDefinition, boolean>>();

function holdsValidly(release: Release, profile: ProfileDefinition, options: MessageOptions): boolean {
  try {
    const { resource, profile: root } = sample(instance(release, profile, options), 0);
    let applied = false;
    const observe: Observer = (_element, _values, _holder, by) => void (applied ||= by === profile);
    const { valid } = validateContent(writeResource(resource, 'json'), { release, profile: root, observe });
    return valid && applied;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** Found by trying: a loaded profile may have invariants that the kit cannot meet, and a faulty one may allow nothing. */
export function canGenerate(release: Release, profile: ProfileDefinition): boolean {
  let known = generable.get(release);
  if (!known) generable.set(release, (known = new Map()));
  if (!known.has(profile)) {
    known.set(
      profile,
      variantsOf(release, profile).every((options) => holdsValidly(release, profile, options)),
    );
  }
  return known.get(profile) as boolean;
}
