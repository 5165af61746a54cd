import { describe, expect, it } from 'vitest';
import { bundleOf } from '../../../test-support/findings.js';
import { readMessage } from './message.js';

const header = (more) => ({ resourceType: 'MessageHeader', id: 'h', ...more });
const to = (reference) => ({ reference });
const sending = (id, target, recorded, entity) => ({
  resourceType: 'Provenance',
  id,
  target: [target].flat(),
  recorded,
  entity,
});
const read = (...resources) => readMessage(bundleOf('message', ...resources));

describe('which Provenance is the own, and which the newest', () => {
  const [own, other] = [to('MessageHeader/h'), to('MessageHeader/other')];
  const follows = [{ role: 'revision', what: other }];

  it.each([
    [[sending('a', other, '2025'), sending('b', other, '2024')], undefined, 'a'],
    [[sending('a', other, '2025'), sending('b', [other, own], '2024')], 'b', 'b'],
    [[sending('a', own), sending('b', own, '2024'), sending('c', own, '2023', follows)], 'b', 'b'],
    [[sending('a', own, '2024'), sending('b', own, '2024')], 'a', 'a'],
    [[sending('a', own, '2024'), sending('b', own, '2024', follows)], 'b', 'b'],
    [[sending('a', { identifier: { value: 'urn:uuid:h' } })], 'a', 'a'],
    [[sending('a', { display: 'h' })], undefined, 'a'],
    [[], undefined, undefined],
  ])('%j', (provenances, ...expected) => {
    const message = read(header(), ...provenances);
    expect([message.own?.provenance.id, message.newest?.provenance.id]).toEqual(expected);
  });
});

describe('the patient', () => {
  const [cpr, ecpr, local] = ['urn:oid:1.2.208.176.1.2', 'urn:oid:1.2.208.176.1.6.1.1', 'urn:a'].map((system) => ({
    system,
    value: '1',
  }));
  const patient = (id, more) => ({ resourceType: 'Patient', id, ...more });

  it.each([
    [[local, ecpr, cpr], cpr],
    [[local, ecpr], ecpr],
    [[local, { value: '2' }], local],
    [undefined, undefined],
  ])('with %j is known by %j', (identifier, expected) => {
    expect(read(header(), patient('p', { identifier })).patient.identifier).toEqual(expected);
  });

  it.each([
    ['Patient/b', 'b'],
    ['Basic/f', 'a'],
  ])("is the focus's subject, %s, if that is a Patient", (subject, id) => {
    const focus = { resourceType: 'Basic', id: 'f', subject: to(subject) };
    expect(read(header({ focus: [to('Basic/f')] }), focus, patient('a'), patient('b')).patient.node.id).toBe(id);
  });
});

it('reads the parties, with the primary receiver first', () => {
  const organization = (id) => ({ resourceType: 'Organization', id, name: id, contact: [{ name: { given: ['AB'] } }] });
  const destination = (id, code) => ({
    endpoint: `urn:${id}`,
    receiver: to(`Organization/${id}`),
    extension: [{ valueCoding: { code } }],
  });
  const parties = {
    sender: to('Organization/a'),
    source: { endpoint: 'urn:a' },
    destination: [destination('c', 'cc'), destination('b', 'primary')],
  };
  const { sender, receiver, copyReceivers, receivers } = read(header(parties), ...[...'abc'].map(organization));
  expect([sender, receiver, ...copyReceivers, ...receivers]).toMatchObject(
    [...'abcbc'].map((name) => ({ name, endpoint: `urn:${name}`, requesterInitials: 'AB' })),
  );
});

it.each(['care-communication-message', 'hospital-notification-message', 'homecare-observation-message', 'a'])(
  'reads nothing from a bare %s',
  (code) => {
    const { segments, receiver, patient, content } = read(header({ eventCoding: { code } }));
    expect([segments, receiver, patient, content.node]).toEqual([[], {}, undefined, undefined]);
  },
);

it('follows a reference by its id alone only when asked to', () => {
  const bundle = bundleOf('message', header({ sender: to('urn:uuid:o') }), {
    resourceType: 'Organization',
    id: 'o',
    name: 'O',
  });
  expect([false, true].map((lenient) => readMessage(bundle, { lenient }).sender.name)).toEqual([undefined, 'O']);
});
