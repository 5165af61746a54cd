import { isCanonicalType, isResourceType } from '../base/model.js';
import { baseProfilePrefix } from '../canonical.js';
import type { Fault, FaultList } from '../faults.js';
import type { Place, Rule, Violation } from '../finding.js';
import { isAbsoluteUrl, parseRestfulUrl, type ReferenceIndex } from '../references.js';
import { baseRules } from '../rules.js';
import { firstObject, firstString } from '../select.js';
import type { FhirObject, Resource } from '../value.js';
import { listOf, quote, words } from '../wording.js';
import type { FoundReference, Tools } from './surroundings.js';

/** The type that a reference's URL names, if it names one. */
export function impliedType({ reference }: FhirObject): string | undefined {
  const type = typeof reference === 'string' ? parseRestfulUrl(reference)?.type : undefined;
  return type !== undefined && isResourceType(type) ? type : undefined;
}

export function statedType({ type }: FhirObject): string | undefined {
  return typeof type === 'string' ? type.replace(baseProfilePrefix, '') : undefined;
}

/** The entry that a reference was meant for, although R4's rules do not lead there. */
function nearTarget(url: string, from: Resource, references: ReferenceIndex): Resource | undefined {
  return references.resolveLoosely(url.replace(/\/_history\/.*/, ''), from);
}

const oneBase = "Use one base URL for all the fullUrls, or refer to the target by its entry's whole fullUrl.";

/** Says so if the Bundle has the very type and id that an absolute reference names, but under another base URL. */
function underAnotherBase(url: string, from: Resource, references: ReferenceIndex): Violation | undefined {
  const { base, type, id } = parseRestfulUrl(url) ?? {};
  const target = base && references.resolveLoosely(`${type}/${id}`, from);
  const fullUrl = target && references.fullUrlOf(target);
  const theirs = fullUrl && parseRestfulUrl(fullUrl)?.base;
  if (!theirs || theirs === base) return undefined;
  return {
    message: `The Bundle has ${type}/${id}, but under another base URL: the reference has ${quote(base)}, and the entry's fullUrl has ${quote(theirs)}.`,
    fix: oneBase,
  };
}

/** Says why a Reference in a Bundle has no target. All references to one missing entry count as one fault. */
export function danglingFault(rule: Rule, node: FhirObject, from: Resource, references: ReferenceIndex): Fault {
  const url = String(node.reference);
  const near = nearTarget(url, from, references);
  const fault: Fault = {
    rule,
    rank: 'invariant',
    place: { node },
    message: `No entry of the Bundle has a fullUrl that matches ${quote(url)}.`,
    cause: `dangling ${url}`,
    followed: [
      { node, child: 'reference' },
      ...[from, near].flatMap((resource) => fullUrlPlace(resource, references)),
      ...references.suspectsFor(url, from),
    ],
  };
  if (isAbsoluteUrl(url)) return { ...fault, ...underAnotherBase(url, from, references) };
  if (!references.entryOf(from))
    return {
      ...fault,
      message: `${quote(url)} is relative, and outside an entry there is no fullUrl to read it against.`,
    };
  const [own, theirs] = [references.fullUrlOf(from), near && references.fullUrlOf(near)];
  if (own?.startsWith('urn:')) {
    fault.message = `${quote(url)} is relative, but its entry's fullUrl is a URN, which gives it no base to start from.`;
    fault.fix = "Refer to the target by its entry's whole fullUrl.";
    fault.cause = 'relative under a URN';
  } else if (own !== undefined && !references.hasBase(from)) {
    fault.message = `${quote(url)} is relative, but its entry's fullUrl ${quote(own)} gives it no base to start from.`;
    fault.fix =
      'Write the fullUrl as https://host/path/Type/id, with only A to Z, digits and - _ . : % $ before the type.';
    fault.cause = 'relative without a base';
  } else if (theirs !== undefined && !url.includes('/_history/')) {
    fault.message = `${quote(url)} is read against its own entry's fullUrl, and so does not lead to ${quote(theirs)}.`;
    const [ownBase, theirBase] = [own, theirs].map((fullUrl) => parseRestfulUrl(fullUrl ?? '')?.base);
    if (ownBase && theirBase && ownBase !== theirBase) {
      fault.message += ' The two entries have different base URLs.';
      fault.fix = oneBase;
    }
    if (near && !theirs.startsWith('urn:') && !references.hasBase(near)) fault.cause = 'relative without a base';
  }
  return fault;
}

export function fullUrlPlace(resource: Resource | undefined, references: ReferenceIndex): Place[] {
  const node = resource && references.entryOf(resource);
  return node ? [{ node, child: 'fullUrl' }] : [];
}

/** For a type that only the reference's own text gives. */
export function doubtfulTarget(node: FhirObject, message: string): Fault {
  const followed = [{ node, child: 'reference' }];
  return { rule: baseRules['fhir/doubtful-reference'], rank: 'value', place: { node }, message, followed };
}

function checkTargetType({ node, element, target }: FoundReference, faults: FaultList): void {
  const actual = target?.resourceType ?? impliedType(node);
  const stated = statedType(node);
  const type = actual ?? stated;
  if (type === undefined || (!isResourceType(type) && (target || node.reference === undefined))) return;
  const rule = baseRules['fhir/reference-type'];
  if (element.targets && !element.targets.includes(type)) {
    const message = `The target has the type ${type}, but ${element.name} may refer to ${listOf(element.targets, 'or')}.`;
    // HL7's validator needs the target itself, or both a reference and a stated type.
    const isSure = target !== undefined || (stated !== undefined && node.reference !== undefined);
    if (isSure) faults.add(rule, 'general', { node }, message);
    else faults.report(doubtfulTarget(node, message));
  } else if (stated !== undefined && stated !== type) {
    faults.add(
      rule,
      'general',
      { node, child: 'type' },
      `The type is given as ${quote(stated)}, but the target's is ${type}.`,
    );
  }
}

function checkOneTarget({ node, resource }: FoundReference, url: string, { references, faults }: Tools): void {
  const rivals = references.rivalsFor(url, resource);
  if (!rivals) return;
  const [first, second] = rivals.slice(0, 2).map((rival) => firstString(rival, 'meta', 'versionId'));
  // Outside a history, bdl-7 reports two entries of one version.
  if (first === second && references.bundleOf(resource)?.type !== 'history') return;
  faults.report({
    rule: baseRules['fhir/ambiguous-reference'],
    rank: 'invariant',
    place: { node },
    message: `${quote(url)} fits ${rivals.length} entries of the Bundle.`,
    cause: `ambiguous ${references.fullUrlOf(rivals[0] as Resource)}`,
  });
}

/** The references of a MessageHeader and of a Composition whose targets must be in the Bundle that it heads. */
const bundledInHead: Partial<Record<string, string[]>> = {
  MessageHeader: ['focus'],
  Composition: words('subject encounter author party custodian detail focus entry'),
};

function mustResolve({ element, resource }: FoundReference, url: string, references: ReferenceIndex): boolean {
  const head = references.headerOf(resource);
  if (head === undefined) return false;
  if (!isAbsoluteUrl(url) && nearTarget(url, resource, references)) return true;
  // A definition can be fetched from its own URL.
  if (isAbsoluteUrl(url) && isCanonicalType(parseRestfulUrl(url)?.type ?? '')) return false;
  return resource === head && (bundledInHead[resource.resourceType]?.includes(element.name) ?? false);
}

/** Under a URN, HL7's validator takes `Type/id` for the entry whose URN ends in that id, and refuses another type. */
function leadsToAnotherType(url: string, from: Resource, references: ReferenceIndex): boolean {
  const { base, type, id } = parseRestfulUrl(url) ?? {};
  const [scheme] = /^urn:.*:/.exec(references.fullUrlOf(from) ?? '') ?? [];
  const target = scheme && id && !base ? references.resolve(scheme + id, from) : undefined;
  return target !== undefined && target.resourceType !== type;
}

/** A search, which the server of a transaction or batch replaces by what it finds. */
function isConditional(url: string, bundle: Resource | undefined): boolean {
  const [, type = '', query = ''] = /^(\w+)\?(.+)$/.exec(url) ?? [];
  const isAllowed = !bundle || bundle.type === 'transaction' || bundle.type === 'batch';
  return isAllowed && isResourceType(type) && query.split('&').every((part) => /^[_a-zA-Z][\w.:-]*=[^=]*$/.test(part));
}

/** Whether a reference stands in a Bundle, but in no entry with a fullUrl that it could be read against. */
function lacksBase({ node, resource }: FoundReference, url: string, references: ReferenceIndex): boolean {
  const bundle = references.bundleOf(resource);
  if (!bundle) {
    const isSigner = ['who', 'onBehalfOf'].some((name) => firstObject(resource, 'signature', name) === node);
    return resource.resourceType === 'Bundle' && !isAbsoluteUrl(url) && !isSigner && !isResponse(resource);
  }
  // Elsewhere the entry is at fault whether it has references or not.
  return (bundle.type === 'transaction' || bundle.type === 'batch') && references.fullUrlOf(resource) === undefined;
}

function isResponse({ type }: Resource): boolean {
  return type === 'transaction-response' || type === 'batch-response';
}

/** Resolves a Reference, and checks what base R4 asks of it. */
export function checkReference(found: FoundReference, tools: Tools): void {
  const { node, resource } = found;
  const { references, faults } = tools;
  found.target = references.resolve(node, resource);
  checkTargetType(found, faults);
  const url = node.reference;
  if (typeof url !== 'string' || url.startsWith('#')) return;
  if (lacksBase(found, url, references)) {
    const entry = references.entryOf(resource);
    const message = 'The entry has no fullUrl, but its resource has references.';
    if (entry) faults.add(baseRules['fhir/full-url'], 'structure', { node: entry, child: 'fullUrl' }, message);
    else faults.report(danglingFault(baseRules['fhir/unresolved-reference'], node, resource, references));
    return;
  }
  if (found.target) return checkOneTarget(found, url, tools);
  const rule = baseRules['fhir/unresolved-reference'];
  const bundle = references.bundleOf(resource);
  const hasSpace = /\s/.test(url);
  if (hasSpace || !(isAbsoluteUrl(url) || parseRestfulUrl(url) || isConditional(url, bundle))) {
    const message = `${quote(url)} is neither Type/id nor an absolute URL.`;
    // Outside a Bundle HL7's validator follows no reference, and a TestScript names its files in this way.
    const id = bundle || hasSpace || !/^[^?]*\//.test(url) ? 'fhir/reference-format' : 'fhir/doubtful-reference';
    faults.add(baseRules[id], 'value', { node, child: 'reference' }, message);
  } else if (mustResolve(found, url, references) || leadsToAnotherType(url, resource, references)) {
    faults.report(danglingFault(rule, node, resource, references));
  } else {
    const reason = underAnotherBase(url, resource, references)?.message;
    faults.notChecked(rule.id, { node }, reason ?? `The target of ${quote(url)} is not in this file.`);
  }
}
