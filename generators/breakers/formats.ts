import type { Breaker } from './breaker.js';
import { bareUuid, onValue } from './invariants.js';
import type { Misspelling } from './misspellings.js';

type Faults = Record<string, [change: Misspelling, fault: string]>;

const insert =
  (at: number, part: string): Misspelling =>
  (text) =>
    text.slice(0, at) + part + text.slice(at);
const overwrite =
  (at: number, part: string): Misspelling =>
  (text) =>
    text.slice(0, at) + part + text.slice(at + part.length);

const separators: Faults = {
  hyphen: [insert(6, '-'), 'has a hyphen'],
  space: [insert(6, ' '), 'has a space'],
};
const letter: Faults = { letter: [(text) => `${text.slice(0, -1)}O`, 'ends in a letter'] };
const digits: Faults = { ...separators, ...letter, 'leading-text': [insert(0, 'DK'), 'has letters in front'] };
const tooShort: Faults = { 'too-short': [(text) => text.slice(0, -1), 'has a character too few'] };
const month13: Faults = { 'month-13': [overwrite(2, '13'), 'has the month 13'] };

/** More than ten characters break a person number's maximum length, and the validator then looks no further. */
const overlong: Faults = { ...separators, 'trailing-space': [(text) => `${text} `, 'ends in a space'] };

const cpr: Faults = {
  ...letter,
  ...month13,
  hyphen: [overwrite(6, '-'), 'has a hyphen in place of a digit'],
  'nine-digits': [(text) => text.slice(1), 'has lost its first digit'],
  'month-00': [overwrite(2, '00'), 'has the month 00'],
  'day-00': [overwrite(0, '00'), 'has the day 00'],
  'april-31': [overwrite(0, '3104'), 'is dated 31 April'],
  'february-30': [overwrite(0, '3002'), 'is dated 30 February'],
};

const ecpr: Faults = {
  ...tooShort,
  ...month13,
  'lower-case': [overwrite(7, 'ab'), 'has letters in lower case'],
  'day-32': [overwrite(0, '32'), 'has the day 32'],
};

const uuid: Faults = {
  'no-hyphens': [(text) => text.replaceAll('-', ''), 'has no hyphens'],
  letter: [overwrite('urn:uuid:'.length, 'g'), 'has a letter that is no hexadecimal digit'],
};

/** Further ways to get the form of a value wrong. `what` starts the description. */
export function faultsOf(rule: string, what: string, faults: Faults): Breaker[] {
  return Object.entries(faults).map(([name, [change, fault]]) => ({
    ...onValue([rule, name, change, what, fault]),
    further: true,
  }));
}

export const formatWays: Breaker[] = [
  ...faultsOf('cpr', 'The CPR number', cpr),
  ...faultsOf('DkCoreCprIdentifier/Identifier.value/max-length', 'The CPR number', overlong),
  ...faultsOf('DkCoreXeCprIdentifier/Identifier.value/max-length', 'The X-eCPR', separators),
  ...faultsOf('DkCoreDeCprIdentifier/Identifier.value/max-length', 'The D-eCPR', separators),
  ...faultsOf('x-ecpr', 'The X-eCPR', { ...ecpr, 'seventh-digit': [overwrite(6, '5'), 'has 5 as its seventh digit'] }),
  ...faultsOf('d-ecpr', 'The D-eCPR', ecpr),
  ...faultsOf('gln-length', 'The GLN', { ...digits, ...tooShort }),
  ...faultsOf('gln-modulus-10', 'The GLN', {
    'wrong-digit': [
      (gln) => overwrite(7, String((Number(gln[7]) + 5) % 10))(gln),
      'has a digit that its check digit does not fit',
    ],
  }),
  ...faultsOf('min-digits-sor', 'The SOR id', {
    ...digits,
    'trailing-text': [(sor) => `${sor}A`, 'has a letter after its digits'],
  }),
  ...faultsOf('CVR-length', 'The CVR number', tooShort),
  ...faultsOf('authorization-id-format', 'The authorisation id', tooShort),
  ...faultsOf('medcom-uuidv4', 'The identifier', {
    ...uuid,
    'upper-case': [(text) => text.replace(/[^:]+$/, (own) => `A${own.slice(1).toUpperCase()}`), 'is in upper case'],
  }),
  ...faultsOf('uuidv5', 'The LPR3 id', { ...uuid, 'no-prefix': [bareUuid, 'lacks "urn:uuid:"'] }),
];
