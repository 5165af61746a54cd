import fc from 'fast-check';
import { expect, it } from 'vitest';
import { maskCpr, masked, maskName } from './mask.js';

it.each([
  ['2509479989', '250947xxxx'],
  ['250947-9989', '250947-xxxx'],
  ['250947 9989', '250947 xxxx'],
  ['250947 – 9989', '250947 – xxxx'],
  ['250947  9989', '250947  xxxx'],
  ['250947\t9989', '250947\txxxx'],
  ['250947\\t9989', '250947\\txxxx'],
  ['250947:9989', '250947:xxxx'],
  ['250947\u00ad9989', '250947\u00adxxxx'],
  ['250947&shy;9989', '250947&shy;xxxx'],
  ['250947-\r\n      9989', '250947-\r\n      xxxx'],
  ['<td>250947</td><td class="a">9989</td>', '<td>250947</td><td class="a">xxxx</td>'],
  ['250947-&lt;br/&gt;9989', '250947-&lt;br/&gt;xxxx'],
  ['250947\\u003Cbr/\\u003E9989', '250947\\u003Cbr/\\u003Exxxx'],
  ['25.09.47: 9989', '25.09.47: xxxx'],
  ['250947998920260105', '250947xxxx20260105'],
  ['202601051015002509479989', '20260105101500250947xxxx'],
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

it('masks base64 that holds a number, wherever it was cut', () => {
  for (const lead of ['', 'a', 'ab']) {
    const data = Buffer.from(`${lead}CPR 250947-9989 Testesen`).toString('base64').replaceAll('=', '');
    for (const cut of [0, 1, 2, 3]) expect(maskCpr(`"${data.slice(cut)}"`)).toMatch(/^"x+"$/);
  }
});

it('masks a number that is broken over two source lines', () => {
  const excerpt = [{ text: '<p>250947-' }, { text: '  9989</p>' }];
  expect(masked({ excerpt }).excerpt).toEqual([{ text: '<p>250947-' }, { text: '  xxxx</p>' }]);
});

it.each([
  ['2509479989001.json', '250947xxxx001.json'],
  ['1709479989.json', '170947xxxx.json'],
  ['1766170001-2509479989.json', '1766170001-250947xxxx.json'],
  ['msg-1766170001.json'],
  ['20260105101500.json'],
  ['20260105101500123.json'],
  ['25094799-8912-4123-8123-250947998912.json'],
])('shows the name %s', (name, shown = name) => {
  expect([maskName(name), maskName(shown)]).toEqual([shown, shown]);
});
