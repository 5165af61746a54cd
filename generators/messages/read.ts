import { ReferenceIndex } from '../../fhir/references.js';
import { entryResources, firstObject, firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject, FhirValue, Resource } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import { glnOf, identifierIn } from '../../profiles/written/values.js';
import type { Ecpr, Party, Patient } from '../domain.js';
import { sorEndpointPrefix } from './resources.js';

export function headerOf(message: Resource): Resource | undefined {
  return entryResources(message, 'MessageHeader')[0];
}

/** The last part of `Type/id`, of a full URL or of a `urn:uuid:`. */
export function referencedId(reference: FhirValue | undefined): string | undefined {
  return firstString(reference, 'reference')
    ?.replace(/\/_history\/.*/, '')
    .split(/[/:]/)
    .at(-1);
}

export type Resolve = (reference: FhirValue | undefined, from: FhirObject) => Resource | undefined;

/** Follows references as R4 does, and by id alone in a message whose fullUrls are wrong. */
export function resolverOf(message: Resource): Resolve {
  const index = new ReferenceIndex(message);
  return (reference, from) => {
    const target = index.resolve(reference, from);
    if (target) return target;
    const id = referencedId(reference);
    const type = /(\w+)\/[^/]+$/.exec(firstString(reference, 'reference') ?? '')?.[1];
    return id === undefined ? undefined : entryResources(message, type).find((resource) => resource.id === id);
  };
}

export function partyOf(organization: Resource | undefined, endpoint?: string): Partial<Party> {
  const sorInEndpoint = endpoint?.startsWith(sorEndpointPrefix) ? endpoint.slice(sorEndpointPrefix.length) : undefined;
  return {
    sor: identifierIn(organization, systems.sor) ?? sorInEndpoint,
    gln: glnOf(organization),
    name: firstString(organization, 'name'),
    producerId: identifierIn(organization, systems.producer),
    providerNumber: identifierIn(organization, systems.yder),
    requesterInitials: firstString(organization, 'contact', 'name', 'given'),
  };
}

/** As much as a message, which may be broken, says of its sender and its primary receiver. */
export function statedParties(message: Resource): { sender: Partial<Party>; receiver: Partial<Party> } {
  const header: FhirObject = headerOf(message) ?? {};
  const resolve = resolverOf(message);
  const destinations = objects(header, 'destination');
  const primary = destinations.find((one) => !strings(one, 'extension', 'valueCoding', 'code').includes('cc'));
  return {
    sender: partyOf(resolve(header.sender, header), firstString(header, 'source', 'endpoint')),
    receiver: partyOf(resolve(primary?.receiver, header), firstString(primary, 'endpoint')),
  };
}

/** A party that lacks its SOR id or its GLN is left out. */
export function partiesOf(message: Resource): { sender?: Party; receiver?: Party } {
  const whole = (party: Partial<Party>) => (party.sor && party.gln ? (party as Party) : undefined);
  const { sender, receiver } = statedParties(message);
  return { sender: whole(sender), receiver: whole(receiver) };
}

function ecprOf(patient: Resource): Ecpr | undefined {
  const identifier = firstObject(patient, 'identifier');
  const system = firstString(identifier, 'system');
  const value = firstString(identifier, 'value');
  if (value === undefined) return undefined;
  return system === systems.xEcpr ? { type: 'x-ecpr', value } : { type: 'd-ecpr', value, system };
}

/** The patient's identifier and name. */
export function patientOf(message: Resource): Patient | undefined {
  const [patient] = entryResources(message, 'Patient');
  const names = objects(patient, 'name');
  const name = names.find(({ use }) => use === 'official') ?? names[0];
  if (!patient || !name) return undefined;
  const family = firstString(name, 'family') ?? '';
  const cpr = identifierIn(patient, systems.cpr);
  return { family, given: strings(name, 'given'), ...(cpr === undefined ? { ecpr: ecprOf(patient) } : { cpr }) };
}

/** The Provenance of this message itself, among those of its thread. */
export function newestProvenance(message: Resource): Resource | undefined {
  const header = headerOf(message);
  const resolve = resolverOf(message);
  const provenances = entryResources(message, 'Provenance');
  const recorded = (provenance: Resource) => Date.parse(firstString(provenance, 'recorded') ?? '') || 0;
  return (
    provenances.find((one) => objects(one, 'target').some((target) => resolve(target, one) === header)) ??
    provenances.toSorted((a, b) => recorded(a) - recorded(b)).at(-1)
  );
}
