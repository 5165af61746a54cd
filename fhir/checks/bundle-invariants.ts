import type { Violation } from '../finding.js';
import { firstString, has, objects } from '../select.js';
import { type FhirObject, isObject } from '../value.js';
import { quote } from '../wording.js';

type Predicate = (node: FhirObject) => Violation | false | undefined;

function entriesHave(name: string, types: string[], needed: boolean): Predicate {
  return (bundle) => {
    const belongs = types.includes(bundle.type as string);
    const odd = objects(bundle, 'entry').find((entry) => (belongs ? needed && !has(entry, name) : has(entry, name)));
    const message = `The entry ${belongs ? 'lacks' : 'has'} "${name}", and the Bundle's type is ${quote(bundle.type)}.`;
    return odd && { message, at: { node: odd, child: name } };
  };
}

function startsWith(type: string, resourceType: string): Predicate {
  return (bundle) => {
    if (bundle.type !== type) return false;
    const first = firstString(objects(bundle, 'entry')[0], 'resource', 'resourceType');
    const message =
      first === undefined ? 'There is no first resource.' : `The first resource has the type ${quote(first)}.`;
    return (
      first !== resourceType && { message, at: { node: bundle, child: has(bundle, 'entry') ? 'entry[0]' : 'entry' } }
    );
  };
}

function repeatedFullUrl(bundle: FhirObject): Violation | false {
  if (bundle.type === 'history') return false;
  const seen = new Set<string>();
  for (const entry of objects(bundle, 'entry')) {
    if (typeof entry.fullUrl !== 'string') continue;
    const version = firstString(entry, 'resource', 'meta', 'versionId');
    const key = version === undefined ? entry.fullUrl : entry.fullUrl + version;
    if (seen.has(key)) {
      return {
        message: `An earlier entry also has the fullUrl ${quote(entry.fullUrl)}.`,
        at: { node: entry, child: 'fullUrl' },
      };
    }
    seen.add(key);
  }
  return false;
}

export const bundleInvariants = {
  'bdl-1': (node) =>
    has(node, 'total') &&
    node.type !== 'searchset' &&
    node.type !== 'history' && {
      message: `The Bundle has a total, but its type is ${quote(node.type)}.`,
      at: { node, child: 'total' },
    },
  'bdl-2': entriesHave('search', ['searchset'], false),
  'bdl-3': entriesHave('request', ['batch', 'transaction', 'history'], true),
  'bdl-4': entriesHave('response', ['batch-response', 'transaction-response', 'history'], true),
  'bdl-5': (node) =>
    !has(node, 'resource') &&
    !has(node, 'request') &&
    !has(node, 'response') && { message: 'The entry has no resource.', at: { node, child: 'resource' } },
  'bdl-7': repeatedFullUrl,
  'bdl-8': (node) =>
    typeof node.fullUrl === 'string' &&
    node.fullUrl.includes('/_history/') && {
      message: `${quote(node.fullUrl)} names a version.`,
      at: { node, child: 'fullUrl' },
    },
  'bdl-9': (node) =>
    node.type === 'document' &&
    !(isObject(node.identifier) && has(node.identifier, 'system') && has(node.identifier, 'value')) && {
      message: 'The document lacks a whole identifier.',
      at: { node, child: 'identifier' },
    },
  'bdl-10': (node) =>
    node.type === 'document' &&
    node.timestamp === undefined && { message: 'The document has no timestamp.', at: { node, child: 'timestamp' } },
  'bdl-11': startsWith('document', 'Composition'),
  'bdl-12': startsWith('message', 'MessageHeader'),
} satisfies Record<string, Predicate>;
