import { describe, expect, it } from 'vitest';
import { readDocument, writeResource } from '../document.js';

const found = (text) =>
  readDocument(text).findings.map((f) => `${f.line}:${f.column} ${f.rule} ${f.path} ${f.message}`);

describe('reading JSON', () => {
  it.each([
    ['{"a": 1,\n}', '1:8', 'there is a comma after the last item'],
    ['{"a": 1\n "b": 2}', '2:2', 'a comma is missing'],
    ['{"a": "b', '1:9', 'it ends too soon'],
    ['{"a": "b\nc"}', '1:7', 'a string is not closed on its line (a line break in a string is written \\n)'],
    ['{"a": "C:\\x"}', '1:7', 'a string has a backslash that is not doubled'],
    ['// note\n{}', '1:1', 'JSON has no comments'],
    ['{“a”: 1}', '1:2', 'U+201C is not JSON (names and strings take straight double quotes)'],
    ['{}\0\0', '1:3', 'it has zero bytes, as when a whole buffer is saved'],
    ['{}\n}', '2:1', 'there is more after the end of the value'],
  ])('names the syntax fault in %j', (text, place, cause) => {
    expect(found(text)).toEqual([`${place} fhir/json-syntax  The JSON is not well-formed: ${cause}.`]);
  });

  it.each([
    ['', '1:12000008', 'it ends too soon'],
    ['"\n"b": 1}', '2:1', 'it has something that JSON does not allow'],
  ])('names the place of a fault after a large attachment and %j', (end, place, cause) => {
    expect(found(`{"a": "${'\\/'.repeat(6e6)}${end}`)).toEqual([
      `${place} fhir/json-syntax  The JSON is not well-formed: ${cause}.`,
    ]);
  });

  it.each([
    ['', 'The file is empty.'],
    ['Hello', 'The file is neither JSON nor XML.'],
    ['"{\\"resourceType\\": 1}"', 'The file holds one string, as when a resource is serialised twice.'],
    ['[]', 'The file holds a JSON array. Save each resource in a file, or on a line, of its own.'],
    ['{"resourceType": 1}', 'The "resourceType" of the JSON object is not a string.'],
  ])('says why %j is not FHIR', (text, message) => {
    expect(found(text)).toEqual([`1:1 fhir/not-fhir  ${message}`]);
  });

  it.each([
    ['{"resourceType": "Patient", "id": "a",\n"id": "b"}', '2:1 fhir/json-repeated-key Patient.id'],
    [
      '{"resourceType": "Patient", "name": [{}, {"text": "a",\n"\\u0074ext": "b"}]}',
      '2:1 fhir/json-repeated-key Patient.name[1].text',
    ],
    ['{"resourceType": "Patient", "meta": {"id": "a"},\n"meta": {}}', '2:1 fhir/json-repeated-key Patient.meta'],
  ])('finds the repeated key in %j', (text, start) => {
    expect(found(text)).toEqual([expect.stringContaining(start)]);
  });

  it.each(['37.0', '0.10', '1e2', '1E-7', '-0', '12345678901234567890.123', '1e999', '37'])(
    'keeps the digits of %s',
    (digits) => {
      const text = `{\n  "resourceType": "Observation",\n  "valueQuantity": {\n    "value": ${digits}\n  }\n}\n`;
      const asXml = writeResource(readDocument(text).resource!, 'xml');
      expect(asXml).toContain(`<value value="${digits}"/>`);
      expect(writeResource(readDocument(asXml).resource!, 'json')).toBe(text);
    },
  );

  it.each([
    '{"resourceType": "Patient", "id": {"toString": 1}}',
    '<Patient xmlns="http://hl7.org/fhir"><id><toString/></id></Patient>',
  ])('gives values that a check can convert from %s', (text) => {
    expect(Number(readDocument(text).resource!.id)).toBeNaN();
  });

  it('locates each path, or its nearest ancestor', () => {
    const text = [
      '{"resourceType": "Patient", "id": "a\\"{[",',
      ' "name": [{"text": "a"},',
      '  {"given": ["b",',
      '   "c"], "_given": [null,',
      '    {"id": "d"}]}],',
      ' "_gender": {"id": "e"}}',
    ].join('\r\n');
    const paths = ['name[1]', 'name[1].given[1]', 'name[1].given[1].id', 'name[1].family', 'gender', 'active'];
    const places = readDocument(text).locate(paths.map((path) => `Patient.${path}`));
    expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual(['3:3', '4:4', '5:6', '3:3', '6:2', '1:1']);
  });

  it('warns once of text that was encoded twice', () => {
    const text = '{"resourceType": "Patient", "name": [{"text": "SÃ¸ren", "family": "\\u00c3†rø"}]}';
    expect(found(text)).toEqual([
      '1:39 fhir/encoded-twice Patient.name[0].text "Ã¸" looks like "ø" encoded twice. The same goes for 1 more of the values.',
    ]);
    expect(found('{"resourceType": "Patient", "name": [{"text": "SÃO PAULO, château"}]}')).toEqual([]);
  });
});
