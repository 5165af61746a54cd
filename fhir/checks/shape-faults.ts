import { closest, didYouMean } from '../../io/suggest.js';
import { resourceTypeNames } from '../base/model.js';
import type { BaseElement, BaseType } from '../base/types.js';
import type { FaultList } from '../faults.js';
import type { Place } from '../finding.js';
import { baseRules } from '../rules.js';
import { Decimal, type FhirObject, type FhirValue, isObject } from '../value.js';
import { capitalise, listOf, quote } from '../wording.js';
import type { PropertyPlan, TypePlan } from './plan.js';

const expectations: Record<PropertyPlan['kind'], string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  extras: 'an object with its id and extensions',
  object: 'a group of elements',
  resource: 'a resource',
};

const usualChildren: Partial<Record<string, string>> = {
  Reference: 'reference',
  Identifier: 'value',
  Quantity: 'value',
  Coding: 'code',
  CodeableConcept: 'coding',
};

const mostChoicesListed = 12;
/** No datatype has more elements. */
const mostNamesCompared = 40;

function describe(value: FhirValue): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'a group of elements';
  if (typeof value === 'number' || value instanceof Decimal) return `the number ${quote(value)}`;
  return typeof value === 'string' ? `the text ${quote(value)}` : String(value);
}

function howToWrite({ type, kind, element }: PropertyPlan): string | undefined {
  if (kind === 'boolean') return 'Write true or false in lower case, and in JSON without quotes.';
  if (kind === 'number') return 'Write it like 37.5 or 37, with no comma or unit, and in JSON without quotes.';
  if (kind === 'string' && element.valueSet !== undefined)
    return "Write the code as text, not as an enum's number or an object.";
  if (kind === 'string') return 'Write it as text: between quotes in JSON, and in the "value" attribute in XML.';
  const usualChild = usualChildren[type];
  return usualChild && `Put the value one level down, in the ${type}'s "${usualChild}".`;
}

export function reportWrongKind(faults: FaultList, place: Place, value: FhirValue, property: PropertyPlan): void {
  const { name, kind } = property;
  if (value === null) return faults.add(baseRules['fhir/null'], 'shape', place, `The element ${name} is null.`);
  const message = `The element ${name} is ${describe(value)}, but must be ${expectations[kind]}.`;
  faults.add(baseRules['fhir/value-type'], 'shape', place, message, howToWrite(property));
}

function reportUntypedChoice(
  faults: FaultList,
  node: FhirObject,
  key: string,
  owner: string,
  choice: BaseElement,
): void {
  const names = choice.types.map((type) => key + capitalise(type));
  const examples = names.length > mostChoicesListed ? [`${key}String`, `${key}Reference`] : names;
  faults.report({
    rule: baseRules['fhir/unknown-element'],
    rank: 'shape',
    place: { node, child: key },
    message: `${owner} has no element ${quote(key)}: the name must end in the value's type.`,
    fix: `Add the type to the name, as in ${listOf(examples, 'or')}.`,
    explains: { node, child: choice.name },
  });
}

/** A value that has none of its type's elements was most likely meant for another type. */
function isOfAnotherType(node: FhirObject, { kind, properties }: BaseType): boolean {
  if (kind !== 'datatype') return false;
  let count = 0;
  for (const name in node)
    if (node[name] !== undefined && (properties.has(name) || ++count > mostNamesCompared)) return false;
  return count > 1;
}

export function reportUnknownElement(faults: FaultList, node: FhirObject, key: string, { type }: TypePlan): void {
  const choice = type.elements.find(({ name }) => name === `${key}[x]`);
  if (choice) return reportUntypedChoice(faults, node, key, type.name, choice);
  const meant = closest(
    key,
    [...type.properties.keys()].filter((name) => node[name] === undefined),
  );
  if (meant === undefined && isOfAnotherType(node, type)) {
    const message = `${type.name} has no element ${quote(key)}, nor any of the others here.`;
    const isReported = faults.faults.at(-1)?.place.node === node;
    if (!isReported)
      faults.add(baseRules['fhir/unknown-element'], 'shape', { node, child: key.slice(0, 200) }, message);
    return;
  }
  const element = meant === undefined ? undefined : type.properties.get(meant)?.element;
  faults.report({
    rule: baseRules['fhir/unknown-element'],
    rank: 'shape',
    // No element has a name near this long, and a path is searched step by step.
    place: { node, child: key.slice(0, 200) },
    message: `${type.name} has no element ${quote(key)}.${meant === undefined ? '' : ` Did you mean "${meant}"?`}`,
    explains: element && { node, child: element.name },
  });
}

export function reportUnknownResource(faults: FaultList, node: FhirObject): void {
  const { resourceType } = node;
  const hint = typeof resourceType === 'string' ? didYouMean(resourceType, resourceTypeNames()) : '';
  const message =
    resourceType === undefined
      ? 'The resource has no resourceType.'
      : `FHIR R4 has no resource ${quote(resourceType)}.${hint}`;
  faults.add(baseRules['fhir/unknown-resource'], 'shape', { node }, message);
}

export function reportMissing(
  faults: FaultList,
  node: FhirObject,
  { type, properties }: TypePlan,
  missingBits: number,
): void {
  const missing = new Set(
    [...properties.values()].filter(({ bit }) => bit & missingBits).map(({ element }) => element.name),
  );
  for (const child of missing) {
    faults.add(
      baseRules['fhir/required'],
      'structure',
      { node, child },
      `${type.name}.${child} is missing.`,
      `Add ${child}.`,
    );
  }
}

/** Called when an element has been met before, which is also so for a primitive with extras. */
export function checkOneChoice(
  faults: FaultList,
  node: FhirObject,
  { properties }: TypePlan,
  { element }: PropertyPlan,
): void {
  const given = Object.keys(node).flatMap((key) => properties.get(key) ?? []);
  const names = [...new Set(given.filter((property) => property.element === element).map(({ name }) => name))];
  if (names.length < 2) return;
  const message = `The element ${element.name} is given as ${listOf(names, 'and')}.`;
  faults.add(baseRules['fhir/choice'], 'shape', { node, child: names[1] }, message);
}
