import { describe, expect, it } from 'vitest';
import { linesOf } from '../../test-support/findings.js';
import { validateResource } from '../validate.js';
import { Decimal } from '../value.js';

const holding = (type, value) => ({
  resourceType: 'Patient',
  extension: [{ url: 'https://a.test/x', [`value${type}`]: value }],
});
const found = (type, value) =>
  linesOf({ findings: validateResource(holding(type, value)).findings }).map((line) =>
    line.replace(` extension[0].value${type}`, ''),
  );
const uuid = '0a1b2c3d-0000-4000-8000-00000000000f';

describe('primitive values', () => {
  it.each([
    ['Date', ['0001', '2024-12', '2024-01-31', '2023-02-28', '2024-04-30', '2400-02-29']],
    ['DateTime', ['2024', '2024-10-19', '2024-01-01T00:00:00-13:59', '2024-02-29T19:59:59.0+00:00']],
    ['Instant', ['2024-01-31T23:59:59.999Z']],
    ['Time', ['00:00:00', '23:59:60.5', '10:00:31']],
    ['Integer', [2 ** 31 - 1]],
    ['UnsignedInt', [0]],
    ['PositiveInt', [1]],
    ['Id', ['A-z.0', 'a'.repeat(64)]],
    ['Code', ['a b c']],
    ['String', ['!', 'a\r\nb']],
    ['Markdown', [' a\n']],
    ['Uuid', [`urn:uuid:${uuid}`]],
    ['Oid', ['urn:oid:1.3.6', 'urn:oid:1.20.3', 'urn:oid:2.16.840.0.10']],
    [
      'Uri',
      [`urn:uuid:${uuid}#a1`, 'urn:example.org', 'https://example.organic.test', 'a\u00a0b', 'my-uuid:', 'my-oid:'],
    ],
    ['Canonical', ['https://a.test/b|1', `urn:uuid:${uuid}|1.0`]],
    ['Base64Binary', ['YQ= =\n', 'Y\tW\rJ j', 'Az09+/8=']],
  ])('%s takes %j', (type, values) => {
    expect(values.flatMap((value) => found(type, value))).toEqual([]);
  });

  it.each([
    ['Date', 'date', 'does not start with the year', ['01-02-2024', '1.2.2024', '1/12/2024']],
    ['Date', 'date', 'has a time, but only a date is allowed', ['2024-01-02T10:00:00Z', '2024-01-02 10:00']],
    [
      'Date',
      'date',
      'is not a date',
      ['2024-00', '2024-01-32', '2024-01-00', 'x2024', '2024-1-2', 'x1.2.2024', 'x2024-01-02T', '1.2.24'],
    ],
    ['Time', 'time', 'is not a time of day', ['24:00:00', '10:60:00', '10:00:61', 'T10:00:00', '10:00:00.']],
    ['DateTime', 'date-time', 'does not start with the year', ['02-01-2024 10:00']],
    ['DateTime', 'date-time', 'has a space in place of the "T" before the time', ['2024-01-02 10:00:00Z']],
    [
      'DateTime',
      'date-time',
      'has "." in place of ":" in the time, as Danish locale settings give',
      ['2024-01-02T10.00.00Z'],
    ],
    [
      'DateTime',
      'date-time',
      "ends in the zone's name, as Java's ZonedDateTime writes it",
      ['2024-01-02T10:00:00+01:00[Europe/Copenhagen]'],
    ],
    ['DateTime', 'date-time', 'has no seconds', ['2024-01-02T10:00', '2024-01-02T10:00Z', '2024-01-02T10:00+01:00']],
    ['DateTime', 'date-time', 'has no time zone', ['2024-01-02T10:00:00', '2024-01-02T10:00:00.123']],
    [
      'DateTime',
      'date-time',
      'has a zone that is not written as +hh:mm',
      ['2024-01-02T10:00:00+0100', '2024-01-02T10:00:00-01'],
    ],
    [
      'DateTime',
      'date-time',
      'is not a date and time',
      ['now', '2024-01-02T10:00:00+14:01', 'x2024-01-02 10', '2024-01-02T10:00:00Z[UTC]x'],
    ],
    ['Instant', 'instant', 'has no time', ['2024', '2024-01-02']],
    ['Code', 'code', 'has stray white space', ['a ', ' a', 'a  b', 'a\nb', 'a\u00a0b']],
    ['Uuid', 'uuid', 'has upper-case letters', [`urn:uuid:${uuid.toUpperCase()}`]],
    ['Uuid', 'uuid', 'is not "urn:uuid:" and a UUID', [uuid, `urn:uuid:${uuid}0`, `aurn:uuid:${uuid}`]],
    ['Uri', 'uuid', 'is not "urn:uuid:" and a UUID', [`uuid:${uuid}`]],
    [
      'Oid',
      'oid',
      'is not "urn:oid:" and an OID',
      [
        '1.2.208.176.1.2.3',
        'urn:oid:1.2.3',
        'urn:oid:1.2.208..1',
        'urn:oid:1.2.208.01',
        'urn:oid:1.2.208.',
        'aurn:oid:1.2.208.1',
      ],
    ],
    ['Url', 'uri', 'holds white space', ['a b', '\u00a0a', 'a\tb']],
    ['Url', 'example-url', 'is an address for examples', ['http://example.org', 'https://www.acme.com/a']],
    ['Canonical', 'example-url', 'is an address for examples', ['http://example.org/a']],
    ['Canonical', 'uri', 'is not an absolute URL', ['ValueSet/a', 'a#', 'a:', '/a:b']],
    ['Integer', 'integer', 'is not a whole number from -2147483648 to 2147483647', [-(2 ** 31) - 1, 0.5]],
    ['UnsignedInt', 'integer', 'is not a whole number from 0 to 2147483647', [-1, 2 ** 31]],
    ['PositiveInt', 'integer', 'is not a whole number from 1 to 2147483647', [0]],
  ])('%s breaks fhir/%s when it %s', (type, rule, cause, values) => {
    expect(values.map((value) => found(type, value))).toEqual(
      values.map((value) => [`fhir/${rule}: ${JSON.stringify(value)} ${cause}.`]),
    );
  });

  it.each([
    ['Instant', '2100-02-29T10:00:00Z', 'fhir/calendar-date: The calendar has no 2100-02-29.'],
    ['Id', 'a😀', 'fhir/id: The id "a😀" holds "😀".'],
    ['Id', 'a'.repeat(65), `fhir/id: The id "${'a'.repeat(65)}" has 65 characters.`],
    ['String', ' a', 'warning fhir/white-space: " a" starts or ends with white space.'],
    ['String', 'a\n', 'warning fhir/white-space: "a\\n" starts or ends with white space.'],
    ['Markdown', 'a\u001f', 'warning fhir/control-character: The text holds the character "\\u001f".'],
    ['Base64Binary', 'Y-==', 'fhir/base64: The data has "-" as its character 2, which is not base64.'],
    [
      'Base64Binary',
      'Y=Q=',
      'fhir/base64: The data has "=" elsewhere than in its last two places, as when pieces are encoded one by one.',
    ],
    [
      'Base64Binary',
      'YWJj YQ',
      'fhir/base64: The data has 6 characters, which is no multiple of 4: it is cut short, or lacks its padding.',
    ],
  ])('%s %j', (type, value, expected) => {
    expect(found(type, value)).toEqual([expected]);
  });

  it('takes a string of exactly 1 MB', () => {
    expect([0, 1].map((more) => found('String', 'a'.repeat(2 ** 20 + more)))).toEqual([
      [],
      ['fhir/string: The text has 1,048,577 characters.'],
    ]);
  });

  it.each([
    ...['en-US', 'es-419', 'sl-rozaj', 'zh-Hant', 'da-DK-u-co-phonebk', 'yue-HK'].map((tag) => [tag]),
    ...['en-us', 'sr-latn', 'Da'].map((tag) => [
      tag,
      `fhir/language language: "${tag}" has letters in the wrong case.`,
    ]),
    ...['qq', 'eng-GB', 'da-', 'enx-1', '1da', 'da-DKK', 'da-JJ'].map((tag) => [
      tag,
      `fhir/language language: "${tag}" is not the tag of a language.`,
    ]),
  ])("a resource's language %s", (language, ...expected) => {
    expect(
      linesOf(validateResource({ resourceType: 'Patient', language })).filter((line) => !line.startsWith('not')),
    ).toEqual(expected);
  });
});

describe('datatypes', () => {
  const text = { contentType: 'text/plain', data: 'YQ==' };
  const gender = 'http://hl7.org/fhir/administrative-gender';
  const marital = 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus';

  it.each([
    ...['http://a.test', 'https://a.test', 'urn:a', 'ldap://a'].map((system) => ['Identifier', { system, value: 'a' }]),
    ['Identifier', { system: 'urn:ietf:rfc:3986', value: 'URN:a' }],
    ['Identifier', { system: 'urn:ietf:rfc:3986' }],
    ['Identifier', { system: 'my-urn:a' }, 'fhir/identifier-system.system: "my-urn:a" is no absolute URL or URN.'],
    [
      'Identifier',
      { system: 'https://tools.ietf.org/html/rfc4122', value: 'a' },
      'fhir/identifier-system.system: A UUID has the system urn:ietf:rfc:3986, and starts with urn:uuid:.',
    ],
    [
      'Identifier',
      { system: 'urn:ietf:rfc:3986', value: 'a' },
      'fhir/identifier-system.value: The system says that "a" is a URI, but it is not.',
    ],
    ['Attachment', { size: 2, hash: 'YQ==' }],
    ['Attachment', { ...text, size: 1 }],
    [
      'Attachment',
      { ...text, size: 2 },
      'fhir/attachment-size.size: The size is given as 2, but the data has 1 bytes.',
    ],
    [
      'Attachment',
      { ...text, hash: 'YQ==' },
      `fhir/attachment-hash.hash: The hash is given as "YQ==", but the data's is "hvfkN/qlp/zhXR3cuerq6jd2Z7g=".`,
    ],
    ['Attachment', { ...text, data: 'YQ ==' }, 'fhir/attachment-white-space.data: The data has line breaks or spaces.'],
    [
      'Attachment',
      { ...text, data: '*', size: 9 },
      'fhir/base64.data: The data has "*" as its character 1, which is not base64.',
    ],
    ['Coding', { system: gender }],
    ['Coding', { system: 'local', code: 'a' }, 'fhir/coding-system.system: "local" is no absolute URI.'],
    [
      'Coding',
      { system: 'http://loinc.org|2.7' },
      'fhir/coding-system.system: "http://loinc.org|2.7" has a version, which belongs in Coding.version.',
    ],
    [
      'Coding',
      { system: 'http://hl7.org/fhir/ValueSet/name-use' },
      'fhir/coding-system.system: "http://hl7.org/fhir/ValueSet/name-use" is a value set, not a code system.',
    ],
    [
      'Coding',
      { system: 'http://hl7.org/fhir/v2/0203' },
      'fhir/coding-system.system: "http://hl7.org/fhir/v2/0203" is from before R4, which has it under terminology.hl7.org.',
    ],
    [
      'Coding',
      { system: 'https://loinc.org' },
      'fhir/coding-system.system: "https://loinc.org" must be written as "http://loinc.org".',
    ],
    [
      'Quantity',
      { system: 'https://unitsofmeasure.org' },
      'fhir/coding-system.system: "https://unitsofmeasure.org" must be written as "http://unitsofmeasure.org".',
    ],
    [
      'Quantity',
      { system: gender, code: 'g' },
      'fhir/unknown-code.code: The code system administrative-gender has no code "g".',
    ],
    [
      'Coding',
      { system: gender, code: 'Male' },
      'fhir/unknown-code.code: The code system administrative-gender has no code "Male".',
    ],
    [
      'Coding',
      { system: gender, code: 'male', display: 'Mand' },
      'fhir/display.display: The display is "Mand", but "male" is called "Male".',
    ],
    [
      'Coding',
      { system: marital, code: 'M', display: 'Gift' },
      'warning fhir/unlisted-code.display: The display is "Gift", but "M" is called "Married".',
    ],
    [
      'Meta',
      {
        security: [
          { system: 'urn:a', code: 'a' },
          { system: 'urn:b', code: 'a' },
          { system: 'urn:a', code: 'a' },
        ],
      },
      'fhir/repeated.security[2]: The security label "a" is there already.',
    ],
  ])('%s %j', (type, value, ...expected) => {
    expect(found(type, value)).toEqual(expected);
  });

  it('says which codes it could not check', () => {
    const tag = [
      { system: gender, version: '1', code: 'male' },
      { system: 'urn:a', version: '1', code: 'a' },
    ];
    expect(linesOf(validateResource({ resourceType: 'Patient', meta: { tag } }))).toEqual([
      "not checked fhir/unknown-code meta.tag[0].version: A code system's version is not checked.",
      'not checked fhir/unknown-code meta.tag[1].code: The code system urn:a cannot be listed offline.',
    ]);
  });
});

describe('a misshapen element', () => {
  const validate = (elements) => validateResource({ resourceType: 'Patient', ...elements });
  const absent = {
    extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'masked' }],
  };

  it.each([
    [
      { active: 1 },
      'active is the number 1, but must be true or false',
      'Write true or false in lower case, and in JSON without quotes.',
    ],
    [
      { multipleBirthInteger: '2' },
      'multipleBirthInteger is the text "2", but must be a number',
      'Write it like 37.5 or 37, with no comma or unit, and in JSON without quotes.',
    ],
    [
      { gender: new Decimal('1.0') },
      'gender is the number 1.0, but must be text',
      "Write the code as text, not as an enum's number or an object.",
    ],
    [
      { birthDate: { a: 1 } },
      'birthDate is a group of elements, but must be text',
      'Write it as text: between quotes in JSON, and in the "value" attribute in XML.',
    ],
    [
      { managingOrganization: true },
      'managingOrganization is true, but must be a group of elements',
      `Put the value one level down, in the Reference's "reference".`,
    ],
    [
      { identifier: [[]] },
      'identifier is a list, but must be a group of elements',
      `Put the value one level down, in the Identifier's "value".`,
    ],
    [
      { maritalStatus: 'M' },
      'maritalStatus is the text "M", but must be a group of elements',
      `Put the value one level down, in the CodeableConcept's "coding".`,
    ],
    [
      { meta: { tag: ['a'] } },
      'tag is the text "a", but must be a group of elements',
      `Put the value one level down, in the Coding's "code".`,
    ],
    [{ _active: true }, 'active is true, but must be an object with its id and extensions', expect.any(String)],
    [{ contained: [1] }, 'contained is the number 1, but must be a resource', expect.any(String)],
  ])('%j says how it should be written', (elements, cause, fix) => {
    expect(validate(elements).findings).toMatchObject([
      { rule: 'fhir/value-type', message: `The element ${cause}.`, fix },
    ]);
  });

  it.each([
    [{ active: null }, 'fhir/null active: The element active is null.'],
    [{ name: [{ given: [null], _given: [null] }] }, 'fhir/null name[0].given[0]: The element given is null.'],
    [{ name: [{ given: ['a', null], _given: [absent] }] }, 'fhir/null name[0].given[1]: The element given is null.'],
    [
      { name: [{ given: ['a', null], _given: [{ id: 'a' }, { id: 'b' }] }] },
      'ele-1 name[0].given[1]: The element given has nothing in it.',
    ],
    [{ name: [{ id: 'a', text: undefined }] }, 'ele-1 name[0]: The element name has nothing in it.'],
    [{ gender: '' }, 'fhir/empty gender: The element gender is empty.'],
    [{ gender: [] }, 'fhir/empty gender: The element gender is an empty array.'],
    [{ name: {} }, 'fhir/list name: The element name may repeat, so it must be an array.'],
    [{ active: [true] }, 'fhir/repeated active: The element active is an array, but may not repeat.'],
    [{ active: [true, true] }, 'fhir/repeated active: The element active has 2 values, but may not repeat.'],
    [
      { active: true, _deceasedBoolean: absent, deceasedDateTime: '2020' },
      'fhir/choice deceasedDateTime: The element deceased[x] is given as deceasedBoolean and deceasedDateTime.',
    ],
    [
      { link: [{ id: 'a', ...absent }] },
      'fhir/required link[0].other: Patient.link.other is missing.',
      'fhir/required link[0].type: Patient.link.type is missing.',
    ],
    [{ gendre: 'male' }, 'fhir/unknown-element gendre: Patient has no element "gendre". Did you mean "gender"?'],
    [{ gendre: 'male', gender: 'male' }, 'fhir/unknown-element gendre: Patient has no element "gendre".'],
    [
      { name: [{ text: 'a', _id: absent }] },
      expect.stringContaining('fhir/unknown-element name[0]._id: HumanName has no element "_id".'),
    ],
    [{ id: 'a', _id: absent }, 'fhir/id id: The id has an extension.'],
    [{ id: 'a', _id: { id: 'b' } }],
    [{ resourceType: 'Pateint' }, 'fhir/unknown-resource: FHIR R4 has no resource "Pateint". Did you mean "Patient"?'],
    [
      { resourceType: 'Parameters', parameter: [{ name: 'a', resource: { id: 'a' } }] },
      'fhir/unknown-resource parameter[0].resource: The resource has no resourceType.',
    ],
    [
      { resourceType: 'Parameters', parameter: [{ name: 'a', resource: { resourceType: 1 } }] },
      'fhir/unknown-resource parameter[0].resource: FHIR R4 has no resource 1.',
    ],
    [
      {
        contained: [{ resourceType: 'Patient', id: 'a', name: [{ id: 'b', text: 'a' }] }],
        link: [{ id: 'b', type: 'refer', other: { id: 'a', reference: '#a' } }],
      },
      'fhir/duplicate-id link[0].other.id: The id "a" is in use.',
    ],
  ])('%j', (elements, ...expected) => {
    expect(linesOf({ findings: validate(elements).findings })).toEqual(expected);
  });

  it.each([
    [{ deceased: true }, 'Patient has no element "deceased"', 'deceasedBoolean or deceasedDateTime'],
    [{ extension: [{ url: 'urn:a', value: 1 }] }, 'Extension has no element "value"', 'valueString or valueReference'],
  ])('%j lacks the type in its name', (elements, cause, names) => {
    expect(validate(elements).findings).toMatchObject([
      {
        rule: 'fhir/unknown-element',
        message: `${cause}: the name must end in the value's type.`,
        fix: `Add the type to the name, as in ${names}.`,
      },
    ]);
  });
});

it.each(['-', '_', '*', '\f', '\u0141', '\u00e6'])('finds %j wherever it stands in long base64', (stray) => {
  for (const at of [0, 16_383, 16_384, 32_768, 39_999]) {
    const data = `${'A'.repeat(at)}${stray}`.padEnd(40_000, 'A');
    expect(found('Base64Binary', data)).toEqual([expect.stringContaining(`as its character ${at + 1}, which`)]);
  }
});
