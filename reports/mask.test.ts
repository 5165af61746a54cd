import fc from 'fast-check';
import { expect, it } from 'vitest';
import { maskCpr, masked } from './mask.js';

it.each([
  ['2509479989', '250947xxxx'],
  ['250947-9989', '250947-xxxx'],
  ['250947 9989', '250947 xxxx'],
  ['250947 – 9989', '250947 – xxxx'],
  ['25.09.47-9989', '25.09.47-xxxx'],
  ['250947&#45;9989', '250947&#45;xxxx'],
  ['250947\\u002d9989', '250947\\u002dxxxx'],
  ['CPR\\u00a02509479989', 'CPR\\u00a0250947xxxx'],
  ['250947/9989', '250947/xxxx'],
  ['25/09/47-9989', '25/09/47-xxxx'],
  ['25 09 47 99 89', '25 09 47 xxxxx'],
  ['25-09-1947-9989', '25-09-1947-xxxx'],
  ['250919479989', '25091947xxxx'],
  ['509479989', '50947xxxx'],
  ['02509479989', '0250947xxxx'],
  ['2509471EB1', '250947xxxx'],
  ['250947998', '250947xxx'],
  ['25094799891', '250947xxxxx'],
  ['out/cpr2509479989_a.json', 'out/cpr250947xxxx_a.json'],
  ['<td>2509479989</td><td>0101010000</td>', '<td>250947xxxx</td><td>010101xxxx</td>'],
])('masks %s', (text, expected) => expect(maskCpr(text)).toBe(expected));

it.each([
  ['a GLN', '5790001348120'],
  ['a SOR id', '265161000016000'],
  ['a UUID', '25094799-8912-4123-8123-2509479989ab'],
  ['a phone number', '+45 38683868'],
  ['a time', '2024-05-01T12:00:00.1234567+02:00'],
  ['a Danish date and time', '01-05-2024 12:00:00'],
  ['a SNOMED CT code', '386053000'],
  ['an OID', 'urn:oid:1.2.208.176.1.6.1.1'],
])('leaves %s alone', (_, text) => expect(maskCpr(text)).toBe(text));

it('keeps the length of any text, so that marks hold', () => {
  const text = fc.string({ unit: fc.constantFrom('0', '1', '250947', '9989', '-', ' ', 'E', '&#45;', 'æ') });
  fc.assert(
    fc.property(text, (value) => maskCpr(value).length === value.length),
    { seed: 1, numRuns: 2000 },
  );
});

it('masks a copy, and leaves a replay command runnable', () => {
  const check = { findings: [{ message: '2509479989', line: 3 }], replay: 'replay a-1234567890.json' };
  expect(masked(check)).toEqual({ ...check, findings: [{ message: '250947xxxx', line: 3 }] });
  expect(check.findings[0].message).toBe('2509479989');
});
