import { isResourceType } from '../base/model.js';
import { baseProfilePrefix } from '../canonical.js';
import type { Fault, FaultList } from '../faults.js';
import type { Place, Rule, Violation } from '../finding.js';
import { isAbsoluteUrl, parseRestfulUrl, type ReferenceIndex } from '../references.js';
import { baseRules } from '../rules.js';
import type { FhirObject, Resource } from '../value.js';
import { listOf, quote } from '../wording.js';
import type { FoundReference } from './surroundings.js';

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
  }
  return fault;
}

function fullUrlPlace(resource: Resource | undefined, references: ReferenceIndex): Place[] {
  const node = resource && references.entryOf(resource);
  return node ? [{ node, child: 'fullUrl' }] : [];
}

function checkTargetType({ node, element, target }: FoundReference, faults: FaultList): void {
  const actual = target?.resourceType ?? impliedType(node);
  const stated = statedType(node);
  const type = actual ?? stated;
  if (type === undefined || (!isResourceType(type) && (target || node.reference === undefined))) return;
  const rule = baseRules['fhir/reference-type'];
  if (element.targets && !element.targets.includes(type)) {
    const message = `The target has the type ${type}, but ${element.name} may refer to ${listOf(element.targets, 'or')}.`;
    faults.add(rule, 'general', { node }, message);
  } else if (stated !== undefined && stated !== type) {
    faults.add(
      rule,
      'general',
      { node, child: 'type' },
      `The type is given as ${quote(stated)}, but the target's is ${type}.`,
    );
  }
}

/** Resolves a Reference, and checks what base R4 asks of it. */
export function checkReference(found: FoundReference, references: ReferenceIndex, faults: FaultList): void {
  const { node, element, resource } = found;
  found.target = references.resolve(node, resource);
  checkTargetType(found, faults);
  if (found.target || typeof node.reference !== 'string' || node.reference.startsWith('#')) return;
  const rule = baseRules['fhir/unresolved-reference'];
  const header = references.headerOf(resource);
  const url = node.reference;
  if (/\s/.test(url) || !(isAbsoluteUrl(url) || parseRestfulUrl(url))) {
    const message = `${quote(url)} is neither Type/id nor an absolute URL.`;
    faults.add(baseRules['fhir/reference-format'], 'value', { node, child: 'reference' }, message);
  } else if (header && ((element.name === 'focus' && resource === header) || nearTarget(url, resource, references))) {
    faults.report(danglingFault(rule, node, resource, references));
  } else {
    const reason = underAnotherBase(url, resource, references)?.message;
    faults.notChecked(rule.id, { node }, reason ?? `The target of ${quote(url)} is not in this file.`);
  }
}
