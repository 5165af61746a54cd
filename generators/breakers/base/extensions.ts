import { baseProfilePrefix } from '../../../fhir/canonical.js';
import type { BaseRuleId } from '../../../fhir/rules.js';
import { clone, type FhirObject } from '../../../fhir/value.js';
import type { Release } from '../../../profiles/catalogue/release.js';
import { extensionUrls, systems } from '../../../profiles/codes/urls.js';
import { draftBase } from '../../../profiles/detection/rules.js';
import type { Breaker } from '../breaker.js';
import { appendValue, resourcesOf } from '../edit.js';

const absentReason = `${baseProfilePrefix}data-absent-reason`;
const birthPlace = { url: `${baseProfilePrefix}patient-birthPlace`, valueAddress: { city: 'Ærøskøbing' } };
const municipality = {
  url: extensionUrls.municipality,
  valueCodeableConcept: { coding: [{ system: systems.municipality, code: '0101' }] },
};

function extend(rule: string, on: string, name: string, extension: FhirObject, fault: string): Breaker {
  return {
    rule,
    apply(draft) {
      const node = clone(extension);
      appendValue(draft.choose(resourcesOf(draft, on)), name, node);
      return { description: `The ${on} has ${fault}.`, at: { node } };
    },
  };
}

function declare(rule: BaseRuleId, urlIn: (release: Release) => string | undefined, fault: string): Breaker {
  return {
    rule,
    apply(draft) {
      const meta = (draft.choose(resourcesOf(draft, 'Organization')).meta ??= {}) as FhirObject;
      const url = urlIn(draft.release);
      if (url === undefined) return undefined;
      appendValue(meta, 'profile', url);
      return { description: `An Organization declares ${fault}.`, at: { node: meta, child: 'profile' } };
    },
  };
}

export const extensionBreakers: Breaker[] = [
  extend(
    'fhir/extension-url',
    'Patient',
    'extension',
    { url: 'stuenummer', valueString: '12' },
    'an extension whose URL is not absolute',
  ),
  extend(
    'fhir/unknown-extension',
    'Patient',
    'extension',
    { url: 'https://journal.test/fhir/StructureDefinition/stuenummer', valueString: '12' },
    'an extension that no known package defines',
  ),
  extend('fhir/modifier-extension', 'Patient', 'modifierExtension', birthPlace, 'an ordinary extension as a modifier'),
  extend('fhir/extension-context', 'Patient', 'extension', municipality, 'an extension that is only for an address'),
  extend(
    'fhir/extension-value',
    'Patient',
    'extension',
    { url: birthPlace.url, valueString: 'Ærøskøbing' },
    'a birth place that is a string, not an Address',
  ),
  extend(
    'fhir/extension-part',
    'Patient',
    'extension',
    { url: `${baseProfilePrefix}patient-citizenship`, extension: [{ url: 'land', valueString: 'Danmark' }] },
    'a citizenship with a part that R4 does not list',
  ),
  extend(
    'ext-1',
    'Patient',
    'extension',
    { ...birthPlace, extension: [{ url: absentReason, valueCode: 'unknown' }] },
    'an extension with both a value and an extension of its own',
  ),
  extend(
    'release/draft-urls',
    'Patient',
    'extension',
    { url: `${draftBase}StructureDefinition/medcom-core-dateTime`, valueDateTime: '2022-03-01' },
    "an extension from MedCom's drafts of 2022",
  ),
  declare(
    'fhir/unknown-profile',
    () => 'https://journal.test/fhir/StructureDefinition/afdeling',
    'a profile that no known package defines',
  ),
  declare(
    'fhir/profile-type',
    ({ profiles }) => profiles().find(({ type }) => type === 'Patient')?.url,
    'the profile of a Patient',
  ),
];
