import { isPrimitiveType } from '../../../fhir/base/model.js';
import { childOccurrences, type Occurrence } from '../../../fhir/profile/occurrences.js';
import { terminologyOf } from '../../../fhir/terminology/terminology.js';
import { type FhirValue, isObject } from '../../../fhir/value.js';
import type { Draft } from '../breaker.js';
import { removeElement, replaceValue } from '../edit.js';
import { spotsOf } from '../spots.js';
import { plainValue } from './plain-value.js';

function siblingCodes(draft: Draft, { holder, name }: Occurrence): string[] {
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
  if (type === 'code') return [...siblingCodes(draft, primitive).slice(0, 4), 'andet'];
  if (value.startsWith('urn:oid:')) return [`${value}.9`];
  if (value.startsWith('http')) return [value.replace(/^https?/, (scheme) => (scheme === 'http' ? 'https' : 'http'))];
  return [plainValue(type), `${value}2`];
}

/** Gives a primitive a value that differs, and that base R4 has nothing against where one is known. */
export function changePrimitive(draft: Draft, primitive: Occurrence): FhirValue {
  const value = draft.choose(candidates(draft, primitive).filter((other) => other !== primitive.value));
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
