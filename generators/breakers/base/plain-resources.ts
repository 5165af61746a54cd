import type { FhirObject, Resource } from '../../../fhir/value.js';
import { xhtmlNamespace } from '../../../fhir/xml/text.js';
import { systems } from '../../../profiles/codes/urls.js';

const time = '2025-03-31T14:05:00+02:00';
const base = 'https://journal.test/fhir/';

const amount = (value: number, code: string): FhirObject => ({ value, system: systems.ucum, code });
const to = ({ resourceType, id }: Resource): FhirObject => ({ reference: `${resourceType}/${String(id)}` });

function resource(resourceType: string, id: string, summary: string, elements: FhirObject): Resource {
  const text = { status: 'generated', div: `<div xmlns="${xhtmlNamespace}"><p>${summary}</p></div>` };
  return { resourceType, id, text, ...elements };
}

function bundle(type: string, resources: Resource[], elements: FhirObject = {}): Resource {
  const entry = resources.map((resource) => ({ fullUrl: base + String(to(resource).reference), resource }));
  return { resourceType: 'Bundle', id: type, ...elements, type, timestamp: time, entry };
}

const organization = resource('Organization', 'klinik', 'Klinikken ved Åen', { name: 'Klinikken ved Åen' });
const patient = resource('Patient', 'borger', 'Søren Kjær', {
  identifier: [{ system: `${base}journalnummer`, value: '4711' }],
  active: true,
  name: [{ family: 'Kjær', given: ['Søren'] }],
  telecom: [{ system: 'phone', value: '20000000', rank: 1 }],
  birthDate: '1948-12-24',
  photo: [{ contentType: 'text/plain', data: 'SGVqIQ==' }],
});
const team = resource('CareTeam', 'team', 'Team Øst', {
  subject: to(patient),
  managingOrganization: [to(organization)],
});
const observation = resource('Observation', 'vejning', 'Vægt: 72 kg', {
  extension: [
    { url: 'http://hl7.org/fhir/StructureDefinition/event-statusReason', valueCodeableConcept: { text: 'Målt' } },
  ],
  status: 'final',
  code: { coding: [{ system: `${base}CodeSystem/maalinger`, code: 'vaegt' }], text: 'Vægt' },
  subject: to(patient),
  effectiveDateTime: time,
  performer: [to(team)],
  valueQuantity: amount(72, 'kg'),
});
const header = resource('MessageHeader', 'hoved', 'Måling', {
  eventUri: `${base}maaling`,
  source: { endpoint: base },
  focus: [to(observation)],
});
const composition = resource('Composition', 'notat', 'Notat', {
  status: 'final',
  type: { text: 'Notat' },
  date: time,
  author: [to(organization)],
  title: 'Notat',
});

const document = bundle('document', [composition, organization], {
  identifier: { system: `${base}notater`, value: '1' },
});

const datatypes: FhirObject = {
  valueInteger: 3,
  valueTime: '08:30:00',
  valueOid: 'urn:oid:1.2.208.176.1.2',
  valueUuid: 'urn:uuid:5f0c1d7e-3b52-4c8a-9e16-a2d4b7c9e013',
  valuePeriod: { start: time },
  valueRange: { low: amount(60, 'kg'), high: amount(80, 'kg') },
  valueRatio: { numerator: amount(5, 'mg'), denominator: amount(1, 'mL') },
  valueAge: amount(76, 'a'),
  valueCount: amount(2, '1'),
  valueDistance: amount(400, 'm'),
  valueDuration: amount(30, 'min'),
  valueExpression: { language: 'text/fhirpath', expression: 'name.family' },
  valueTiming: { repeat: { frequency: 2, period: 1, periodUnit: 'd' } },
};

/** Valid resources of no profile, by name. They hold what a rule of base R4 needs and a release's own instances lack. */
export const plainResources: Record<string, Resource> = {
  collection: bundle('collection', [observation, patient, team, organization]),
  // A release that defines a message holds any other Bundle at the root to it.
  document: bundle('collection', [document]),
  datatypes: {
    resourceType: 'Parameters',
    id: 'datatyper',
    parameter: Object.entries(datatypes).map(([name, value]) => ({ name: name.slice('value'.length), [name]: value })),
  },
  condition: resource('Condition', 'diagnose', 'Astma', {
    clinicalStatus: {
      coding: [{ system: 'http://terminology.hl7.org/CodeSystem/condition-clinical', code: 'active' }],
    },
    code: { text: 'Astma' },
    subject: { display: 'Søren Kjær' },
  }),
  definition: resource('MessageDefinition', 'maaling', 'Måling', {
    url: `${base}MessageDefinition/maaling`,
    status: 'active',
    date: time,
    eventUri: `${base}maaling`,
    focus: [{ code: 'Observation', min: 0, max: '1' }],
  }),
};

/** For a release that defines no message of its own. */
export const plainMessage: Resource = bundle('message', [header, observation, patient, team, organization]);
