import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../io/package-root.js';
import { suiteRules } from '../../suites/standards.js';
import { envelopeRules } from '../messaging/envelope/rules.js';
import { manualRulesOf, writtenRulesOf } from '../written/of-release.js';
import { builtInReleases } from './releases.js';
import { rulesOf } from './rules.js';

const writtenRules = builtInReleases.flatMap(rulesOf).filter(({ layer }) => layer === 'written');
const rules = [...writtenRules, envelopeRules.data, ...manualRulesOf(builtInReleases)];

it.each(builtInReleases)('gives each written and manual rule of $id an id of its own', (release) => {
  const ids = [...writtenRulesOf(release), ...manualRulesOf([release])].map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
});

it('has each written rule that a suite restates', () => {
  const restated = suiteRules.flatMap(({ restates = [] }) => restates);
  expect(restated.length).toBeGreaterThan(10);
  expect(writtenRules.map(({ id }) => id)).toEqual(expect.arrayContaining(restated));
});

it('has each rule, with its source, in the manual', () => {
  const page = readFileSync(packagePath('docs/rules.md'), 'utf8');
  expect(
    rules.map(({ id }) => id.replace(/^(?:written|manual)\//, '')).filter((name) => !page.includes(`\`${name}\``)),
  ).toEqual([]);
  expect(writtenRules.filter(({ source }) => !page.includes(source!))).toEqual([]);
});
