import { expect, it } from 'vitest';
import { terminologyOf } from './terminology.js';

const system = 'https://journal.test/colours';

it.each([
  ['takes in the whole system', { system }, true],
  ['names each code', { system, namesEach: true }, false],
  ['lists its codes', { system, codes: ['red'] }, false],
])('judges a code in another case where a value set %s', (_, include, expected) => {
  const terminology = terminologyOf({
    profile: () => undefined,
    valueSet: (url) => ({ url, include: [include] }),
    codeSystem: (url) => ({ url, complete: true, ignoresCase: true, codes: new Map([['red', 'Red']]) }),
  });
  expect(['red', 'RED'].map((code) => terminology.contains('a', system, code))).toEqual([true, expected]);
});
