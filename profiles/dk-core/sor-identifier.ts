import { quote } from '../../fhir/wording.js';
import { systems } from '../codes/urls.js';
import { matchesToEnd, onText } from '../invariants/predicate.js';
import { called, fixed, type ProfileTable } from '../table.js';
import { identifierRows } from './identifier-rows.js';

const sorFormat = onText(
  {
    key: 'min-digits-sor',
    summary: 'A SOR id is eleven or more digits.',
    fix: "Give the organisation's SOR id, not its SKS code or provider number.",
  },
  (text) => !matchesToEnd(/^\d{11,}$/, text) && `${quote(text)} is not eleven or more digits.`,
);

export const sorIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-sor-identifier',
  name: 'SORIdentifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows('a SOR id', 'official', fixed(systems.sor)),
    value: ['1..', sorFormat, called('the SOR id')],
  }),
};
