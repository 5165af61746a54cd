import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { newReferenceSystem } from '../../adapters/reference.js';
import { Decimal } from '../../fhir/value.js';
import { liveRun } from '../../test-support/live-run.js';
import { draftCheck, prepareDraft } from './drafts.js';
import { planWhole } from './plan.js';
import { prepare } from './prepare.js';
import { Session } from './session.js';
import { Supply } from './supply.js';

const options = { ig: 'hospitalnotification', format: 'json', seed: 3, runs: 30, maxSize: 0.1 };

/** Leaves a fifth of the messages unanswered, by their very bytes, and notes all that it is sent. */
function faultyReceiver() {
  const reference = newReferenceSystem();
  const sent = [];
  const adapter = (request) => {
    sent.push(createHash('sha256').update(request.content).digest('hex'));
    return sent.at(-1) < '3' ? { content: null } : reference(request);
  };
  return { adapter, sent };
}

it('sends the same bytes, and gives the same checks and notes, with a thread as without', async () => {
  const guesses = [];
  const run = async (thread) => {
    const { adapter, sent } = faultyReceiver();
    const onProgress = (_, total) => guesses.push(total());
    const shard = { index: 1, count: 12 };
    return { ...(await liveRun('receiver', { adapter }, { ...options, runs: 0, shard, thread, onProgress })), sent };
  };
  const [threaded, alone] = await Promise.all([run(true), run(false)]);
  const varied = alone.checks.filter(({ id }) => id.includes('/variation/'));
  expect(new Set(varied.map(({ status }) => status))).toEqual(new Set(['pass', 'fail']));
  expect(alone.notes).toContainEqual(expect.stringMatching(/^Not sent: \d+ cases/));
  expect(threaded).toEqual(alone);
  // The time left is told from these.
  expect(guesses).toHaveLength(2 * alone.checks.length);
  expect(guesses.filter((guess) => Math.abs(guess / alone.checks.length - 1) > 0.25)).toEqual([]);
});

it.each(['random/json', 'mixed-variations/json'])(
  'shrinks a failure of %s from a draft as it does without',
  async (id) => {
    const { settings, suite } = planWhole('receiver', { ...options, only: [id] });
    const [planned] = suite.checks;
    const run = async (prepared) => {
      const { adapter, sent } = faultyReceiver();
      const session = new Session({ adapter }, settings);
      return { check: await session.record(await session.examine(prepared)), sent };
    };
    const own = await run(prepare(planned, settings.seed));
    expect(own.check.status).toBe('fail');
    expect(await run(prepareDraft(structuredClone(await draftCheck(planned, settings.seed)), settings))).toEqual(own);
  },
);

it.each([
  [{ resourceType: 'Bundle', entry: [{ value: 37 }] }, true],
  [{ resourceType: 'Bundle', entry: [{ value: new Decimal('37.0') }] }, false],
  [{ resourceType: 'Bundle', entry: [{ toString: 'a' }] }, false],
])('drafts the reading %j only if a copy keeps it whole', async (resource, isKept) => {
  const trial = () => ({ suite: 'receiver', deliveries: [{ known: { findings: [], resource } }] });
  const { trials } = await draftCheck({ id: 'a', release: { id: 'b' }, trial }, 1);
  expect(trials[0].deliveries[0].known).toEqual({ findings: [], resource: isKept ? resource : undefined });
});

async function firstChecks(threadOptions) {
  const { settings, suite } = planWhole('receiver', { ...options, shard: { index: 2, count: 5 } });
  const checks = [];
  for await (const { planned } of new Supply(settings, suite).madeInThread({
    shard: settings.shard,
    ...threadOptions,
  })) {
    if (checks.push([planned.id, 'trial' in planned || 'recipes' in planned ? 'here' : 'thread']) === 25) break;
  }
  return checks;
}

it('takes the checks after the scenarios from the thread, and makes them itself if that fails', async () => {
  const [usual, broken] = await Promise.all([firstChecks(options), firstChecks({ ig: 'no-such-release' })]);
  expect(usual.map(([, where]) => where)).toEqual(
    usual.map(([id]) => (id.includes('/variation/') ? 'thread' : 'here')),
  );
  expect(usual.at(-1)[1]).toBe('thread');
  expect(broken).toEqual(usual.map(([id]) => [id, 'here']));
});

it('leaves a check with very many cases to be made as they are sent', async () => {
  const { settings, suite } = planWhole('receiver', { ...options, runs: 100_000, only: ['random/json'] });
  const [planned] = suite.checks;
  const draft = await draftCheck(planned, settings.seed);
  expect(draft.trials).toBeUndefined();
  const search = prepareDraft(draft, settings).search(async ({ deliveries }) => Promise.reject(deliveries[0].content));
  await expect(search).rejects.toContain('"resourceType"');
});
