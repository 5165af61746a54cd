import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checksOfRun, faultySystems } from '../../adapters/faulty/index.js';
import { newReferenceSystem } from '../../adapters/reference.js';
import { corpusCases } from '../../generators/corpus/corpus.js';
import { schemaFault } from '../../io/stored/schema.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { renderReport } from '../../reports/render.js';
import { scoreOf } from '../../reports/result.js';
import { localServer } from '../../test-support/local-server.js';
import { scratchFolder } from '../../test-support/scratch.js';
import type { Adapter } from '../protocol.js';
import { replayFailure, runSuite } from './run.js';
import { readFailure } from './saved-failure.js';

const faulty = (name: string) => faultySystems.find((system) => system.name === name)!.create();

async function run(role: any, target: any, options = {}) {
  const checks: any[] = [];
  const system = typeof target === 'function' ? { adapter: target } : target;
  const summary = await runSuite(role, system, { seed: 1, ...options }, (check) => checks.push(check));
  return { ...summary, score: scoreOf(checks), checks };
}

function recording(adapter: Adapter = newReferenceSystem()) {
  const requests: any[] = [];
  return { requests, adapter: (request: any) => (requests.push(request), adapter(request)) };
}

function declining(declines: (request: any) => unknown): Adapter {
  const reference = newReferenceSystem();
  return (request) => (declines(request) ? { unsupported: true } : reference(request));
}

describe('a run', () => {
  it('sends the same bytes for the same seed, and no id twice for another', async () => {
    const sent = async (seed: number) => {
      const { requests, adapter } = recording();
      await run('receiver', adapter, { seed, only: ['parallel-replies/json'] });
      return requests.map(({ content }) => content);
    };
    const [first, again, other] = [await sent(1), await sent(1), await sent(2)];
    expect(again).toEqual(first);
    expect(new Set([...first, ...other].map((content) => JSON.parse(content).id)).size).toBe(4);
  });

  it('sends orders that follow the schema, with the pinned values', async () => {
    const { requests, adapter } = recording();
    const pins = { sender: { gln: '9521234500001', sor: '12345678901' }, patient: { cpr: '0202020000' } };
    const { score } = await run('producer', adapter, {
      ig: 'all',
      only: ['random/json', 'reply-to-forward/json'],
      runs: 6,
      pins,
    });
    expect(score).toMatchObject({ passed: 14, failed: 0, errored: 0 });
    expect(requests.flatMap((request) => schemaFault(request, 'adapter-request') ?? [])).toEqual([]);
    expect(new Set(requests.map(({ order }) => order.sender.gln))).toEqual(new Set([pins.sender.gln]));
    expect(new Set(requests.flatMap(({ order }) => order.patient?.cpr ?? []))).toEqual(new Set([pins.patient.cpr]));
  });

  it('is split by shards, with no check lost or doubled', async () => {
    const ids = async (shard?: object) =>
      (
        await run('producer', newReferenceSystem(), {
          only: ['/ok/', '/random/'],
          ig: 'acknowledgement',
          runs: 2,
          shard,
        })
      ).checks.map(({ id }) => id);
    const parts = [await ids({ index: 1, count: 2 }), await ids({ index: 2, count: 2 })];
    expect(parts.map((part) => part.length)).toEqual([2, 2]);
    expect(parts.flat().sort()).toEqual((await ids()).sort());
  });

  it('counts a case of the corpus in the tallies of a validator', async () => {
    const [first] = corpusCases(builtInRelease('acknowledgement')!);
    const { tallies, checks } = await run('validator', faulty('rejects-everything'), {
      ig: first!.ig,
      only: [first!.id],
    });
    expect(checks).toMatchObject([{ id: first!.id, status: 'fail', message: expect.stringContaining('False alarm') }]);
    expect(tallies?.byLayer).toEqual([{ layer: 'none', caught: 0, missed: 0, accepted: 0, falseAlarms: 1 }]);
  });

  it('gives up on a system that never answers', async () => {
    const result = await run('producer', () => Promise.reject(new Error('no database')));
    expect(result).toMatchObject({ incomplete: true, score: { errored: 3, passed: 0, failed: 0 } });
    expect(result.incompleteReason).toContain('no database');
  });

  it('ends in the middle of a random check when it is interrupted', async () => {
    const stopper = new AbortController();
    const { requests, adapter } = recording(() => (stopper.abort(), new Promise(() => {})));
    const result = await run('producer', adapter, { only: ['random'], signal: stopper.signal });
    expect(result).toMatchObject({ incomplete: true, checks: [] });
    expect(requests).toHaveLength(1);
  });

  it.each([
    ['producer', { only: ['repyl'] }, 'No check has "repyl" in its id. Did you mean "reply"?'],
    ['producer', { ig: 'core' }, 'defines no message'],
    ['receiver', { ig: 'acknowledgement' }, 'name a standard that is received too'],
  ])('refuses options that leave nothing to test', async (role, options, message) => {
    await expect(run(role, newReferenceSystem(), options)).rejects.toThrow(message);
  });

  it("keeps a server's echo of its credentials out of reports and saved failures", async () => {
    const url = await localServer(({ headers, url: path }, response) => {
      const echo = `${headers.authorization} ${path}`;
      if (headers.accept?.endsWith('xml')) response.writeHead(500).end(echo);
      else response.end(JSON.stringify({ resourceType: 'Bundle', type: echo }));
    });
    const failures = scratchFolder();
    const target = { url: `${url}/?key=query-s3cret`, headers: { authorization: 'Bearer header-s3cret' } };
    const result = await run('producer', target, { only: ['/new/'], failures });
    const saved = readdirSync(failures, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const written = saved.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
    const all = [await renderReport(result, 'json'), ...written].join();
    expect(result.checks.map(({ status }) => status)).toEqual(['fail', 'error']);
    expect(all).toContain('*'.repeat(20));
    expect(all).not.toContain('s3cret');
  });
});

describe('unsupported', () => {
  it.each([
    ['forwarding', ({ order }: any) => order.action === 'forward', '/forward/', ['skip', 'skip']],
    ['replies', ({ order }: any) => order.action === 'reply', '/reply/', ['fail', 'fail']],
    ['XML', ({ format }: any) => format === 'xml', '/new/', ['pass', 'skip']],
  ])('from a producer without %s', async (_, declines, only, statuses) => {
    const { checks } = await run('producer', declining(declines), { only: [only] });
    expect(checks.map(({ status }) => status)).toEqual(statuses);
  });
});

describe('a random failure', () => {
  it('shrinks to a new message of one letter, and is replayed with the same bytes', async () => {
    const failures = scratchFolder();
    const [check] = await checksOfRun(
      'producer',
      { adapter: faulty('latin-1-column') },
      { seed: 1, only: ['random/json'], failures },
    );
    const folder = dirname(check!.file!);
    const { order } = JSON.parse(readFileSync(join(folder, '1-order.json'), 'utf8'));
    expect([...order.text]).toHaveLength(1);
    expect(Object.keys(order).sort()).toEqual([
      'action',
      'author',
      'category',
      'patient',
      'receiver',
      'sender',
      'standard',
      'text',
    ]);
    expect(check!.replay).toContain(join(folder, 'failure.json'));

    const { requests, adapter } = recording(faulty('latin-1-column'));
    expect((await replayFailure(readFailure(folder), { adapter }, {})).check.findings).toMatchObject([
      { rule: 'order/text' },
    ]);
    expect(requests[0].order).toEqual(order);
    expect((await replayFailure(readFailure(folder), { adapter: newReferenceSystem() }, {})).check.status).toBe('pass');
  });

  it('is not taken for a duplicate by the receiver while it shrinks', async () => {
    const { requests, adapter } = recording(faulty('always-fatal'));
    const [check] = await checksOfRun(
      'receiver',
      { adapter },
      { seed: 1, only: ['random/json'], ig: 'hospitalnotification' },
    );
    expect(check!.message).toContain('shrunk in');
    expect(new Set(requests.map(({ content }) => content)).size).toBe(requests.length);
  });
});

describe('a saved failure', () => {
  it('names its system only where it was saved', async () => {
    const [failures, copy] = [scratchFolder(), scratchFolder()];
    const url = await localServer((_, response) => response.end('{"resourceType":"Bundle"}'));
    const [check] = await checksOfRun('producer', { url }, { only: ['/new/json'], failures });
    cpSync(dirname(check!.file!), copy, { recursive: true });
    expect(readFailure(dirname(check!.file!)).target).toEqual({ url });
    expect(readFailure(copy).target).toBeUndefined();
  });
});
