import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { isAbsoluteUrl } from '../../fhir/references.js';
import { firstString } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { systems } from '../../profiles/codes/urls.js';
import { readParty, type StatedParty } from '../../profiles/messaging/reading/content.js';
import { type Message, sendingsOf } from '../../profiles/messaging/reading/message.js';
import { referencedId } from '../../profiles/messaging/reading/values.js';
import type { Composer, Reference } from '../building/composer.js';
import { organizationKey, sorEndpointPrefix } from '../building/resources.js';
import { isLowerCaseUuid } from '../building/stamp.js';
import type { Party, Patient } from '../domain.js';

// A message's reading as the values of an order.

/** The SOR id may stand only in the endpoint. */
export function partyOf(stated: StatedParty): Partial<Party> {
  const { node: _, endpoint = '', ...party } = stated;
  const inEndpoint = endpoint.startsWith(sorEndpointPrefix) ? endpoint.slice(sorEndpointPrefix.length) : undefined;
  return { ...party, sor: party.sor ?? inEndpoint };
}

function wholeParty(stated: StatedParty): Party | undefined {
  const { sor, gln, ...rest } = partyOf(stated);
  return sor && gln ? { sor, gln, ...rest } : undefined;
}

/** A party that lacks its SOR id or its GLN is left out. */
export function partiesOf({ sender, receiver }: Message): { sender?: Party; receiver?: Party } {
  return { sender: wholeParty(sender), receiver: wholeParty(receiver) };
}

/** The patient's number and name. */
export function patientOf({ patient }: Message): Patient | undefined {
  if (!patient?.node.name) return undefined;
  const { family = '', given, identifier: { system, value } = {} } = patient;
  if (system === systems.cpr || value === undefined) return { family, given, cpr: value };
  return {
    family,
    given,
    ecpr: system === systems.xEcpr ? { type: 'x-ecpr', value } : { type: 'd-ecpr', value, system },
  };
}

const profileNames: Record<string, string> = {
  CareTeam: 'MedComCoreCareTeam',

  Encounter: 'MedComCoreEncounter',
  Patient: 'MedComCorePatient',
  Practitioner: 'MedComCorePractitioner',
  PractitionerRole: 'MedComCorePractitionerRole',
};

/** An earlier message's header is not in the Bundle. Its own URL names it best, where the style allows one. */
export function earlierHeader(composer: Composer, id: string, url: string | undefined): Reference {
  const keepsUrl = composer.style !== 'relative' && url !== undefined && isAbsoluteUrl(url) && url.endsWith(id);
  return keepsUrl ? { reference: url } : composer.reference('MessageHeader', id);
}

/** The message that a new one follows, written by any system. What is carried over brings along what it refers to. */
export class Previous {
  readonly message: Message;
  readonly reference: Reference;

  readonly #composer: Composer;
  readonly #carried = new Map<Resource, Reference>();
  readonly #ids = new Set<string>();

  constructor(composer: Composer, message: Message) {
    const { header, headerId, headerUrl } = message;
    if (headerId === undefined) throw new UserError('The previous message has no MessageHeader with an id.');
    this.message = message;
    this.reference = earlierHeader(composer, headerId, headerUrl);
    this.#composer = composer;
    this.#carried.set(header, this.reference);
  }

  /** With `segments`, only those of the messages that added one of them. */
  carryProvenances(segments?: string[]): void {
    for (const { provenance } of sendingsOf(this.message, segments)) this.carryResource(provenance);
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
    const target = this.message.resolve(reference, from);
    if (target) return this.carryResource(target).reference;
    const id = from.resourceType === 'Provenance' ? referencedId(reference) : undefined;
    return id && earlierHeader(this.#composer, id, firstString(reference.reference)).reference;
  }

  /** The new message's own patient and parties stand in for the previous one's. */
  carryResource(resource: Resource): Reference {
    const party = resource.resourceType === 'Organization' ? readParty(resource) : undefined;
    const key = resource.resourceType === 'Patient' ? 'Patient' : party?.sor && organizationKey(party);
    return (
      this.#carried.get(resource) ?? (key ? this.#composer.shared(key, () => this.#add(resource)) : this.#add(resource))
    );
  }

  #add(resource: Resource): Reference {
    const { resourceType, id: oldId, meta: _meta, text: _text, contained: _contained, ...content } = resource;
    const id =
      typeof oldId === 'string' && isLowerCaseUuid(oldId) && !this.#ids.has(oldId) ? oldId : this.#composer.uuid();
    this.#ids.add(id);
    // Noted first, since resources may refer to each other.
    this.#carried.set(resource, this.#composer.reference(resourceType, id));
    const profile = this.#profileOf(resource) ?? { type: resourceType };
    return this.#composer.add(profile, this.carry(content, resource), id);
  }

  #profileOf(resource: Resource): ProfileDefinition | string | undefined {
    const { resourceType: type } = resource;
    if (type === 'Organization')
      return readParty(resource).gln ? 'MedComMessagingOrganization' : 'MedComCoreOrganization';
    return Object.hasOwn(profileNames, type) ? profileNames[type] : this.#composer.guide.profileOf(type);
  }
}
