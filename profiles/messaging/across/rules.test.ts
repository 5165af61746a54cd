import { describe, expect, it } from 'vitest';
import { clinic, fileOf, fulfil, home, letterOrder, nurse, patient } from '../../../test-support/judging.js';
import { Specimen } from '../../../test-support/specimen.js';
import { selectRelease } from '../../loading/load-release.js';
import { MessageSet } from './message-set.js';

const ig = 'carecommunication@5.0.2';
const third = { sor: '123456000016001', gln: '5790000209354' };
const [local, national] = [
  { type: 'local', id: '5d0f7c1e-8a34-4b6f-9c52-7e1a3b9d4f60' },
  { type: 'lpr3', id: '0b6e2f4a-91c7-5d38-a5e0-3c7d8f1b2a94' },
];
const valueIn = (node, name) => node.extension.find((extension) => extension[name])[name];
const letter = (change) => fulfil(ig, { ...letterOrder, ...change });
const back = { sender: clinic, receiver: home };
const after = (first, action, change) => letter({ ...back, action, text: 'Ja.', previous: fileOf(first), ...change });
const answer = (first, code, change) =>
  fulfil('acknowledgement@2.0.3', {
    standard: 'acknowledgement',
    action: 'acknowledge',
    ...back,
    code,
    issues: code === 'ok' ? undefined : [{ text: 'a' }],
    previous: fileOf(first),
    ...change,
  });
const notice = (change) =>
  fulfil('hospitalnotification@3.0.2', {
    standard: 'hospitalnotification',
    action: 'new',
    event: 'admission',
    sender: home,
    receiver: clinic,
    patient,
    stay: { type: 'inpatient', episodesOfCare: [local], start: '2025-06-02T08:00:00Z' },
    ...change,
  });
const measurements = [{ quantity: { value: '92', unit: '1/min' } }, { text: 'Negativ' }].map((result) => ({
  codes: [{ system: 'http://npu-terminology.org', code: 'NPU21692' }],
  time: '2025-06-02T09:24:00Z',
  ...result,
}));
const report = (change) =>
  fulfil('homecareobservation@1.2.1', {
    standard: 'homecareobservation',
    action: 'new',
    sender: home,
    receiver: clinic,
    patient,
    author: nurse,
    measurements,
    ...change,
  });
const edited = (message, edit) => (edit(message), message);
const set = (type, change) => (m) => Object.assign(m.one(type), change);
const copy = (message, change) => new Specimen({ ...JSON.parse(fileOf(message).content), ...change }, message.ig);
const resent = (message) => copy(message, { id: 'again', timestamp: '2030-01-01T00:00:00Z' });

/** The files are named a, b, c, and are given in the opposite order. */
function found(messages, envelopes = []) {
  const all = new MessageSet();
  for (const [index, message] of [...messages.entries()].reverse())
    all.add('abcdefghijk'[index], message.bundle, selectRelease(message.ig), envelopes[index]);
  return [...all.findings()].flatMap(([file, findings]) =>
    findings.map(
      (finding) => `${file} ${finding.rule.slice(8)} ${messages['abcdefghijk'.indexOf(file)].lineOf(finding)}`,
    ),
  );
}

describe('ids that are used again', () => {
  const changed =
    'b header-id-reused MessageHeader.id: The header has the same id as a message with other content, in a.';

  it.each([
    [letter, () => {}],
    [letter, (m) => (m.one('Communication').payload[0].contentString = 'Ring\ntil  os.')],
    [letter, (m) => (m.one('Communication').payload[0].contentString = 'Ring til os!'), changed],
    [letter, (m) => (m.one('Patient').identifier[0].value = '1'), changed],
    [letter, (m) => m.one('Patient').identifier.unshift({ value: '1' })],
    [
      () => edited(letter(), set('Patient', { identifier: [{ value: '1' }] })),
      set('Patient', { identifier: [{ value: '2' }] }),
      changed,
    ],
    [letter, set('Communication', { identifier: [{ value: '1' }] }), changed],
    [letter, (m) => (m.own.activity.coding[0].code = 'reply-message'), changed],
    [notice, set('Encounter', { status: 'finished' }), changed],
    [notice, set('Encounter', { period: { start: '2025-06-02T10:00:00+02:00' } })],
    [notice, set('Encounter', { period: { start: '2025-06-02T10:00:00Z' } }), changed],
    [report, (m) => m.bundle.entry.push(...m.bundle.entry.splice(1).reverse())],
    [report, (m) => (m.one('Observation').valueQuantity.value = 93), changed],
    [report, (m) => (m.one('Observation').code.coding[0].code = 'a'), changed],
    [report, (m) => (m.all('Observation')[1].valueString = 'a'), changed],
    [report, set('DiagnosticReport', { conclusion: 'a' }), changed],
    ...['modified-message', 'retract-message'].map((code) => [report, (m) => (m.own.activity.coding[0].code = code)]),
  ])('%#: a message is sent again', (make, edit, ...expected) => {
    const first = make();
    expect(found([first, edited(resent(first), edit)])).toEqual(expected);
  });

  it.each([
    [(first) => copy(first)],
    [
      (first) => copy(first, { timestamp: '2030-01-01T00:00:00Z' }),
      'b bundle-id-reused Bundle.id: The Bundle has the same id as an earlier sending of this message, in a.',
    ],
    [
      ({ bundle: { id, timestamp } }) => copy(letter(), { id, timestamp }),
      'b bundle-id-reused Bundle.id: The Bundle has the same id as another message, in a.',
    ],
    [
      ({ bundle: { id } }) => copy(letter(), { id, timestamp: undefined }),
      'a bundle-id-reused Bundle.id: The Bundle has the same id as another message, in b.',
    ],
    ...[() => letter(), () => after(letter(), 'forward')].map((make) => [
      (first) => edited(make(), set('Communication', { identifier: first.one('Communication').identifier })),
      'b thread-id-reused Communication.identifier[0].value: The message in a already started a thread with this identifier.',
    ]),
  ])('%#: a second file', (make, ...expected) => {
    const first = letter();
    expect(found([first, make(first)])).toEqual(expected);
  });

  it.each([
    [resent, { envelopeId: 'E', messageId: 'M' }, false],
    [resent, { envelopeId: 'E', messageId: 'n' }, true],
    [() => letter(), { envelopeId: 'e', messageId: 'm' }, true],
    [() => letter(), {}, false],
  ])('%#: a second envelope', (make, envelope, isReused) => {
    const first = letter();
    expect(found([first, make(first)], [{ envelopeId: 'e', messageId: 'm' }, envelope])).toEqual(
      isReused
        ? [
            'b envelope-id-reused VANSEnvelope.EnvelopeIdentifier: The envelope has the same identifier as that of another message, in a.',
          ]
        : [],
    );
  });
});

describe('a message and the one before it', () => {
  const payloads = (m) => m.one('Communication').payload;
  const changes = (index) =>
    `b reply-segments Communication.payload[${index}]: The reply changes the text, title, time or author of segment ${index + 1} of the message that it answers, in a.`;
  const withFile = { attachments: [{ title: 'a', contentType: 'application/pdf', data: 'YWJj' }] };
  const recipient = (fault) =>
    `b reply-recipient Communication.recipient: The message in a has a specific sender, but this reply has ${fault}.`;
  const episode = (value) => (m) => (m.one('Encounter').episodeOfCare = [{ identifier: { value } }]);
  const dropped =
    'b episode-of-care-kept Communication.encounter: The episode-of-care identifier of the previous message, in a, is not returned.';
  const otherThread = set('Communication', { identifier: [{ value: '1' }] });
  const author = (m) => m.at(m.at(valueIn(payloads(m)[0], 'valueReference')).practitioner);

  it.each([
    [
      'reply',
      {},
      otherThread,
      'b thread-id Communication.identifier[0].value: The reply has another thread identifier than the message that it answers, in a.',
    ],
    ['reply', {}, set('Communication', { identifier: undefined })],
    ['reply', {}, (m) => [otherThread(m), (m.one('Patient').identifier[0].value = '1')]],
    ['reply', {}, (m) => [otherThread(m), (m.bundle.timestamp = '2001-01-01T00:00:00Z')]],
    [
      'reply',
      {},
      (m) => [payloads(m).shift(), (m.one('Patient').identifier[0].value = '1')],
      'b reply-segments Communication.payload: The reply lacks segment 1 of the message that it answers, in a.',
    ],
    [
      'forward',
      {},
      (m, first) => (m.one('Communication').identifier = first.one('Communication').identifier),
      'b thread-id Communication.identifier[0].value: The forward keeps the thread identifier of the message that it forwards, in a.',
    ],
    [
      'forward',
      { episodesOfCare: [local], specificSender: { careTeam: 'a' } },
      (m) => [payloads(m).shift(), delete m.one('Communication').encounter],
    ],
    [
      'reply',
      {},
      (m) => delete m.header.focus,
      'b reply-segments MessageHeader.focus: The reply lacks segment 1 of the message that it answers, in a.',
    ],
    ['reply', withFile, (m) => payloads(m).reverse()],
    ['reply', withFile, (m) => (payloads(m)[1].contentAttachment.title = 'b'), changes(1)],
    [
      'reply',
      {},
      (m) => (payloads(m)[0].extension.find((one) => one.valueDateTime).valueDateTime = '2001-01-01T00:00:00Z'),
      changes(0),
    ],
    [
      'reply',
      {},
      (m) =>
        (payloads(m)[0].extension.find((one) => one.valueDateTime).valueDateTime = new Date(
          Date.parse(valueIn(payloads(m)[0], 'valueDateTime')) + 999,
        ).toISOString()),
    ],
    ...[{ given: ['a'] }, { family: 'a' }].map((name) => [
      'reply',
      {},
      (m) => Object.assign(author(m).name[0], name),
      changes(0),
    ]),
    [
      'reply',
      { specificSender: { careTeam: 'a' } },
      set('CareTeam', { name: 'b' }),
      recipient('a specific recipient of another name'),
    ],
    [
      'reply',
      { specificSender: { professional: nurse } },
      set('Communication', { recipient: undefined }),
      recipient('no specific recipient'),
    ],
    ['reply', { specificSender: { careTeam: 'a' }, ...back }, set('Communication', { recipient: undefined })],
    ['reply', { episodesOfCare: [local] }, episode(`urn:uuid:${local.id.toUpperCase().replaceAll('-', '')}`)],
    ['reply', { episodesOfCare: [national] }, episode(local.id), dropped],
    ['reply', { episodesOfCare: [national, local] }, episode(national.id), dropped],
    ['reply', { episodesOfCare: [{ ...national, type: 'local' }, local] }, episode(local.id)],
  ])('%#: a %s to %j', (action, earlier, edit, ...expected) => {
    const first = letter(earlier);
    expect(found([first, edited(after(first, action), (m) => edit(m, first))])).toEqual(expected);
  });

  it('a later notification returns the episode of care', () => {
    const first = notice();
    expect(found([first, edited(notice({ action: 'modify', previous: fileOf(first) }), episode('a'))])).toEqual([
      'b episode-of-care-kept Encounter.episodeOfCare: The episode-of-care identifier of the previous message, in a, is not returned.',
    ]);
  });

  it.each([
    [8, 1],
    [9, 0],
  ])('where %i messages share an id, a reply that fits none has %i findings', (count, expected) => {
    const first = letter();
    const twins = Array.from({ length: count }, (_, index) =>
      edited(copy(first), (m) => (payloads(m)[0].contentString = `${index}`)),
    );
    expect(found([...twins, after(first, 'reply')]).filter((line) => line.includes('reply-segments'))).toHaveLength(
      expected,
    );
  });

  it('a reply need fit only one of the messages that share an id', () => {
    const first = letter();
    const twin = edited(resent(first), (m) => (payloads(m)[0].contentString = 'a'));
    expect(found([first, twin, after(twin, 'reply')])).toEqual([expect.stringMatching(/^b header-id-reused/)]);
  });

  const both = (m) => m.header.destination.push({ receiver: m.header.sender });

  it.each([
    [
      (first) => [answer(first, 'ok', { receiver: third })],
      'b acknowledgement-parties MessageHeader.destination[0].receiver: The Acknowledgement does not go to the sender of the message in a.',
    ],
    [
      (first) => [answer(first, 'ok', { sender: third })],
      'b acknowledgement-parties MessageHeader.sender: The Acknowledgement is not from a receiver of the message in a.',
    ],
    [(first) => [edited(answer(first, 'ok'), both)]],
    [(first) => [edited(answer(first, 'ok'), set('MessageHeader', { sender: undefined, destination: undefined }))]],
    ...[
      ['ok', 'fatal-error'],
      ['fatal-error', 'ok'],
    ].map(([one, two]) => [
      (first) => [answer(first, one), answer(first, two)],
      `c acknowledgement-changed MessageHeader.response.code: The answer is "${two}", but the same message got "${one}" in b.`,
    ]),
    ...['transient-error', 'ok'].map((code) => [(first) => [answer(first, code), answer(first, 'ok')]]),
    [(first) => [answer(first, 'ok'), answer(letter(), 'fatal-error')]],
  ])('%#: Acknowledgements', (answers, ...expected) => {
    const first = letter();
    expect(found([first, ...answers(first)])).toEqual(expected);
  });
});
