import { createHash } from 'node:crypto';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { profileUrl, systems, valueSets } from '../../profiles/codes/urls.js';
import { documentSystems } from '../../profiles/document/codes.js';
import { clinicalReport, type FixedCoding } from '../../profiles/document/rows.js';
import type { Composer, Reference } from '../building/composer.js';
import { demographicsOf } from '../building/person-number.js';
import { phone } from '../building/resources.js';
import { asUuid } from '../building/stamp.js';
import type { PersonName } from '../domain.js';
import type { DocumentAuthor, DocumentOrderBase, DocumentPatient, Institution } from './order.js';

export const protectedName = 'ADRESSEBESKYTTET';

/** A name as a document has it, where neither part may be missing. */
export function wholeName({ family, given = [] }: PersonName): Required<PersonName> {
  return { family: family || protectedName, given: given.length > 0 ? given : [protectedName] };
}

export function refuse({ guide }: Composer, reason: string): never {
  throw new UserError(`The order does not fit ${guide.release.id}: ${reason}.`);
}

function urn(uuid: string): FhirObject {
  return { system: documentSystems.uri, value: `urn:uuid:${uuid}` };
}

/** It follows from what the resource stands for, so it is the same in every document. */
function lastingIdentifier(...identity: unknown[]): FhirObject {
  return urn(asUuid(createHash('sha1').update(JSON.stringify(identity)).digest('hex'), 5));
}

function addPatient(composer: Composer, patient: DocumentPatient): Reference {
  const { cpr, address } = patient;
  const derived = demographicsOf({ cpr }, composer.time);
  const birthDate = patient.birthDate ?? derived.birthDate;
  if (birthDate === undefined)
    refuse(composer, "the patient's CPR number gives no date of birth, so it needs a birthDate");
  return composer.add('MedComDocumentPatient', {
    identifier: [{ system: systems.cpr, value: cpr }],
    name: [{ use: 'official', ...wholeName(patient) }],
    telecom: patient.phone === undefined ? undefined : [phone(patient.phone)],
    gender: patient.gender ?? derived.gender,
    birthDate,
    deceasedBoolean: patient.deceased,
    address: address && [{ line: address.lines, city: address.city, postalCode: address.postalCode }],
  });
}

function addInstitution(
  composer: Composer,
  { sor, name, gln, providerNumber }: Institution,
  profile: string,
): Reference {
  const numbers = [
    { system: systems.sor, value: sor },
    { system: systems.yder, value: providerNumber },
    { system: composer.guide.fixedText('GLNIdentifier', 'Identifier.system'), value: gln },
  ];
  return composer.add(profile, { identifier: numbers.filter(({ value }) => value !== undefined), name });
}

export function addPractitioner(composer: Composer, person: PersonName, { sor }: Institution): Reference {
  const [profile, name] = ['MedComDocumentPractitioner', wholeName(person)];
  const identifier = composer.guide.requires(profile, 'Practitioner.identifier') ? [lastingIdentifier(sor, name)] : [];
  return composer.shared(JSON.stringify(name), () => composer.add(profile, { identifier, name: [name] }));
}

/** Who a document is about and by. */
export interface Participants {
  patient: Reference;
  institution: Reference;
  practitioner?: Reference;
  role?: Reference;
}

function addRole(
  composer: Composer,
  author: DocumentAuthor,
  sender: Institution,
  to: Participants,
): Reference | undefined {
  const { code, text } = author.role ?? {};
  if (code === undefined && text === undefined) return undefined;
  return composer.add('MedComDocumentPractitionerRole', {
    identifier: [lastingIdentifier(sender.sor, wholeName(author), code ?? text)],
    practitioner: to.practitioner,
    organization: to.institution,
    code: [
      code === undefined ? { text } : { coding: [composer.guide.coding(valueSets.practitionerRoles, code, 'role')] },
    ],
  });
}

export function addParticipants(
  composer: Composer,
  { patient, sender, author }: DocumentOrderBase,
  institutionProfile: string = 'MedComDocumentOrganization',
): Participants {
  const added = {
    patient: addPatient(composer, patient),
    institution: addInstitution(composer, sender, institutionProfile),
    practitioner: author && addPractitioner(composer, author, sender),
  };
  return { ...added, role: author && addRole(composer, author, sender, added) };
}

/** Adds an Observation that carries a file. */
export function addCarrier(
  composer: Composer,
  profile: string,
  type: FixedCoding,
  valueAttachment: FhirObject,
  rest: FhirObject,
): Reference {
  return composer.add(profile, {
    extension: [{ url: profileUrl('core', 'medcom-observation-value-attachment-extension'), valueAttachment }],
    identifier: [urn(composer.uuid())],
    status: 'final',
    code: { coding: [{ ...type }] },
    ...rest,
  });
}

/** What a standard's Composition says. */
interface Heading {
  type: FixedCoding;
  title: string;
  subject: Reference;
  authors: (Reference | undefined)[];
  updated?: string;
  attester?: Reference;
  period?: { start?: string; end?: string };
  entries: Reference[];
}

/** Adds the Composition to what the composer holds, and gives the Bundle. */
export function closeDocument(composer: Composer, heading: Heading): Resource {
  const { guide, time } = composer;
  const [bundle, composition] = [guide.profileOf('Bundle'), guide.profileOf('Composition')];
  if (!bundle || !composition) refuse(composer, 'it defines no document');
  const demands = (name: string): boolean => guide.requires(composition.name, `Composition.${name}`);
  const id = composer.uuid();
  const { attester } = heading;
  const content = {
    language: 'da',
    identifier: demands('identifier') ? urn(composer.uuid()) : undefined,
    status: 'final',
    type: { coding: [{ ...heading.type }] },
    category: demands('category') ? [{ coding: [{ ...clinicalReport() }] }] : undefined,
    subject: heading.subject,
    date: heading.updated ?? time,
    author: heading.authors.filter((author) => author !== undefined),
    title: heading.title,
    confidentiality: 'N',
    attester: attester && [{ mode: 'official', party: attester }],
    event: [{ period: heading.period }],
    section: [{ entry: heading.entries }],
  };
  composer.add(composition, content, id);
  return {
    resourceType: 'Bundle',
    id: composer.uuid(),
    meta: { profile: [bundle.url] },
    identifier: urn(composer.uuid()),
    type: 'document',
    timestamp: time,
    entry: composer.entries(id),
  };
}
