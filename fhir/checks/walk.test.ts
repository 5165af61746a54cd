import { describe, expect, it } from 'vitest';
import { validateResource } from '../validate.js';
import { Decimal } from '../value.js';

const found = (resource) => validateResource(resource).findings.map(({ rule, path }) => `${rule} ${path}`);
const patient = (elements) => ({ resourceType: 'Patient', ...elements });
const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'masked' }],
};
const withValue = (value) => patient({ extension: [{ url: 'https://vendor.test/x', ...value }] });

describe('the shape of a resource', () => {
  it.each([
    [{ colour: 'red' }, 'fhir/unknown-element Patient.colour'],
    [JSON.parse('{"__proto__": {}}'), 'fhir/unknown-element Patient.__proto__'],
    [{ _name: [{ id: 'a' }] }, 'fhir/unknown-element Patient._name'],
    [{ name: [{ resourceType: 'HumanName' }] }, 'fhir/unknown-element Patient.name[0].resourceType'],
    [{ link: [{ other: { display: 'a' }, Type: 'refer' }] }, 'fhir/unknown-element Patient.link[0].Type'],
    [{ link: [{ other: { display: 'a' } }] }, 'fhir/required Patient.link[0].type'],
    [{ gender: null }, 'fhir/null Patient.gender'],
    [{ name: null }, 'fhir/null Patient.name'],
    [{ name: [{ given: ['A', null] }] }, 'fhir/null Patient.name[0].given[1]'],
    [{ gender: '' }, 'fhir/empty Patient.gender'],
    [{ name: [] }, 'fhir/empty Patient.name'],
    [{ name: [{}] }, 'ele-1 Patient.name[0]'],
    [{ _gender: { id: 'a' } }, 'ele-1 Patient.gender'],
    [{ name: { family: 'A' } }, 'fhir/list Patient.name'],
    [{ gender: ['male'] }, 'fhir/repeated Patient.gender'],
    [{ active: 'true' }, 'fhir/value-type Patient.active'],
    [{ name: ['A'] }, 'fhir/value-type Patient.name[0]'],
    [{ name: [[{ family: 'A' }]] }, 'fhir/value-type Patient.name[0]'],
    [{ gender: { value: 'male' } }, 'fhir/value-type Patient.gender'],
    [{ deceasedBoolean: true, deceasedDateTime: '2020' }, 'fhir/choice Patient.deceasedDateTime'],
    [
      {
        name: [
          { id: 'a', family: 'A' },
          { id: 'a', family: 'B' },
        ],
      },
      'fhir/duplicate-id Patient.name[1].id',
    ],
    [{ resourceType: 'Pateint' }, 'fhir/unknown-resource Pateint'],
    [{ gender: 'Male' }, 'fhir/binding Patient.gender'],
    [{ _gender: absent }, 'fhir/binding Patient.gender'],
    [{ link: [{ other: { display: 'a' }, _type: absent }] }, 'fhir/binding Patient.link[0].type'],
    [
      { meta: { profile: ['http://hl7.org/fhir/StructureDefinition/Organization'] } },
      'fhir/profile-type Patient.meta.profile[0]',
    ],
    [
      { managingOrganization: { reference: 'urn:a', type: 'Firma' } },
      'fhir/reference-type Patient.managingOrganization',
    ],
    [{ id: 'a', _id: absent }, 'fhir/id Patient.id'],
    [{ meta: { profile: ['#a'] } }, 'fhir/uri Patient.meta.profile[0]'],
  ])('%j breaks only %s', (elements, expected) => {
    expect(found(patient(elements))).toEqual([expected]);
  });

  it.each([
    { name: [{ given: ['A', null], _given: [null, absent] }] },
    { _birthDate: absent },
    { gender: 'male', _gender: absent },
    { gender: 'male', _gender: { id: 'a' } },
    { deceasedBoolean: true, _deceasedBoolean: absent },
    { communication: [{ language: absent }] },
    { extension: [{ url: 'https://vendor.test/x', _valueString: absent }] },
  ])('%j is valid', (elements) => {
    expect(found(patient(elements))).toEqual([]);
  });
});

describe('primitive values', () => {
  it.each([
    ['valueDate', ['2024', '2024-02-29', '2000-02-29', '0004-02-29'], undefined],
    ['valueDate', ['2023-02-29', '1900-02-29', '2024-04-31'], 'fhir/calendar-date'],
    ['valueDate', ['0000', '2024-13', '24-01-01', '2024-01-01T10:00:00Z', '2024\n'], 'fhir/date'],
    ['valueDateTime', ['2024-01', '2024-01-01T23:59:60Z', '2024-01-01T10:00:00.1234567+14:00'], undefined],
    [
      'valueDateTime',
      ['2024-01-01T10:00:00', '2024-01-01T10:00Z', '2024-01-01T24:00:00Z', '2024-01-01Z'],
      'fhir/date-time',
    ],
    ['valueInstant', ['2024-01-01', '2024-01-01T10:00:00+0100'], 'fhir/instant'],
    ['valueTime', ['10:00', '10:00:00Z'], 'fhir/time'],
    ['valueInteger', [0, -(2 ** 31)], undefined],
    ['valueInteger', [2 ** 31, 1.5, new Decimal('7.0')], 'fhir/integer'],
    ['valuePositiveInt', [0], 'fhir/integer'],
    ['valueDecimal', [1.5, new Decimal('37.0')], undefined],
    ['valueCode', ['a b'], undefined],
    ['valueCode', [' a', 'a  b', 'a\tb'], 'fhir/code'],
    ['valueId', ['a_b', 'a'.repeat(65)], 'fhir/id'],
    ['valueUri', ['relative/æ', 'urn:oid:1.2.208.176.1.2', 'https://example.com/a'], undefined],
    ['valueUri', ['https://a.test/b c', 'https://a.test/b\u00a0'], 'fhir/uri'],
    ['valueCanonical', ['relative', 'HTTP://A.TEST/B', '#a'], 'fhir/uri'],
    ['valueUri', ['https://example.org/a'], 'fhir/example-url'],
    ['valueUri', ['urn:uuid:abc', 'urn:uuid:AAAAAAAA-0000-4000-8000-000000000000'], 'fhir/uuid'],
    ['valueUri', ['urn:oid:1.02.3.4', 'urn:oid:3.1.1.1', 'oid:1.2.3.4', 'urn:oid:1.2.3'], 'fhir/oid'],
    ['valueUri', ['urn:oid:1.2.208.176|1'], 'fhir/oid'],
    ['valueCanonical', ['urn:oid:1.2.208.176|1'], undefined],
    ['valueBase64Binary', ['YQ==', 'YWI=', 'YW Jj\n'], undefined],
    ['valueBase64Binary', ['YQ', 'YQ==YQ==', 'Y===', 'a-_b', ' '], 'fhir/base64'],
    ['valueString', ['a\nb\tæ😀'], undefined],
    ['valueString', ['a '], 'fhir/white-space'],
    ['valueString', ['a\u0001b'], 'fhir/control-character'],
  ])('%s %j gives %s', (name, values, rule) => {
    for (const value of values) {
      expect(found(withValue({ [name]: value }))).toEqual(rule ? [`${rule} Patient.extension[0].${name}`] : []);
    }
  });

  it.each([
    [['da', 'da-DK', 'kl', 'fil', 'sr-Latn-RS', 'de-1996', 'da-x-bornholm'], []],
    [
      ['dk', 'dan', 'DA', 'da-dk', 'da_DK', 'dansk', 'x-a', 'da-denmark', 'new-message', 'de-1996-1996'],
      ['fhir/language Patient.language'],
    ],
  ])('gives the languages %j the findings %j', (languages, expected) => {
    for (const language of languages) expect(found(patient({ language }))).toEqual(expected);
  });

  it('takes 8 MB of base64, but no string above 1 MB', () => {
    expect(found(patient({ photo: [{ contentType: 'image/png', data: 'ab/+'.repeat(2 << 20) }] }))).toEqual([]);
    expect(found(withValue({ valueString: 'a'.repeat(2 ** 20 + 1) }))).toEqual([
      'fhir/string Patient.extension[0].valueString',
    ]);
  });
});

describe('datatypes and their invariants', () => {
  const gender = 'http://hl7.org/fhir/administrative-gender';
  const text = { contentType: 'text/plain', data: 'YQ==' };

  it.each([
    [{ valuePeriod: { start: '2024-01-01T10:00:00+02:00', end: '2024-01-01T09:00:00Z' } }, undefined],
    [{ valuePeriod: { start: '2024-01-02', end: '2024-01-01' } }, 'per-1'],
    [{ valuePeriod: { start: '2024-01-01', end: '2024-01-02T00:30:00+02:00' } }, 'per-1'],
    [{ valuePeriod: { start: '2024-02-30', end: '2024-03-01' } }, 'fhir/calendar-date'],
    [{ valueAttachment: { ...text, size: 1, hash: 'hvfkN/qlp/zhXR3cuerq6jd2Z7g=' } }, undefined],
    [{ valueAttachment: { ...text, size: 4 } }, 'fhir/attachment-size'],
    [{ valueAttachment: { ...text, hash: 'YQ==' } }, 'fhir/attachment-hash'],
    [{ valueAttachment: { ...text, data: 'YQ==\r\n' } }, 'fhir/attachment-white-space'],
    [{ valueAttachment: { ...text, contentType: 'pdf' } }, 'fhir/binding'],
    [{ valueAttachment: { ...text, language: 'da_DK' } }, 'fhir/language'],
    [{ valueAttachment: { ...text, language: 'da-dk' } }, undefined],
    [{ valueAttachment: { data: 'YQ==' } }, 'att-1'],
    [{ valueContactPoint: { value: '1' } }, 'cpt-2'],
    [{ valueQuantity: { code: 'kg' } }, 'qty-3'],
    [{ valueRange: { low: { value: 2 }, high: { value: 1 } } }, 'rng-2'],
    [{ valueRange: { low: { value: 1, comparator: '<' } } }, 'sqty-1'],
    [{ valueCoding: { system: gender, code: 'male', display: 'MALE' } }, undefined],
    [{ valueCoding: { system: gender, code: 'male', display: 'Mand' } }, 'fhir/display'],
    [{ valueCoding: { system: gender, code: 'man' } }, 'fhir/unknown-code'],
    [
      { valueCoding: { system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode', code: 'NEW' } },
      'fhir/unlisted-code',
    ],
    [
      { valueCoding: { system: 'http://hl7.org/fhir/ValueSet/administrative-gender', code: 'male' } },
      'fhir/coding-system',
    ],
    [{ valueIdentifier: { system: '1.2.208.176.1.2' } }, 'fhir/identifier-system'],
    [{ valueIdentifier: { system: 'urn:ietf:rfc:3986', value: 'abc' } }, 'fhir/identifier-system'],
    [{ valueReference: { reference: 'abc' } }, 'fhir/reference-format'],
    [{ valueReference: { reference: 'Patient/a', type: 'Device' } }, 'fhir/reference-type'],
    [{ valueReference: { reference: '#a' } }, 'ref-1'],
    [{ url: 'x', valueString: 'a' }, 'fhir/extension-url'],
    [{ ...absent.extension[0], valueCode: 'shy' }, 'fhir/extension-value'],
    [{ url: absent.extension[0].url, _valueCode: absent }, 'fhir/extension-value'],
    [{}, 'ext-1'],
  ])('%j gives %s', (value, rule) => {
    expect(validateResource(withValue(value)).findings.map((finding) => finding.rule)).toEqual(rule ? [rule] : []);
  });

  it("does not pass a code system's version", () => {
    const { notChecked } = validateResource(
      patient({ meta: { tag: [{ system: gender, version: '9', code: 'male' }] } }),
    );
    expect(notChecked.map(({ path }) => path)).toEqual(['Patient.meta.tag[0].version']);
  });

  it('reports what it cannot check', () => {
    const { findings, notChecked } = validateResource({
      resourceType: 'Condition',
      subject: { reference: 'Patient/a' },
      code: { coding: [{ system: 'http://snomed.info/sct', code: '1' }] },
    });
    expect(findings).toEqual([]);
    expect(notChecked.map(({ rule }) => rule).sort()).toEqual(['fhir/unknown-code', 'fhir/unresolved-reference']);
  });

  it.each([
    [{ id: 'a' }, '#a', []],
    [{ id: 'a' }, 'Organization/a', ['dom-3 Patient.contained[0]']],
    [{ id: 'a', meta: { versionId: '1' } }, '#a', ['dom-4 Patient.contained[0].meta.versionId']],
  ])('checks the contained resource %j beside the reference %s', (elements, reference, expected) => {
    const contained = [{ resourceType: 'Organization', name: 'A', ...elements }];
    expect(found(patient({ contained, managingOrganization: { reference } }))).toEqual(expected);
  });
});

it("accepts what is usual in a StructureDefinition's elements", () => {
  const fhirType = { url: 'http://hl7.org/fhir/StructureDefinition/structuredefinition-fhir-type', valueUrl: 'uri' };
  const element = {
    id: 'Identifier.system',
    path: 'Identifier.system',
    type: [{ extension: [fhirType], code: 'http://hl7.org/fhirpath/System.String' }],
    example: [{ label: 'General', valueUri: 'http://www.acme.com/identifiers' }],
  };
  const described = { definition: 'a', min: 0, max: '1', base: { path: 'Identifier', min: 0, max: '1' } };
  const definition = {
    resourceType: 'StructureDefinition',
    url: 'https://vendor.test/id',
    name: 'Id',
    status: 'draft',
    kind: 'complex-type',
    abstract: false,
    type: 'Identifier',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Identifier',
    snapshot: {
      element: [
        { ...described, id: 'Identifier', path: 'Identifier' },
        { ...described, ...element },
      ],
    },
    differential: { element: [structuredClone(element)] },
  };
  expect(found(definition)).toEqual([]);
});
