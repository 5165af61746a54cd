import { isAbsoluteUrl } from '../../fhir/references.js';
import { entryResources, firstString, objects } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { isUuid } from '../stamp.js';
import type { Composer, Reference } from './composer.js';
import { headerOf, partyOf, referencedId, type Resolve, resolverOf } from './read.js';
import { organizationKey } from './resources.js';

const profileNames: Record<string, string> = {
  CareTeam: 'MedComCoreCareTeam',
  Communication: 'MedComCareCommunication',
  Encounter: 'MedComCoreEncounter',
  Patient: 'MedComCorePatient',
  Practitioner: 'MedComCorePractitioner',
  PractitionerRole: 'MedComCorePractitionerRole',
};

export function provenanceProfile({ guide }: Composer): string {
  const own = 'MedComCareCommunicationProvenance';
  return guide.has(own) ? own : 'MedComMessagingProvenance';
}

/** An earlier message's header is not in the Bundle. Its own URL names it best, where the style allows one. */
export function earlierHeader(composer: Composer, id: string, url: string | undefined): Reference {
  const keepsUrl = composer.style !== 'relative' && url !== undefined && isAbsoluteUrl(url) && url.endsWith(id);
  return keepsUrl ? { reference: url } : composer.reference('MessageHeader', id);
}

export function headerReference(composer: Composer, message: Resource, id: string): Reference {
  const entry = objects(message, 'entry').find(({ resource }) => resource === headerOf(message));
  return earlierHeader(composer, id, firstString(entry, 'fullUrl'));
}

/** The message that a new one follows, written by any system. What is carried over brings along what it refers to. */
export class Previous {
  readonly message: Resource;
  readonly reference: Reference;
  readonly resolve: Resolve;
  readonly #composer: Composer;
  readonly #carried = new Map<Resource, Reference>();
  readonly #ids = new Set<string>();

  constructor(composer: Composer, message: Resource) {
    const header = headerOf(message);
    if (typeof header?.id !== 'string') throw new UserError('The previous message has no MessageHeader with an id.');
    this.message = message;
    this.reference = headerReference(composer, message, header.id);
    this.resolve = resolverOf(message);
    this.#composer = composer;
    this.#carried.set(header, this.reference);
  }

  carryProvenances(): void {
    for (const provenance of entryResources(this.message, 'Provenance')) this.carryResource(provenance);
  }

  /** A copy of part of the resource `from`, whose references hold in the new message. */
  carry<Value extends FhirValue | undefined>(value: Value, from: Resource): Value {
    if (Array.isArray(value)) return value.map((item) => this.carry(item, from)) as Value;
    if (!isObject(value)) return value;
    const copy: FhirObject = {};
    for (const name in value) copy[name] = this.carry(value[name], from);
    if (typeof value.reference === 'string') copy.reference = this.#carryTarget(value, from) ?? value.reference;
    return copy as Value;
  }

  #carryTarget(reference: FhirObject, from: Resource): string | undefined {
    const target = this.resolve(reference, from);
    if (target) return this.carryResource(target).reference;
    const id = from.resourceType === 'Provenance' ? referencedId(reference) : undefined;
    return id && earlierHeader(this.#composer, id, reference.reference as string).reference;
  }

  /** The new message's own patient and parties stand in for the previous one's. */
  carryResource(resource: Resource): Reference {
    const party = resource.resourceType === 'Organization' ? partyOf(resource) : undefined;
    const key = resource.resourceType === 'Patient' ? 'Patient' : party?.sor && organizationKey(party);
    return (
      this.#carried.get(resource) ?? (key ? this.#composer.shared(key, () => this.#add(resource)) : this.#add(resource))
    );
  }

  #add(resource: Resource): Reference {
    const { resourceType, id: oldId, meta: _meta, text: _text, contained: _contained, ...content } = resource;
    const id = typeof oldId === 'string' && isUuid(oldId) && !this.#ids.has(oldId) ? oldId : this.#composer.uuid();
    this.#ids.add(id);
    // Noted first, since resources may refer to each other.
    this.#carried.set(resource, this.#composer.reference(resourceType, id));
    const profile = this.#profileName(resource) ?? { type: resourceType };
    return this.#composer.add(profile, this.carry(content, resource), id);
  }

  #profileName(resource: Resource): string | undefined {
    if (resource.resourceType === 'Provenance') return provenanceProfile(this.#composer);
    if (resource.resourceType === 'Organization') {
      return partyOf(resource).gln ? 'MedComMessagingOrganization' : 'MedComCoreOrganization';
    }
    return Object.hasOwn(profileNames, resource.resourceType) ? profileNames[resource.resourceType] : undefined;
  }
}
