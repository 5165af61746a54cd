import type { ContentValidation } from '../../../profiles/validate.js';
import { type Exception, patient } from './exception.js';

function breaks({ findings }: ContentValidation, id: string): boolean {
  return findings.some(({ rule }) => rule === id);
}

/** Where HL7's validator throws an exception, and so gives no verdict. */
export const crashes: Exception[] = [
  {
    id: 'crash-on-repeat',
    cause: 'fault',
    smallest: '<Patient xmlns="http://hl7.org/fhir"><id value="a"/><id value="a"/></Patient>',
    crashesOn: (kit) => breaks(kit, 'fhir/repeated'),
  },
  {
    id: 'crash-on-unknown-resource',
    cause: 'fault',
    smallest: '<Patient xmlns="http://hl7.org/fhir"><contained><A/></contained></Patient>',
    crashesOn: (kit) => kit.format === 'xml' && breaks(kit, 'fhir/unknown-resource'),
  },
  {
    id: 'crash-on-null',
    cause: 'fault',
    smallest: patient({ name: [{ given: ['a', null] }] }),
    crashesOn: (kit) =>
      breaks(kit, 'fhir/null') || (breaks(kit, 'fhir/full-url') && /"_fullUrl"|<fullUrl>/.test(kit.text)),
  },
  {
    id: 'crash-on-fragment',
    cause: 'fault',
    smallest: {
      resourceType: 'Bundle',
      type: 'collection',
      entry: [{ fullUrl: 'urn:a', resource: patient({ managingOrganization: { reference: 'urn:a#b' } }) }],
    },
    crashesOn: ({ text }) => /reference(?:": ?| value=)"[^"]+#/.test(text),
  },
];
