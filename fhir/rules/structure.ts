import type { Description } from './description.js';

export const structureRules = {
  'fhir/unknown-element': {
    page: 'json.html',
    summary: 'Every element is one that FHIR R4 defines in that place.',
    fix: 'Correct the name, or remove the element. Data of your own goes in an extension.',
  },
  'fhir/unknown-resource': {
    page: 'resourcelist.html',
    summary: 'Every resource names a resource type of FHIR R4.',
    fix: 'Give the resource its type, spelt as in R4.',
  },
  'fhir/required': {
    page: 'conformance-rules.html#cardinality',
    summary: 'An element that FHIR R4 requires is there.',
    fix: 'Add the element.',
  },
  'fhir/null': {
    page: 'json.html#null',
    summary: 'No value is null, except to line up a list of primitives with their extensions.',
    fix: 'Leave out an element that has no value: set your serialiser to skip nulls.',
  },
  'fhir/empty': {
    page: 'json.html#null',
    summary: 'No text and no list is empty.',
    fix: 'Leave out an element that has no value.',
  },
  'fhir/list': {
    page: 'json.html#repeat',
    summary: 'In JSON, an element that may repeat is an array, even with one item.',
    fix: 'Put the value in an array.',
  },
  'fhir/repeated': {
    page: 'conformance-rules.html#cardinality',
    summary: 'An element that may not repeat occurs once, and is not an array in JSON.',
    fix: 'Give the element once, and in JSON without an array around it.',
  },
  'fhir/value-type': {
    page: 'json.html#primitive',
    summary: "A value is text, a number, true or false, or a group of elements, as its element's type demands.",
    fix: "Write the value as the element's type demands.",
  },
  'fhir/choice': {
    page: 'formats.html#choice',
    summary: 'An element with a choice of types has only one of them.',
    fix: 'Keep one of the forms.',
  },
  'fhir/duplicate-id': {
    page: 'element.html',
    summary: 'The ids of elements and contained resources are unique within their resource.',
    fix: 'Give each its own id.',
  },
} satisfies Record<string, Description>;
