import { codesOf } from '../codes/list.js';
import { systems } from '../codes/urls.js';
import { dkCoreCondition } from '../dk-core/condition.js';
import { diagnosisStatuses } from '../document/codes.js';
import { documentRules } from '../document/guide.js';
import { documentManualRules } from '../document/written-rules.js';
import type { Standard } from '../standard.js';
import { generalManualRules } from '../written/manual.js';
import {
  listBundle,
  listComposition,
  listCondition,
  listOrganization,
  listReference,
  listType,
  statusValueSet,
} from './profiles.js';
import { listManualRules, listRules } from './written-rules.js';

const under = { document: '1.0.1', 'dk-core': '3.2.0', core: '2.4.0', terminology: '1.8.1', xdsmetadata: '1.0.1' };

export const conditionListGuide: Standard = {
  name: 'conditionlist',
  title: 'ConditionList',
  danishTitle: 'Diagnoseoversigt',
  versions: { '1.0.1': [under, '2025-05-13'] },
  profiles: [listBundle, listComposition, listCondition, listOrganization, listReference],
  borrows: [dkCoreCondition],
  // They bind a Coding's system to a list of codes.
  unmeetable: ['facilityType', 'practiceSetting'].map(
    (name) => `MedComDocumentReference/DocumentReference.context.${name}.coding.system/binding`,
  ),
  codes: {
    codeSystems: [],
    valueSets: [
      {
        url: statusValueSet,
        versions: '1.8.0..',
        include: () => [codesOf(systems.snomed, Object.values(diagnosisStatuses).join(' '))],
      },
    ],
  },
  writtenRules: [...documentRules, ...listRules],
  manualRules: [...generalManualRules, ...documentManualRules, ...listManualRules],
  document: { bundle: listBundle, composition: listComposition, type: listType, format: 'plr', refusesInvalid: true },
};
