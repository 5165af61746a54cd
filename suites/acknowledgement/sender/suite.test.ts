import { expect, it } from 'vitest';
import { checksOfRun } from '../../../adapters/faulty/index.js';
import { correctPolicy, Sender } from '../../../adapters/reference-sender.js';
import { newReferenceSystem, produce } from '../../../adapters/reference.js';
import { freshStamp } from '../../../generators/building/stamp.js';
import { resend } from '../../../generators/messaging/frame.js';
import { withFreshUuids } from '../../live/trial.js';

async function statusesOf(adapter, options = {}) {
  const checks = await checksOfRun('sender', { adapter }, { format: 'json', ...options });
  return Object.fromEntries(checks.map(({ id, status }) => [id.split('/')[1], status]));
}

const failing = async (...run) =>
  Object.entries(await statusesOf(...run)).flatMap(([name, status]) => (status === 'pass' ? [] : name));
const following = (policy) => newReferenceSystem(undefined, new Sender({ ...correctPolicy, ...policy }));

it.each(['carecommunication', 'hospitalnotification', 'homecareobservation'])(
  'the reference passes as a sender of %s',
  async (ig) => {
    expect(Object.values(await statusesOf(newReferenceSystem(), { ig, format: 'xml', strict: true }))).toEqual(
      Array(11).fill('pass'),
    );
  },
);

it('a sender need not resend after silence', async () => {
  expect(await failing(following({ mostResends: 0 }), { only: ['silence'] })).toEqual([]);
});

it('a fourth resend fails that check alone', async () =>
  expect(await failing(following({ mostResends: 4 }))).toEqual(['silence']));

it('a resend under a new header id is known for what it is', async () => {
  const renamed = (message, stamp) => withFreshUuids(resend(message, stamp), stamp.seed);
  const [check] = await checksOfRun(
    'sender',
    { adapter: following({ resend: renamed }) },
    { only: ['/transient-error/json'] },
  );
  expect(check.findings[0]).toMatchObject({ rule: 'resend/form', message: expect.stringContaining("The header's id") });
});

it.each([
  ['declines', () => ({ unsupported: true })],
  ['breaks down on', () => ({ error: 'Unknown op' })],
])('a system that %s "wait" is not passed for what could not be seen', async (_, onWait) => {
  const system = newReferenceSystem();
  const adapter = (request) => (request.op === 'wait' ? onWait() : system(request));
  expect(await statusesOf(adapter, { only: ['no-answer', '/ok/', 'silence'] })).toEqual({
    'no-answer': 'pass',
    ok: 'skip',
    silence: 'skip',
  });
});

it('a resend at once needs no clock', async () => {
  let sent;
  const adapter = (request) => {
    if (request.op === 'produce') return (sent = produce(request));
    if (request.op === 'wait') return { unsupported: true };
    return {
      content: request.content.includes('"transient-error"')
        ? JSON.stringify(resend(JSON.parse(sent.content), freshStamp()))
        : null,
    };
  };
  expect(await statusesOf(adapter, { only: ['/transient-error/'] })).toEqual({ 'transient-error': 'pass' });
});
