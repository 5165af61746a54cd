import { withoutVersion } from '../../../fhir/canonical.js';
import type { Finding } from '../../../fhir/finding.js';
import { strings } from '../../../fhir/select.js';
import type { Resource } from '../../../fhir/value.js';
import { profileUrl } from '../../../profiles/codes/urls.js';
import type { ContentValidation } from '../../../profiles/validate.js';
import { casesOn } from '../../../test-support/bug-reports/draft.js';
import { type Exception, isOneOf, isRemarkedOn, patient, resourceAt } from './exception.js';

const maritalStatus = 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus';

function isInUndeclaredEntry({ layer, path }: Finding, kit: ContentValidation): boolean {
  const entry = resourceAt(kit, path);
  if (layer !== 'profile' || !entry) return false;
  const standard = kit.release?.message?.entryProfiles[entry.resourceType];
  return standard !== undefined && !strings(entry, 'meta', 'profile').map(withoutVersion).includes(standard);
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
      resourceType: 'CareTeam',
      meta: { profile: [profileUrl('core', 'medcom-core-careteam')] },
      managingOrganization: [{ reference: 'Organization/a' }],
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
      /^(?:Unknown_Code_in|Display_Name_)/.test(issue.messageId ?? '') &&
      isRemarkedOn(issue, kit, 'fhir/unlisted-code'),
  },
  {
    id: 'schema-location',
    cause: 'choice',
    smallest:
      '<Patient xmlns="http://hl7.org/fhir" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"/>',
    onlyHl7: ({ message }) => message.startsWith("Undefined attribute '@xsi:schemaLocation'"),
  },
];
