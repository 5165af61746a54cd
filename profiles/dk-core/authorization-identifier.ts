import { quote } from '../../fhir/wording.js';
import { systems } from '../codes/urls.js';
import { matchesToEnd, onText } from '../invariants/predicate.js';
import { called, fixed, maxLength, type ProfileTable } from '../table.js';
import { identifierRows } from './identifier-rows.js';

const authorizationFormat = onText(
  {
    key: 'authorization-id-format',
    summary: 'An authorisation id is five characters, each a digit, a consonant or Y.',
    fix: "Give the id as it stands in the Danish Patient Safety Authority's register.",
  },
  (text) => !matchesToEnd(/^(?:(?![aeiou])[a-z\d]){5}$/i, text) && `${quote(text)} is not five digits and consonants.`,
);

export const authorizationIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-authorization-identifier',
  name: 'AuthorizationIdentifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows('an authorisation id', undefined, fixed(systems.authorization)),
    value: ['1..', maxLength(5), authorizationFormat, called('the authorisation id')],
  }),
};
