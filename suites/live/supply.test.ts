import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { newReferenceSystem } from '../../adapters/reference.js';
import { liveRun } from '../../test-support/live-run.js';
import { draftCheck, prepareDraft } from './drafts.js';
import { planWhole } from './plan.js';
import { Supply } from './supply.js';

/** Its messages have decimals, whose digits a copy for another thread could lose. */
const options = { ig: 'homecareobservation', format: 'json', seed: 3, runs: 12, maxSize: 0.1 };

it('sends the same bytes, and gives the same checks and notes, with a thread as without', async () => {
  const run = async (thread) => {
    const reference = newReferenceSystem();
    const sent = [];
    const adapter = (request) => {
      sent.push(createHash('sha256').update(request.content).digest('hex'));
      return /[\u{10000}-\u{10ffff}]|"_status"/u.test(request.content) ? { content: null } : reference(request);
    };
    return { ...(await liveRun('receiver', { adapter }, { ...options, thread })), sent };
  };
  const [threaded, alone] = await Promise.all([run(true), run(false)]);
  const failed = alone.checks.filter(({ status }) => status === 'fail').map(({ id }) => id.split('/')[1]);
  expect(failed).toEqual(expect.arrayContaining(['variation', 'random', 'mixed-variations']));
  expect(alone.notes).toContainEqual(expect.stringMatching(/^Not sent: \d+ cases/));
  expect(threaded).toEqual(alone);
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
