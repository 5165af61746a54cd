import type { BaseElement } from '../../fhir/base/types.js';
import { withoutVersion } from '../../fhir/canonical.js';
import { firstString } from '../../fhir/select.js';
import { type Concept, type Terminology } from '../../fhir/terminology/terminology.js';
import type { FhirObject } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import { childViews, demandedValue, type Views } from './views.js';

/** A real code of each system that cannot be listed offline. */
const samples: Record<string, string> = {
  [systems.loinc]: '8302-2',
  [systems.snomed]: '195967001',
  [systems.ucum]: 'mg',
  [systems.mimeType]: 'text/plain',
  'urn:ietf:bcp:47': 'da',
  'urn:iso:std:iso:3166': 'DK',
  'urn:iso:std:iso:4217': 'DKK',
};

export function codeIn(system: string, terminology: Terminology): string | undefined {
  return (
    [...(terminology.codeSystem(system)?.codes.keys() ?? [])].find((code) => !code.startsWith('_')) ?? samples[system]
  );
}

/** What is known to be in a value set that cannot be listed in full. */
function someOf(url: string, terminology: Terminology, seen: string[] = []): Concept[] {
  const { include = [], imports = [] } = (!seen.includes(url) && terminology.valueSet(withoutVersion(url))) || {};
  const own = include.flatMap(({ system, codes, filtered }) =>
    (codes ?? (filtered ? [] : [codeIn(system, terminology) ?? []].flat())).map((code) => ({ system, code })),
  );
  const imported = imports.flatMap((other) => terminology.expand(other) ?? someOf(other, terminology, [...seen, url]));
  return [...own, ...imported].filter(({ system, code }) => terminology.contains(url, system, code) !== false);
}

/** The concepts that an element may have, by its profile's binding or else by R4's. */
export function conceptsFor(base: BaseElement, views: Views, terminology: Terminology): Concept[] {
  const { valueSet, strength } = views.find(({ binding }) => binding)?.binding ?? {};
  const system = demandedValue(childViews([...views, ...childViews(views, 'coding')], 'system'));
  const isBinding = strength === 'required' || strength === 'extensible';
  const lists = [
    valueSet && (terminology.expand(valueSet) ?? (isBinding ? someOf(valueSet, terminology) : [])),
    base.valueSet && terminology.expand(base.valueSet),
  ];
  const fits = (concept: Concept): boolean =>
    !concept.code.startsWith('_') && concept.system === (system ?? concept.system);
  return lists.map((list) => (list || []).filter(fits)).find(({ length }) => length > 0) ?? [];
}

/** Gives a Coding that has a display the one that its system has for the code. */
export function withOwnDisplay(coding: FhirObject, views: Views, terminology: Terminology): FhirObject {
  if (coding.display === undefined || demandedValue([...views, ...childViews(views, 'display')]) !== undefined)
    return coding;
  const own = terminology.codeSystem(firstString(coding.system) ?? '')?.codes.get(firstString(coding.code) ?? '');
  return own ? { ...coding, display: own } : coding;
}
