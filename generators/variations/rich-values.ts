import { baseType } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { clone, type FhirObject, type FhirValue, isObject } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import { plainValue } from '../breakers/structural/plain-value.js';
import { tinyFile } from '../building/files.js';
import { originalText } from './forms.js';

const time = '2023-03-31T14:05:00+02:00';
const period = { start: '2019-05-01', end: '2021-11-30' };
const local = 'https://journal.test/fhir/sid/lokal';

/** Values with all that their type usually holds. A key is a type, or an element where its type's value will not do. */
const values: Record<string, FhirValue> = {
  string: 'Supplerende oplysning',
  markdown: 'Se **journalen**.',
  date: '1947-09-25',
  dateTime: time,
  instant: time,
  id: '7',
  Address: {
    use: 'work',
    type: 'both',
    text: 'Prøvevej 7, 5000 Odense C',
    line: ['c/o Testesen', 'Prøvevej 7, 1. tv.'],
    city: 'Odense C',
    district: 'Odense',
    postalCode: '5000',
    country: 'DK',
  },
  Annotation: { authorString: 'Vagthavende', time, text: 'Ingen bemærkninger.' },
  Attachment: { contentType: 'image/gif', data: tinyFile('image/gif'), title: 'Portræt' },
  CodeableConcept: { text: 'Andet' },
  ContactPoint: { system: 'phone', value: '+45 01020304', use: 'work', rank: 1 },
  HumanName: { use: 'usual', text: 'Kaj Vikar', family: 'Vikar', given: ['Kaj'] },
  Identifier: { use: 'secondary', type: { text: 'Journalnummer' }, system: local, value: 'J-4711', period },
  Period: { start: '2019-05-01' },
  'Address.country': 'DK',
  'Attachment.language': 'da',
  'Bundle.link': { relation: 'self', url: 'https://journal.test/fhir/Bundle/4711' },
  'Bundle.entry.link': { relation: 'alternate', url: 'https://journal.test/vis/4711' },
  'Bundle.identifier': { system: 'urn:ietf:rfc:3986', value: 'urn:uuid:5f0c1d7e-3b52-4c8a-9e16-a2d4b7c9e013' },
  'HumanName.prefix': 'Dr.',
  'HumanName.suffix': 'Jr.',
  'HumanName.use': 'official',
  'Meta.security': { system: systems.confidentiality, code: 'N' },
  'Meta.tag': { system: 'http://terminology.hl7.org/CodeSystem/common-tags', code: 'actionable' },
  'Patient.communication': { language: { coding: [{ system: 'urn:ietf:bcp:47', code: 'da' }] }, preferred: true },
  'Patient.contact': {
    relationship: [{ text: 'Datter' }],
    name: { family: 'Pårørende', given: ['Pia'] },
    telecom: [{ system: 'phone', value: '01020305' }],
  },
  'Patient.deceased[x]': false,
  'Patient.maritalStatus': { coding: [{ system: systems.hl7MaritalStatus, code: 'W' }] },
  'Patient.multipleBirth[x]': false,
  'Practitioner.identifier': { system: systems.authorization, value: 'ZZ000' },
  'Quantity.comparator': '<',
  'MessageHeader.source.version': '12.4.1',
};

/** Another value of a list's type, which nobody could take for the one that the list already has. */
const neighbours: Record<string, FhirObject[]> = {
  Annotation: [{ text: 'Patienten sad ned.' }],
  Address: [{ use: 'old', line: ['Gammelvej 1'], city: 'Ribe', postalCode: '6760', period }],
  ContactPoint: [
    { system: 'email', value: 'post@journal.test' },
    { system: 'fax', value: '01020399' },
  ],
  Coding: [{ system: 'https://journal.test/fhir/CodeSystem/lokal', code: 'L17' }],
  Extension: [originalText],
  HumanName: [
    { use: 'maiden', family: 'Tidligere', given: ['Navn'], period },
    { use: 'nickname', given: ['Basse'] },
  ],
  Identifier: [
    { use: 'secondary', system: local, value: '1111111118' },
    { use: 'usual', type: { text: 'Internt nummer' }, value: '42' },
  ],
};

export function neighboursOf(type: string): FhirObject[] {
  return clone(neighbours[type] ?? []);
}

/** A believable value for an element of the type `owner`. */
export function richValue(owner: string, element: BaseElement, type: string): FhirValue {
  const known = values[`${owner}.${element.name}`] ?? (element.valueSet ? undefined : values[type]);
  if (known !== undefined) return clone(known);
  const value = plainValue(type, element);
  // A backbone element with nothing required gets its texts, which need no other element to make sense.
  for (const child of isObject(value) && type.includes('.') ? (baseType(type)?.elements ?? []) : []) {
    if (isObject(value) && child.types[0] === 'string' && child.name !== 'id' && !child.repeats)
      value[child.name] ??= values.string;
  }
  return value;
}
