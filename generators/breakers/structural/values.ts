import { isPrimitiveType, propertyName } from '../../../fhir/base/model.js';
import type { BaseElement } from '../../../fhir/base/types.js';
import { baseProfilePrefix, shortName } from '../../../fhir/canonical.js';
import { typeNamesOf } from '../../../fhir/profile/compile.js';
import { childOccurrences, type Occurrence, placeOf } from '../../../fhir/profile/occurrences.js';
import { firstString, strings } from '../../../fhir/select.js';
import { type Concept, terminologyOf } from '../../../fhir/terminology/terminology.js';
import { Decimal, type FhirValue, isObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import type { Damage, Draft, Site } from '../breaker.js';
import { removeElement, replaceValue } from '../edit.js';
import type { Misspelling } from '../misspellings.js';
import { spotsOf } from '../spots.js';
import { codedAs } from './example.js';
import { plainValue } from './plain-value.js';

export function siblingCodes(draft: Draft, { holder, name }: Occurrence): string[] {
  const terminology = terminologyOf(draft.release.definitions);
  if (name === 'code' && typeof holder?.system === 'string') {
    return [...(terminology.codeSystem(holder.system)?.codes.keys() ?? [])];
  }
  const base = spotsOf(draft).find((spot) => spot.holder === holder && spot.name === name)?.property.element;
  return base?.valueSet === undefined ? [] : (terminology.expand(base.valueSet) ?? []).map(({ code }) => code);
}

function candidates(draft: Draft, primitive: Occurrence): FhirValue[] {
  const { value, type } = primitive;
  if (typeof value === 'boolean') return [!value];
  if (typeof value !== 'string') return [Number(value) + 1];
  if (primitive.name === 'language') return ['en', 'da'];
  if (type === 'code') return [...siblingCodes(draft, primitive).slice(0, 4), 'andet'];
  if (value.startsWith('urn:oid:')) return [`${value}.9`];
  if (value.startsWith('http')) return [value.replace(/^https?/, (scheme) => (scheme === 'http' ? 'https' : 'http'))];
  return [plainValue(type), `${value}2`];
}

/** Gives a primitive a value that differs, and that base R4 has nothing against where one is known. */
export function changePrimitive(draft: Draft, primitive: Occurrence, misspell?: Misspelling): FhirValue {
  const others = misspell ? strings(primitive.value).map(misspell) : candidates(draft, primitive);
  const value = draft.choose(others.filter((other) => other !== primitive.value && other !== ''));
  replaceValue(primitive, value);
  if (primitive.name === 'code' && primitive.holder) removeElement(primitive.holder, 'display');
  return value;
}

/** The primitives in a value that a fixed value or pattern speaks of. */
export function statedPrimitives(occurrence: Occurrence, stated: FhirValue | undefined): Occurrence[] {
  if (isPrimitiveType(occurrence.type))
    return occurrence.value === stated || typeof stated === 'object' ? [occurrence] : [];
  return Object.entries(isObject(stated) ? stated : {}).flatMap(([name, below]) =>
    childOccurrences(occurrence, name).flatMap((child) =>
      [below].flat().flatMap((item) => statedPrimitives(child, item)),
    ),
  );
}

/** Replaces a value with one of another type that R4 allows. Gives its JSON name. */
export function changeType(draft: Draft, value: Occurrence, base: BaseElement, unwanted: string[]): string {
  const others = base.types.filter((type) => !unwanted.includes(type));
  const type = draft.choose(others.includes('string') ? ['string'] : others.slice(0, 3));
  const name = propertyName(base, type);
  if (name === value.name) replaceValue(value, plainValue(type));
  else if (value.holder) {
    removeElement(value.holder, value.name);
    value.holder[name] = plainValue(type);
  }
  return name;
}

export const wrongType: SiteBreaker = (site, draft) => {
  const { element, holder } = site;
  if (!element.base) return undefined;
  const child = changeType(draft, chooseValue(site, draft), element.base, typeNamesOf(element));
  return {
    description: `${element.id} is given as ${child}, a type that is not allowed.`,
    at: { node: holder, child },
  };
};

export const wrongValue: SiteBreaker = (site, draft) => {
  const { id, fixed, pattern, base } = site.element;
  const value = chooseValue(site, draft);
  // Changing the value that picks a slice only leaves the slice, but a fixed value may have no extension either.
  const takesExtension = isPrimitiveType(value.type) && value.index === undefined && !base?.attribute;
  if (fixed !== undefined && takesExtension && draft.choose([false, true])) {
    site.holder[`_${value.name}`] = {
      extension: [{ url: `${baseProfilePrefix}originalText`, valueString: 'Fast værdi' }],
    };
    return { description: `${id} has an extension, which a fixed value may not have.`, at: placeOf(value) };
  }
  const primitives = statedPrimitives(value, fixed ?? pattern);
  const primitive = draft.choose([...primitives.filter(({ name }) => name === 'code'), ...primitives]);
  const changed = changePrimitive(draft, primitive);
  const subject = isPrimitiveType(value.type) ? id : `The ${primitive.name} of ${id}`;
  return { description: `${subject} is ${quote(changed)}, not ${quote(primitive.value)}.`, at: placeOf(primitive) };
};

export const tooLong: SiteBreaker = (site, draft) => {
  const { id, maxLength = 0 } = site.element;
  const value = chooseValue(site, draft);
  const length = maxLength + 1;
  const text = String(value.value);
  replaceValue(
    value,
    typeof value.value === 'string' ? text.padEnd(length, '0') : new Decimal('1'.padEnd(length, '0')),
  );
  return { description: `${id} has ${length} characters, one more than it may.`, at: placeOf(value) };
};

export const foreignCode: Concept = { system: 'https://journal.test/fhir/CodeSystem/lokal', code: 'lokal' };
const mediaTypes = 'http://hl7.org/fhir/ValueSet/mimetypes';
const mediaType: Concept = { system: 'urn:ietf:bcp:13', code: 'application/zip' };

/** HL7's shared code systems start the codes that only group others with an underscore. */
const isUsable = ({ code }: Concept): boolean => !code.startsWith('_');

/** A real code that the value set leaves out comes first: it breaks the binding and nothing else. */
export const wrongCode: SiteBreaker = (site, draft) => {
  const { id, binding, base } = site.element;
  if (!binding) return undefined;
  const terminology = terminologyOf(draft.release.definitions);
  const coded = chooseValue(site, draft);
  const isPlain = isPrimitiveType(coded.type);
  const system = firstString(coded.value, 'system') ?? firstString(coded.value, 'coding', 'system');
  const siblings = [...(terminology.codeSystem(system ?? '')?.codes.keys() ?? [])].map((code) => ({ system, code }));
  const allowedByBase = base?.valueSet === mediaTypes ? [mediaType] : terminology.expand(base?.valueSet ?? '');
  const isOutside = (concept: Partial<Concept>): concept is Concept =>
    terminology.contains(binding.valueSet, isPlain ? undefined : concept.system, concept.code ?? '') === false;
  const real = [...(allowedByBase ?? []), ...siblings].filter(isOutside).filter(isUsable).slice(0, 3);
  const madeUpCode = coded.name === 'language' ? 'en' : coded.type === 'uri' ? foreignCode.system : foreignCode.code;
  const madeUp = { ...foreignCode, code: madeUpCode };
  const concept = draft.choose([...real, madeUp, ...(system === undefined ? [] : [{ ...foreignCode, system }])]);
  const value = codedAs(coded.type, concept);
  // Where a Coding must have a display, its lack would be reported instead.
  if (isObject(value) && site.element.children.some(({ name, min }) => name === 'display' && min > 0))
    value.display = concept.display ?? 'Lokal kode';
  const isQuantity = isObject(coded.value) && isObject(value) && !coded.type.startsWith('Cod');
  replaceValue(coded, isQuantity ? Object.assign(coded.value as object, value) : value);
  const description = `${id} has the code "${concept.code}", which is not in ${shortName(binding.valueSet)}.`;
  return { description, at: placeOf(coded) };
};

/** Breaks one kind of structural rule at one site. */
export type SiteBreaker = (site: Site, draft: Draft) => Damage | undefined;

export function chooseValue({ values }: Site, draft: Draft): Occurrence {
  return draft.choose(values.filter(({ value }) => value !== undefined).toReversed());
}
