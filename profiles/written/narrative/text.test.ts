import { describe, expect, it } from 'vitest';
import { NarrativeText } from './text.js';

const filler = '<p>Lorem ipsum dolor sit amet.</p>'.repeat(2000);

describe.each([
  ['a short narrative', ''],
  ['a long narrative', filler],
  ['a narrative with data', `<p>data: ${'QUJD'.repeat(5000)}</p>`],
])('%s', (_, padding) => {
  const narrative = (xhtml: string) => new NarrativeText(`<div>${padding}${xhtml}</div>`);

  it.each([
    ['2509479989', 'CPR: 250947-9989', true],
    ['2509479989', 'CPR: 250947-XXXX', false],
    ['+4538683868', 'Tlf. +45 38 68 38 68', true],
    ['Hej\nmed dig', '<p>Hej</p><p>med dig</p>', true],
    ['Hej\nmed dig', '<p>Hej</p>', false],
    ['a < b & "c"', 'a &lt; b &amp; &quot;c&quot;', true],
    ['Sørensen', 'S&#248;rensen', true],
    ['Sørensen', 'S&#xD8;RENSEN', true],
    ['Sørensen', 'Srensen', false],
    ['https://sor.dk/#id=1', '<a href="https://sor.dk/#id=1">SOR</a>', true],
    ['Hansen', '&#x7FFFFF; &unknown;', false],
  ])('shows %j in %j: %s', (value, xhtml, shown) => {
    expect(narrative(xhtml).hasInAnyLayout(value)).toBe(shown);
  });

  it.each([
    ['2024-05-07 18:00:00+0200', true],
    ['7. maj 2024 kl. 18', true],
    ['07.05.24', true],
    ['2023-05-07', false],
    ['id 120245', false],
    ['<a href="2024">i går</a>', false],
  ])('shows 7 May 2024 in %j: %s', (xhtml, shown) => {
    expect(narrative(xhtml).hasDate('2024-05-07T18:00:00+02:00')).toBe(shown);
  });
});

it('finds a value that is as long and unbroken as data', () => {
  const value = `Se ${'x'.repeat(9000)} her`;
  const narrative = new NarrativeText(`<div><p>${value}</p></div>`);
  expect([value, `${value}!x`].map((one) => narrative.hasInAnyLayout(one))).toEqual([true, false]);
});
