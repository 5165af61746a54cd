import { baseProfilePrefix } from '../../../fhir/canonical.js';
import { entryResources, objects, strings } from '../../../fhir/select.js';
import type { ContentValidation } from '../../../profiles/validate.js';
import { casesOn } from '../../../test-support/bug-reports/draft.js';
import type { Issue } from '../judge.js';
import { type Exception, isOneOf, patient, valueAt } from './exception.js';

const snomed = 'http://snomed.info/sct';

/** In a Patient that does not declare its profile, only the references to it show the error. */
function isUnshownInPatient(issue: Issue, { resource }: ContentValidation): boolean {
  if (!resource || !isOneOf(issue, 'Reference_REF_CantMatchChoice') || !issue.message.includes('core-patient'))
    return false;
  return entryResources(resource, 'Patient').some(
    (own) =>
      objects(own, 'address', 'extension').length > 0 &&
      !strings(own, 'meta', 'profile').some((url) => /core-patient(?:\||$)/.test(url)),
  );
}

/** What HL7's validator gets right only with a terminology server or with HL7's later packages. */
export const offlineLimits: Exception[] = [
  {
    id: 'extension-pack',
    cause: 'offline',
    smallest: patient({
      address: [{ extension: [{ url: `${baseProfilePrefix}address-official`, valueBoolean: true }] }],
    }),
    onlyHl7: (issue, kit) =>
      isUnshownInPatient(issue, kit) ||
      (isOneOf(
        issue,
        'Extension_EXT_Unknown_NotHere',
        'Type_Specific_Checks_DT_URL_Resolve',
        'SLICING_CANNOT_BE_EVALUATED',
      ) &&
        /\/StructureDefinition\/(?:address-official|data-absent-reason\|5)/.test(issue.message)),
    // It then gives up on the slices beside that one.
    onlyKit: ({ rule }) => /\/(?:Patient\.address|Organization\.contact)\.extension:/.test(rule),
  },
  {
    id: 'coding-from-snomed',
    cause: 'offline',
    ig: 'acknowledgement@2.0.3',
    smallest: casesOn('acknowledgement@2.0.3', { detail: 'full', code: 'fatal-error' })('', '', ({ first }) => {
      Object.assign(objects(first('OperationOutcome'), 'issue', 'details', 'coding')[0] ?? {}, { system: snomed });
    }).build(),
    onlyKit: ({ rule, path }, kit) =>
      rule.endsWith('/binding') &&
      ['system', 'coding[0].system'].some((end) => valueAt(kit, `${path}.${end}`) === snomed),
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
