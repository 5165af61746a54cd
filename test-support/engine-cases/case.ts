import { baseProfilePrefix } from '../../fhir/canonical.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { xhtmlNamespace } from '../../fhir/xml/text.js';

/** A small input with its right result. `npm run engine-cases` holds each verdict against HL7's validator. */
export interface EngineCase {
  title: string;
  resource: Resource;
  /** The rule of each error. A profile's structural rule is given by its last part, as in `min`. */
  errors: string[];
  /** A rule that must warn, or be listed as not checked. */
  remark?: string;
  /** Why HL7's validator gives another verdict. */
  unlikeHl7?: string;
}

export function valid(title: string, resource: Resource, remark?: string): EngineCase {
  return { title, resource, errors: [], remark };
}

export function invalid(title: string, resource: Resource, ...errors: string[]): EngineCase {
  return { title, resource, errors };
}

export const r4 = (name: string): string => baseProfilePrefix + name;
export const guideBase = 'https://guide.test/fhir/';
export const ucum = 'http://unitsofmeasure.org';
export const amount = (value: number, code: string): FhirObject => ({ value, unit: code, system: ucum, code });
export const to = (reference: string): FhirObject => ({ reference });

export function narrative(markup: string): FhirObject {
  return { status: 'generated', div: `<div xmlns="${xhtmlNamespace}">${markup}</div>` };
}

export const patient = (elements: FhirObject = {}): Resource => ({ resourceType: 'Patient', id: 'p', ...elements });

export function organization(elements: FhirObject = {}): Resource {
  return { resourceType: 'Organization', id: 'o', name: 'a', ...elements };
}

export function observation(elements: FhirObject = {}): Resource {
  return { resourceType: 'Observation', id: 'b', status: 'final', code: { text: 'a' }, ...elements };
}

export function composition(elements: FhirObject = {}): Resource {
  const required = { status: 'final', type: { text: 'a' }, date: '2026', author: [{ display: 'a' }], title: 'a' };
  return { resourceType: 'Composition', id: 'c', ...required, ...elements };
}

/** The StructureDefinitions that the cases have made, which together are their guide. */
export const definitions: Resource[] = [];

/** Adds a profile to the guide, and gives its URL. A row is named by its id without the type, which is empty for the root. */
export function define(type: string, rows: Record<string, FhirObject>, more: FhirObject = {}): string {
  const id = `p${definitions.length}`;
  const url = `${guideBase}StructureDefinition/${id}`;
  const all = type === 'Extension' ? withUrl(rows, url) : rows;
  const element = Object.entries(all).map(([tail, row]) => {
    const elementId = tail === '' ? type : `${type}.${tail}`;
    return { id: elementId, path: elementId.replace(/:[^.]+/g, ''), sliceName: /:([^.]+)$/.exec(tail)?.[1], ...row };
  });
  definitions.push({
    resourceType: 'StructureDefinition',
    id,
    url,
    name: id.toUpperCase(),
    status: 'draft',
    fhirVersion: '4.0.1',
    kind: ['Extension', 'Quantity'].includes(type) ? 'complex-type' : 'resource',
    abstract: false,
    type,
    baseDefinition: r4(type),
    derivation: 'constraint',
    differential: { element },
    ...more,
  });
  return url;
}

/** A differential is in the order of the elements, in which the url comes before the value. */
function withUrl({ 'value[x]': value, ...parts }: Record<string, FhirObject>, url: string): Record<string, FhirObject> {
  return { ...parts, url: { fixedUri: url }, ...(value && { 'value[x]': value }) };
}

export function following(url: string, resource: Resource): Resource {
  return { ...resource, meta: { profile: [url] } };
}
