import { childOccurrences, placeOf } from '../../../fhir/profile/occurrences.js';
import { isObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import type { Breaker } from '../breaker.js';
import { replaceValue } from '../edit.js';

type Row = [rule: string, name: string | undefined, change: (value: string) => string, what: string, fault: string];

const nextLastDigit = (digits: string): string => `${digits.slice(0, -1)}${(Number(digits.at(-1)) + 1) % 10}`;
const bareUuid = (uuid: string): string => uuid.replace('urn:uuid:', '');
export const unknownDefinition = (): string => 'http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/Besked';

const rows: Row[] = [
  ['cpr', 'day-32', (cpr) => `32${cpr.slice(2)}`, 'The CPR number', 'starts with no date'],
  ['cpr', 'too-short', (cpr) => cpr.slice(0, 6), 'The CPR number', 'lacks its last four digits'],
  ['x-ecpr', undefined, (ecpr) => `${ecpr.slice(0, 6)}0000`, 'The X-eCPR', 'is an ordinary CPR number'],
  ['d-ecpr', undefined, (ecpr) => `${ecpr.slice(0, 6)}0000`, 'The D-eCPR', 'is an ordinary CPR number'],
  ['gln-length', undefined, (gln) => `${gln}0`, 'The GLN', 'has 14 digits'],
  ['gln-modulus-10', undefined, nextLastDigit, 'The GLN', 'has a wrong check digit'],
  ['CVR-length', undefined, (cvr) => `${cvr}0`, 'The CVR number', 'has nine digits'],
  ['CVR-modulus-11', undefined, nextLastDigit, 'The CVR number', 'has a wrong check digit'],
  ['min-digits-sor', undefined, (sor) => sor.slice(0, 10), 'The SOR id', 'has only ten digits'],
  ['authorization-id-format', undefined, (id) => `A${id.slice(1)}`, 'The authorisation id', 'has a vowel'],
  ['uuid', undefined, bareUuid, 'The KOMBIT id', 'lacks "urn:uuid:"'],
  ['uuidv5', undefined, (uuid) => uuid.replace(/(-\w{4}-)5/, '$14'), 'The LPR3 id', 'is a UUID of version 4, not 5'],
  ['medcom-uuidv4', 'no-prefix', bareUuid, 'The identifier', 'lacks "urn:uuid:"'],
  ['medcom-uuidv4', 'cut-short', (uuid) => uuid.slice(0, -4), 'The identifier', 'lacks four digits of a UUID'],
  ['medcom-core-contact', undefined, () => 'ukendt', "The author's phone number", 'has no digit'],
];

/** Breaks an invariant on the form of one value, which stands on the value or on the Identifier around it. */
export function onValue([rule, name, change, what, fault]: Row): Breaker {
  return {
    rule,
    name,
    apply(draft) {
      const values = draft.sites(rule).flatMap((site) => site.values);
      const text = draft.choose(values.flatMap((own) => (isObject(own.value) ? childOccurrences(own, 'value') : own)));
      const changed = change(String(text.value));
      replaceValue(text, changed);
      return { description: `${what} ${quote(changed)} ${fault}.`, at: placeOf(text) };
    },
  };
}

export const valueInvariantBreakers: Breaker[] = rows.map(onValue);
