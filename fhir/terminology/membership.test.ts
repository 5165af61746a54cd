import { describe, expect, it } from 'vitest';
import { linesOf, testProfile } from '../../test-support/findings.js';
import { validateResource } from '../validate.js';
import { isMember, terminologyOf } from './terminology.js';

const system = (url, codes, more) => ({
  url,
  complete: true,
  codes: new Map([...codes].map((code) => [code, `The ${code}`])),
  ...more,
});
const systems = [
  system('urn:s', 'ab'),
  system('urn:any-case', 'aB', { ignoresCase: true }),
  system('urn:part', 'a', { complete: false }),
  system('urn:long', 'abcdefghijklmnopqrstuvwxyz'),
];
const whole = (name) => ({ system: `urn:${name}` });
const valueSets = {
  whole: { include: [whole('s')] },
  listed: {
    include: [
      { system: 'urn:s', codes: ['a'] },
      { system: 'urn:other', codes: ['a', 'c'] },
    ],
  },
  anyCase: { include: [whole('any-case'), whole('s')] },
  spelt: { include: [{ system: 'urn:any-case', codes: ['a'] }] },
  named: { include: [{ system: 'urn:any-case', namesEach: true }] },
  partial: { include: [whole('part'), whole('s')] },
  foreign: { include: [whole('other')] },
  filtered: { include: [{ system: 'urn:s', filtered: true }] },
  less: { include: [whole('s'), whole('any-case')], exclude: [{ system: 'urn:s', codes: ['a'] }] },
  none: { include: [whole('s')], exclude: [whole('s')] },
  lessFiltered: { include: [whole('s')], exclude: [{ system: 'urn:s', filtered: true }] },
  imports: { include: [whole('s')], imports: ['anyCase'] },
  importsOpen: { include: [], imports: ['partial'] },
  importsUnknown: { include: [], imports: ['whole', 'unknown'] },
  ring: { include: [], imports: ['ring'] },
  mime: { include: [whole('ietf:bcp:13')] },
  long: { include: [whole('long')] },
};
const definitions = {
  profile: () => undefined,
  valueSet: (url) => valueSets[url],
  codeSystem: (url) => systems.find((own) => own.url === url),
};
const terminology = terminologyOf(definitions);
const coding = (text) => ({ system: `urn:${text.split('#')[0]}`, code: text.split('#')[1] });

describe('a value set', () => {
  it.each([
    ['whole|1.0', ['a', 's#b'], ['A', 'c', 'other#a'], []],
    ['listed', ['c', 's#a', 'other#a'], ['b', 's#c'], []],
    ['anyCase', ['A', 'any-case#b'], ['s#A', 'c'], []],
    ['spelt', ['a'], ['A'], []],
    ['named', ['B'], ['b'], []],
    ['partial', ['part#a'], ['s#c'], ['c', 'part#c']],
    ['foreign', [], ['s#a'], ['other#a']],
    ['filtered', [], ['other#a'], ['s#a']],
    ['less', ['s#b', 'any-case#a'], ['s#a'], []],
    ['none', [], ['s#a'], []],
    ['lessFiltered', [], ['other#a'], ['s#a']],
    ['imports', ['s#a', 'any-case#A'], ['c'], []],
    ['importsOpen', ['s#a'], ['s#c'], ['part#c']],
    ['importsUnknown', ['s#a'], [], ['s#c']],
    ['ring', [], [], ['a']],
    ['unknown', [], [], ['a']],
    [
      'mime',
      ['text/plain', 'application/fhir+json ; charset=utf-8', 'a/b;c', 'xml', 'ttl'],
      ['pdf', 'text/', 'a b/c', 'a/b c', 'xmls'],
      [],
    ],
  ])('%s holds %j, lacks %j, and cannot tell of %j', (url, ...groups) => {
    const answers = groups.map((codes) =>
      codes.map((code) => isMember(terminology, code.includes('#') ? coding(code) : code, url)),
    );
    expect(answers).toEqual(groups.map((codes, index) => codes.map(() => [true, false, undefined][index])));
  });

  it.each([
    [{ coding: ['part#c', 's#c', 's#a'].map(coding) }, true],
    [{ coding: ['part#c', 's#c'].map(coding) }, undefined],
    [{ coding: [{ system: 'urn:part' }] }, false],
    [{ code: 'a' }, false],
    [1, false],
    [undefined, false],
  ])('answers for %j with %s', (value, expected) => {
    expect(isMember(terminology, value, 'partial')).toBe(expected);
  });

  it('is listed, each concept once, only when all of it is known', () => {
    expect(terminology.expand('imports').map(({ system: own, code, display }) => `${own} ${code} ${display}`)).toEqual([
      'urn:s a The a',
      'urn:s b The b',
      'urn:any-case a The a',
      'urn:any-case B The B',
    ]);
    expect(['partial', 'unknown'].map((url) => terminology.expand(url))).toEqual([undefined, undefined]);
  });
});

describe('a binding', () => {
  const concept = (...codings) => ({ coding: codings });

  it.each([
    ['required', 'listed', concept(coding('s#a'))],
    [
      'required',
      'listed',
      concept({ display: 'a' }, coding('s#b')),
      'The code "b" is not in the value set listed. It has a and c.',
    ],
    ['required', 'listed', concept({ code: 'c' }), 'The code "c" has no system, but belongs to urn:other.'],
    ['required', 'listed', concept(coding('x#c')), 'The code "c" has the system "urn:x", but belongs to urn:other.'],
    [
      'required',
      'listed',
      { text: 'a' },
      'There is no code, but one from the value set listed is needed. It has a and c.',
    ],
    ['required', 'long', concept(coding('x#1')), 'The code "1" is not in the value set long.'],
    ['required', 'foreign', concept(coding('x#1')), 'The code "1" is not in the value set foreign.'],
    ['required', 'foreign', concept(coding('other#1')), 'The value set foreign cannot be listed offline.'],
    ['extensible', 'listed', { text: 'a' }],
    [
      'extensible',
      'listed',
      concept({ display: 'a' }, coding('s#b')),
      'The code "b" is not in the value set listed. It has a and c.',
    ],
  ])('%s to %s, on %j', (strength, valueSet, maritalStatus, ...expected) => {
    const profiles = [testProfile('P', 'Patient', [{ id: 'Patient.maritalStatus', binding: { strength, valueSet } }])];
    const lines = linesOf(validateResource({ resourceType: 'Patient', maritalStatus }, { definitions, profiles }));
    const kind = strength === 'extensible' ? 'warning ' : expected[0]?.endsWith('offline.') ? 'not checked ' : '';
    expect(lines.filter((line) => !line.startsWith('not checked fhir/'))).toEqual(
      expected.map((message) => `${kind}P/Patient.maritalStatus/binding maritalStatus: ${message}`),
    );
  });

  it('of base R4 lists the codes', () => {
    expect(linesOf(validateResource({ resourceType: 'Patient', gender: 'M' }))).toEqual([
      'fhir/binding gender: The code "M" is not in the value set administrative-gender. It has male, female, other and unknown.',
    ]);
  });
});
