import { quote } from '../../fhir/wording.js';
import { cvrRemainder } from '../codes/check-digits.js';
import { systems } from '../codes/urls.js';
import { matchesToEnd, onText } from '../invariants/predicate.js';
import { called, fixed, type ProfileTable } from '../table.js';
import { identifierRows } from './identifier-rows.js';

const cvrLength = onText(
  { key: 'CVR-length', summary: 'A CVR number is eight digits.', fix: 'Write the digits without "DK" or spaces.' },
  (text) => !matchesToEnd(/^\d{8}$/, text) && `${quote(text)} is not eight digits.`,
);

const cvrCheckDigit = onText(
  {
    key: 'CVR-modulus-11',
    summary: 'A CVR number passes the modulus 11 check.',
    fix: 'Look the number up in the CVR register: a digit is probably mistyped.',
  },
  (text) => !(/^\d{8}/.test(text) && cvrRemainder(text) === 0) && `${quote(text)} fails the modulus 11 check.`,
);

export const cvrIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-cvr-identifier',
  name: 'CVRIdentifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows('a CVR number', 'official', fixed(systems.cvr)),
    value: ['1..', cvrLength, cvrCheckDigit, called('the CVR number')],
  }),
};
