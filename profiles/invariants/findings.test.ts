import { describe, expect, it } from 'vitest';
import { validate } from '../../index.js';
import { specimens } from '../../test-support/specimen.js';

const letter = (version, actions = ['new']) => ({ ig: `carecommunication@${version}`, actions, category: 'nursing' });
const [v2, v4, v5] = ['2.1.0', '4.0.3', '5.0.2'].map((version) => letter(version));
const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'masked' }],
};
const valueIn = (node, name) => node.extension.find((extension) => extension[name])[name];
const segment = (m) => m.one('Communication').payload[0];
const role = (m) => m.at(valueIn(segment(m), 'valueReference'));
const set = (type, change) => (m) => m.all(type).forEach((resource) => Object.assign(resource, change));
const category = (code, change) => (m) =>
  (Object.assign(m.one('Communication'), change).category[0].coding[0] = {
    ...m.one('Communication').category[0].coding[0],
    code,
    display: undefined,
  });
const declaring =
  (type, ...others) =>
  (m) =>
    m.one(type).meta.profile.unshift(...others);
const base = (type) => `http://hl7.org/fhir/StructureDefinition/${type}`;
const threadId = (value) => (m) => (m.one('Communication').identifier[0].value = value);
const uuid = '3f1c9a52-7d4e-4b08-a6c1-92e5d07b8f34';
const encounter = (more) => (m) =>
  (m.one('Communication').encounter = m.add({
    resourceType: 'Encounter',
    status: 'finished',
    class: { system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode', code: 'IMP' },
    subject: m.one('Communication').subject,
    ...more,
  }));

describe("what CareCommunication's invariants say", () => {
  it.each([
    ['1', v5, set('MessageHeader', { meta: undefined }), 'MessageHeader.meta: The MessageHeader declares no profile.'],
    [
      '1',
      v5,
      declaring('MessageHeader', base('MessageHeader')),
      `MessageHeader.meta.profile[0]: The MessageHeader declares "${base('MessageHeader')}" first.`,
    ],
    ['1', v5, (m) => (m.header.meta.profile[0] += '|5.0.2')],
    ['2', v5, (m) => m.add(m.one('Patient')), 'Patient: The message holds 2 Patients.'],
    ['3', v5, set('Provenance', { meta: undefined }), 'Provenance.meta: The Provenance declares no profile.'],
    ['3', v4, set('Provenance', { meta: undefined }), 'Provenance.meta: The Provenance declares no profile.'],
    [
      '3',
      v4,
      declaring('Provenance', base('Provenance')),
      expect.stringMatching(/^Provenance.meta: The Provenance declares ".*Provenance" and ".*provenance"\.$/),
    ],
    ['3', letter('4.0.3', ['new', 'reply']), (m) => delete m.own.meta],
    [
      '3',
      letter('5.0.2', ['new', 'reply']),
      (m) => delete m.own.meta,
      'Provenance.meta: The Provenance declares no profile.',
    ],
    ['4', v5, set('Practitioner', { name: undefined }), 'Practitioner.name: The Practitioner has no name.'],
    [
      '5',
      v5,
      category('nursing', { priority: 'asap' }),
      'Communication.priority: Priority is "asap", but the category is "nursing".',
    ],
    ['5', v5, category('regarding-referral', { priority: 'asap' })],
    [
      '6',
      v5,
      category('other', { topic: undefined }),
      'Communication.topic: The category is "other", but there is no topic.',
    ],
    ['6', v5, category('other', { topic: { text: 'a' } })],
    ['7', v4, set('PractitionerRole', { code: undefined }), 'PractitionerRole.code: The PractitionerRole has no code.'],
    [
      '7',
      v4,
      set('PractitionerRole', { code: [{ text: 'a' }] }),
      'PractitionerRole.code: The PractitionerRole has only a text, and no code.',
    ],
    ['7', v5, set('PractitionerRole', { code: [{ text: 'a' }] })],
    // Number 13 says it.
    ['8', v5, (m) => delete role(m).practitioner],
    ['8', v5, (m) => delete m.at(role(m).practitioner).name, 'Practitioner.name: The Practitioner has no name.'],
    ['8', letter('5.0.2', ['new', 'reply']), (m) => delete m.at(role(m).practitioner).name],
    ['9', v5, encounter({}), 'Encounter.episodeOfCare: The Encounter has no episode-of-care identifier.'],
    ['9', v5, encounter({ episodeOfCare: [{ identifier: { system: 'urn:a', value: uuid } }] })],
    [
      '9',
      v5,
      set('Communication', { encounter: { display: 'a' } }),
      'Communication.encounter: The reference leads to no Encounter in the Bundle.',
    ],
    ['10', v2, set('Communication', { status: 'completed' }), 'Communication.status: The status is "completed".'],
    ['10', v2, set('Communication', { status: 'entered-in-error' })],
    [
      '13',
      v5,
      set('PractitionerRole', { practitioner: undefined }),
      'PractitionerRole.practitioner: The PractitionerRole has no reference to a Practitioner.',
    ],
    ['13', v5, set('PractitionerRole', { practitioner: { _reference: absent } })],
    [
      '15',
      v5,
      set('Communication', { encounter: { display: 'a' } }),
      'Communication.encounter.reference: The encounter has no reference.',
    ],
  ])('medcom-careCommunication-%s: %#', (number, options, edit, ...expected) => {
    const message = specimens(options).at(-1);
    edit(message);
    expect(message.findings(`medcom-careCommunication-${number}`)).toEqual(expected);
  });

  it.each([
    ['a', '"a" is not a UUID.'],
    [uuid, '"…" lacks "urn:uuid:" in front of the UUID.'],
    [
      `urn:uuid:${uuid.toUpperCase()}`,
      `"urn:uuid:${uuid.toUpperCase()}" is not a lower-case UUID straight after "urn:uuid:".`,
    ],
  ])('the thread identifier %s', (value, expected) => {
    const [message] = specimens(v5);
    threadId(value)(message);
    expect(message.findings('medcom-uuidv4')).toEqual([`Communication.identifier[0].value: ${expected}`]);
  });
});

describe("a patient's number", () => {
  const systems = {
    cpr: 'urn:oid:1.2.208.176.1.2',
    'x-ecpr': 'urn:oid:1.2.208.176.1.6.1.1',
    'd-ecpr': 'urn:oid:1.2.208.176.1.6.1.3',
  };
  const noDate = (value) => `"${value}" does not start with a day and a month (DDMM).`;

  function found(ig, rule, identifier) {
    const patient = {
      resourceType: 'Patient',
      identifier: [{ system: systems[rule], ...identifier }],
      name: [{ use: 'official', family: 'a' }],
    };
    const { findings } = validate(JSON.stringify(patient), { ig, profile: 'MedComCorePatient' });
    return findings.filter((finding) => finding.rule === rule).map(({ message }) => message);
  }

  it.each([
    ...['0101000000', '3112999999', '2902010000', '3004900000'].map((value) => ['cpr', value]),
    ...['0001900000', '3201900000', '3002900000', '3104900000', '0100900000', '0113900000'].map((value) => [
      'cpr',
      value,
      noDate(value),
    ]),
    ...['010190000', 'a010190000', '010190000a'].map((value) => ['cpr', value, `"${value}" is not ten digits.`]),
    ...['0101901AB0', '0101907ZZ9'].map((value) => ['x-ecpr', value]),
    ['x-ecpr', '0101901000', '"0101901000" has the form of an ordinary CPR number.'],
    ...['0101901ab0', '0101901A00', '010190AAB0'].map((value) => [
      'x-ecpr',
      value,
      `"${value}" is not seven digits, two capital letters and a digit.`,
    ]),
    ['x-ecpr', '0101902AB0', 'The seventh character of "0101902AB0" is not 1 or 7.'],
    ['x-ecpr', '3201901AB0', noDate('3201901AB0')],
  ])('%s %s', (rule, value, ...expected) => {
    expect(found('core@4.0.0', rule, { value })).toEqual(expected);
  });

  it('must have a value', () => {
    expect(found('core@4.0.0', 'cpr', { _value: absent })).toEqual(['There are only extensions here, and no value.']);
  });

  it.each([
    ...['2902004000', '2902043000', '2902960000', '2802010000'].map((value) => [value]),
    ...['2902003000', '2902044000', '2902010000'].map((value) => [
      value,
      `"${value}" is dated 29 February, which DK Core 2.0.0 allows only in leap years up to 2000.`,
    ]),
    ['3002000000', noDate('3002000000')],
  ])('%s in DK Core 2.0.0', (value, ...expected) => {
    expect(found('carecommunication@2.1.0', 'cpr', { value })).toEqual(expected);
  });
});

describe('what the invariants on headers and performers say', () => {
  const report = { ig: 'homecareobservation@1.2.1', actions: ['new'] };
  const first = 'medcom-homecareObsMessage-1';
  const performer = (m) =>
    m.one('DiagnosticReport').performer.find(({ reference }) => reference.startsWith('PractitionerRole'));

  it.each([
    [
      first,
      report,
      (m) => m.bundle.entry.unshift({ fullUrl: `urn:uuid:${uuid}`, resource: { resourceType: 'Device' } }),
      'Device: The first entry holds a Device, where the MessageHeader belongs.',
    ],
    [
      'medcom-homecareReport-1',
      report,
      set('PractitionerRole', { code: undefined }),
      'PractitionerRole.code: The PractitionerRole has no code.',
    ],
    [
      'medcom-homecareReport-2',
      report,
      set('Practitioner', { name: undefined }),
      'Practitioner.name: The Practitioner has no name.',
    ],
    [
      'medcom-homecareReport-3',
      report,
      set('Practitioner', { telecom: [{ system: 'email', value: 'a' }] }),
      'Practitioner.telecom: The Practitioner has no telecom with the system "phone".',
    ],
    [
      'medcom-homecareReport-3',
      report,
      (m) => m.at(m.at(performer(m)).practitioner).telecom.unshift({ system: 'email', value: 'a' }),
    ],
    [
      'medcom-careCommunication-8',
      v5,
      (m) => Object.assign(valueIn(segment(m), 'valueReference'), { reference: undefined, display: 'a' }),
      "Communication.payload: No segment's author leads to a PractitionerRole in the Bundle.",
    ],
  ])('%s: %#', (rule, options, edit, ...expected) => {
    const [message] = specimens(options);
    edit(message);
    expect(message.findings(rule)).toEqual(expected);
  });

  it('holds a header to its profile, although it declares none', () => {
    const [message] = specimens(report);
    Object.assign(message.header, { meta: undefined, sender: undefined });
    expect(
      validate(JSON.stringify(message.bundle)).findings.filter(({ severity }) => severity === 'error'),
    ).toMatchObject([{ path: 'Bundle.entry[0].resource.sender' }]);
  });
});
