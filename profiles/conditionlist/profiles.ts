import {
  boundTo,
  called,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  refersTo,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { r4Base, systems, valueSetUrl } from '../codes/urls.js';
import { diagnosisSystems, dkCoreCondition } from '../dk-core/condition.js';
import { documentSystems, xdsUrl } from '../document/codes.js';
import { documentBundle, documentComposition } from '../document/composition.js';
import { documentReference } from '../document/metadata.js';
import { documentOrganization } from '../document/parties.js';
import { compositionEntryRows, type FixedCoding } from '../document/rows.js';

export const listType: FixedCoding = { system: systems.loinc, code: '11450-4', display: 'Problem list - Reported' };

/** The patient's CPR number follows it. */
export const listTitle = 'Diagnoseoversigt for';

export const statusValueSet: string = valueSetUrl('medcom-conditionlist-status-valueset');

function categoryRows(slice: string, system: string, valueSet: string): Rows {
  const what = `a diagnosis's ${slice}`;
  return {
    [`category:${slice}.coding.system`]: ['1..', pattern(system), mustSupport, called(`the system of ${what}`)],
    [`category:${slice}.coding.code`]: ['1..', boundTo(valueSet), mustSupport, called(`the code of ${what}`)],
  };
}

export const listCondition: ProfileTable = {
  guide: 'conditionlist',
  id: 'medcom-conditionlist-condition',
  name: 'MedComConditionListCondition',
  type: 'Condition',
  parent: dkCoreCondition,
  rows: () => {
    const codings = ['', ...Object.keys(diagnosisSystems).map((name) => `:${name}`)];
    const parts = codings.flatMap((slice) =>
      ['system', 'code', 'display'].map((part) => `code.coding${slice}.${part}`),
    );
    const fixes = { min: `Add a category from ${systems.snomed}: 15240007 for "aktuel", or 723506003 for "relevant".` };
    return {
      clinicalStatus: [mustSupport],
      category: ['1..', slicedBy('value', 'coding.code'), mustSupport, called("a diagnosis's category", fixes)],
      'category:type': ['0..1', mustSupport, called("a diagnosis's type")],
      ...categoryRows('type', documentSystems.conditionCategory, `${r4Base}ValueSet/condition-category`),
      'category:status': ['1..1', mustSupport, called("a diagnosis's status", fixes)],
      ...categoryRows('status', systems.snomed, statusValueSet),
      ...Object.fromEntries(parts.map((id) => [id, [mustSupport]])),
      'code.text': [mustSupport],
      subject: [mustSupport],
      'onset[x]:onsetDateTime': ['0..1', ofType('dateTime'), mustSupport],
      'abatement[x]:abatementDateTime': ['0..1', ofType('dateTime'), mustSupport],
      recordedDate: ['1..', mustSupport, called("a diagnosis's date of registration")],
      note: ['..1', mustSupport, called('a note on a diagnosis')],
      'note.text': [mustSupport],
    };
  },
};

export const listOrganization: ProfileTable = {
  guide: 'conditionlist',
  id: 'medcom-conditionlist-organization',
  name: 'MedComConditionListOrganization',
  type: 'Organization',
  parent: documentOrganization,
  rows: () => ({
    'identifier:Ydernummer': [mustSupport],
    'identifier:Ydernummer.system': [mustSupport],
    'identifier:Ydernummer.value': [mustSupport],
  }),
};

export const listComposition: ProfileTable = {
  guide: 'conditionlist',
  id: 'medcom-conditionlist-composition',
  name: 'MedComConditionListComposition',
  type: 'Composition',
  parent: documentComposition,
  rows: () => ({
    language: [pattern('da')],
    type: [pattern({ coding: [{ ...listType }] })],
    'type.coding': [mustSupport],
    'author:institution': [refersTo(listOrganization)],
    confidentiality: [pattern('N')],
    'section.entry': ['1..', refersTo(listCondition)],
  }),
};

export const listBundle: ProfileTable = {
  guide: 'conditionlist',
  id: 'medcom-conditionlist-bundle',
  name: 'MedComConditionListBundle',
  type: 'Bundle',
  parent: documentBundle,
  rows: () => compositionEntryRows(listComposition),
};

export const listReference: ProfileTable = {
  guide: 'conditionlist',
  id: 'medcom-conditionlist-documentreference',
  name: 'MedComConditionListDocumentReference',
  type: 'DocumentReference',
  parent: documentReference,
  rows: () => ({
    'extension.extension': ['..0', called("an extension inside the metadata's extension")],
    // No package defines this value set.
    'extension.value[x]:valueCoding': [
      '0..1',
      ofType('Coding'),
      boundTo(xdsUrl('ValueSet', 'ihe-homeCommunityId')),
      called('the home community'),
    ],
    'extension.value[x]:valueString': ['0..1', ofType('string'), pattern('1.0.0'), called("the metadata's version")],
    type: [boundTo(xdsUrl('ValueSet', 'dk-ihe-plr-typecode'))],
    'content.format': [boundTo(xdsUrl('ValueSet', 'ihe-plr-formatcode'))],
  }),
};
