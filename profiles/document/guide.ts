import { has, strings } from '../../fhir/select.js';
import { since } from '../catalogue/versions.js';
import { versionIn } from '../detection/signs.js';
import type { Guide } from '../standard.js';
import { generalManualRules } from '../written/manual.js';
import { narrativeAttachment, narrativeRules } from '../written/narrative/rules.js';
import type { WrittenRule } from '../written/rule.js';
import { documentBundle, documentComposition } from './composition.js';
import { containedDocumentReference, documentReference, homeCommunityExtension, versionExtension } from './metadata.js';
import {
  documentCareTeam,
  documentObservation,
  documentOrganization,
  documentPatient,
  documentPractitioner,
  documentRole,
} from './parties.js';
import { documentManualRules, resourceIdentifier, setRules, sharedRules } from './written-rules.js';

/** The written rules that hold for every document. */
export const documentRules: WrittenRule[] = [...narrativeRules, ...sharedRules, ...Object.values(setRules)];

/** Those of a standard on Document 2, whose content is an attachment. */
export const reportRules: WrittenRule[] = [...documentRules, resourceIdentifier, narrativeAttachment];

export const underSecond = { 'dk-core': '3.5.0', core: '4.0.0', terminology: '2.0.2', xdsmetadata: '1.0.1' };

/** A standard fixes a system for the category that the value set of its parent does not have. */
export const categoryBinding = 'MedComDocumentComposition/Composition.category/binding';

export const documentGuide: Guide = {
  name: 'document',
  versions: {
    '2.0.2': [underSecond, '2026-04-29'],
    '2.0.0': [underSecond],
    '1.0.1': [{ 'dk-core': '3.2.0', core: '2.4.0', xdsmetadata: '1.0.1' }],
  },
  profiles: [
    documentBundle,
    documentComposition,
    documentPatient,
    documentOrganization,
    documentPractitioner,
    documentRole,
    documentCareTeam,
    documentObservation,
    documentReference,
    containedDocumentReference,
    homeCommunityExtension,
    versionExtension,
  ],
  writtenRules: [
    ...documentRules.filter(({ id }) => id !== 'written/document-profile'),
    since('2.0.0', resourceIdentifier),
  ],
  manualRules: [...generalManualRules, ...documentManualRules],
  versionSigns({ resources }) {
    const isFirst = resources.every(
      (one) =>
        !versionIn(strings(one.meta, 'profile').join()) &&
        (one.resourceType !== 'Practitioner' || !has(one, 'identifier')),
    );
    const lacks = resources.find(
      (one) => ['Practitioner', 'Composition'].includes(one.resourceType) && !has(one, 'identifier'),
    );
    if (!isFirst || !lacks) return [];
    return [
      { range: '1.0.1', weight: 1, evidence: `the ${lacks.resourceType} has no identifier, as only Document 1 allows` },
    ];
  },
  document: { bundle: documentBundle, composition: documentComposition },
};
