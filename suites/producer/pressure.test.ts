import { describe, expect, it } from 'vitest';
import { checksOfRun } from '../../adapters/faulty/index.js';
import { produce } from '../../adapters/reference.js';
import { freshStamp } from '../../generators/building/stamp.js';
import { messageFrom } from '../messaging/inspect.js';

const rulesOf = (checks) => [
  ...new Set(
    checks.flatMap(({ status, findings = [] }) =>
      status === 'pass' ? [] : findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule),
    ),
  ),
];

async function run(adapter, only, options = {}) {
  const checks = await checksOfRun('producer', { adapter }, { only: [only], format: 'json', seed: 1, ...options });
  expect(checks.length).toBeGreaterThan(0);
  return checks;
}

const ordering = (change) => (request) =>
  produce({ ...request, order: { ...request.order, ...change(request.order) } });
const at =
  (offset, write = (time) => time) =>
  (request) =>
    produce(request, { ...freshStamp(), time: write(new Date(Date.now() + offset).toISOString()) });

describe('the clock', () => {
  it.each([
    ['an hour late', at(-3_600_000), {}, ['order/clock']],
    ['summer time labelled as UTC', at(7_200_000), {}, ['order/clock']],
    ['a minute off', at(60_000), {}, []],
    ['a minute off, with a narrow tolerance', at(60_000), { clockTolerance: 10 }, ['order/clock']],
    ['a year off, with the check turned off', at(-31e9), { clockTolerance: 0 }, []],
  ])('of a system that is %s', async (_, adapter, options, rules) =>
    expect(rulesOf(await run(adapter, '/new/', options))).toEqual(rules),
  );
});

describe('several patients in turn', () => {
  const keeping = (read, write) => {
    let last;
    return ordering((order) => write((last = read(order) ?? last), order));
  };

  it.each([
    [
      'carecommunication',
      'topic',
      keeping(
        ({ topic }) => topic,
        (topic) => ({ topic }),
      ),
    ],
    [
      'carecommunication',
      'episodes',
      keeping(
        (order) => order.episodesOfCare,
        (episodesOfCare) => ({ episodesOfCare }),
      ),
    ],
    [
      'homecareobservation',
      'comment',
      keeping(
        ({ comment }) => comment,
        (comment) => ({ comment }),
      ),
    ],
    [
      'homecareobservation',
      'address',
      keeping(
        ({ patient }) => patient.address,
        (address, { patient }) => ({ patient: { ...patient, address } }),
      ),
    ],
  ])('shows that a producer of %s keeps the last %s', async (ig, _, adapter) => {
    expect(rulesOf(await run(adapter, 'threads-in-turn', { ig }))).toEqual(['order/leftover']);
  });

  it("lets a system remember a pinned patient's address", async () => {
    const adapter = keeping(
      ({ patient }) => patient.address,
      (address, { patient }) => ({ patient: { ...patient, address } }),
    );
    expect(rulesOf(await run(adapter, 'threads-in-turn', { pins: { patient: { cpr: '0101900000' } } }))).toEqual([]);
  });

  it('goes on with the other threads when one is declined', async () => {
    const adapter = (request) => (request.order.attachments ? { unsupported: true } : produce(request));
    expect((await run(adapter, 'threads-in-turn'))[0].status).toBe('pass');
  });
});

describe('an order at an edge', () => {
  it('shows the length at which a text is cut', async () => {
    const [check] = await run(
      ordering(({ text }) => ({ text: text.slice(0, 255) })),
      'variation/long/text/',
    );
    expect(check.message).toContain('It fails at 256 characters, and passes at 255 characters.');
  });

  it('may be declined', async () => {
    const adapter = (request) => (request.order.text.length > 255 ? { unsupported: true } : produce(request));
    expect((await run(adapter, 'variation/long/text/'))[0].status).toBe('skip');
  });

  const moved = ({ given, family }) => ({
    given: [...given, ...family.split(' ').slice(0, -1)],
    family: family.split(' ').at(-1),
  });
  it.each([
    [
      'name-in-parts',
      'splits a name at its last space',
      ({ patient }) => ({ patient: { ...patient, ...moved(patient) } }),
      ['order/patient'],
    ],
    [
      'phone-foreign',
      'drops a country code',
      ({ author }) => ({ author: { ...author, phone: author.phone.slice(2) } }),
      ['order/author'],
    ],
    ['phone-spaced', "drops Denmark's code", ({ author }) => ({ author: { ...author, phone: '01020304' } }), []],
    [
      'long/sender-name',
      "cuts an organisation's name",
      ({ sender }) => ({ sender: { ...sender, name: sender.name?.slice(0, 60) } }),
      ['order/parties'],
    ],
    [
      'long/sender-name',
      'has its own name for it',
      ({ sender }) => ({ sender: { ...sender, name: 'Vores Sygehus' } }),
      [],
    ],
    [
      'address-abroad',
      'takes a postcode for a number',
      ({ patient }) => ({
        patient: { ...patient, address: patient.address && { ...patient.address, postalCode: '150' } },
      }),
      ['order/patient'],
    ],
    [
      'address-abroad',
      'leaves out the address',
      ({ patient }) => ({ patient: { ...patient, address: undefined } }),
      [],
    ],
  ])('%s, for a system that %s', async (name, _, change, rules) => {
    expect(rulesOf(await run(ordering(change), `variation/${name}/`))).toEqual(rules);
  });

  it.each([
    ['1.2E-7', []],
    ['0.0000001', ['order/measurements']],
  ])('0.00000012 may be written %s: %j', async (value, rules) => {
    const adapter = (request) => ({ content: produce(request).content.replace(/(": )0\.00000012/, `$1${value}`) });
    expect(rulesOf(await run(adapter, 'variation/decimal/small/', { ig: 'homecareobservation' }))).toEqual(rules);
  });
});

it('a dialect shows a producer that reads the message before it by position', async () => {
  const adapter = (request) => {
    const { entry } = JSON.parse(request.order.previous.content);
    return entry.at(-1).resource.resourceType === 'Provenance' ? produce(request) : { unsupported: true };
  };
  const [check] = await run(adapter, 'reply-to-long-thread/variation/provenances-first/');
  expect(check).toMatchObject({
    status: 'fail',
    message: expect.stringContaining('without variation/provenances-first'),
  });
});

describe('a long conversation', () => {
  it('passes a system whose clock has whole seconds, and keeps its times in order', async () => {
    const times = [];
    const adapter = (request) => {
      const reply = at(0, (time) => time.replace(/\.\d+/, ''))(request);
      times.push(
        messageFrom(reply.content)
          .segments.filter(({ text }) => text)
          .map(({ time }) => Date.parse(time)),
      );
      return reply;
    };
    expect((await run(adapter, 'conversation'))[0].status).toBe('pass');
    expect(new Set(times.at(-1)).size).toBe(13);
  }, 30_000);

  it('shows a system that goes on from its own last message', async () => {
    let own;
    const adapter = (request) => {
      const reply = produce({ ...request, order: { ...request.order, previous: own } });
      own = { format: 'json', content: reply.content };
      return reply;
    };
    expect(rulesOf(await run(adapter, 'conversation'))).toContain('thread/segments');
  });
});
