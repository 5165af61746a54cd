import { isObject } from '../../../fhir/value.js';
import { type Exception, patient, valueAt } from './exception.js';

/** Where R4 is plain, and HL7's validator does otherwise. */
export const faults: Exception[] = [
  {
    id: 'opening-comment',
    cause: 'fault',
    smallest: '{// a\n"resourceType":"Patient"}',
    onlyKit: ({ rule }, { text }) => rule === 'fhir/json-syntax' && /^\s*\{\s*\/\//.test(text),
  },
  {
    id: 'json-escape',
    cause: 'fault',
    smallest: patient({ name: [{ family: 'a\fb' }] }),
    onlyHl7: ({ message }) => /unknown escape sequence: \\[bf]/.test(message),
  },
  {
    id: 'only-an-id',
    cause: 'fault',
    smallest: patient({ name: [{ id: 'a' }] }),
    onlyKit({ rule, path }, kit) {
      const value = valueAt(kit, path);
      return rule === 'ele-1' && isObject(value) && value.id !== undefined;
    },
  },
  {
    id: 'extended-element-id',
    cause: 'fault',
    smallest: patient({ name: [{ family: 'a', id: 'a', _id: { id: 'b' } }] }),
    onlyKit: ({ rule, path }) => rule === 'fhir/unknown-element' && /\._(?:id|url)$/.test(path),
  },
  {
    id: 'profile-of-another-type',
    cause: 'fault',
    smallest: { resourceType: 'Person', meta: { profile: ['http://hl7.org/fhir/StructureDefinition/Patient'] } },
    onlyKit: ({ rule, path }) => rule === 'fhir/profile-type' && /\.meta\.profile\[\d+\]$/.test(path),
  },
  {
    id: 'crash-on-repeat',
    cause: 'fault',
    smallest: '<Patient xmlns="http://hl7.org/fhir"><id value="a"/><id value="a"/></Patient>',
    crashesAt: ({ rule }) => rule === 'fhir/repeated',
  },
  {
    id: 'crash-on-null',
    cause: 'fault',
    smallest: patient({ name: [{ given: ['a', null] }] }),
    crashesAt: ({ rule }) => rule === 'fhir/null',
  },
];
