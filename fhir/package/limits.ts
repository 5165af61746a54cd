import { baseProfilePrefix, shortName, withoutVersion } from '../canonical.js';
import { extrasOf } from '../fhirpath/invariant.js';
import { javaRegex } from '../fhirpath/java-regex.js';
import type { Invariant, InvariantContext, InvariantOutcome } from '../profile/definition.js';
import { extensions, firstString, objects, strings } from '../select.js';
import { isBindable } from '../terminology/terminology.js';
import { type FhirObject, type FhirValue, isObject } from '../value.js';
import { listOf, quote } from '../wording.js';
import { isBeyond } from './bounds.js';

interface Limit {
  /** Ends the sentence that starts with the element's id. */
  demand: string;
  isAdvice?: boolean;
  /** Whether a primitive that has only these extensions meets it. By default it does. */
  allowsOnly?(extensionUrls: string[]): boolean;

  /** Gives `true`, what the value is instead, or why that cannot be told. */
  check(value: FhirValue, context: InvariantContext): true | string | { notChecked: string };
}

function valueNamed(holder: FhirObject | undefined, prefix: string): FhirValue | undefined {
  return Object.entries(holder ?? {}).find(([name]) => name.startsWith(prefix))?.[1] ?? undefined;
}

/** R4 states some limits as extensions. */
function stated(holder: FhirValue | undefined, extension: string): FhirValue | undefined {
  return valueNamed(extensions(holder, baseProfilePrefix + extension)[0], 'value');
}

function amountOf(value: FhirValue): string {
  return isObject(value) ? `${quote(value.value)} ${String(value.code ?? value.unit ?? '')}`.trim() : quote(value);
}

function bound(limit: FhirValue, direction: -1 | 1): Limit {
  return {
    demand: `must be at ${direction < 0 ? 'least' : 'most'} ${amountOf(limit)}`,
    check(value, { type }) {
      const beyond = isBeyond(value, type, limit, direction);
      if (beyond === undefined) return { notChecked: `It cannot be compared with ${amountOf(limit)}.` };
      return !beyond || `is ${amountOf(value)}`;
    },
  };
}

function minLength(least: FhirValue): Limit {
  return {
    demand: `must have at least ${quote(least)} characters`,
    check: (value) => isObject(value) || String(value).length >= Number(least) || `has ${String(value).length}`,
  };
}

function regex(pattern: FhirValue): Limit {
  const whole = javaRegex(`\\A(?:${String(pattern)})\\z`);
  return {
    demand: `must match ${String(pattern)}`,
    check(value) {
      if (!whole) return { notChecked: 'Its regular expression needs Java.' };
      return isObject(value) || whole.test(String(value)) || `is ${quote(value)}`;
    },
  };
}

function decimalPlaces(most: FhirValue): Limit {
  return {
    demand: `may have at most ${quote(most)} decimals`,
    check(value) {
      const number = isObject(value) ? value.value : value;
      const places = typeof number === 'string' ? 0 : (/\.(\d+)/.exec(String(number))?.[1]?.length ?? 0);
      return places <= Number(most) || `has ${places}`;
    },
  };
}

function maxSize(most: FhirValue): Limit {
  return {
    demand: `may hold at most ${quote(most)} bytes`,
    check(value) {
      const data = isObject(value) ? value.data : value;
      if (typeof data !== 'string') return { notChecked: 'Its data is not in this file.' };
      const { length } = Buffer.from(data, 'base64');
      return length <= Number(most) || `holds ${length}`;
    },
  };
}

/** HL7's validator applies it only to an extensible binding, and then demands a code. */
function maxValueSet(canonical: FhirValue, strength: string | undefined): Limit | undefined {
  const url = withoutVersion(String(canonical));
  // Every snapshot repeats this one, which the base checks cover.
  if (url === 'http://hl7.org/fhir/ValueSet/all-languages') return undefined;
  return {
    demand: `must have a code from the value set ${shortName(url)}`,
    isAdvice: strength !== 'extensible',
    check: (value, context) => !isBindable(context.type) || context.memberOf(value, url) !== false || 'has none',
  };
}

/** R5's `mustHaveValue` and `valueAlternatives`, which guides state in R4 as extensions. */
function ownValue(element: FhirObject): Limit | undefined {
  const backported = (name: string): FhirObject[] =>
    extensions(element, `http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.${name}`);
  const isDemanded = backported('mustHaveValue').some(({ valueBoolean }) => valueBoolean === true);
  const alternatives = isDemanded ? [] : backported('valueAlternatives').map((one) => String(valueNamed(one, 'value')));
  if (!isDemanded && alternatives.length === 0) return undefined;
  return {
    demand: `must have ${listOf(['a value', ...alternatives.map((url) => `the extension ${url}`)], 'or')}`,
    allowsOnly: (urls) => alternatives.some((url) => urls.includes(withoutVersion(url))),
    check: () => true,
  };
}

const placesOfTargets: Partial<Record<string, string>> = {
  contained: 'a contained resource',
  bundled: 'an entry of the same Bundle',
  referenced: 'a resource that is not contained',
};

/** `bundled` alone and `contained` alone are rules of their own. */
function aggregation(modes: string[]): Limit | undefined {
  if (['bundled', 'contained'].some((only) => modes.every((mode) => mode === only))) return undefined;
  const places = modes.flatMap((mode) => placesOfTargets[mode] ?? []);
  return {
    demand: `must refer to ${listOf(places, 'or')}`,
    check(value, context) {
      const url = firstString(value, 'reference');
      if (url === undefined || modes.includes(url.startsWith('#') ? 'contained' : 'referenced')) return true;
      const isBundled = !url.startsWith('#') && modes.includes('bundled') && context.resolve(value) !== undefined;
      return isBundled || `refers to ${quote(url)}`;
    },
  };
}

/** HL7's validator does not look at it. */
function versioning(rule: string | undefined): Limit | undefined {
  if (rule !== 'specific' && rule !== 'independent') return undefined;
  return {
    demand: `should ${rule === 'specific' ? '' : 'not '}name a version of its target`,
    isAdvice: true,
    check(value) {
      const url = firstString(value, 'reference') ?? '#';
      return url.startsWith('#') || url.includes('/_history/') === (rule === 'specific') || `is ${quote(url)}`;
    },
  };
}

function canonicalTarget(profiles: string[]): Limit | undefined {
  const own = profiles.filter((url) => !url.startsWith(baseProfilePrefix));
  if (own.length === 0) return undefined;
  return {
    demand: `must name a resource that follows ${listOf(profiles.map(shortName), 'or')}`,
    check: (_, { type }) => type !== 'canonical' || { notChecked: 'The kit does not follow a canonical URL.' },
  };
}

function toInvariant(key: string, id: string, { demand, isAdvice, allowsOnly, check }: Limit): Invariant {
  return {
    key,
    severity: isAdvice ? 'warning' : 'error',
    summary: `${id} ${demand}.`,
    fix: `Change the value: it ${demand}.`,
    check(value, context): InvariantOutcome {
      const isAbsent = value === undefined || value === null;
      const outcome = isAbsent
        ? (allowsOnly?.(strings(extrasOf(context), 'extension', 'url')) ?? true) || 'has none'
        : check(value, context);
      return typeof outcome === 'string' ? { message: `${id} ${demand}, but ${outcome}.` } : outcome;
    },
  };
}

/** What an ElementDefinition demands of each value, apart from its type, pattern, binding and greatest length. */
export function limitsOf(element: FhirObject, id: string): Invariant[] {
  const given = (value: FhirValue | undefined, make: (value: FhirValue) => Limit | undefined): Limit | undefined =>
    value === undefined ? undefined : make(value);
  const typed = (code: string): FhirObject[] => objects(element, 'type').filter((type) => type.code === code);
  const limits: Record<string, Limit | undefined> = {
    'min-value': given(valueNamed(element, 'minValue'), (limit) => bound(limit, -1)),
    'max-value': given(valueNamed(element, 'maxValue'), (limit) => bound(limit, 1)),
    'min-length': given(stated(element, 'minLength'), minLength),
    regex: given(stated(element, 'regex'), regex),
    'decimal-places': given(stated(element, 'maxDecimalPlaces'), decimalPlaces),
    'max-size': given(stated(element, 'maxSize'), maxSize),
    'own-value': ownValue(element),
    'max-value-set': given(stated(element.binding, 'elementdefinition-maxValueSet'), (url) =>
      maxValueSet(url, firstString(element, 'binding', 'strength')),
    ),
    aggregation: aggregation(strings(typed('Reference'), 'aggregation')),
    versioning: versioning(firstString(typed('Reference'), 'versioning')),
    'canonical-target': canonicalTarget(strings(typed('canonical'), 'targetProfile')),
  };
  return Object.entries(limits).flatMap(([key, limit]) => (limit ? [toInvariant(key, id, limit)] : []));
}
