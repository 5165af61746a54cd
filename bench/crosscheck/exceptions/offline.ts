import { baseProfilePrefix } from '../../../fhir/canonical.js';
import { type Exception, isOneOf, patient } from './exception.js';

/** What HL7's validator gets right only with a terminology server or with HL7's later packages. */
export const offlineLimits: Exception[] = [
  {
    id: 'extension-pack',
    cause: 'offline',
    smallest: patient({
      address: [{ extension: [{ url: `${baseProfilePrefix}address-official`, valueBoolean: true }] }],
    }),
    onlyHl7: (issue) =>
      isOneOf(
        issue,
        'Extension_EXT_Unknown_NotHere',
        'Type_Specific_Checks_DT_URL_Resolve',
        'SLICING_CANNOT_BE_EVALUATED',
      ) && /\/StructureDefinition\/(?:address-official|data-absent-reason\|5)/.test(issue.message),
    // It then gives up on the slices beside that one.
    onlyKit: ({ rule }) => /\/(?:Patient\.address|Organization\.contact)\.extension:/.test(rule),
  },
  {
    id: 'attachment-codes',
    cause: 'offline',
    smallest: patient({ photo: [{ contentType: 'pdf', language: 'dk' }] }),
    onlyKit: ({ rule, path }) =>
      (rule === 'fhir/binding' && path.endsWith('.contentType')) ||
      (rule === 'fhir/language' && !/(?:^\w+|\.resource)\.language$/.test(path)),
  },
];
