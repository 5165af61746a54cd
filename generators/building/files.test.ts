import { expect, it } from 'vitest';
import { tinyFile } from './files.js';

it.each([
  ['application/pdf', /^%PDF-1\.4\n.*%%EOF\n$/s],
  ['image/gif', /^GIF89a.*;$/s],
  ['image/jpeg', /^\xff\xd8\xff.*\xff\xd9$/s],
  ['image/png', /^\x89PNG\r\n.*IEND\xaeB`\x82$/s],
  ['image/tiff', /^MM\0\*/],
  ['image/bmp', /^BM/],
])('the %s file has the marks of its format', (type, marks) => {
  expect(atob(tinyFile(type))).toMatch(marks);
});

it("the PDF's cross-reference table points at its objects", () => {
  const pdf = atob(tinyFile('application/pdf'));
  const starts = [...pdf.matchAll(/(\d{10}) 00000 n/g)].map(([, offset]) => pdf.slice(Number(offset)).split('\n')[0]);
  expect(starts).toEqual(['1 0 obj', '2 0 obj', '3 0 obj', '4 0 obj', '5 0 obj']);
  expect(pdf.slice(Number(/startxref\n(\d+)/.exec(pdf)[1]))).toMatch(/^xref/);
});
