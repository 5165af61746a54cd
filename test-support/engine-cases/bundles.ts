import type { FhirObject, Resource } from '../../fhir/value.js';
import {
  composition,
  type EngineCase,
  invalid,
  narrative,
  observation,
  organization,
  patient,
  to,
  valid,
} from './case.js';

const base = 'https://a.test/';
const urn = (digit: number): string => `urn:uuid:5f0c1d7e-3b52-4c8a-9e16-a2d4b7c9e01${digit}`;

function entry(resource: Resource, more: FhirObject = {}): FhirObject {
  return { fullUrl: `${base}${resource.resourceType}/${String(resource.id)}`, resource, ...more };
}

function bundle(type: string, entries: FhirObject[], more: FhirObject = {}): Resource {
  return { resourceType: 'Bundle', type, ...(entries.length > 0 && { entry: entries }), ...more };
}

const links = (...relations: string[]): FhirObject => ({
  link: relations.map((relation) => ({ relation, url: `${base}Patient?name=a` })),
});
const found = (mode: string, resource: Resource, more?: FhirObject): FhirObject =>
  entry(resource, { search: { mode }, ...more });
const outcome = { resourceType: 'OperationOutcome', id: 'u', issue: [{ severity: 'warning', code: 'informational' }] };
const post = { request: { method: 'POST', url: 'Patient' } };
const employed = (url: string): Resource => patient({ managingOrganization: to(url) });
const valueSet = { resourceType: 'ValueSet', id: 'v', status: 'draft' };

export const bundleCases: EngineCase[] = [
  valid('pages of a search', bundle('searchset', [], links('self', 'first', 'next', 'last'))),
  valid('two related links', bundle('collection', [], links('self', 'related', 'related'))),
  invalid('two next pages', bundle('searchset', [], links('next', 'next')), 'fhir/bundle-link'),
  invalid('two self links of a history', bundle('history', [], links('self', 'self')), 'fhir/bundle-link'),
  invalid('a next page of a collection', bundle('collection', [], links('next')), 'fhir/bundle-link'),
  valid(
    'a match, an include and an outcome',
    bundle(
      'searchset',
      [found('match', patient()), found('include', organization()), found('outcome', outcome)],
      links('self'),
    ),
  ),
  valid('a result of another type and no mode', bundle('searchset', [entry(organization())], links('self'))),
  valid('a match of a search that is not given', bundle('searchset', [found('match', organization())])),
  invalid(
    'a match of another type',
    bundle('searchset', [found('match', organization())], links('self')),
    'fhir/search-result',
  ),
  invalid(
    'a match outside _type',
    bundle('searchset', [found('match', organization())], {
      link: [{ relation: 'self', url: `${base}?_type=Patient,Group` }],
    }),
    'fhir/search-result',
  ),
  invalid(
    'an include without id',
    bundle('searchset', [found('include', patient({ id: undefined }), { fullUrl: urn(1) })]),
    'fhir/search-result',
  ),
  invalid(
    'an outcome that is an Organization',
    bundle('searchset', [found('outcome', organization())]),
    'fhir/search-result',
  ),
  invalid(
    'a deletion without fullUrl in a history',
    bundle('history', [{ request: { method: 'DELETE', url: 'Patient/p' }, response: { status: '204' } }]),
    'fhir/full-url',
  ),
  valid('a transaction without fullUrls', bundle('transaction', [{ resource: patient(), ...post }])),
  invalid(
    'a reference from a request without fullUrl',
    bundle('transaction', [{ resource: employed('Organization/o'), ...post }]),
    'fhir/full-url',
  ),
  invalid(
    'an absolute one',
    bundle('batch', [{ resource: employed(`${base}Organization/o`), ...post }]),
    'fhir/full-url',
  ),
  valid(
    'a reference from a response without fullUrl',
    bundle('batch-response', [{ resource: employed('Organization/o'), response: { status: '200' } }]),
  ),
  valid(
    'a definition under its own RESTful url',
    bundle('collection', [entry({ ...valueSet, url: `${base}ValueSet/v` })]),
  ),
  invalid(
    'a definition under its own other url',
    bundle('collection', [entry({ ...valueSet, url: `${base}v` }, { fullUrl: `${base}v` })]),
    'fhir/full-url-id',
  ),
  invalid('a definition with a relative url', { ...valueSet, url: 'v' }, 'fhir/uri'),
];

function document(head: FhirObject, entries: FhirObject[] = [], more: FhirObject = {}): Resource {
  const identity = { identifier: { system: `${base}documents`, value: '1' }, timestamp: '2026-01-01T00:00:00Z' };
  return bundle('document', [entry(composition(head)), ...entries], { ...identity, ...more });
}

const section = (elements: FhirObject): FhirObject => ({ section: [{ text: narrative('a'), ...elements }] });
const binary = { resourceType: 'Binary', id: 'f', contentType: 'text/css' };
const styled = { link: [{ relation: 'stylesheet', url: 'Binary/f' }] };
const absent = to('Organization/absent');
const ofPatient = { subject: to('Patient/p') };

export const documentCases: EngineCase[] = [
  ...Object.entries({
    subject: { subject: to('Patient/absent') },
    custodian: { custodian: absent },
    attester: { attester: [{ mode: 'legal', party: absent }] },
    event: { event: [{ detail: [absent] }] },
    'section entry': section({ entry: [to(urn(1))] }),
    'author of an inner section': section(section({ author: [absent] })),
  }).map(([name, head]) => invalid(`an absent ${name}`, document(head), 'fhir/unresolved-reference')),
  valid(
    'an absent earlier document',
    document({ relatesTo: [{ code: 'replaces', targetReference: to('Composition/x') }] }),
  ),
  valid('an absent definition', document(section({ entry: [to(`${base}Questionnaire/q`)] }))),
  valid('an absent target of another entry', document(ofPatient, [entry(employed('Organization/absent'))])),
  invalid(
    'an entry under another base',
    document({ ...ofPatient, custodian: to(urn(1)) }, [
      entry(employed('Organization/o')),
      entry(organization(), { fullUrl: urn(1) }),
    ]),
    'fhir/unresolved-reference',
  ),
  valid('an entry that refers to a linked one', document(ofPatient, [entry(patient()), entry(observation(ofPatient))])),
  valid(
    "an entry at an attachment's url",
    document(ofPatient, [entry(patient({ photo: [{ url: `${base}Binary/f` }] })), entry(binary)]),
  ),
  valid('a style sheet', document({}, [entry(binary)], styled)),
  invalid('an absent style sheet', document({}, [], styled), 'fhir/bundle-link'),
  invalid(
    'two entries that refer only to each other',
    document({}, [entry(employed('Organization/o')), entry(organization())]),
    'fhir/document-entry',
    'fhir/document-entry',
  ),
  invalid(
    'a loose entry of a document in a collection',
    bundle('collection', [{ fullUrl: urn(1), resource: document({}, [entry(binary)]) }]),
    'fhir/document-entry',
  ),
];

const versions = ['1', '2'].map((versionId) => entry(organization({ meta: { versionId } })));
const parameters = (...parameter: FhirObject[]): Resource => ({ resourceType: 'Parameters', parameter });
const withContained = patient({ contained: [organization()], managingOrganization: to('#o') });
const requesting = (url: string): FhirObject[] => [entry(employed(url), post)];

export const referenceCases: EngineCase[] = [
  valid('two versions that nothing refers to', bundle('collection', versions)),
  valid('one of two versions', bundle('collection', [entry(employed('Organization/o/_history/2')), ...versions])),
  invalid(
    'either of two versions',
    bundle('collection', [entry(employed(`${base}Organization/o`)), ...versions]),
    'fhir/ambiguous-reference',
  ),
  valid(
    'a search in a transaction',
    bundle('transaction', requesting('Organization?identifier=http://a.test|1')),
    'fhir/unresolved-reference',
  ),
  valid('a search in a lone resource', employed('Organization?name=a&active=true')),
  invalid('a search without a value', bundle('transaction', requesting('Organization?name')), 'fhir/reference-format'),
  invalid(
    'a search in a collection',
    bundle('collection', [entry(employed('Organization?name=a'))]),
    'fhir/reference-format',
  ),
  valid('the name of a file in a lone resource', employed('fixtures/a.xml'), 'fhir/doubtful-reference'),
  invalid('white space in it', employed('Organization/a b'), 'fhir/reference-format'),
  valid('an absent target of a wrong type', employed('Patient/a'), 'fhir/doubtful-reference'),
  valid(
    'a wrong type without a reference',
    patient({ managingOrganization: { type: 'Patient', display: 'a' } }),
    'fhir/doubtful-reference',
  ),
  invalid(
    'a wrong type that is stated too',
    patient({ managingOrganization: { ...to('Patient/a'), type: 'Patient' } }),
    'fhir/reference-type',
  ),
  invalid(
    'a relative reference outside the entries',
    bundle('collection', [], { identifier: { assigner: absent } }),
    'fhir/unresolved-reference',
  ),
  valid(
    'an absolute one outside the entries',
    bundle('collection', [], { identifier: { assigner: to(`${base}Organization/o`) } }),
  ),
  valid(
    'a contained resource in a part of a parameter',
    parameters({ name: 'a', part: [{ name: 'b', resource: withContained }] }),
  ),
  invalid(
    'another parameter of a wrong type',
    parameters({ name: 'a', resource: employed('Observation/b') }, { name: 'b', resource: observation() }),
    'fhir/reference-type',
  ),
];
