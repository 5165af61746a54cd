import { describe, expect, it } from 'vitest';
import { resend } from '../../generators/messaging/frame.js';
import { validate } from '../../index.js';
import { clinic, fileOf, fulfil, home, judged, letterOrder } from '../../test-support/judging.js';

const ig = 'carecommunication@5.0.2';
const letter = (edit = () => {}) => {
  const message = fulfil(ig, letterOrder);
  edit(message);
  return fileOf(message);
};
const previous = letter();

function answer(code, edit = () => {}, more = {}) {
  const issues = code === 'ok' ? undefined : [{ text: 'Nej.' }];
  const message = fulfil('acknowledgement@2.0.3', {
    standard: 'acknowledgement',
    action: 'acknowledge',
    sender: clinic,
    receiver: home,
    code,
    issues,
    previous,
    ...more,
  });
  edit(message);
  return fileOf(message);
}

/** Each exchange is what is sent, what is expected, and the reply. */
function deliver(exchanges, trial = {}, strict = false) {
  const deliveries = exchanges.map(([{ content }, expected]) => ({ content, expect: expected, what: 'it' }));
  const replies = exchanges.map(([, , reply]) => reply);
  return judged(ig, { suite: 'receiver', format: 'json', deliveries, ...trial }, () => replies.shift(), strict);
}

const errors = ({ findings = [] }) =>
  findings.filter(({ severity }) => severity === 'error').map(({ rule, message }) => `${rule}: ${message}`);
const again = answer('ok');
const resent = (turn, time = `2025-12-01T00:00:0${turn}Z`) =>
  fileOf({ bundle: resend(JSON.parse(again.content), { seed: `${turn}`, time }) });
const silence = { content: null };
const garbage = { content: 'a' };

describe('a receiver', () => {
  const replies = {
    ok: answer('ok'),
    fatal: answer('fatal-error'),
    transient: answer('transient-error'),
    silent: silence,
    empty: { content: '' },
    unsupported: { unsupported: true },
  };

  it.each([
    ['a message', 'accept', 'ok'],
    ['a message', 'reject', 'fatal'],
    ['a message', 'either', 'ok fatal'],
    ['a message', 'silence', 'silent empty unsupported'],
    ['garbage', 'accept', 'ok'],
    ['garbage', 'reject', 'fatal transient silent empty unsupported'],
    ['garbage', 'either', 'ok fatal transient silent empty unsupported'],
  ])('that gets %s to %s may be: %s', async (kind, expected, allowed) => {
    const passing = [];
    for (const [name, reply] of Object.entries(replies)) {
      if ((await deliver([[kind === 'garbage' ? garbage : previous, expected, reply]])).status === 'pass')
        passing.push(name);
    }
    expect(passing.join(' ')).toBe(allowed);
  });

  it.each([
    ['accept', 'silent', 'answer/given', 'Bundle', 'The receiver gave no Acknowledgement for it.'],
    ['reject', 'unsupported', 'answer/given', 'Bundle', 'The receiver answered "unsupported" to it.'],
    ['silence', 'ok', 'answer/none', 'Bundle', 'The receiver answered an Acknowledgement.'],
    [
      'either',
      'transient',
      'answer/code',
      'Bundle.entry[0].resource.response.code',
      'The answer to it is "transient-error", but should be "ok" or "fatal-error".',
    ],
  ])('that should %s, and is %s, breaks %s', async (expected, name, rule, path, message) => {
    expect(await deliver([[previous, expected, replies[name]]])).toMatchObject({
      status: 'fail',
      message: rule === 'answer/code' ? 'The Acknowledgement of it has 1 error.' : message,
      findings: [{ rule, path, message }],
    });
  });

  it.each([
    ['the patient', (m) => delete m.one('Patient').name, true],
    ["the header's definition", (m) => delete m.header.definition, true],
    ["the sender's narrative", (m) => delete m.at(m.header.sender).text, true],
    ["the Bundle's type", (m) => (m.bundle.type = 'Message'), false],
    ["the header's place", (m) => m.bundle.entry.reverse(), false],
    ["the header's id", (m) => delete m.header.id, false],
    ['the event', (m) => (m.header.eventCoding.code = 'a'), false],
    ["the event's system", (m) => (m.header.eventCoding.system = 5), false],
    ["the sender's reference", (m) => (m.header.sender.display = 5), false],
    ['the source', (m) => delete m.header.source, false],
    ['the destination', (m) => delete m.header.destination[0].endpoint, false],
    ['the sender', (m) => (m.at(m.header.sender).active = 5), false],
    ['the receiver', (m) => (m.at(m.header.destination[0].receiver).active = 5), false],
    ['the Provenance', (m) => delete m.own.recorded, false],
    ['the number of Provenances', (m) => m.remove(m.own), false],
  ])('must answer a message with a fault in %s: %j, %s', async (_, edit, mustAnswer) => {
    expect((await deliver([[letter(edit), 'reject', silence]])).status).toBe(mustAnswer ? 'fail' : 'pass');
  });

  const untimed = (m) => delete m.bundle.timestamp;
  const turned = { sender: home, receiver: clinic };

  it.each([
    ['an invalid answer', [[previous, 'accept', answer('ok', untimed)]], [/timestamp/]],
    ['an invalid answer to garbage', [[garbage, 'either', answer('ok', untimed)]], []],
    ['garbage as the answer to garbage', [[garbage, 'reject', garbage]], [/^fhir\/not-fhir/]],
    [
      'an answer that goes the wrong way',
      [[previous, 'accept', answer('ok', undefined, turned)]],
      ['sender', 'sender', 'receiver', 'receiver'].map((party) => new RegExp(`^answer/parties: The ${party}'s`)),
    ],
    [
      'the same answer twice',
      [
        [previous, 'accept', again],
        [previous, 'accept', again],
      ],
      [/^thread\/new-ids: The Bundle/, /^thread\/new-ids: The MessageHeader/],
    ],
    [
      'the same answer to a duplicate, in a new Bundle',
      [
        [previous, 'accept', again],
        [previous, 'same', resent(1)],
        [previous, 'either', resent(2)],
      ],
      [],
    ],
    [
      'the same answer to a duplicate, in the same Bundle',
      [
        [previous, 'accept', again],
        [previous, 'same', again],
      ],
      [/^answer\/resent: The Bundle id/],
    ],
    [
      "an answer in which the message's Provenance has a new time",
      [[previous, 'accept', answer('ok', (m) => (m.one('Provenance').recorded = m.bundle.timestamp))]],
      [/^answer\/quote: The message's Provenance has another time here/],
    ],
    [
      'the first answer again, after another',
      [
        [previous, 'accept', again],
        [previous, 'reject', replies.fatal],
        [previous, 'same', resent(3)],
      ],
      [],
    ],
    [
      'another answer to a duplicate',
      [
        [previous, 'accept', again],
        [previous, 'same', replies.fatal],
      ],
      [/^answer\/duplicate: The answer to it is "fatal-error", but should be "ok"\.$/],
    ],
    [
      'a right answer after a wrong one',
      [
        [previous, 'accept', silence],
        [previous, 'accept', again],
      ],
      [/^answer\/given/],
    ],
  ])('gives %s', async (_, exchanges, expected) => {
    expect(errors(await deliver(exchanges))).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  it('is held to the written rules only when strict', async () => {
    const exchanges = [[previous, 'accept', answer('ok', (m) => delete m.header.text)]];
    expect([
      (await deliver(exchanges)).status,
      (await deliver(exchanges, {}, true)).status,
      (await deliver([])).status,
    ]).toEqual(['pass', 'fail', 'skip']);
  });

  it('gets each message bare, or in the envelope of its own standard', async () => {
    const requests = async (trial) =>
      (
        await deliver(
          [
            [previous, 'silence', silence],
            [again, 'silence', silence],
            [garbage, 'silence', silence],
          ],
          trial,
        )
      ).exchanges.map(({ request }) => request);
    expect((await requests({}))[0]).toMatchObject({ op: 'receive', ...previous });
    const wrapped = await requests({ envelope: true });
    expect(wrapped.map(({ op, format }) => `${op} ${format}`)).toEqual(Array(3).fill('receive xml'));
    expect(wrapped.map(({ content }) => validate(content).findings.map(({ rule }) => rule))).toEqual([
      [],
      [],
      ['fhir/not-fhir'],
    ]);
  });
});

it.each([
  [true, { valid: true }, 'pass', undefined],
  [false, { valid: false }, 'pass', undefined],
  [true, { valid: false }, 'fail', 'False alarm: the validator rejected a valid case. It.'],
  [false, { valid: true }, 'fail', 'Missed: the validator accepted an invalid case. It.'],
  [false, { unsupported: true }, 'skip', 'The validator does not support this case.'],
])('a validator, where valid is %s, answers %j', async (valid, reply, status, message) => {
  const attempt = await judged(
    ig,
    { suite: 'validator', request: { op: 'validate', ig, ...previous }, valid, what: 'It.' },
    () => reply,
  );
  expect([attempt.status, attempt.message]).toEqual([status, message]);
});

it.each([
  ['stays', JSON.parse(again.content).timestamp, 'fail'],
  ['moves on', undefined, 'pass'],
])('asks once more when a repeated answer has the first timestamp, which then %s', async (_, time, status) => {
  const replies = [again, resent(1, JSON.parse(again.content).timestamp), resent(2, time)];
  const deliveries = ['accept', 'same'].map((expected) => ({
    content: previous.content,
    expect: expected,
    what: 'it',
  }));
  expect((await judged(ig, { suite: 'receiver', format: 'json', deliveries }, () => replies.shift())).status).toBe(
    status,
  );
});

it('fails a bare answer to a message that came in an envelope', async () => {
  expect(errors(await deliver([[previous, 'accept', again]], { envelope: true }))).toEqual([
    expect.stringMatching(/^answer\/envelope/),
  ]);
});
