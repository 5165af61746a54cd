import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listRules } from '../index.js';
import { packagePath } from '../io/package-root.js';
import { builtInReleases } from '../profiles/catalogue/releases.js';
import { allRuleIds } from '../profiles/catalogue/rules.js';
import { manualRulesOf } from '../profiles/written/of-release.js';
import { planSuite } from '../suites/live/plan.js';
import { settle } from '../suites/live/settings.js';
import { suiteRules } from '../suites/standards.js';
import { runCli } from '../test-support/command-line.js';
import { scratchFolder } from '../test-support/scratch.js';
import { releasedIds } from './released-ids.js';

// Case ids are held in generators/corpus/corpus.test.ts, which makes the whole corpus anyway.

it.each([
  ['../index.js', 'UserError createValidator listReleases listRules validate'],
  [
    '../generators/public.js',
    'brokenMessage danishText documentOrder order patient validInstance validMessage validThread',
  ],
  ['../suites/vitest/index.js', 'describeProducer describeReceiver describeValidator matchers'],
])('%s keeps its exports', async (entry, names) => {
  expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(names.split(' ')));
});

it('keeps the matchers', async () => {
  const { matchers } = await import('../suites/vitest/index.js');
  const names = ['toBeValidMedCom', 'toBreakRule', 'toFulfilOrder', 'toAcknowledge'];
  expect(Object.keys(matchers)).toEqual(expect.arrayContaining(names));
});

const [, ...commands] = readFileSync(packagePath('compatibility/flags.txt'), 'utf8').trim().split('\n');

it.each(commands)('keeps %s', (line) => {
  const words = line.split(' ');
  const flags = words.filter((word) => word.startsWith('--'));
  const command = words.slice(0, -flags.length);
  const { code, stdout } = runCli(scratchFolder(), [...command, '--help']);
  expect([code, stdout]).toEqual([0, expect.stringContaining(`Usage: ${['medcom-testkit', ...command].join(' ')}`)]);
  expect([...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag)).toEqual(
    expect.arrayContaining(flags),
  );
});

const releasesIn = (list) => [...new Set(list.flatMap(({ releases }) => releases))];
const idsIn = (list, release) => list.filter(({ releases }) => releases.includes(release)).map(({ id }) => id);

describe('rule ids', () => {
  const released = releasedIds('rule');

  it.each(releasesIn(released))('stay in %s', (release) => {
    const ids = new Set(listRules(release).map(({ id }) => id));
    expect(idsIn(released, release).filter((id) => !ids.has(id))).toEqual([]);
  });

  it('stay for the rules of no one release', () => {
    const ids = new Set([...allRuleIds(), ...[...manualRulesOf(builtInReleases), ...suiteRules].map(({ id }) => id)]);
    expect(released.filter(({ id }) => !ids.has(id))).toEqual([]);
  });
});

describe('the ids of scenarios and flows', () => {
  const released = releasedIds('check');

  it.each(releasesIn(released))('stay in %s', (ig) => {
    const missing = new Set(idsIn(released, ig));
    for (const role of ['producer', 'receiver', 'sender']) {
      const only = [...missing].filter((id) => id.startsWith(role)).map((id) => id.replace(`${role}:`, `${ig}/`));
      if (only.length === 0) continue;
      for (const { id } of planSuite(settle(role, { ig, only })).checks)
        missing.delete(id.replace(`${ig}/`, `${role}:`));
    }
    expect([...missing]).toEqual([]);
  });
});
