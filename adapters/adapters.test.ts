import { describe, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../io/package-root.js';
import { messageReleases } from '../profiles/catalogue/releases.js';
import { asArgument } from '../suites/live/saved-failure.js';
import { scenariosOf } from '../suites/standards.js';
import { addressOf } from '../test-support/local-server.js';
import { nodeCommand } from '../test-support/node-script.js';
import { scratchFolder } from '../test-support/scratch.js';
import { catchBug, checksOfRun, faultySystems } from './faulty/index.js';
import { serveFolders, serveHttp } from './hosts.js';
import { newReferenceSystem } from './reference.js';

const adapter = nodeCommand(packagePath('dist/adapter.js'));
const serve = async () => addressOf(await serveHttp(newReferenceSystem(), 0));

function folders() {
  const target = { inbox: scratchFolder(), outbox: scratchFolder() };
  const stopper = new AbortController();
  const serving = serveFolders(newReferenceSystem(), target.inbox, target.outbox, stopper.signal);
  onTestFinished(() => (stopper.abort(), serving));
  return target;
}

const transports = {
  'a long-lived command': async () => ({ command: adapter }),
  'a command a file': async (role: string) => ({
    command: `${adapter} ${role} --file {file} --state ${asArgument(scratchFolder())}`,
  }),
  HTTP: async () => ({ url: await serve() }),
  folders: async () => folders(),
  'the example bridge': async () => ({
    command: `${nodeCommand(packagePath('adapters/examples/bridge.mjs'))} ${await serve()}`,
  }),
};

const samples = {
  producer: { only: ['reply-to-everything'] },
  receiver: { only: ['resend-invalid/xml', 'acknowledgement-ok/json'] },
  validator: { only: ['random'], ig: 'acknowledgement', runs: 4 },
};

async function expectAllToPass(...run: Parameters<typeof checksOfRun>) {
  const checks = await checksOfRun(...run);
  expect(checks.filter(({ status }) => status !== 'pass')).toEqual([]);
  expect(checks.length).toBeGreaterThan(1);
}

describe('the reference systems', () => {
  const common = ['a long-lived command', 'a command a file', 'HTTP'] as const;
  it.each([
    ...common.flatMap((transport) =>
      (['producer', 'receiver', 'validator'] as const).map((role) => [role, transport] as const),
    ),
    ['receiver', 'folders'],
    ['producer', 'the example bridge'],
    ['receiver', 'the example bridge'],
  ] as const)('pass as a %s over %s', async (role, transport) => {
    await expectAllToPass(role, await transports[transport](role), { seed: 1, ...samples[role] });
  });

  it.each(['a long-lived command', 'HTTP'])('pass as a sender over %s', async (transport) => {
    await expectAllToPass('sender', await transports[transport]('sender'), { only: ['transient-then-ok'] });
  });

  it('pass with envelopes in folders', async () => {
    await expectAllToPass('receiver', folders(), { seed: 1, envelope: true, strict: true, ...samples.receiver });
  });

  it('pass every scenario of every release as a producer, written rules included', async () => {
    const only = [
      ...messageReleases.flatMap((release) => scenariosOf(release).map(({ id }) => id)),
      'random',
      'threads-in-turn',
    ];
    await expectAllToPass(
      'producer',
      { adapter: newReferenceSystem() },
      { seed: 1, ig: 'all', format: 'xml', runs: 3, strict: true, only },
    );
  });

  it.each([
    ['producer', 'carecommunication', 'xml'],
    ['producer', 'acknowledgement', 'json'],
    ['producer', 'hospitalnotification', 'json'],
    ['producer', 'homecareobservation', 'json'],
    ['receiver', 'carecommunication', 'json'],
    ['receiver', 'hospitalnotification', 'xml'],
    ['receiver', 'homecareobservation', 'json'],
  ] as const)('pass every variation as a %s of %s in %s', { timeout: 300_000 }, async (role, ig, format) => {
    const only = ['variation', 'mixed-dialects', 'conversation', 'other-format'];
    await expectAllToPass(role, { adapter: newReferenceSystem() }, { seed: 1, ig, format, runs: 4, maxSize: 1, only });
  });

  it('pass the flows of every release as a receiver', async () => {
    const only = ['new', 'duplicate', 'resend', 'reused-bundle-id', 'late-reply', 'parallel-replies', 'late-admission'];
    await expectAllToPass('receiver', { adapter: newReferenceSystem() }, { seed: 1, ig: 'all', format: 'json', only });
  });
});

describe('the faulty systems', () => {
  it.each(faultySystems)('$name fails $check', async (system) => {
    expect(await catchBug(system, { seed: 1, runs: 10 })).toMatchObject({ id: system.check, status: 'fail' });
  });

  it('are at least 20 producers and receivers', () => {
    expect(faultySystems.filter(({ role }) => role !== 'validator').length).toBeGreaterThanOrEqual(20);
  });
});
