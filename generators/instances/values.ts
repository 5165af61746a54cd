import fc, { type Arbitrary } from 'fast-check';
import { numberOf } from '../../fhir/reading.js';
import type { FhirValue } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { cvrRemainder } from '../../profiles/codes/check-digits.js';
import { systems, valueSets } from '../../profiles/codes/urls.js';
import { documentSystems } from '../../profiles/document/codes.js';
import { digits, record } from '../arbitraries/basics.js';
import { glucoseCodes, homeBloodPressure, respiration, withDisplay } from '../arbitraries/measurements.js';
import { lpr3Id, overlay, parties, providerNumber } from '../arbitraries/parties.js';
import { address, author, careTeamName, patient } from '../arbitraries/people.js';
import { type Town, towns } from '../arbitraries/realistic/towns.js';
import { danishText } from '../arbitraries/text.js';
import type { Composer, Reference } from '../building/composer.js';
import { attachmentTypes, tinyFile } from '../building/files.js';
import { demographicsOf, sexOf } from '../building/person-number.js';
import {
  addProfessional,
  humanName,
  notInterpreted,
  patientIdentifier,
  phone,
  requesterContact,
  sorEndpointPrefix,
} from '../building/resources.js';
import type { Address, Author, Code, Party, Patient } from '../domain.js';
import { type Scene, scene } from '../messaging/plan.js';
import type { InstanceOptions } from '../options.js';

/** All that is random in an instance that stands on its own. */
export interface Cast {
  within: Scene;
  patient: Patient;
  /** The same kinds of value for a next of kin, whom no pin applies to. */
  relative: Patient;
  address: Address;
  organization: Party;
  professional: Author;
  careTeam: string;
  providerNumber: string;
  serial: string;
  text: string;
  /** Read in turn for each choice that the profile leaves open. All zeros is the simplest instance. */
  choices: number[];
}

export function cast(release: Release, options: InstanceOptions): Arbitrary<Cast> {
  const { patientId, detail, style } = options;
  return record<Cast>({
    within: scene(options),
    patient: patient(options),
    relative: patient({ patientId, detail, style }),
    address: address(options),
    organization: parties(options).map(({ sender }) => sender),
    professional: author({ style }, release).map((drawn) => overlay(drawn, options.author ?? {})),
    careTeam: careTeamName(),
    providerNumber: providerNumber(),
    serial: digits(6),
    text: danishText(options),
    choices: fc.array(fc.nat(9999), { minLength: 61, maxLength: 61 }),
  });
}

export interface ValueContext extends Cast {
  composer: Composer;
  /** A reference to a resource of the profile with that name, which is added when it is first needed. */
  referTo(profileName: string): Reference;
  pick<Item>(items: readonly Item[]): Item;
  /** One of several that exclude each other. */
  either<Item>(items: readonly Item[]): Item;
}

type Value = (context: ValueContext) => FhirValue | undefined;

const uuid: Value = ({ composer }) => `urn:uuid:${composer.uuid()}`;
const uriIdentifier: Value = (context) => ({ system: documentSystems.uri, value: uuid(context) });
const time: Value = ({ composer }) => composer.time;
const link: Value = () => 'https://journal.test/fhir/eksempel';
const coding =
  (code: Code): Value =>
  ({ composer }) => ({ ...withDisplay(composer.guide.release, code) });

/** Only a realistic address lies in one. */
function townOf({ within, patient, address: other }: ValueContext): Town | undefined {
  return within.demographics && towns.find(({ postalCode }) => postalCode === (patient.address ?? other).postalCode);
}

function placeCode(system: string, code: string | undefined): FhirValue | undefined {
  return code && { valueCodeableConcept: { coding: [{ system, code }] } };
}

/** No company's number starts with 0. Not every stem has a check digit, so the next may be tried. */
function cvrNumber({ serial }: ValueContext): string {
  for (let number = Number(serial) * 10 + 1; ; number++) {
    const digits = String(number).padStart(8, '0');
    if (cvrRemainder(digits) === 0) return digits;
  }
}

function role({ composer: { guide }, pick, either }: ValueContext): FhirValue | undefined {
  const known = guide.concepts(valueSets.practitionerRoles);
  if (known.length === 0) return undefined;
  const { system, code } = pick(known);
  return either<FhirValue>([{ coding: [{ system, code }] }, { text: 'Visitator' }]);
}

/**
 * What a profile cannot say: values that meet its invariants and make sense. A key is an element's id, with or without
 * its slices' names, a type, or a datatype profile's name or invariant. The filler adds to an object what the profile asks for beyond it.
 */
export const values: Record<string, Value> = {
  boolean: () => true,
  canonical: link,
  date: ({ composer }) => composer.time.slice(0, 10),
  dateTime: time,
  instant: time,
  integer: () => 1,
  markdown: ({ text }) => text,
  string: () => 'Prøve',
  uri: link,
  url: link,
  Address: ({ address, patient }) => {
    const { lines, city, postalCode } = patient.address ?? address;
    return { line: lines, city, postalCode };
  },
  Attachment: ({ composer: { guide }, pick }) => {
    const listed = guide.codes(valueSets.attachmentTypes);
    const contentType = pick(listed.length > 0 ? listed : attachmentTypes);
    return { contentType, data: tinyFile(contentType), title: 'Foto af sår' };
  },
  CodeableConcept: () => ({ text: 'Prøve' }),
  ContactPoint: ({ professional }) => phone(professional.phone),
  Identifier: ({ composer, organization }) => ({
    system: sorEndpointPrefix + organization.sor,
    value: composer.uuid(),
  }),
  Period: ({ composer }) => ({ start: composer.time }),
  Quantity: () => ({ value: numberOf('7.0'), unit: 'mmol/L', system: systems.ucum, code: 'mmol/L' }),

  AuthorizationIdentifier: ({ serial }) => ({ value: `ZZ${serial.slice(-3)}` }),
  CVRIdentifier: (context) => ({ value: cvrNumber(context) }),
  GLNIdentifier: ({ organization }) => ({ value: organization.gln }),
  KombitOrgIdentifier: (context) => ({ value: uuid(context) }),
  Lpr3Identifier: ({ composer }) => ({ value: lpr3Id(composer.uuid()) }),
  'medcom-uuidv4': (context) => ({ value: uuid(context) }),

  MedComMessagingDestinationUseExtension: ({ pick }) => ({
    valueCoding: { system: systems.destinationUse, code: pick(['primary', 'cc']) },
  }),
  SORIdentifier: ({ organization }) => ({ value: organization.sor }),

  'Attachment.language': () => 'da',
  'CareTeam.identifier': uriIdentifier,
  'Composition.identifier': uriIdentifier,
  'Composition.language': () => 'da',
  'Condition.clinicalStatus': () => ({ coding: [{ system: documentSystems.clinicalStatus, code: 'resolved' }] }),
  'DocumentReference.content.attachment': () => ({ url: 'https://journal.test/dokumenter/4711' }),
  'DocumentReference.identifier': uriIdentifier,
  'DocumentReference.masterIdentifier': uriIdentifier,
  'HumanName.given': ({ professional }) => professional.given?.[0],
  'Patient.birthDate': ({ patient }) => demographicsOf(patient, '9999').birthDate,
  'Patient.gender': ({ patient }) => sexOf(patient),
  'Patient.identifier:cpr': ({ patient }) => ({
    system: systems.cpr,
    value: patient.cpr ?? `${patient.ecpr?.value.slice(0, 6)}0000`,
  }),
  'CareTeam.name': ({ careTeam }) => careTeam,
  'DiagnosticReport.conclusion': ({ text }) => text,
  'DiagnosticReport.identifier': (context) => ({ value: uuid(context) }),
  'Encounter.class': ({ pick }) => ({ system: systems.actCode, code: pick(['IMP', 'EMER', 'AMB', 'HH']) }),
  'Media.operator': ({ composer, professional, referTo }) =>
    composer.guide.has('MedComCoreMedia')
      ? addProfessional(
          composer,
          { ...professional, role: { code: 'sygeplejerske' } },
          referTo('MedComCoreOrganization'),
        )
      : undefined,
  'MessageDefinition.event[x]': () => ({ system: systems.event, code: 'empty-message' }),
  'MessageDefinition.contact.name': () => 'Testafdelingen',
  'MessageDefinition.contact.telecom': () => ({}),
  'MessageDefinition.contact.telecom.value': () => 'standard@journal.test',
  'MessageDefinition.description': () => 'En meddelelse uden indhold.',
  'MessageDefinition.identifier': () => ({}),
  'MessageDefinition.jurisdiction': () => ({ coding: [{ system: 'urn:iso:std:iso:3166', code: 'DK' }] }),
  'MessageDefinition.purpose': () => 'Afprøvning af forbindelsen.',
  'MessageDefinition.useContext.code': () => ({ system: systems.usageContext, code: 'workflow' }),
  'MessageDefinition.version': () => '1.0',
  'Observation.identifier': uriIdentifier,
  'Observation.interpretation': () => notInterpreted,
  'Observation.method.coding': () => ({ system: systems.snomed, code: '272391002' }),
  'Organization.contact': ({ either }) => requesterContact(either(['ÆØÅ', undefined])),
  'Organization.identifier:ProducentID': ({ organization }) => ({ value: organization.producerId ?? 'KAF' }),
  'Organization.identifier:Regionskode': ({ composer, pick }) => ({
    value: pick(composer.guide.codes(valueSets.regions)),
  }),
  'Organization.identifier:Kommunekode': () => ({}),
  'Organization.identifier:Ydernummer': ({ providerNumber }) => ({ value: providerNumber }),
  'Organization.name': ({ organization }) => organization.name ?? 'Testklinikken',
  'Patient.address.extension:address-official': () => ({ valueBoolean: true }),
  'Patient.address.extension:municipalityCode': (context) =>
    placeCode(systems.municipality, townOf(context)?.municipality),
  'Patient.address.extension:regionalSubDivisionCodes': (context) => placeCode(systems.region, townOf(context)?.region),
  'Patient.contact': ({ relative }) => ({ name: humanName(relative) }),
  'Patient.contact.relationship': () => ({ coding: [{ system: systems.roleCode, code: 'SPS' }] }),
  'Patient.deceased[x]': ({ patient }) => patient.deceased ?? false,
  'Patient.identifier': ({ patient }) => patientIdentifier(patient),
  'Patient.maritalStatus': ({ within }) =>
    within.demographics && { coding: [{ system: systems.hl7MaritalStatus, code: 'M' }] },
  'Patient.name': ({ patient }) => humanName(patient),
  'Patient.telecom': ({ patient, professional }) => phone(patient.phone ?? professional.phone),
  'Practitioner.name': ({ professional }) => humanName(professional),
  'PractitionerRole.code': role,
  'RelatedPerson.identifier': ({ relative }) => patientIdentifier(relative),
  'RelatedPerson.name': ({ relative }) => humanName(relative),
};

/** Elements whose value above is complete, since their parts exclude each other. */
export const complete: ReadonlySet<string> = new Set(['Organization.contact', 'PractitionerRole.code']);

/** For each code system, a code for an observation and a different one for its component. */
const codings = {
  NPU: [nth(glucoseCodes, 0), 'DNK05473'],
  LOINC: [nth(glucoseCodes, 1), '8462-4'],
  SNOMEDCT: [nth(glucoseCodes, 2), '271650006'],
  IEEE: [nth(glucoseCodes, 3), '150022'],
  MedCom: [respiration, 'MCS88125'],
  SKS: [homeBloodPressure, 'ZZ3160'],
} as const;
for (const [slice, [own, code]] of Object.entries(codings)) {
  values[`Observation.code.coding:${slice}`] = coding(own);
  values[`Observation.component.code.coding:${slice}`] = () => ({ code });
}
