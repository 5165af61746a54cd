import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { inRange } from '../../profiles/catalogue/versions.js';
import { extensionUrls, systems, valueSets } from '../../profiles/codes/urls.js';
import { personNumbers } from '../../profiles/messaging/reading/values.js';
import type { Attachment, EpisodeOfCare, Party, Patient, PersonName, Professional, Role } from '../domain.js';
import type { Composer, Reference } from './composer.js';
import { demographicsOf } from './person-number.js';
import type { ReleaseFacts } from './release-facts.js';

export const sorEndpointPrefix = 'https://sor2.sum.dsdn.dk/#id=';

const notKnown: FhirObject = { extension: [{ url: extensionUrls.dataAbsentReason, valueCode: 'unknown' }] };

export function humanName({ family, given }: PersonName): FhirObject {
  return family === '' ? { _family: notKnown, given } : { family, given };
}

export function phone(value: string): FhirObject {
  return { system: 'phone', value };
}

export function patientIdentifier({ cpr, ecpr }: Patient): FhirObject {
  if (cpr !== undefined || !ecpr) return { system: systems.cpr, value: cpr };
  const system = ecpr.system ?? (ecpr.type === 'x-ecpr' ? systems.xEcpr : systems.dEcpr);
  return { use: 'temp', system, value: ecpr.value };
}

/** The patient keeps every number that it had in an `earlier` message. */
export function addPatient(composer: Composer, patient: Patient, earlier?: Resource): Reference {
  const { address } = patient;
  const own = patientIdentifier(patient);
  const numbers = personNumbers(earlier).map(({ use, system, value }) => ({ use, system, value }));
  const others = numbers.filter(({ value }) => value !== own.value);
  return composer.shared('Patient', () =>
    composer.add('MedComCorePatient', {
      identifier: others.length < numbers.length ? [own, ...others] : [own],
      name: [{ use: 'official', ...humanName(patient) }],
      telecom: patient.phone === undefined ? undefined : [{ ...phone(patient.phone), use: 'home' }],
      ...(composer.demographics && demographicsOf(patient, composer.time)),
      deceasedBoolean: patient.deceased,
      address: address && [{ line: address.lines, city: address.city, postalCode: address.postalCode }],
    }),
  );
}

export function organizationKey({ sor, gln }: Partial<Party>): string {
  return `Organization/${sor}/${gln}`;
}

/** `role` makes it the producer or the requester of measurements. */
export function addOrganization(
  composer: Composer,
  party: Party,
  role: { profile: string; identifier?: FhirObject; contact?: FhirObject } = { profile: 'MedComMessagingOrganization' },
): Reference {
  const gln = { system: composer.guide.fixedText('GLNIdentifier', 'Identifier.system'), value: party.gln };
  return composer.shared(organizationKey(party), () =>
    composer.add(role.profile, {
      identifier: [gln, { system: systems.sor, value: party.sor }, role.identifier ?? {}],
      name: party.name,
      contact: role.contact && [role.contact],
    }),
  );
}

export function takesRoleText({ release }: ReleaseFacts): boolean {
  const range = release.standard?.message?.roleAsText;
  return range !== undefined && inRange(release.version, range);
}

function roleConcept(guide: ReleaseFacts, { code, system, text }: Role): FhirObject {
  const eitherOr = takesRoleText(guide);
  if (code === undefined && eitherOr) return { text };
  const coding = guide.coding(valueSets.practitionerRoles, code ?? 'NAVU', 'role');
  if (system !== undefined && system !== coding.system)
    throw new UserError(`The role "${String(coding.code)}" is in ${String(coding.system)}, not in ${system}.`);
  return { coding: [coding], text: eitherOr ? undefined : text };
}

/** Adds a Practitioner and the PractitionerRole that is referred to. */
export function addProfessional(
  composer: Composer,
  professional: Professional,
  organization: Reference,
  phoneNumber?: string,
): Reference {
  const { family, given, role } = professional;
  return composer.shared(JSON.stringify([family, given, role, organization, phoneNumber]), () => {
    const practitioner = composer.add('MedComCorePractitioner', {
      name: [humanName(professional)],
      telecom: phoneNumber === undefined ? undefined : [phone(phoneNumber)],
    });
    const code = [roleConcept(composer.guide, role)];
    return composer.add('MedComCorePractitionerRole', { practitioner, organization, code });
  });
}

/** A hospital's own episodes are told apart by its SOR id. */
export function episodeReferences(episodes: EpisodeOfCare[], owner: Party): FhirObject[] {
  return episodes.map(({ type, id }) => ({
    identifier: { system: type === 'lpr3' ? systems.lpr3 : sorEndpointPrefix + owner.sor, value: id },
  }));
}

export function attachmentContent({ contentType, data, url, title, created }: Attachment): FhirObject {
  return { contentType, data, url, title, creation: created };
}

export function assignedIdentifier(composer: Composer, assigner: Reference): { value: string; assigner: Reference } {
  return { value: `urn:uuid:${composer.uuid()}`, assigner };
}

export const notInterpreted: FhirObject = { coding: [{ system: systems.interpretation, code: 'NI' }] };

export function requesterContact(initials: string | undefined): FhirObject {
  return initials === undefined ? notKnown : { name: { given: [initials] } };
}
