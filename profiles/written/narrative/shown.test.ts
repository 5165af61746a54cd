import { describe, expect, it } from 'vitest';
import { Decimal } from '../../../fhir/value.js';
import { missingFrom } from './shown.js';
import { NarrativeText } from './text.js';

const system = { url: 'urn:s', codes: new Map([['a-1', 'Label']]), designations: new Map([['a-1', ['Navn']]]) };
const definitions = { codeSystem: (url) => (url === system.url ? system : undefined) };
const file = {
  release: { definitions },
  resolve: (reference) => (reference === 'urn:uuid:alias' ? { id: 'own' } : undefined),
};
const coding = { system: 'urn:s', code: 'a-1', display: 'Given' };

function missing(element, value, div, obliged = true) {
  const [name, type] = element.split(' ');
  const search = { subject: file, resource: {}, narrative: new NarrativeText(div), obliged };
  return missingFrom({ value, type, name, holder: coding }, search);
}

describe('a value in a narrative', () => {
  // The element and its type, the value, what is missing from an empty narrative, and narratives that show it.
  const onlyWithObligations = [
    ['code code', 'a-1', 'a-1', ['A-1', 'a 1', 'given', 'label', 'navn']],
    ['status code', 'a-1', 'a-1', ['a-1']],
    ['x Coding', coding, 'a-1', ['a-1', 'Navn']],
    [
      'x CodeableConcept',
      { coding: [{ code: 'b-2' }, coding], text: 'Own words' },
      'b-2',
      ['b-2', 'Label', 'own, words'],
    ],
    ['x CodeableConcept', { text: 'Words' }, 'Words', ['Words']],
    ['x Reference', { reference: 'Patient/p1/_history/2' }, 'p1', ['p1']],
    ['reference string', 'urn:uuid:alias', 'own', ['alias', 'own']],
  ];
  const always = [
    ...['date', 'dateTime', 'instant'].map((type) => [`x ${type}`, '2024-05-01', '2024-05-01', ['1. maj 2024']]),
    ['id id', 'Ab-1', 'Ab-1', ['aB-1']],
    ['x string', 'urn:uuid:ab-cd', 'ab-cd', ['ABCD']],
    ['x Identifier', { system: 'urn:s', value: '0101900000' }, '0101900000', ['010190-0000']],
    ['x ContactPoint', { value: '20123456' }, '20123456', ['20 12 34 56']],
    ['x HumanName', { family: 'Holm' }, 'Holm', ['Holm']],
    ['x HumanName', { given: ['Ida', 'Marie'] }, 'Ida', ['Marie, Ida']],
    ['x integer', 92, '92', ['92']],
    ['x Quantity', { value: new Decimal('37.0') }, '37.0', ['37', '37,0']],
    ['x Quantity', { value: new Decimal('1e2') }, '1e2', ['100', '1e2']],
    ['extension Extension', { url: 'urn:a', valueDateTime: '2024-05-01' }, '2024-05-01', ['2024']],
  ];

  it.each([...onlyWithObligations, ...always])('%s %j', (element, value, lacking, narratives) => {
    expect(['-', ...narratives].map((div) => missing(element, value, div))).toEqual([
      lacking,
      ...narratives.map(() => undefined),
    ]);
    expect(missing(element, value, '-', false)).toBe(always.some((row) => row[1] === value) ? lacking : undefined);
  });

  it.each([
    ['system uri', 'urn:s'],
    ['display string', 'a'],
    ['data base64Binary', 'YQ=='],
    ['x boolean', true],
    ['x Quantity', { unit: 'kg' }],
    ['x Coding', { display: 'a' }],
    ['x Reference', { reference: '#a' }],
    ['x Reference', { display: 'a' }],
    ['x Address', { value: 'a' }],
    ['extension Extension', { url: 'urn:a' }],
  ])('%s %j need not be shown', (element, value) => {
    expect(missing(element, value, '-')).toBeUndefined();
  });

  it.each([
    ['status code', 'a-1', 'Given'],
    ['id id', 'a-1', 'a1'],
    ['x Reference', { reference: 'Patient/p1' }, 'P1'],
    ['x HumanName', { given: ['Ida', 'Marie'] }, 'Ida'],
  ])('%s %j is not shown by %s', (element, value, div) => {
    expect(missing(element, value, div)).toBeDefined();
  });
});

it.each([
  ['a short word after a blob', `${'A'.repeat(4000)} word ${'b '.repeat(2000)}`, true],
  ['a word before a blob', `word<${'A'.repeat(4000)}`, true],
  ['a word between blobs', `${'A'.repeat(4000)}&word&${'A'.repeat(4000)}`, true],
  ['a word at the start of a long narrative', `word ${'b '.repeat(4000)}`, true],
  ['a word in a long run of a short narrative', `${'A'.repeat(3000)}word`, true],
  ['a word in a blob', `${'A'.repeat(3000)}word${'A'.repeat(3000)}`, false],
])('%s counts: %#', (_, div, counts) => {
  expect(new NarrativeText(div).hasExactly('word')).toBe(counts);
});
