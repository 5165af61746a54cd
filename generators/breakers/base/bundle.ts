import { parseRestfulUrl } from '../../../fhir/references.js';
import type { BaseRuleId } from '../../../fhir/rules.js';
import { entryResources, firstObject, firstString, objects } from '../../../fhir/select.js';
import { clone, type FhirObject, type Resource } from '../../../fhir/value.js';
import type { Breaker, Damage, Draft } from '../breaker.js';
import { addCopy, appendValue, pointAway, referenceTo, removeElement, resourcesOf } from '../edit.js';
import { chooseObject, damageAt, type Spot } from '../spots.js';

function chooseBundle(draft: Draft, ...types: string[]): FhirObject {
  return draft.choose(resourcesOf(draft, 'Bundle').filter(({ type }) => types.includes(String(type))));
}

/** The last entries come first, since fewer references lead to them. */
function inEntry(
  rule: BaseRuleId,
  child: string,
  change: (entry: FhirObject, draft: Draft) => unknown,
  fault: string,
): Breaker {
  return {
    rule,
    apply(draft) {
      const node = draft.choose(objects(chooseBundle(draft, 'message', 'collection'), 'entry').toReversed());
      if (change(node, draft) === false) return undefined;
      return { description: `An entry ${fault}.`, at: { node, child } };
    },
  };
}

function inDocument(rule: BaseRuleId, child: string): Breaker {
  return {
    rule,
    apply(draft) {
      const node = chooseBundle(draft, 'document');
      removeElement(node, child);
      return { description: `A document has no ${child}.`, at: { node, child } };
    },
  };
}

export function moveFirstEntryLast(bundle: FhirObject): Damage | undefined {
  const [first, second, ...rest] = objects(bundle, 'entry');
  if (!first || !second) return undefined;
  bundle.entry = [second, ...rest, first];
  const type = firstString(first, 'resource', 'resourceType');
  return { description: `The ${type} is the last entry, not the first.`, at: { node: second } };
}

const withRestfulUrl =
  (change: (fullUrl: string, draft: Draft) => string) =>
  (entry: FhirObject, draft: Draft): unknown =>
    parseRestfulUrl(String(entry.fullUrl))?.base !== undefined &&
    (entry.fullUrl = change(String(entry.fullUrl), draft));

export const bundleBreakers: Breaker[] = [
  inEntry('fhir/full-url', 'fullUrl', (entry) => delete entry.fullUrl, 'has no fullUrl'),
  {
    rule: 'fhir/full-url-relative',
    apply(draft) {
      const entries = objects(chooseBundle(draft, 'message', 'collection'), 'entry');
      const [node] = entries;
      const shorten = withRestfulUrl((url) => url.split('/').slice(-2).join('/'));
      if (!node || !entries.every((entry) => shorten(entry, draft))) return undefined;
      return { description: 'Every fullUrl is relative.', at: { node, child: 'fullUrl' } };
    },
  },
  inEntry(
    'fhir/full-url-id',
    'fullUrl',
    withRestfulUrl((url, draft) => url.replace(/[^/]+$/, draft.uuid())),
    "has a fullUrl with another id than its resource's",
  ),
  inEntry(
    'bdl-8',
    'fullUrl',
    withRestfulUrl((url) => `${url}/_history/1`),
    'has a fullUrl that names a version',
  ),
  inEntry('bdl-2', 'search', (entry) => (entry.search = { mode: 'match' }), 'has "search" outside a search result'),
  inEntry(
    'bdl-3',
    'request',
    (entry) => (entry.request = { method: 'POST', url: firstString(entry, 'resource', 'resourceType') }),
    'has a request outside a batch, transaction or history',
  ),
  inEntry('bdl-4', 'response', (entry) => (entry.response = { status: '200 OK' }), 'has a response to no request'),
  {
    rule: 'bdl-1',
    apply(draft) {
      const node = chooseBundle(draft, 'message', 'collection');
      node.total = objects(node, 'entry').length;
      return { description: `A Bundle of the type ${String(node.type)} has a total.`, at: { node, child: 'total' } };
    },
  },
  {
    rule: 'bdl-5',
    apply(draft) {
      const node = { fullUrl: `urn:uuid:${draft.uuid()}` };
      appendValue(chooseBundle(draft, 'message', 'collection'), 'entry', node);
      return { description: 'An entry has a fullUrl and nothing else.', at: { node } };
    },
  },
  {
    rule: 'bdl-7',
    apply(draft) {
      const bundle = chooseBundle(draft, 'message', 'collection');
      const node = clone(draft.choose(objects(bundle, 'entry').toReversed()));
      appendValue(bundle, 'entry', node);
      return { description: 'One entry is there twice, with the same fullUrl.', at: { node } };
    },
  },
  inDocument('bdl-9', 'identifier'),
  inDocument('bdl-10', 'timestamp'),
  { rule: 'bdl-11', apply: (draft) => moveFirstEntryLast(chooseBundle(draft, 'document')) },
  { rule: 'bdl-12', apply: (draft) => moveFirstEntryLast(chooseBundle(draft, 'message')) },
  {
    rule: 'fhir/unreachable-entry',
    apply(draft) {
      const node = addCopy(draft, draft.choose(entryResources(chooseBundle(draft, 'message'), 'Organization')));
      return { description: 'The message holds an Organization that nothing refers to.', at: { node } };
    },
  },
  {
    rule: 'fhir/document-entry',
    apply(draft) {
      const bundle = chooseBundle(draft, 'document');
      const id = draft.uuid();
      const node = { resourceType: 'Organization', id, name: 'Bostedet Lærkely' };
      appendValue(bundle, 'entry', { fullUrl: `urn:uuid:${id}`, resource: node });
      return { description: 'The document holds an Organization that nothing refers to.', at: { node } };
    },
  },
  {
    rule: 'fhir/bundle-link',
    apply(draft) {
      const node = { relation: 'next', url: 'https://journal.test/fhir/Bundle?side=2' };
      appendValue(chooseBundle(draft, 'message', 'collection'), 'link', node);
      return { description: 'A Bundle that is no search result has a link to a next page.', at: { node } };
    },
  },
  {
    rule: 'fhir/search-result',
    apply(draft) {
      const collection = chooseBundle(draft, 'collection');
      const [id, outcomeId] = [draft.uuid(), draft.uuid()];
      const resource = { resourceType: 'Organization', id: outcomeId, name: 'Bostedet Lærkely' };
      const node = { fullUrl: `urn:uuid:${outcomeId}`, resource, search: { mode: 'outcome' } };
      const results = { resourceType: 'Bundle', id, type: 'searchset', entry: [node] };
      appendValue(collection, 'entry', { fullUrl: `urn:uuid:${id}`, resource: results });
      return { description: 'The outcome of a search is an Organization.', at: { node, child: 'resource' } };
    },
  },
];

function chooseLink(draft: Draft): { spot: Spot<FhirObject>; target: Resource } {
  const spot = chooseObject(draft, 'Reference', (value, { resource }) => draft.resolve(value, resource) !== undefined);
  return { spot, target: draft.resolve(spot.value, spot.resource) as Resource };
}

export const referenceBreakers: Breaker[] = [
  {
    rule: 'fhir/unresolved-reference',
    name: 'no-focus',
    apply(draft) {
      const spot = chooseObject(draft, 'Reference', (_, { label }) => label === 'MessageHeader.focus');
      pointAway(draft, spot.value);
      return damageAt(spot, 'names a resource that is not in the message');
    },
  },
  {
    rule: 'fhir/unresolved-reference',
    name: 'version',
    apply(draft) {
      if (draft.resource.type !== 'message') return undefined;
      const { spot } = chooseLink(draft);
      if (String(spot.value.reference).startsWith('urn:')) return undefined;
      spot.value.reference += '/_history/2';
      return damageAt(spot, 'names a version that its target does not have');
    },
  },
  {
    rule: 'fhir/ambiguous-reference',
    apply(draft) {
      const { spot, target } = chooseLink(draft);
      const entry = objects(draft.resource, 'entry').find(({ resource }) => resource === target);
      if (!entry || target.resourceType !== 'Organization') return undefined;
      const atVersion = (versionId: string): Resource => ({
        ...clone(target),
        meta: { ...clone(firstObject(target, 'meta')), versionId },
      });
      appendValue(draft.resource, 'entry', { ...entry, resource: atVersion('2') });
      entry.resource = atVersion('1');
      return damageAt(spot, 'names no version, but two versions of its target are in the Bundle');
    },
  },
  {
    rule: 'fhir/doubtful-reference',
    apply(draft) {
      const organization = draft.choose(resourcesOf(draft, 'Organization'));
      const node = (organization.partOf = { reference: `https://arkiv.test/fhir/Patient/${draft.uuid()}` });
      return { description: 'An Organization is part of a Patient on another server.', at: { node } };
    },
  },
  {
    rule: 'fhir/reference-format',
    apply(draft) {
      const { spot, target } = chooseLink(draft);
      spot.value.reference = target.id;
      return damageAt(spot, "gives only its target's id");
    },
  },
  {
    rule: 'fhir/reference-type',
    name: 'target',
    apply(draft) {
      const organization = draft.choose(entryResources(draft.resource, 'Organization'));
      const others = entryResources(draft.resource).filter(({ resourceType }) => resourceType !== 'Organization');
      const target = draft.choose(others.toReversed());
      const node = (organization.partOf = { reference: referenceTo(draft.resource, target) });
      return { description: `An Organization is part of a resource of the type ${target.resourceType}.`, at: { node } };
    },
  },
  {
    rule: 'fhir/reference-type',
    name: 'stated',
    apply(draft) {
      const { spot, target } = chooseLink(draft);
      spot.value.type = 'Device';
      return damageAt(spot, `gives the type Device, but its target's is ${target.resourceType}`);
    },
  },
];
