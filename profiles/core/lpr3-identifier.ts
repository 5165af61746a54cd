import { systems } from '../codes/urls.js';
import { identifierRows } from '../dk-core/identifier-rows.js';
import { onText } from '../invariants/predicate.js';
import { version5UuidFault } from '../invariants/uuid.js';
import { called, fixed, inNarrative, mustSupport, type ProfileTable } from '../table.js';
import { since } from '../versions.js';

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
