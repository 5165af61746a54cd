import { quote } from '../../fhir/wording.js';
import { glnCheckDigit } from '../codes/check-digits.js';
import { systems } from '../codes/urls.js';
import { matchesToEnd, onText } from '../invariants/predicate.js';
import { called, fixed, type ProfileTable } from '../table.js';
import { since, upTo } from '../versions.js';
import { identifierRows } from './identifier-rows.js';

const glnLength = onText(
  {
    key: 'gln-length',
    summary: 'A GLN (EAN location number) is 13 digits.',
    fix: "Give the organisation's location number as it stands in SOR, without spaces.",
  },
  (text) => !matchesToEnd(/^\d{13}$/, text) && `${quote(text)} is not 13 digits.`,
);

const glnCheck = onText(
  {
    key: 'gln-modulus-10',
    summary: 'The last digit of a GLN is the check digit of the first twelve.',
    fix: 'Look the location number up in SOR: a digit is probably mistyped.',
  },
  (text) => {
    if (!/^\d{13}/.test(text)) return `${quote(text)} has no thirteen digits to check.`;
    const expected = glnCheckDigit(text);
    return (
      Number(text[12]) !== expected && `${quote(text)} has the check digit ${text[12]}, where ${expected} is right.`
    );
  },
);

export const glnIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-gln-identifier',
  name: 'GLNIdentifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows(
      'a GLN',
      'official',
      upTo('3.4.0', fixed(systems.gln)),
      since('3.5.0', fixed(systems.glnSince350)),
    ),
    value: ['1..', glnLength, glnCheck, called('the GLN')],
  }),
};
