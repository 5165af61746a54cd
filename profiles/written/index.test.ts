import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../io/package-root.js';
import { envelopeRules } from '../envelope/index.js';
import { builtInReleases } from '../releases.js';
import { manualRules, writtenRules } from './index.js';

const rules = [...writtenRules, ...Object.values(envelopeRules), ...manualRules];

it('gives each rule an id of its own, and a release that it holds for', () => {
  expect(new Set(rules.map(({ id }) => id)).size).toBe(rules.length);
  expect(rules.filter((rule) => !builtInReleases.some(rule.appliesTo))).toEqual([]);
});

it('has each rule, with its source, in the manual', () => {
  const page = readFileSync(packagePath('docs/rules.md'), 'utf8');
  expect(
    rules.map(({ id }) => id.replace(/^(?:written|manual)\//, '')).filter((name) => !page.includes(`\`${name}\``)),
  ).toEqual([]);
  expect(writtenRules.filter(({ source }) => !page.includes(source!))).toEqual([]);
});
