import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { faultySystems } from '../../adapters/faulty/index.js';
import { newReferenceSystem } from '../../adapters/reference.js';
import { packagePath } from '../../io/package-root.js';
import { acknowledger, idsOf, liveRun } from '../../test-support/live-run.js';
import { localServer } from '../../test-support/local-server.js';
import { nodeCommand, scriptCommand } from '../../test-support/node-script.js';
import { scratchFolder } from '../../test-support/scratch.js';
import type { Adapter } from '../protocol.js';
import { withDeadline } from '../transports/system.js';
import { inOrder, madeAhead } from './turns.js';

const only = idsOf('new', 'duplicate', 'reused-bundle-id', 'parallel-replies', 'acknowledgement-ok');
const faulty = (name: string) => faultySystems.find((system) => system.name === name)!.create();
const verdicts = ({ checks }: Awaited<ReturnType<typeof liveRun>>) =>
  checks.map(({ id, status, findings = [] }) => [id, status, ...findings.map(({ rule }) => rule)]);

const wrongId = (): Adapter => {
  const acknowledge = acknowledger();
  return async (request: any) => ({
    content:
      (await acknowledge(request.content))?.replace(
        /("identifier": ?"|<identifier value=")(?=\w{8}-)\w{8}/,
        '$1ffffffff',
      ) ?? null,
  });
};

/** Takes all that is in the inbox now and then, and answers the last first, under names of its own. */
function batchingFolders(adapter: Adapter) {
  const [inbox, outbox] = [scratchFolder(), scratchFolder()];
  const acknowledge = acknowledger(adapter);
  const batches: number[] = [];
  let [isOn, files] = [true, 0];
  const serving = (async () => {
    for (; isOn; await sleep(40)) {
      const names = readdirSync(inbox).filter((name) => !name.startsWith('.'));
      batches.push(names.length);
      for (const name of names.reverse()) {
        const answer = await acknowledge(readFileSync(join(inbox, name), 'utf8'));
        rmSync(join(inbox, name));
        if (answer) writeFileSync(join(outbox, `${files++}.out`), answer);
      }
    }
  })();
  onTestFinished(() => ((isOn = false), serving));
  return { target: { inbox, outbox }, batches };
}

describe('--concurrency', () => {
  it.each([
    ['a correct receiver', newReferenceSystem, ['pass']],
    ['one that refuses all', () => faulty('always-fatal'), ['fail']],
    ['one that quotes a wrong id', wrongId, ['fail']],
  ])('keeps the order and the verdicts of %s that answers in batches', async (_, create, statuses) => {
    const alone = await liveRun('receiver', { adapter: create() }, { only });
    const { target, batches } = batchingFolders(create());
    expect(verdicts(await liveRun('receiver', target, { only, concurrency: 4 }))).toEqual(verdicts(alone));
    expect([...new Set(alone.statuses)]).toEqual(statuses);
    expect(Math.max(...batches)).toBeLessThanOrEqual(4);
  });

  it('has that many requests under way over HTTP', async () => {
    const acknowledge = acknowledger();
    const held: (() => void)[] = [];
    const url = await localServer(async (request, response) => {
      const answer = await acknowledge(request);
      if (held.unshift(() => response.end(answer)) === 4) for (const release of held.splice(0)) release();
    });
    const { statuses, notes } = await liveRun(
      'receiver',
      { url },
      { only: idsOf('duplicate/json', 'duplicate/xml', 'resend/json', 'resend/xml'), concurrency: 4 },
    );
    expect(statuses).toEqual(['pass', 'pass', 'pass', 'pass']);
    expect(notes?.join()).not.toContain('alone');
  });

  it.each(['', ' producer --file {file}'])('drives the command "adapter%s"', async (suffix) => {
    const command = nodeCommand(packagePath('dist/adapter.js')) + suffix;
    const { statuses } = await liveRun('producer', { command }, { only: idsOf('new', 'reply'), concurrency: 3 });
    expect(statuses).toEqual(['pass', 'pass', 'pass', 'pass']);
  });

  it('blames a crash only on the case that causes it', async () => {
    const command = scriptCommand(`onRequest(({ id, format }) => {
      if (format === 'xml') process.exit(3);
      setTimeout(() => console.log(JSON.stringify({ id, content: null })), 20);
    })`);
    const { statuses } = await liveRun(
      'receiver',
      { command },
      { only: idsOf('new', 'valid-after-invalid'), concurrency: 4 },
    );
    expect(statuses).toEqual(['fail', 'error', 'fail', 'error']);
  });

  it('stops for a dead system as early as one at a time does', async () => {
    const adapter = () => Promise.reject(new Error('no database'));
    expect(await liveRun('producer', { adapter }, { concurrency: 12 })).toMatchObject({
      incomplete: true,
      statuses: ['error', 'error', 'error'],
    });
  });

  it('gives up the requests that are under way when it bails', async () => {
    const adapter: Adapter = ({ format }) => (format === 'json' ? { content: null } : new Promise(() => {}));
    const { statuses } = await liveRun('receiver', { adapter }, { only, concurrency: 4, bail: true, timeout: 600 });
    expect(statuses).toEqual(['fail']);
  });
});

it('goes on past a slow item, but not without bound', async () => {
  const started: number[] = [];
  let release!: () => void;
  const slow = new Promise<void>((resolve) => (release = resolve));
  const results = inOrder(Array(100).keys(), 2, async (item) => {
    started.push(item);
    if (item === 0) await slow;
    return item;
  });
  const first = results.next();
  await setImmediate();
  expect(started).toHaveLength(16);
  release();
  const all = [(await first).value];
  for await (const item of results) all.push(item);
  expect(all).toEqual([...Array(100).keys()]);
});

describe('making cases ahead', () => {
  it('makes the next while the one before is in use, and no more once it is left', async () => {
    const made = [];
    for await (const value of madeAhead([1, 2, 3, 4], (item) => made.push(item))) {
      await expect.poll(() => made.length).toBe(value + 1);
      if (value === 2) break;
    }
    await sleep(10);
    expect(made).toEqual([1, 2, 3]);
  });

  it('goes on making while the wait lasts, up to its bound, and throws a failure in its turn', async () => {
    const made = [];
    const make = (item) => (item === 6 ? expect.fail('the sixth') : made.push(item));
    const ahead = madeAhead([1, 2, 3, 4, 5, 6, 7], make, 3);
    await ahead.next();
    await expect.poll(() => made.length, { timeout: 20_000 }).toBe(4);
    await sleep(20);
    expect(made).toHaveLength(4);
    for (const value of [2, 3, 4, 5]) expect(await ahead.next()).toEqual({ done: false, value });
    await expect(ahead.next()).rejects.toThrow('the sixth');
  });

  it("does not count the kit's own work against the system's timeout", async () => {
    const answer = withDeadline({ timeoutSeconds: 0.05 }, async () => {
      await setImmediate();
      for (const end = performance.now() + 300; performance.now() < end;);
      await sleep(5);
      return 'in time';
    });
    expect(await answer).toBe('in time');
  });
});
