import { baseProfilePrefix, withoutVersion } from '../../../fhir/canonical.js';
import type { Finding } from '../../../fhir/finding.js';
import { strings } from '../../../fhir/select.js';
import type { Resource } from '../../../fhir/value.js';
import { profileUrl } from '../../../profiles/codes/urls.js';
import type { ContentValidation } from '../../../profiles/validate.js';
import { casesOn } from '../../../test-support/bug-reports/draft.js';
import type { Issue } from '../judge.js';
import { isNear } from '../place.js';
import { type Exception, isOneOf, isRemarkedOn, patient, resourceAt } from './exception.js';

const maritalStatus = 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus';

function isInUndeclaredEntry({ layer, path }: Finding, kit: ContentValidation): boolean {
  const entry = resourceAt(kit, path);
  if (layer !== 'profile' || !entry) return false;
  const standard = kit.release?.message?.entryProfiles[entry.resourceType];
  return standard !== undefined && !strings(entry, 'meta', 'profile').map(withoutVersion).includes(standard);
}

function isAboutVersion(issue: Issue, { notChecked }: ContentValidation): boolean {
  const { messageId = '' } = issue;
  const codings = notChecked.flatMap(({ path }) => /^.*(?=\.version$)/.exec(path) ?? []);
  // This invariant on the Bundle asks whether each Provenance's activity is in a value set.
  if (messageId.endsWith('#medcom-homecareObsMessage-2')) return codings.some((path) => path.includes('.activity.'));
  // For an Encounter's class, only the reference to the Encounter shows the error.
  if (isOneOf(issue, 'Reference_REF_CantMatchChoice')) return codings.some((path) => path.endsWith('.class'));
  const isTerminology = /^(?:UNKNOWN_CODESYSTEM_VERSION|Unexpected internal|Terminology_TX_NoValid_)/.test(messageId);
  return isTerminology && codings.some((path) => isNear(issue, path));
}

function withUndeclaredProvenance(): Resource {
  const onAcknowledgement = casesOn('acknowledgement@2.0.3', { detail: 'minimal', code: 'ok' });
  return onAcknowledgement('', '', ({ first }) => {
    delete first('Provenance').meta;
    delete first('Provenance').activity;
  }).build();
}

/** Where the kit means to differ. */
export const choices: Exception[] = [
  {
    id: 'before-2024',
    cause: 'choice',
    ig: 'carecommunication@2.1.0',
    smallest: {
      resourceType: 'Bundle',
      type: 'collection',
      entry: [{ fullUrl: 'Patient/a', resource: patient({ id: 'a' }) }],
    },
    onlyHl7: (issue, kit) =>
      (isOneOf(issue, 'BUNDLE_ENTRY_URL_ABSOLUTE') && isRemarkedOn(issue, kit, 'fhir/full-url-relative')) ||
      (isOneOf(issue, 'Type_Specific_Checks_DT_XHTML_Resolve') && isRemarkedOn(issue, kit, 'fhir/xhtml-anchor')),
  },
  {
    id: 'lone-resource',
    cause: 'choice',
    smallest: {
      resourceType: 'PractitionerRole',
      meta: { profile: [profileUrl('core', 'medcom-core-practitionerrole')] },
      organization: { reference: 'Organization/a' },
    },
    onlyHl7: (issue, { resource }) =>
      resource?.resourceType !== 'Bundle' && isOneOf(issue, 'Reference_REF_NotFound_Bundle'),
  },
  {
    id: 'undeclared-entry',
    cause: 'choice',
    ig: 'acknowledgement@2.0.3',
    smallest: withUndeclaredProvenance(),
    onlyKit: isInUndeclaredEntry,
  },
  {
    id: 'shared-terminology',
    cause: 'choice',
    smallest: patient({ maritalStatus: { coding: [{ system: maritalStatus, code: 'M', display: 'Gift' }] } }),
    onlyHl7: (issue, kit) =>
      /^(?:Unknown_Code_in|Display_Name_|Terminology_TX_NoValid_)/.test(issue.messageId ?? '') &&
      isRemarkedOn(issue, kit, 'fhir/unlisted-code'),
  },
  {
    id: 'unknown-hl7-url',
    cause: 'choice',
    smallest: patient({ identifier: [{ system: 'http://hl7.org/fhir/a' }] }),
    onlyHl7: (issue) =>
      isOneOf(
        issue,
        'Type_Specific_Checks_DT_URL_Resolve',
        'Terminology_TX_System_Unknown',
        'Extension_EXT_Unknown_NotHere',
      ) && issue.message.includes('http://hl7.org/fhir'),
  },
  {
    id: 'implicit-code-system',
    cause: 'choice',
    smallest: patient({ meta: { tag: [{ system: `${baseProfilePrefix}Patient`, code: 'a' }] } }),
    onlyHl7: (issue, kit) =>
      /^Unknown code .* in the CodeSystem '(?:urn:ietf:|\S+\/StructureDefinition\/)/.test(issue.message) &&
      isRemarkedOn(issue, kit, 'fhir/unknown-code'),
  },
  {
    id: 'code-system-version',
    cause: 'choice',
    smallest: {
      resourceType: 'Encounter',
      meta: { profile: [profileUrl('core', 'medcom-core-encounter')] },
      status: 'finished',
      class: { system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode', version: '9', code: 'IMP' },
      subject: { display: 'a' },
    },
    onlyHl7: isAboutVersion,
  },
  {
    id: 'schema-location',
    cause: 'choice',
    smallest:
      '<Patient xmlns="http://hl7.org/fhir" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"/>',
    onlyHl7: ({ message }) => message.startsWith("Undefined attribute '@xsi:schemaLocation'"),
  },
];
