import { expect, it } from 'vitest';
import { writeResource } from '../fhir/document.js';
import { specimens } from '../test-support/specimen.js';
import { validateContent } from './validate.js';

const segment = (m) => m.one('Communication').payload[0];
const timeOf = (m) => segment(m).extension.find(({ valueDateTime }) => valueDateTime);
const category = (m) => m.one('Communication').category[0].coding[0];
const entryOf = (m, type) => m.bundle.entry.find(({ resource }) => resource.resourceType === type);
const retype = (node, from, to, value) => Object.assign(node, { [from]: undefined, [to]: value });

it.each([
  ['a value of another type', (m) => retype(timeOf(m), 'valueDateTime', 'valueAddress', { a: 1, b: 2 }), /\/type$/],
  ['a misspelt extension', (m) => (timeOf(m).url += 's'), /extension:date\/min$/],
  ['an absent target of a wrong type', (m) => (m.header.sender.reference = 'Patient/a'), /sender\/bundled$/],
  ['a wrong target', (m) => (m.earlier[0].target = [m.header.sender]), /target\/target$/],
  ['a space before a reference', (m) => (m.header.sender.reference = ' Organization/a'), /reference-format$/],
  ['a coding without its code', (m) => delete category(m).code, /coding\.code\/min$/],
  ['a space in a code', (m) => (category(m).code += ' '), /^fhir\/code$/],
  ['a second category', (m) => m.one('Communication').category.push({ text: 'a' }), /category\/max$/],
  ['an unknown use', (m) => (m.header.destination[0].extension[0].valueCoding.code = 'a'), /destination\/closed$/],
  ['the type of a document', (m) => (m.bundle.type = 'document'), /type\/pattern$/],
  ['no fullUrl', (m) => delete entryOf(m, 'Patient').fullUrl, /^fhir\/full-url$/],
  ['an id that the fullUrl lacks', (m) => (m.one('Patient').id = 'a'), /^fhir\/full-url-id$/],
  [
    'the elements of another type',
    (m) => (m.one('Patient').address = [{ system: 'a', value: 'b' }]),
    /unknown-element$/,
  ],
])('gives one finding for %s', (_, edit, rule) => {
  const message = specimens({ ig: 'carecommunication@5.0.2', actions: ['new', 'reply'], category: 'nursing' }).at(-1);
  edit(message);
  const { findings } = validateContent(writeResource(message.bundle, 'json'));
  expect(findings.map((finding) => finding.rule)).toEqual([expect.stringMatching(rule)]);
});
