import { systems } from '../codes/urls.js';
import { onText } from '../invariants/predicate.js';
import { uuidFault } from '../invariants/uuid.js';
import { called, fixed, type ProfileTable } from '../table.js';
import { identifierRows } from './identifier-rows.js';

const kombitFormat = onText(
  {
    key: 'uuid',
    summary: 'A KOMBIT organisation id is "urn:uuid:" and a UUID in lower case.',
    fix: 'Write the UUID in lower case, and put "urn:uuid:" in front.',
  },
  uuidFault,
);

export const kombitIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-kombit-org-identifier',
  name: 'KombitOrgIdentifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows('a KOMBIT organisation id', 'official', fixed(systems.kombit)),
    value: ['1..', kombitFormat, called('the KOMBIT organisation id')],
  }),
};
