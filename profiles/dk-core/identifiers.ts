import { quote } from '../../fhir/wording.js';
import { called, type Fact, fixed, maxLength, type ProfileTable, type Rows } from '../catalogue/table.js';
import { since, upTo, type Versioned } from '../catalogue/versions.js';
import { cvrRemainder, glnCheckDigit } from '../codes/check-digits.js';
import { systems } from '../codes/urls.js';
import { uuidFault } from '../invariants/identifiers.js';
import { matchesToEnd, onText } from '../invariants/predicate.js';

/** What DK Core says of each of its identifiers: one use and one system. */
export function identifierRows(name: string, use: 'official' | 'temp' | undefined, ...system: Versioned<Fact>[]): Rows {
  const useRow = use && [fixed(use), called(`the use of ${name}`, { fixed: `Set it to "${use}", or leave it out.` })];
  return { use: useRow ?? [], system: ['1..', called(`the system of ${name}`), ...system] };
}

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

export const producerIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-producent-id',
  name: 'ProducentId',
  type: 'Identifier',
  versions: ['3.2.0..'],
  rows: () => ({
    ...identifierRows('a producer id', 'official', fixed(systems.producer)),
    value: ['1..', called('the producer id', { min: 'Add the value, such as "KAF" for a municipal acute care team.' })],
  }),
};
