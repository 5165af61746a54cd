import { describe, expect, it } from 'vitest';
import { packagePath } from '../io/package-root.js';
import { documentReleases } from '../profiles/catalogue/releases.js';
import { documentScenariosOf } from '../suites/document/scenarios.js';
import { addressOf } from '../test-support/local-server.js';
import { nodeCommand } from '../test-support/node-script.js';
import { checksOfRun } from './faulty/index.js';
import { serveHttp } from './hosts.js';
import { newReferenceSystem } from './reference.js';

async function expectAllToPass(...run: Parameters<typeof checksOfRun>) {
  const checks = await checksOfRun(...run);
  expect(checks.filter(({ status }) => status !== 'pass')).toEqual([]);
  expect(checks.length).toBeGreaterThan(0);
}

describe('the reference provider and consumer', () => {
  it.each(documentReleases.filter(({ standard }) => standard))('pass the scenarios of $id', async (release) => {
    const only = [...documentScenariosOf(release, {}).map(({ id }) => `${release.id}/${id}/`), 'random'];
    const pins = { patient: { cpr: '2509479989' } };
    const options = { seed: 1, ig: release.id, format: 'xml' as const, runs: 2, strict: true, only, ...pins };
    await expectAllToPass('producer', { adapter: newReferenceSystem() }, options);
    await expectAllToPass('receiver', { adapter: newReferenceSystem() }, options);
  });

  const adapter = nodeCommand(packagePath('dist/adapter.js'));
  const options = { seed: 1, ig: 'conditionlist', format: 'json' as const };
  it.each([
    ['producer', 'all-deleted', async () => ({ command: adapter })],
    ['producer', 'all-deleted', async () => ({ url: addressOf(await serveHttp(newReferenceSystem(), 0)) })],
    ['receiver', 'valid-after-invalid', async () => ({ command: `${adapter} consumer --file {file}` })],
    ['receiver', 'valid-after-invalid', async () => ({ url: addressOf(await serveHttp(newReferenceSystem(), 0)) })],
  ] as const)('pass as a %s in %s over a transport (%#)', async (role, id, target) => {
    await expectAllToPass(role, await target(), { ...options, only: [`/${id}/json`] });
  });
});
