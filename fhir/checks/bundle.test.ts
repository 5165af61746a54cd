import { describe, expect, it } from 'vitest';
import { validateResource } from '../validate.js';

const uuid = (digit) => `urn:uuid:${digit.repeat(8)}-0000-4000-8000-000000000000`;

function message(): any {
  const header = {
    resourceType: 'MessageHeader',
    id: 'h',
    eventUri: 'https://a.test/event',
    source: { endpoint: 'https://a.test' },
    focus: [{ reference: 'Patient/p' }],
  };
  const patient = { resourceType: 'Patient', id: 'p', managingOrganization: { reference: 'Organization/o' } };
  const resources = [header, patient, { resourceType: 'Organization', id: 'o', name: 'O' }];
  const entry = resources.map((resource) => ({
    fullUrl: `https://a.test/${resource.resourceType}/${resource.id}`,
    resource,
  }));
  return { resourceType: 'Bundle', type: 'message', entry };
}

function found(change, options?) {
  const bundle = message();
  change(bundle.entry, bundle);
  return validateResource(bundle, options).findings.map(
    ({ rule, path, severity }) => `${severity === 'error' ? '' : '(warning) '}${rule} ${path.replace('Bundle.', '')}`,
  );
}

describe('a message Bundle', () => {
  it.each([
    ['relative references', () => {}],
    ['an absolute reference', ([header, patient]) => (header.resource.focus[0].reference = patient.fullUrl)],
    [
      'a versioned reference',
      ([header, patient]) => {
        header.resource.focus[0].reference += '/_history/2';
        patient.resource.meta = { versionId: '2' };
      },
    ],
    [
      'a URN',
      ([, patient, organization]) =>
        (organization.fullUrl = patient.resource.managingOrganization.reference = uuid('a')),
    ],
    [
      'a reference out of it',
      ([, patient]) => (patient.resource.generalPractitioner = [{ reference: 'Practitioner/x' }]),
    ],
  ])('may have %s', (_, change) => {
    expect(found(change)).toEqual([]);
  });

  it.each([
    ['bdl-12 entry[0]', (entries) => entries.reverse()],
    ['bdl-7 entry[3].fullUrl', (entries) => entries.push(structuredClone(entries[2]))],
    ['bdl-1 total', (_, bundle) => (bundle.total = 3)],
    ['bdl-3 entry[1].request', ([, patient]) => (patient.request = { method: 'GET', url: 'a' })],
    ['bdl-5 entry[3].resource', (entries) => entries.push({ fullUrl: uuid('b') })],
    ['fhir/full-url entry[1].fullUrl', ([, patient]) => delete patient.fullUrl],
    ['fhir/full-url-relative entry[1].fullUrl', ([, patient]) => (patient.fullUrl = 'Patient/p')],
    ['fhir/full-url-id entry[2].fullUrl', ([, , organization]) => (organization.resource.id = 'other')],
    ['fhir/id entry[2].resource.id', ([, , organization]) => (organization.resource.id = 'a_b')],
    [
      'fhir/unresolved-reference entry[0].resource.focus[0]',
      ([header]) => (header.resource.focus[0].reference = 'Patient/x'),
    ],
    [
      'fhir/unresolved-reference entry[0].resource.focus[0]',
      (entries) => entries.forEach((entry, index) => (entry.fullUrl = uuid(`${index}`))),
    ],
    [
      'fhir/unresolved-reference entry[1].resource.managingOrganization',
      ([, , organization]) => (organization.fullUrl = 'https://b.test/Organization/o'),
    ],
    ...['https://a.test/patient/p', 'https://a.test/Patient/p?a=b'].map((fullUrl) => [
      'fhir/unresolved-reference entry[1].resource.managingOrganization',
      ([header, patient]) => (header.resource.focus[0].reference = patient.fullUrl = fullUrl),
    ]),
    [
      'fhir/unresolved-reference entry[0].resource.focus[0]',
      (entries) => entries.forEach((entry) => (entry.fullUrl = entry.fullUrl.replace('a.test', 'køge.test'))),
    ],
    [
      'fhir/reference-type entry[1].resource.managingOrganization',
      ([, patient]) => (patient.resource.managingOrganization.reference = 'Patient/p'),
    ],
    [
      '(warning) fhir/unreachable-entry entry[2].resource',
      ([, patient]) => delete patient.resource.managingOrganization,
    ],
  ])('gives the one finding %s', (expected, change) => {
    expect(found(change)).toEqual([expected]);
  });

  it('gives a warning for a rule that is tolerated, and still follows the references', () => {
    const relative = (entries) =>
      entries.forEach((entry) => (entry.fullUrl = entry.fullUrl.replace('https://a.test/', '')));
    expect(found(relative, { tolerated: ['fhir/full-url-relative'] })).toEqual(
      [0, 1, 2].map((index) => `(warning) fhir/full-url-relative entry[${index}].fullUrl`),
    );
  });
});
