import { expect, it } from 'vitest';
import { descendant, readTree } from './tree.js';

const bulk = 'QUJD\r\n'.repeat(200_000);
const dataOf = (text) => descendant((readTree(text) as any).root, 'Data').text.replace(/\s/g, '');

it('gives large data whole, and what follows it its own place', () => {
  const text = `<a><Data>${bulk}&#13;QUJD</Data><b/></a>`;
  expect(dataOf(text) === 'QUJD'.repeat(200_001)).toBe(true);
  expect(descendant((readTree(text) as any).root, 'b').offset).toBe(text.indexOf('<b/>'));
});

it('is not misled by a tag in a comment, and places a fault after large data', () => {
  expect(dataOf(`<a><!-- <Data>${bulk} --><Data>QUJD</Data></a>`)).toBe('QUJD');
  expect(readTree(`<a><Data>${bulk}</b></a>`)).toMatchObject({ refusal: { line: 200_001 } });
});
