import { describe, expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { entryResources, firstString, objects, strings } from '../../fhir/select.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { publishedMessages } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { sample } from '../arbitraries/basics.js';
import { tinyFile } from '../building/files.js';
import { buildMessage } from './build.js';
import { resend } from './frame.js';
import { partiesOf, patientOf } from './previous.js';
import { message, order, thread } from './threads.js';

const care = builtInRelease('carecommunication@5.0.2');
const stamp = { seed: 'build', time: '2026-03-01T12:00:00+01:00' };
const minimal = (id, options = {}) => sample(order(builtInRelease(id), { detail: 'minimal', ...options }), 1);
const communicationOf = (bundle) => entryResources(bundle, 'Communication')[0];

function answer(previous, changes = {}, release = care, references = 'relative') {
  const { sender, receiver } = partiesOf(readMessage(previous));
  const given = {
    ...minimal(release.id),
    action: 'reply',
    sender: receiver,
    receiver: sender,
    patient: patientOf(readMessage(previous)),
    previous: { format: 'xml', content: writeResource(previous, 'xml') },
    ...changes,
  };
  return buildMessage(release, given, { ...stamp, references });
}

describe('CareCommunication', () => {
  const first = sample(
    message(care, { detail: 'full', action: 'new', attachments: ['image/png'], references: 'uuid' }),
    1,
  );
  const threadOf = (bundle) => firstString(communicationOf(bundle), 'identifier', 'value');

  it('keeps the thread in a reply, drops the files, and answers the specific sender', () => {
    const reply = answer(first);
    expect(threadOf(reply)).toBe(threadOf(first));
    expect(objects(communicationOf(reply), 'payload', 'contentAttachment').map(Object.keys)).toEqual([
      ['contentType', 'title', 'creation'],
    ]);
    const team = firstString(communicationOf(first), 'extension', 'valueReference', 'reference').slice(
      'urn:uuid:'.length,
    );
    expect(communicationOf(reply).recipient).toEqual([{ reference: `CareTeam/${team}` }]);
    expect(readMessage(reply).own.provenance.entity[0]).toEqual({
      role: 'revision',
      what: { reference: `MessageHeader/${readMessage(first).header.id}` },
    });
  });

  it('starts a new thread in a forward, and carries the files', () => {
    const forward = answer(first, { action: 'forward', receiver: minimal(care.id).receiver });
    expect(threadOf(forward)).not.toBe(threadOf(first));
    expect(strings(communicationOf(forward), 'payload', 'contentAttachment', 'data')).toEqual([tinyFile('image/png')]);
  });

  it.each([
    ['reply', 'keep', [tinyFile('image/png')], 3],
    ['forward', 'omit', [], 2],
  ])('lets a %s %s earlier attachments', (action, earlierAttachments, data, segments) => {
    const communication = communicationOf(answer(first, { action, earlierAttachments }));
    expect(strings(communication, 'payload', 'contentAttachment', 'data')).toEqual(data);
    expect(communication.payload).toHaveLength(segments);
  });

  it('resends the same header in a new Bundle', () => {
    const again = resend(first, stamp);
    expect(again.id).not.toBe(first.id);
    const { provenance } = readMessage(again).own;
    expect([again.timestamp, provenance.recorded, provenance.occurredDateTime]).toEqual(Array(3).fill(stamp.time));
    const others = ({ entry }) => entry.filter(({ resource }) => resource.resourceType !== 'Provenance');
    expect(others(again)).toEqual(others(first));
    expect(validateContent(JSON.stringify(again), { strict: true }).findings).toEqual([]);
  });
});

it.each([
  [[{ event: 'admission', stay: 'emergency' }], 'admit-emergency in-progress'],
  [
    [{ event: 'admission' }, { event: 'admission', action: 'retract' }],
    'cancel-admit-inpatient entered-in-error removal',
  ],
  [
    [{ event: 'admission' }, { event: 'leave-start' }, { event: 'leave-start', action: 'modify' }],
    'revise-start-leave-inpatient onleave revision',
  ],
  [
    [
      { event: 'admission' },
      { event: 'leave-start' },
      { event: 'leave-end' },
      { event: 'leave-end', action: 'retract' },
    ],
    'cancel-end-leave-inpatient onleave removal',
  ],
  [[{ event: 'admission', stay: 'emergency' }, { event: 'discharge' }], 'discharge-emergency-home finished revision'],
  [
    [{ event: 'admission' }, { event: 'leave-start' }, { event: 'death' }],
    'start-leave-inpatient finished revision true',
  ],
  [
    [{ event: 'admission' }, { event: 'leave-start' }, { event: 'death' }, { event: 'death', action: 'retract' }],
    'start-leave-inpatient onleave removal false',
  ],
])('HospitalNotification %j ends in %s', (notifications, expected) => {
  const last = sample(thread(builtInRelease('hospitalnotification'), { detail: 'minimal', notifications }), 1).at(-1);
  const provenance = readMessage(last).own.provenance;
  const [{ status }] = entryResources(last, 'Encounter');
  const [{ deceasedBoolean }] = entryResources(last, 'Patient');
  const facts = [
    firstString(provenance, 'activity', 'coding', 'code'),
    status,
    firstString(provenance, 'entity', 'role'),
    deceasedBoolean,
  ];
  expect(facts.join(' ').trim()).toBe(expected);
});

it("keeps a measurement's last zero", () => {
  const base = minimal('homecareobservation');
  const measurements = [{ ...base.measurements[0], quantity: { value: '37.0', unit: '°C' } }];
  const built = buildMessage(builtInRelease('homecareobservation'), { ...base, measurements }, stamp);
  expect(writeResource(built, 'json')).toContain('"value": 37.0,');
});

it.each([
  ['carecommunication@5.0.2', { action: 'retract' }, 'it does not allow "retract"'],
  ['carecommunication@5.0.2', { action: 'reply' }, '"reply" needs a previous message'],
  ['carecommunication@4.0.3', { cc: [{ sor: '1', gln: '1' }] }, 'it does not allow copy receivers'],
  [
    'carecommunication@5.0.2',
    { category: 'nursing', priority: 'asap' },
    'only "regarding-referral" may have a priority',
  ],
  ['carecommunication@5.0.2', { category: 'other' }, 'the category "other" needs a topic'],
  ['carecommunication@5.0.2', { category: 'gossip' }, 'has no category "gossip"'],
  [
    'carecommunication@2.1.0',
    { attachments: [{ title: 'a', contentType: 'image/bmp' }] },
    'has no attachment type "image/bmp"',
  ],
  [
    'carecommunication@5.0.2',
    { action: 'reply', previous: { format: 'json', content: '{' } },
    'The previous message cannot be read.',
  ],
  ['carecommunication@5.0.2', { standard: 'acknowledgement' }, 'cannot be built in carecommunication@5.0.2'],
  ['hospitalnotification', { patient: { family: 'Jensen' } }, 'the patient needs a CPR number'],
  ['hospitalnotification', { event: 'discharge' }, 'a discharge needs the end of the stay'],
  ['homecareobservation', { sender: { sor: '1', gln: '1' } }, 'the sender needs a producerId'],
])('%s refuses %j', (id, changes, reason) => {
  expect(() => buildMessage(builtInRelease(id), { ...minimal(id), ...changes }, stamp)).toThrow(reason);
});

describePublished("a reply to one of MedCom's own messages", () => {
  it.each([
    ['carecommunication@5.0.2', 'carecommunication@5.0.2'],
    ['carecommunication@5.0.2', 'carecommunicationtestscripts@5.0.0'],
    ['carecommunication@4.0.3', 'carecommunication@4.0.3'],
    ['carecommunication@2.1.0', 'carecommunication@2.1.0'],
  ])('is valid in %s for each of %s', (id, source) => {
    const release = builtInRelease(id);
    const errors = publishedMessages(source).flatMap(({ name, text }, index) => {
      const reply = answer(JSON.parse(text), {}, release, ['relative', 'absolute', 'uuid'][index % 3]);
      const { findings } = validateContent(writeResource(reply, 'json'), { release });
      return findings.filter(({ severity }) => severity === 'error').map(({ rule }) => `${name}: ${rule}`);
    });
    expect(errors).toEqual([]);
  });
});
