import { expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { publishedExamples } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { validateContent } from '../validate.js';
import { DocumentSet } from './document-set.js';

function example(start) {
  return JSON.parse(publishedExamples('conditionlist@1.0.1').find(({ name }) => name.includes(start)).text);
}

function setOf(files) {
  const set = new DocumentSet();
  for (const [name, file] of Object.entries(files)) {
    const { resource, release } = validateContent(writeResource(file, 'json'));
    set.add(name, resource, release);
  }
  return set;
}

const found = (files) => [...setOf(files).findings().values()].flat().map(({ rule, path }) => `${rule} ${path}`);

describePublished('a document and its metadata', () => {
  // MedCom's example leaves the authoring person out.
  const known = 'written/xds-metadata DocumentReference.author';

  it.each([
    ['content[0].attachment.title', ({ content }) => (content[0].attachment.title = 'Diagnoser')],
    ['content[0].attachment.creation', ({ content }) => (content[0].attachment.creation = '2020-01-01T10:00:00Z')],
    ['content[0].format', ({ content }) => (content[0].format.code = 'urn:ad:dk:medcom:ekg-v1.0:full')],
    ['type', ({ type }) => (type.coding[0].code = '11524-6')],
  ])('differ in %s', (path, change) => {
    const metadata = example('DocumentReference-');
    change(metadata);
    const others = found({ document: example('Bundle-23d8'), metadata }).filter((one) => one !== known);
    expect(others).toEqual([`written/xds-metadata DocumentReference.${path}`]);
  });

  it('are said not to have been compared when one is missing', () => {
    expect(setOf({ document: example('Bundle-23d8') }).notes()[0]).toContain('the XDS metadata of 1 document');
    expect(setOf({ metadata: example('DocumentReference-') }).notes()[0]).toContain('was not found');
  });

  it('may be there twice, but two documents may not share an identifier', () => {
    const [first, second] = [example('Bundle-23d8'), example('Bundle-7ffa')];
    expect(found({ first, copy: first })).toEqual([]);
    expect(found({ first, second: { ...second, identifier: first.identifier } })).toEqual([
      'written/document-identifier-reused Bundle.identifier',
    ]);
  });
});
