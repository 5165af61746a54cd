import { describe, expect, it } from 'vitest';
import { bundleOf, linesOf } from '../test-support/findings.js';
import { parseRestfulUrl, ReferenceIndex } from './references.js';
import { validateResource } from './validate.js';

const organization = (id, more) => ({ resourceType: 'Organization', id, name: 'O', ...more });

it.each([
  ['Patient/a-1.B', { type: 'Patient', id: 'a-1.B' }],
  ['http://a.test/b/Patient/a/_history/12', { base: 'http://a.test/b/', type: 'Patient', id: 'a', version: '12' }],
  ...[
    'patient/a',
    'Patient/a_b',
    'Patient/',
    `Patient/${'a'.repeat(65)}`,
    'ftp://a.test/Patient/a',
    'Patient/a/_history/',
  ].map((url) => [url, undefined]),
])('%s has the parts %j', (url, parts) => {
  expect(parseRestfulUrl(url)).toEqual(parts);
});

describe('resolving in a Bundle', () => {
  const [inner, sibling] = [organization('inner'), organization('sibling')];
  const entries = {
    own: ['https://a.test/Organization/own', organization('own', { contained: [inner, sibling] })],
    first: ['https://a.test/Organization/o', organization('o', { meta: { versionId: '1' } })],
    second: ['https://a.test/Organization/o', organization('o', { meta: { versionId: '2' } })],
    far: ['http://b.test/Organization/far', organization('far')],
    urn: ['urn:a', organization('urn')],
    misnamed: ['https://a.test/Device/d', organization('misnamed')],
    oddId: ['https://a.test/Organization/a_b', organization('a_b')],
    noType: ['https://a.test/Other/a', organization('a')],
    oddBase: ['https://a.test/æ/Organization/b', organization('b')],
    bare: [undefined, organization('bare')],
  };
  const bundle = {
    resourceType: 'Bundle',
    entry: [{}, ...Object.values(entries).map(([fullUrl, resource]) => ({ fullUrl, resource }))],
  };
  const named = {
    inner,
    sibling,
    bundle,
    ...Object.fromEntries(Object.entries(entries).map(([name, [, resource]]) => [name, resource])),
  };
  const index = new ReferenceIndex(bundle);
  const nameOf = (resource) => resource && Object.keys(named).find((name) => named[name] === resource);

  it.each([
    ['own', 'Organization/o', 'first', 'first'],
    ['own', 'Organization/o/_history/2', 'second', undefined],
    ['own', 'Organization/o/_history/3', undefined, undefined],
    ['own', 'Organization/none/_history/1', undefined, undefined],
    ['own', 'Organization/far', undefined, 'far'],
    ['own', 'http://b.test/Organization/far', 'far', 'far'],
    ['own', 'urn:a', 'urn', 'urn'],
    ['own', '#inner', 'inner', 'inner'],
    ['own', '#', undefined, undefined],
    ['far', 'Organization/far', 'far', 'far'],
    ['first', '#inner', undefined, undefined],
    ['inner', '#', 'own', 'own'],
    ['inner', '#sibling', 'sibling', 'sibling'],
    ['inner', 'Organization/o', 'first', 'first'],
    ['misnamed', 'Organization/o', 'first', 'first'],
    ['oddId', 'Organization/o', 'first', 'first'],
    ['urn', 'Organization/o', undefined, 'first'],
    ['noType', 'Organization/o', undefined, 'first'],
    ['oddBase', 'Organization/b', undefined, 'oddBase'],
    ['bare', 'urn:a', 'urn', 'urn'],
    ['bundle', 'urn:a', 'urn', 'urn'],
    ['own', 5, undefined, undefined],
  ])('from %s, %s leads to %s, and in FHIRPath to %s', (from, reference, strictly, loosely) => {
    for (const given of [reference, { reference }]) {
      expect([index.resolve(given, named[from]), index.resolveLoosely(given, named[from])].map(nameOf)).toEqual([
        strictly,
        loosely,
      ]);
    }
  });

  it('answers anew when a Reference has changed, or stands elsewhere', () => {
    const node = { reference: 'Organization/o' };
    const answers = [index.resolve(node, named.own), index.resolve(node, named.far)];
    node.reference = 'urn:a';
    expect([...answers, index.resolve(node, named.far), index.resolve(node, {})].map(nameOf)).toEqual([
      'first',
      undefined,
      'urn',
      undefined,
    ]);
  });

  it('knows nothing of a stranger', () => {
    const questions = ['bundleOf', 'entryOf', 'headerOf', 'fullUrlOf', 'containerOf', 'hasBase'];
    expect(questions.filter((question) => index[question]({}))).toEqual([]);
  });

  it('suspects the entry whose fullUrl ends as the reference does, or else one that has none', () => {
    const entry = [{ fullUrl: 'x/a', resource: organization('a') }, { fullUrl: 'b' }, {}];
    const root = { resourceType: 'Bundle', entry };
    const suspects = (url) => new ReferenceIndex(root).suspectsFor(url, root);
    expect(['y/z/a', 'y/b', 'c'].map(suspects)).toEqual([
      [{ node: entry[0], child: 'fullUrl' }],
      [{ node: entry[1] }],
      [{ node: entry[2] }],
    ]);
  });

  it('finds what a resource in Parameters contains', () => {
    const resource = organization('o', { contained: [inner] });
    expect(
      new ReferenceIndex({ resourceType: 'Parameters', parameter: [{ resource }] }).resolve('#inner', resource),
    ).toBe(inner);
  });
});

describe('a Reference', () => {
  const lone = (reference) =>
    linesOf({ findings: validateResource({ resourceType: 'Patient', generalPractitioner: [reference] }).findings });
  const wrongType = (type) =>
    `warning fhir/doubtful-reference generalPractitioner[0]: The target has the type ${type}, but generalPractitioner may refer to Organization, Practitioner or PractitionerRole.`;

  it.each([
    [{ reference: 'Organization/a', type: 'http://hl7.org/fhir/StructureDefinition/Organization' }],
    [{ reference: 'Other/a' }],
    [{ type: 'Other' }],
    [{ type: 'Device' }, wrongType('Device')],
    [{ reference: 'https://a.test/Device/a' }, wrongType('Device')],
    [
      { reference: 'Organization/a', type: 'Practitioner' },
      `fhir/reference-type generalPractitioner[0].type: The type is given as "Practitioner", but the target's is Organization.`,
    ],
    ...['a', 'urn:a b'].map((reference) => [
      { reference },
      `fhir/reference-format generalPractitioner[0].reference: "${reference}" is neither Type/id nor an absolute URL.`,
    ]),
  ])('%j', (reference, ...expected) => {
    expect(lone(reference)).toEqual(expected);
  });

  function inMessage(change, type = 'message') {
    const header = {
      resourceType: 'MessageHeader',
      id: 'h',
      eventUri: 'urn:a',
      source: { endpoint: 'urn:a' },
      focus: [{ reference: 'https://a.test/Organization/a' }],
    };
    const bundle = bundleOf(
      type,
      header,
      organization('a', { partOf: { reference: 'Organization/b' } }),
      organization('b'),
    );
    change(...bundle.entry);
    return validateResource(bundle);
  }
  const moveTo = (fullUrl) => (header, a) => (header.resource.focus[0].reference = a.fullUrl = fullUrl);
  const lost = 'fhir/unresolved-reference entry[1].resource.partOf';
  const loose =
    'warning fhir/unreachable-entry entry[2].resource: No chain of references links this Organization to the MessageHeader.';

  it.each([
    [
      'a missing focus',
      (header) => (header.resource.focus = [{ reference: 'urn:x' }, { reference: 'urn:x' }, { reference: 'urn:y' }]),
      'fhir/unresolved-reference entry[0].resource.focus[0]: No entry of the Bundle has a fullUrl that matches "urn:x".',
      'fhir/unresolved-reference entry[0].resource.focus[2]: No entry of the Bundle has a fullUrl that matches "urn:y".',
    ],
    [
      'a URN as base',
      moveTo('urn:a'),
      `${lost}: "Organization/b" is relative, but its entry's fullUrl is a URN, which gives it no base to start from.`,
    ],
    [
      'no base',
      moveTo('https://a.test/a'),
      `${lost}: "Organization/b" is relative, but its entry's fullUrl "https://a.test/a" gives it no base to start from.`,
    ],
    [
      'another base',
      moveTo('https://b.test/Organization/a'),
      `${lost}: "Organization/b" is read against its own entry's fullUrl, and so does not lead to "https://a.test/Organization/b". The two entries have different base URLs.`,
    ],
    [
      'a focus under another base',
      (header) => (header.resource.focus[0].reference = 'https://b.test/Organization/a'),
      `fhir/unresolved-reference entry[0].resource.focus[0]: The Bundle has Organization/a, but under another base URL: the reference has "https://b.test/", and the entry's fullUrl has "https://a.test/".`,
    ],
    [
      'another version',
      (_, a) => (a.resource.partOf.reference += '/_history/12'),
      `${lost}: No entry of the Bundle has a fullUrl that matches "Organization/b/_history/12".`,
    ],
    [
      'a target without fullUrl',
      (_, a, b) => delete b.fullUrl,
      'fhir/full-url entry[2].fullUrl: The entry has no fullUrl.',
    ],
    [
      'a source without fullUrl',
      (header) => {
        delete header.fullUrl;
        header.resource.focus[0].reference = 'Organization/a';
      },
      'fhir/full-url entry[0].fullUrl: The entry has no fullUrl.',
    ],
    [
      'a target elsewhere',
      (_, a) => (a.resource.partOf.reference = 'Organization/c'),
      loose,
      'not checked fhir/unresolved-reference entry[1].resource.partOf: The target of "Organization/c" is not in this file.',
    ],
    [
      'a link that runs backwards',
      (_, a, b) => {
        delete a.resource.partOf;
        b.resource.partOf = { reference: 'Organization/a' };
      },
    ],
    [
      'a link from a contained resource',
      (_, a) =>
        Object.assign(a.resource, {
          contained: [organization('c', { partOf: a.resource.partOf })],
          partOf: { reference: '#c' },
        }),
    ],
  ])('in a message with %s', (_, change, ...expected) => {
    expect(linesOf(inMessage(change))).toEqual(expected);
  });

  it.each([
    ['urn:a', "Refer to the target by its entry's whole fullUrl."],
    [
      'https://a.test/a',
      'Write the fullUrl as https://host/path/Type/id, with only A to Z, digits and - _ . : % $ before the type.',
    ],
  ])('says once how to mend the relative references under %s', (fullUrl, fix) => {
    const { findings } = inMessage((header) => {
      header.fullUrl = fullUrl;
      header.resource.focus = [{ reference: 'Organization/a' }, { reference: 'Organization/b' }];
    });
    expect(findings).toMatchObject([{ rule: 'fhir/unresolved-reference', fix }]);
  });

  it('may lead out of a collection, whose entries need no links', () => {
    expect(inMessage((header) => (header.resource.focus[0].reference = 'urn:x'), 'collection').findings).toEqual([]);
  });
});
