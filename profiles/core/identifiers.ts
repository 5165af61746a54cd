import { called, fixed, inNarrative, maxLength, mustSupport, type ProfileTable, refersTo } from '../catalogue/table.js';
import { since } from '../catalogue/versions.js';
import { systems, valueSets } from '../codes/urls.js';
import { identifierRows } from '../dk-core/identifiers.js';
import { uuidValue, version5UuidFault } from '../invariants/identifiers.js';
import { onText } from '../invariants/predicate.js';
import { coreOrganization } from './providers.js';
import { boundInCore, withSharedExtensions } from './resource-rows.js';

export const assignedIdentifier: ProfileTable = {
  guide: 'core',
  id: 'medcom-assigned-identifier',
  name: 'MedComAssignedIdentifier',
  type: 'Identifier',
  versions: withSharedExtensions,
  rows: () => ({
    value: [
      '1..',
      uuidValue,
      mustSupport,
      called("the identifier's value", { min: 'Add a value of "urn:uuid:" and a new UUID.' }),
    ],
    assigner: [
      '1..',
      refersTo(coreOrganization),
      mustSupport,
      called("the identifier's assigner", { min: 'Add a reference to the organisation that made the identifier.' }),
    ],
  }),
};

const version5 = onText(
  {
    key: 'uuidv5',
    summary: 'An LPR3 episode-of-care identifier is "urn:uuid:" and a version 5 UUID.',
    fix: 'Give the UUID that was reported to LPR3. An identifier of your own needs a system of your own.',
  },
  version5UuidFault,
);

export const lpr3Identifier: ProfileTable = {
  guide: 'core',
  id: 'lpr3-Identifier',
  name: 'Lpr3Identifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows('an LPR3 identifier', undefined, fixed(systems.lpr3), since('4.0.0', mustSupport, inNarrative)),
    value: ['1..', version5, since('4.0.0', mustSupport, inNarrative), called('the value of an LPR3 identifier')],
  }),
};

export const ecprIdentifier: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-ecpr-identifier',
  name: 'MedComCoreECprIdentifier',
  type: 'Identifier',
  versions: ['..2.3.0'],
  rows: () => ({
    ...identifierRows('a replacement CPR number', 'temp', ...boundInCore(valueSets.oldEcprSystems)),
    value: ['1..', maxLength(10), called('the replacement CPR number')],
  }),
};
