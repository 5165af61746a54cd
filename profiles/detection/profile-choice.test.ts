import { describe, expect, it } from 'vitest';
import { validate } from '../../index.js';
import { specimens } from '../../test-support/specimen.js';
import { validateContent } from '../validate.js';

const profile = (guide, id) => `http://medcomfhir.dk/ig/${guide}/StructureDefinition/${id}`;
const bundle = (header, resources = [], root = {}) => ({
  resourceType: 'Bundle',
  type: 'message',
  entry: [{ resourceType: 'MessageHeader', ...header }, ...resources].map((resource) => ({ resource })),
  ...root,
});
const event = (code) => ({ eventCoding: { code } });
const declaring = (...urls) => ({ meta: { profile: urls } });
const verdict = (resource, options) => validate(JSON.stringify(resource), options);
const notification = profile('hospitalnotification', 'medcom-hospitalNotification-message');
const patient = (version = '') => ({
  resourceType: 'Patient',
  ...declaring(profile('core', `medcom-core-patient${version}`)),
});

describe('the standard of a message', () => {
  it.each([
    [bundle({ response: {} }), 'acknowledgement', 'The header has a response'],
    [bundle({}, [{ resourceType: 'Encounter' }]), 'hospitalnotification', "It holds the standard's Encounter"],
    [
      bundle({}, [{ resourceType: 'Encounter' }, { resourceType: 'DiagnosticReport' }]),
      'homecareobservation',
      "It holds the standard's DiagnosticReport",
    ],
    [bundle(declaring('urn:a', notification)), 'hospitalnotification', 'The MessageHeader declares its profile'],
    [
      bundle(declaring(notification), [], declaring(notification)),
      'hospitalnotification',
      'The Bundle declares its profile and the MessageHeader declares its profile',
    ],
    [
      bundle({ ...event('acknowledgement-message'), ...declaring(notification) }, [], declaring(notification)),
      'acknowledgement',
      'The event is "acknowledgement-message"',
    ],
    [
      bundle(event('hospital-notification-message'), [{ resourceType: 'Encounter' }]),
      'hospitalnotification',
      'The event is "hospital-notification-message"',
    ],
    [
      {
        resourceType: 'Parameters',
        parameter: [{ resource: bundle({}, [], { type: 'batch' }) }, { resource: bundle({ response: {} }) }],
      },
      'acknowledgement',
      'The header has a response',
    ],
  ])('%j is a %s', (resource, standard, reason) => {
    const { ig, releaseReason } = verdict(resource);
    expect([ig.split('@')[0], releaseReason.split('.')[0]]).toEqual([standard, reason]);
  });

  it.each([
    [bundle(event('a')), 'Bundle.entry[0].resource.eventCoding', 'The event "a" is not one that the kit knows'],
    [bundle({}), 'Bundle.entry[0].resource.eventCoding', 'The message has no event code'],
    [{ resourceType: 'Bundle', type: 'message' }, 'Bundle', 'The message has no event code'],
  ])('%j has none, and is not checked', (resource, path, cause) => {
    expect(verdict(resource)).toMatchObject({
      valid: false,
      findings: [
        {
          rule: 'release/unknown-standard',
          path,
          line: 1,
          message: `${cause}, and nothing else in it names a MedCom standard.`,
        },
      ],
      notChecked: [
        {
          rule: 'fhir/unknown-profile',
          path: 'Bundle',
          reason: 'Its release is unknown, so its content was not checked.',
        },
      ],
    });
  });

  it.each([
    bundle(event('acknowledgement-message'), [], { type: 'collection' }),
    { resourceType: 'Bundle', type: 'batch' },
    { resourceType: 'Patient', type: 'message', parameter: [{ resource: bundle({}) }] },
  ])('%j is no message', (resource) => {
    expect(verdict(resource)).toMatchObject({
      releaseReason: 'It is no message, and declares no profile that is built in.',
      notChecked: [
        {
          rule: 'fhir/unknown-profile',
          path: resource.resourceType,
          reason: 'It names no profile that the kit has, so only base R4 was checked.',
        },
      ],
    });
  });
});

describe('the version of a CareCommunication', () => {
  const letter = (header, ...resources) => bundle({ ...event('care-communication-message'), ...header }, resources);
  const definition = (end) => ({
    definition: `http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition${end}`,
  });
  const thread = { resourceType: 'Communication', identifier: [{}] };
  const ofVersion4 = 'the Provenance has the form that came with version 4';

  it.each([
    [letter({}), '2', 'the header has no definition'],
    [letter({ definition: 'urn:a' }, { resourceType: 'Communication' }), '2', 'the thread has no identifier'],
    [letter({ definition: 'urn:a' }, thread), '5', 'the thread has an identifier'],
    [letter({}, { resourceType: 'Provenance', entity: [{ role: 'source' }] }), '5', ofVersion4],
    [
      letter(
        {},
        {
          resourceType: 'Provenance',
          ...declaring('urn:a', profile('carecommunication', 'medcom-careCommunication-provenance|5.0')),
        },
      ),
      '5',
      `meta.profile names version 5.0 and ${ofVersion4}`,
    ],
    [letter({}, { resourceType: 'Basic', entity: [{ role: 'source' }] }), '2', 'the header has no definition'],
    [
      letter({ definition: 'urn:a|4.0' }, thread),
      '4',
      `the header's definition ends in "|4.0" and the thread has an identifier`,
    ],
    [letter(definition('')), '5', "the header's definition has the URL of version 5"],
    [letter(definition('|3.0')), '5', "the header's definition has the URL of version 5"],
    [letter(definition('|5.0.12-ballot.1')), '5', `the header's definition ends in "|5.0.12-ballot.1"`],
  ])('%j is %s', (resource, major, evidence) => {
    const { ig, releaseReason } = verdict(resource);
    expect(ig).toMatch(`carecommunication@${major}.`);
    expect(releaseReason).toMatch(evidence);
    expect(releaseReason).not.toMatch('Nothing names a version');
  });

  it.each([
    [letter(definition('|10.10')), "According to the header's definition, this is carecommunication 10.10"],
    [
      letter(declaring(profile('carecommunication', 'a|5.10'))),
      'According to meta.profile, this is carecommunication 5.10',
    ],
    [
      bundle(
        event('homecare-observation-message'),
        [],
        declaring(profile('homecareobservation', 'medcom-homecare-message')),
      ),
      'Since the Bundle declares medcom-homecare-message, this looks like homecareobservation 1.0.0',
    ],
  ])('%j is refused', (resource, cause) => {
    const guide = cause.split(' ').at(-2);
    expect(verdict(resource).findings).toMatchObject([
      {
        rule: 'release/unknown-version',
        message: expect.stringMatching(
          new RegExp(`^${cause}, which is not built in. The kit has ${guide} \\d[\\d., and]+$`),
        ),
      },
    ]);
  });

  it("is not told by another guide's version, or another standard's definition", () => {
    const notified = bundle({ ...event('hospital-notification-message'), definition: 'urn:a|9.0' }, [patient('|9.0')]);
    expect(verdict(notified)).toMatchObject({
      ig: 'hospitalnotification@3.0.2',
      releaseReason: 'The event is "hospital-notification-message".',
    });
  });
});

describe('what the user asks for', () => {
  it.each([
    [{ resourceType: 'Patient' }, { ig: 'core@2.4.0' }, /^core@2.4.0$/, 'It was asked for.'],
    [
      { resourceType: 'Patient' },
      { profile: 'MedComCorePatient' },
      /^core@4/,
      'It is the newest that has MedComCorePatient.',
    ],
    [
      patient('|2.4.0'),
      { profile: 'MedComCorePatient' },
      /^core@2.4.0$/,
      'The Patient declares MedComCorePatient and meta.profile names version 2.4.0.',
    ],
  ])('%j with %j', (resource, options, ig, releaseReason) => {
    expect(verdict(resource, options)).toMatchObject({ ig: expect.stringMatching(ig), releaseReason });
  });

  it('holds a message that is called a collection to its standard', () => {
    const [{ bundle: message, ig }] = specimens({
      ig: 'hospitalnotification@3.0.2',
      notifications: [{ event: 'admission' }],
    });
    const collection = { ...message, type: 'collection', meta: undefined };
    const errors = (name) =>
      verdict(collection, { ig, profile: name })
        .findings.filter(({ severity }) => severity === 'error')
        .map(({ path }) => path);
    expect([undefined, 'http://hl7.org/fhir/StructureDefinition/Bundle', notification].map(errors)).toEqual([
      ['Bundle.type'],
      ['Bundle.type'],
      ['Bundle.type'],
    ]);
    const parts = collection.entry.filter(({ resource }) => resource.resourceType !== 'Provenance');
    const forms = [{}, { timestamp: undefined }, { entry: parts }, { timestamp: undefined, entry: parts }];
    expect(forms.map((form) => verdict({ ...collection, ...form }).valid)).toEqual([false, false, false, true]);
  });

  it('is told when only the entries had profiles, unless they are a collection', () => {
    const reasons = (type) =>
      verdict({ resourceType: 'Bundle', type, entry: [{ resource: patient() }] }).notChecked.map(
        ({ reason }) => reason,
      );
    expect(['collection', 'searchset'].map(reasons)).toEqual([
      [],
      ['It has no profile of its own, so what it holds was checked only against the profiles that are declared.'],
    ]);
  });

  it('gets the findings in the order of the text', () => {
    const { findings } = validate(
      '{"resourceType": "Patient", "gender": "a", "id": "a", "id": "_",\n"active": 1, "active": 1}',
    );
    expect(findings.map(({ line, column }) => `${line}:${column}`)).toEqual(['1:29', '1:55', '1:55', '2:14', '2:14']);
  });
});

it("adds a named profile of an entry to the standard's, and lets one of a Bundle replace it", () => {
  const [message] = specimens({ ig: 'hospitalnotification@3.0.2', notifications: [{ event: 'admission' }] });
  for (const resource of [message.bundle, message.one('Encounter')]) delete resource.meta;
  delete message.one('Encounter').episodeOfCare;
  const isValid = (name) =>
    verdict(message.bundle, { ig: message.ig, profile: name }).findings.every(
      ({ path }) => !path.endsWith('episodeOfCare'),
    );
  expect([undefined, 'MedComCorePatient'].map(isValid)).toEqual([false, false]);
  expect(validateContent(JSON.stringify(message.bundle), { profile: 'MedComCorePatient' }).profile).toBe(notification);
  expect(validateContent(JSON.stringify(message.bundle), { profile: 'MedComMessagingMessage' }).profile).toMatch(
    /medcom-messaging-message$/,
  );
});
