import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/scratch.js';
import { expandPatterns } from './patterns.js';

const names = ['out/b.json', 'out/a.json', 'out/c.xml', 'out/deep/d.json', 'å (x86)/[1] e.json', 'out/.hidden.json'];

it.each([
  ['out/*.json', ['out/a.json', 'out/b.json']],
  ['out/?.xml', ['out/c.xml']],
  ['out/**/*.json', ['out/a.json', 'out/b.json', 'out/deep/d.json']],
  ['out/d*', ['out/deep/']],
  ['å (x86)/[1]*', ['å (x86)/[1] e.json']],
  ['* (x86)/*.json', ['å (x86)/[1] e.json']],
  ['out/*.zip', ['out/*.zip']],
  ['none/*.json', ['none/*.json']],
  ['out/a.json/*', ['out/a.json/*']],
])('expands %s', (pattern, expected) => {
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, ''])));
  expect(expandPatterns([join(folder, pattern)])).toEqual(expected.map((name) => join(folder, name)));
});
