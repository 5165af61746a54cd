import fc from 'fast-check';
import { baseType, jsonKindOf, resourceTypeNames } from '../../fhir/base/model.js';
import type { BaseProperty, BaseType } from '../../fhir/base/types.js';
import { numberOf } from '../../fhir/reading.js';
import type { FhirObject, FhirValue, Resource } from '../../fhir/value.js';

const awkward = fc.constantFrom(...'aæ"\'<>&\\\n\r\t \u0085\u00a0\u2028😀', '\r\n', '&amp;', ']]>', 'true', '1.0');
const text = fc.string({ unit: awkward, minLength: 1, maxLength: 6 });
const primitives = {
  string: text,
  boolean: fc.boolean(),
  number: fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,20})?([eE][+-]?\d{1,3})?$/).map(numberOf),
};
const xhtmlPiece = fc.constantFrom(
  'æ',
  ' ',
  '\n',
  '\r\n',
  '&amp;',
  '&#xA;',
  '<br/>',
  "<p class='a'> b </p>",
  '<!-- c -->',
);
const xhtml = fc
  .array(xhtmlPiece)
  .map((pieces) => `<div xmlns="http://www.w3.org/1999/xhtml">${pieces.join('')}</div>`);

function typeOf(name: string): BaseType {
  return baseType(name) as BaseType;
}

/** Primitives, of which some have only an id or extensions, as the two lists that JSON keeps. */
function primitiveOf({ name, type, element }: BaseProperty, depth: number): fc.Arbitrary<FhirObject> {
  const value: fc.Arbitrary<FhirValue> = type === 'xhtml' ? xhtml : primitives[jsonKindOf(type)];
  if (element.attribute || type === 'xhtml') return value.map((only) => ({ [name]: only }));
  const extras = objectOf(typeOf('Element'), depth - 1);
  const none = fc.constant(null);
  const pair = fc.oneof(fc.tuple(value, none), fc.tuple(value, extras), fc.tuple(none, extras));
  return fc.array(pair, { minLength: 1, maxLength: element.repeats ? 3 : 1 }).map((pairs) => {
    const entries = [name, `_${name}`].flatMap((key, side) => {
      const items = pairs.map((sides) => sides[side] as FhirValue);
      return items.every((item) => item === null) ? [] : [[key, element.repeats ? items : items[0]]];
    });
    return Object.fromEntries(entries) as FhirObject;
  });
}

function propertyOf(property: BaseProperty, depth: number): fc.Arbitrary<FhirObject> {
  const { name, type, primitive, element } = property;
  if (primitive) return primitiveOf(property, depth);
  const value = type === 'Resource' ? anyResource(depth - 1) : objectOf(typeOf(type), depth - 1);
  const values: fc.Arbitrary<FhirValue> = element.repeats ? fc.array(value, { minLength: 1, maxLength: 2 }) : value;
  return values.map((held) => ({ [name]: held }));
}

const objectArbitraries = new Map<string, fc.Arbitrary<FhirObject>>();

/** Remembered, since making an arbitrary costs more than drawing from it. */
function objectOf(type: BaseType, depth: number): fc.Arbitrary<FhirObject> {
  const key = `${type.name} ${depth}`;
  if (!objectArbitraries.has(key)) objectArbitraries.set(key, newObjectOf(type, depth));
  return objectArbitraries.get(key) as fc.Arbitrary<FhirObject>;
}

function newObjectOf({ properties }: BaseType, depth: number): fc.Arbitrary<FhirObject> {
  const usable = [...properties.values()].filter(({ name }) => depth > 0 || name === 'id');
  return fc
    .uniqueArray(fc.constantFrom(...usable), { minLength: 1, maxLength: 4, selector: ({ element }) => element })
    .chain((chosen) => fc.tuple(...chosen.map((property) => propertyOf(property, depth))))
    .map((parts) => Object.assign({}, ...parts) as FhirObject);
}

/** Any resource of R4 in the right shape, with its properties in any order. Its values need not be valid. */
export function anyResource(depth: number = 3): fc.Arbitrary<Resource> {
  return fc
    .constantFrom(...resourceTypeNames())
    .chain((resourceType) => objectOf(typeOf(resourceType), depth).map((content) => ({ resourceType, ...content })));
}
