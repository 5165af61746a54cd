import type { Violation } from '../finding.js';
import { baseRules } from '../rules.js';
import type { invariantRules } from '../rules/invariants.js';
import { firstObject, firstString, has, objects, strings } from '../select.js';
import { type FhirObject, isObject } from '../value.js';
import { quote } from '../wording.js';
import { compareDateTimes } from './dates.js';
import { expressionCheck } from './expressions.js';
import type { Surroundings, TypeCheck } from './surroundings.js';

/** Gives what is wrong, or nothing when the invariant holds. */
type Predicate = (node: FhirObject, around: Surroundings) => Violation | false | undefined;

const ucum = 'http://unitsofmeasure.org';

function fault(node: FhirObject, child: string | undefined, message: string): Violation {
  return { message, at: { node, child } };
}

function hasValue(node: FhirObject): boolean {
  for (const name in node) if (name.startsWith('value') || name.startsWith('_value')) return true;
  return false;
}

/** Whether a Condition's status of that name has one of these codes from R4's system for it. */
function hasStatus(node: FhirObject, name: 'clinicalStatus' | 'verificationStatus', ...codes: string[]): boolean {
  const own = `http://terminology.hl7.org/CodeSystem/condition-${name === 'clinicalStatus' ? 'clinical' : 'ver-status'}`;
  return objects(node, name, 'coding').some(({ system, code }) => system === own && codes.includes(String(code)));
}

function needs(given: string, needed: string): Predicate {
  return (node) =>
    has(node, given) && !has(node, needed) && fault(node, needed, `There is ${given}, but no ${needed}.`);
}

function needsOneOf(...names: string[]): Predicate {
  return (node) =>
    !names.some((name) => has(node, name)) && fault(node, undefined, `It has none of ${names.join(', ')}.`);
}

function notNegative(name: string): Predicate {
  return (node) => Number(node[name]) < 0 && fault(node, name, `The ${name} is ${quote(node[name])}.`);
}

function notHome(name: string): Predicate {
  return (node) => {
    const home = objects(node, name).find(({ use }) => use === 'home');
    return home && fault(home, 'use', `The ${name} has the use "home".`);
  };
}

function ucumUnit(node: FhirObject): Violation | false {
  if (has(node, 'value') && !has(node, 'code'))
    return fault(node, 'code', 'There is a value, but no code for its unit.');
  return has(node, 'system') && node.system !== ucum && fault(node, 'system', `${quote(node.system)} is not UCUM.`);
}

function periodOrder(node: FhirObject): Violation | false {
  const { start, end } = node;
  if (typeof start !== 'string' || typeof end !== 'string') return false;
  const order = compareDateTimes(start, end);
  if (order === undefined)
    return fault(node, 'end', `It cannot be told whether ${quote(start)} is before ${quote(end)}.`);
  return order > 0 && fault(node, 'end', `The period ends at ${quote(end)}, before its start at ${quote(start)}.`);
}

function rangeOrder(node: FhirObject, { faults }: Surroundings): Violation | false {
  const [low, high] = [firstObject(node, 'low'), firstObject(node, 'high')];
  if (!low || !high) return false;
  const blank = [low, high].find(({ value }) => value === undefined);
  if (blank) return fault(blank, 'value', 'Without a value, it cannot be told whether the low is below the high.');
  if (low.code !== high.code && low.system === ucum && high.system === ucum) {
    faults.notChecked('rng-2', { node }, 'The low and the high have different units.');
    return false;
  }
  if (low.code !== high.code || low.unit !== high.unit) return fault(node, 'high', 'The low has another unit.');
  return (
    Number(low.value) > Number(high.value) && fault(node, 'low', `${quote(low.value)} is above ${quote(high.value)}.`)
  );
}

function componentRepeatsCode(node: FhirObject): Violation | false | undefined {
  const codesOf = (holder: FhirObject): string[] =>
    objects(holder, 'code', 'coding').map((coding) => JSON.stringify(coding));
  if (!has(node, 'component') || !hasValue(node)) return false;
  const own = new Set(codesOf(node));
  const same = objects(node, 'component').find((component) => codesOf(component).some((code) => own.has(code)));
  return same && fault(same, 'code', 'The component has the same code as its observation, which has a value too.');
}

function entriesHave(name: string, types: string[], needed: boolean): Predicate {
  return (bundle) => {
    const belongs = types.some((type) => type === bundle.type);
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

const bundleInvariants = {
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

const predicates: Partial<Record<keyof typeof invariantRules, Predicate>> = {
  ...bundleInvariants,
  'ext-1': (node) =>
    hasValue(node) === (node.extension !== undefined) &&
    fault(
      node,
      undefined,
      `The extension has ${hasValue(node) ? 'both a value and' : 'neither a value nor'} extensions.`,
    ),
  'ref-1': (node, { references, resource }) =>
    typeof node.reference === 'string' &&
    node.reference.startsWith('#') &&
    !references.resolve(node, resource) &&
    fault(node, 'reference', `No contained resource answers to ${quote(node.reference)}.`),
  'att-1': needs('data', 'contentType'),
  'cpt-2': needs('value', 'system'),
  'qty-3': needs('code', 'system'),
  'sqty-1': (node) => has(node, 'comparator') && fault(node, 'comparator', 'This quantity must be exact.'),
  'per-1': periodOrder,
  'rng-2': rangeOrder,
  'rat-1': (node, around) =>
    needs('numerator', 'denominator')(node, around) || needs('denominator', 'numerator')(node, around),
  'age-1': (node) =>
    ucumUnit(node) || (Number(node.value) <= 0 && fault(node, 'value', `The age is ${quote(node.value)}.`)),
  'cnt-3': (node) =>
    ucumUnit(node) ||
    (has(node, 'code') && node.code !== '1' && fault(node, 'code', `The unit is ${quote(node.code)}.`)) ||
    (quote(node.value).includes('.') && fault(node, 'value', `The count is ${quote(node.value)}.`)),
  'dis-1': ucumUnit,
  'drt-1': (node, around) => has(node, 'code') && (needs('code', 'value')(node, around) || ucumUnit(node)),
  'exp-1': needsOneOf('expression', 'reference'),
  'tim-1': needs('duration', 'durationUnit'),
  'tim-2': needs('period', 'periodUnit'),
  'tim-4': notNegative('duration'),
  'tim-5': notNegative('period'),
  'tim-6': needs('periodMax', 'period'),
  'tim-7': needs('durationMax', 'duration'),
  'tim-8': needs('countMax', 'count'),
  'tim-9': (node) =>
    has(node, 'offset') &&
    (!has(node, 'when') || strings(node, 'when').some((when) => /^C[MDV]?$/.test(when))) &&
    fault(node, 'offset', 'The offset has no event to count from.'),
  'tim-10': (node) => has(node, 'timeOfDay') && has(node, 'when') && fault(node, 'when', 'There is a timeOfDay too.'),
  'cmp-1': needsOneOf('text', 'entry', 'section'),
  'cmp-2': (node) => has(node, 'emptyReason') && has(node, 'entry') && fault(node, 'emptyReason', 'There are entries.'),
  'con-1': needsOneOf('summary', 'assessment'),
  'con-2': needsOneOf('code', 'detail'),
  'con-4': (node) =>
    Object.keys(node).some((name) => /^_?abatement/.test(name)) &&
    !hasStatus(node, 'clinicalStatus', 'inactive', 'remission', 'resolved') &&
    fault(node, 'clinicalStatus', 'The condition has abated, but is not inactive, in remission or resolved.'),
  'con-5': (node) =>
    has(node, 'clinicalStatus') &&
    hasStatus(node, 'verificationStatus', 'entered-in-error') &&
    fault(node, 'clinicalStatus', 'The condition was entered in error.'),
  'ctm-1': (node, { references, resource }) => {
    const type = has(node, 'onBehalfOf') ? references.resolve(node.member, resource)?.resourceType : undefined;
    return (
      type !== undefined && type !== 'Practitioner' && fault(node, 'onBehalfOf', `The member has the type ${type}.`)
    );
  },
  'md-1': (node) =>
    has(node, 'max') &&
    !/^(?:\*|\+?0*[1-9]\d*)$/.test(firstString(node, 'max') ?? '') &&
    fault(node, 'max', `The max is ${quote(node.max)}.`),
  'obs-3': needsOneOf('low', 'high', 'text'),
  'obs-6': (node) =>
    has(node, 'dataAbsentReason') && hasValue(node) && fault(node, 'dataAbsentReason', 'There is a value.'),
  'obs-7': componentRepeatsCode,
  'org-1': needsOneOf('identifier', 'name'),
  'org-2': notHome('address'),
  'org-3': notHome('telecom'),
  'pat-1': needsOneOf('name', 'telecom', 'address', 'organization'),
};

/** The elements in which a fault says it better. */
const restsOn: Partial<Record<string, string[]>> = { 'bdl-5': ['resource'], 'ext-1': ['value[x]'] };

/** These leave a reference without a target, which explains what else fails for lack of it. */
const causes = ['ref-1', 'bdl-5'];

/** The check for one of R4's invariants. Those of the types in messages and documents have a predicate, for speed. */
export function invariantCheck(type: string, key: string): TypeCheck {
  const predicate = predicates[key as keyof typeof predicates];
  if (!predicate) return expressionCheck(type, key);
  const rule = baseRules[key as keyof typeof predicates];
  return (node, around) => {
    const violation = predicate(node, around);
    if (!violation) return;
    const { message, at: place = { node } } = violation;
    // A Bundle's invariants look only at its type and its entries' own elements.
    const isOfBundle = key.startsWith('bdl');
    const followed = (restsOn[key] ?? (isOfBundle ? ['type'] : [])).map((child) => ({ node, child }));
    const rank = causes.includes(key) ? 'general' : 'invariant';
    around.faults.report({ rule, rank, place, message, scope: isOfBundle ? undefined : { node }, followed });
  };
}
