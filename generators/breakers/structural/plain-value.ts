import { baseType, isPrimitiveType, propertyName } from '../../../fhir/base/model.js';
import type { BaseElement } from '../../../fhir/base/types.js';
import { terminologyOf } from '../../../fhir/terminology/terminology.js';
import { clone, type FhirObject, type FhirValue } from '../../../fhir/value.js';
import { xhtmlNamespace } from '../../../fhir/xml/text.js';
import { nth } from '../../../io/lists.js';
import { extensionUrls, systems } from '../../../profiles/codes/urls.js';

const time = '2025-03-31T14:05:00+02:00';
const url = 'https://journal.test/fhir/4711';
const minutes = { value: 30, system: systems.ucum, code: 'min' };

const values: Record<string, FhirValue> = {
  boolean: true,
  integer: 1,
  positiveInt: 1,
  unsignedInt: 1,
  decimal: 1,
  date: time.slice(0, 10),
  dateTime: time,
  instant: time,
  time: '14:05:00',
  uri: url,
  url,
  canonical: url,
  oid: 'urn:oid:2.999.4711',
  uuid: 'urn:uuid:5f0c1d7e-3b52-4c8a-9e16-a2d4b7c9e013',
  base64Binary: 'SGVqIQ==',
  Address: { city: 'Køge' },
  Attachment: { url, title: 'Notat' },
  CodeableConcept: { text: 'Andet' },
  Coding: { system: 'https://journal.test/fhir/CodeSystem/lokal', code: 'andet' },
  ContactPoint: { system: 'phone', value: '20000000' },
  Duration: minutes,
  Extension: { url: extensionUrls.dataAbsentReason, valueCode: 'unknown' },
  HumanName: { family: 'Kjær' },
  Identifier: { value: '4711' },
  Narrative: { status: 'additional', div: `<div xmlns="${xhtmlNamespace}">Se journalen.</div>` },
  Period: { start: time },
  Quantity: minutes,
  Reference: { display: 'Se journalen' },
  Resource: { resourceType: 'Basic', code: { text: 'Andet' } },
};

export function setPlain(holder: FhirObject, element: BaseElement): void {
  const type = nth(element.types, 0);
  const value = plainValue(type, element);
  holder[propertyName(element, type)] = element.repeats ? [value] : value;
}

/** The smallest value of a type that base R4 accepts, in `element` if one is given. */
export function plainValue(type: string, element?: BaseElement): FhirValue {
  const concept = element?.valueSet === undefined ? undefined : terminologyOf().expand(element.valueSet)?.[0];
  if (concept) return type === 'code' ? concept.code : { coding: [{ system: concept.system, code: concept.code }] };
  if (element?.name === 'contentType') return 'text/plain';
  if (element?.name === 'reference' && type === 'string') return values.uuid as string;
  const known = values[type];
  if (known !== undefined || isPrimitiveType(type)) return clone(known ?? 'andet');
  const own = (baseType(type)?.elements ?? []).filter(({ name }) => !/^(id|extension|modifierExtension)$/.test(name));
  const required = own.filter(({ min }) => min > 0);
  const node: FhirObject = {};
  for (const child of required.length > 0 ? required : own.slice(0, 1)) setPlain(node, child);
  return node;
}
