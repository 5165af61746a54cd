import { isResourceType } from '../base/model.js';
import type { FaultList } from '../faults.js';
import { isAbsoluteUrl, parseRestfulUrl } from '../references.js';
import { baseRules } from '../rules.js';
import { entryResources, firstString, objects } from '../select.js';
import { type FhirObject, isResource, type Resource } from '../value.js';
import { listOf, quote } from '../wording.js';

const typesWithoutFullUrl = ['transaction', 'transaction-response', 'batch', 'batch-response'];

function checkFullUrl(entry: FhirObject, bundle: Resource, faults: FaultList): void {
  const { fullUrl, resource } = entry;
  const place = { node: entry, child: 'fullUrl' };
  if (fullUrl === undefined && !typesWithoutFullUrl.some((type) => type === bundle.type)) {
    return faults.add(baseRules['fhir/full-url'], 'structure', place, 'The entry has no fullUrl.');
  }
  if (typeof fullUrl !== 'string') return;
  if (!isAbsoluteUrl(fullUrl)) {
    return faults.add(
      baseRules['fhir/full-url-relative'],
      'general',
      place,
      `The fullUrl ${quote(fullUrl)} is relative.`,
    );
  }
  if (!isResource(resource)) return;
  const { resourceType, id } = resource;
  if (resource.url === fullUrl && !parseRestfulUrl(fullUrl) && !/^http:\/\/hl7\.org\/fhir\/v[23]\//.test(fullUrl)) {
    const message = "The fullUrl is the resource's own url, but does not end in its type and id.";
    return faults.add(baseRules['fhir/full-url-id'], 'general', place, message);
  }
  if (fullUrl.startsWith('urn:') || fullUrl.endsWith(`/${resourceType}/${id}`)) return;
  const named = parseRestfulUrl(fullUrl);
  if (!named || named.version !== undefined || !isResourceType(named.type) || !isResourceType(resourceType)) return;
  const actual = id === undefined ? `a ${resourceType} without id` : `${resourceType} ${quote(id)}`;
  faults.report({
    rule: baseRules['fhir/full-url-id'],
    rank: 'general',
    place,
    message: `The fullUrl ends in ${named.type}/${named.id}, but the resource is ${actual}.`,
    followed: [{ node: resource, child: 'id' }],
  });
}

const pageLinks = ['first', 'previous', 'next', 'last'];

function checkLinks(bundle: Resource, faults: FaultList): void {
  const isPaged = bundle.type === 'searchset' || bundle.type === 'history';
  const seen = new Set<string>();
  for (const node of objects(bundle, 'link')) {
    const [relation = '', url = ''] = [firstString(node, 'relation'), firstString(node, 'url')];
    const fail = (message: string): void => faults.add(baseRules['fhir/bundle-link'], 'general', { node }, message);
    if (!isPaged && pageLinks.includes(relation)) {
      fail(`The Bundle has a link to the ${relation} page, but its type is ${quote(bundle.type)}.`);
    } else if (seen.has(relation) && (relation === 'self' || pageLinks.includes(relation))) {
      fail(`The Bundle has a ${quote(relation)} link already.`);
    } else if (relation === 'stylesheet' && bundle.type === 'document' && url !== '' && !isAbsoluteUrl(url)) {
      const isHeld = entryResources(bundle).some(({ resourceType, id }) => url === `${resourceType}/${String(id)}`);
      if (!isHeld) fail(`The style sheet ${quote(url)} is not in the document.`);
    }
    seen.add(relation);
  }
}

/** The types that the search in the self link asks for. It is empty when the link does not tell. */
function typesSought(bundle: Resource): string[] {
  const self = objects(bundle, 'link').find(({ relation }) => relation === 'self');
  const [path = '', query = ''] = (firstString(self, 'url') ?? '').split('?');
  const last = path.replace(/\/+$/, '').split('/').at(-1) ?? '';
  if (isResourceType(last)) return [last];
  return query.split('&').flatMap((part) => /^_type=(.*)/.exec(part)?.[1]?.split(/,|%2C/i) ?? []);
}

function whyNoResult(entry: FhirObject, sought: string[]): string | undefined {
  const { resource } = entry;
  const mode = firstString(entry, 'search', 'mode');
  if (!isResource(resource) || mode === undefined) return undefined;
  const type = resource.resourceType;
  if (mode === 'outcome') return type === 'OperationOutcome' ? undefined : `The outcome has the type ${type}.`;
  if (resource.id === undefined) return `The ${type} has no id.`;
  const isOther = mode === 'match' && sought.length > 0 && !sought.includes(type);
  return isOther ? `The match has the type ${type}, but the search is for ${listOf(sought, 'or')}.` : undefined;
}

function checkSearchResults(bundle: Resource, faults: FaultList): void {
  const sought = typesSought(bundle);
  for (const node of objects(bundle, 'entry')) {
    const message = whyNoResult(node, sought);
    const followed = [{ node, child: 'search' }];
    if (message)
      faults.report({
        rule: baseRules['fhir/search-result'],
        rank: 'general',
        place: { node, child: 'resource' },
        message,
        followed,
      });
  }
}

/** What R4 asks of a Bundle beyond its invariants and its references. */
export function checkBundle(bundle: Resource, faults: FaultList): void {
  for (const entry of objects(bundle, 'entry')) {
    // An entry with nothing in it breaks bdl-5.
    if (entry.resource !== undefined || entry.request !== undefined) checkFullUrl(entry, bundle, faults);
  }
  if (bundle.link !== undefined) checkLinks(bundle, faults);
  if (bundle.type === 'searchset') checkSearchResults(bundle, faults);
}
