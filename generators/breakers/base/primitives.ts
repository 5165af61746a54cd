import type { BaseRuleId } from '../../../fhir/rules.js';
import type { FhirValue } from '../../../fhir/value.js';
import type { Breaker } from '../breaker.js';
import { replaceValue } from '../edit.js';
import { chooseSpot, damageAt, isFreeText, misstate, type Spot } from '../spots.js';

type Fits = (spot: Spot) => boolean;
type Row = [rule: BaseRuleId, name: string | undefined, fits: Fits, change: (text: string) => FhirValue, fault: string];

const zone = /(Z|[+-]\d\d:\d\d)$/;
const longestString = 1024 * 1024;

const ofType =
  (...types: string[]): Fits =>
  ({ type }) =>
    types.includes(type);
const isTimed: Fits = ({ type, value }) => type === 'dateTime' && String(value).includes('T');
const isInstant = ofType('instant');
const isAddress: Fits = ({ type, value }) => type === 'url' && String(value).startsWith('http');
const isRootId: Fits = ({ name, label }) => name === 'id' && label.split('.').length === 2;
const withoutZone = (time: string): string => time.replace(zone, '');
const withoutSeconds = (time: string): string => time.replace(/(T\d\d:\d\d):[\d.]+/, '$1');

const rows: Row[] = [
  ['fhir/white-space', undefined, isFreeText, (text) => `${text} `, 'which ends in a space'],
  ['fhir/code', undefined, ofType('code'), (code) => `${code} `, 'a code that ends in a space'],
  ['fhir/id', 'braces', isRootId, (id) => `{${id}}`, 'with braces, which an id cannot have'],
  ['fhir/id', 'too-long', isRootId, (id) => id.padEnd(65, '0'), 'which has 65 characters'],
  ['fhir/uri', undefined, isAddress, (url) => `${url}/ny besked`, 'a URI with a space'],
  [
    'fhir/uuid',
    'upper-case',
    ofType('uuid'),
    (uuid) => uuid.replace(/[^:]+$/, (hex) => hex.toUpperCase()),
    'not in lower case',
  ],
  ['fhir/example-url', undefined, isAddress, () => 'https://example.org/fhir', 'an address that is only for examples'],
  [
    'fhir/attachment-white-space',
    undefined,
    ({ name }) => name === 'data',
    (data) => `${data.slice(0, 4)}\r\n${data.slice(4)}`,
    'with a line break',
  ],
  ['fhir/uuid', 'short', ofType('uuid'), (uuid) => uuid.slice(0, -1), 'which lacks a digit'],
  ['fhir/oid', undefined, ofType('oid'), (oid) => `${oid}.`, 'an OID that ends in a full stop'],
  ['fhir/integer', 'fraction', ofType('integer', 'unsignedInt'), () => 1.5, 'which is not a whole number'],
  ['fhir/integer', 'too-large', ofType('integer'), () => 2 ** 31, 'which does not fit in 32 bits'],
  ['fhir/integer', 'zero', ofType('positiveInt'), () => 0, 'which is not positive'],
  ['fhir/date', 'day-first', ofType('date'), () => '24-12-1948', 'with the day first'],
  ['fhir/date', 'with-time', ofType('date'), () => '1948-12-24T00:00:00+01:00', 'a date with a time'],
  ['fhir/date-time', 'no-zone', isTimed, withoutZone, 'a time without a zone'],
  ['fhir/date-time', 'no-seconds', isTimed, withoutSeconds, 'a time without seconds'],
  ['fhir/date-time', 'space', isTimed, (time) => time.replace('T', ' '), 'with a space in place of "T"'],
  ['fhir/instant', 'no-zone', isInstant, withoutZone, 'an instant without a zone'],
  ['fhir/instant', 'no-seconds', isInstant, withoutSeconds, 'an instant without seconds'],
  ['fhir/instant', 'date-only', isInstant, (time) => time.slice(0, 10), 'an instant without a time'],
  ['fhir/time', undefined, ofType('time'), (time) => time.slice(0, 5), 'a time without seconds'],
  [
    'fhir/calendar-date',
    undefined,
    ofType('instant', 'dateTime', 'date'),
    (time) => `${time.slice(0, 4)}-02-30${time.slice(10)}`,
    'but February has no 30th day',
  ],
  ['fhir/base64', 'data-url', ofType('base64Binary'), () => 'data:text/plain;base64,SGVqIQ==', 'a data URL'],
  ['fhir/base64', 'url-safe', ofType('base64Binary'), () => 'SGVq-_-_', 'in the URL-safe alphabet'],
];

export const primitiveBreakers: Breaker[] = [
  ...rows.map(([rule, name, fits, change, fault]): Breaker => ({
    rule,
    name,
    apply(draft) {
      const spot = chooseSpot(draft, fits);
      return misstate(spot, change(String(spot.value)), fault);
    },
  })),
  {
    rule: 'fhir/control-character',
    // XML cannot carry the character at all.
    format: 'json',
    apply(draft) {
      const spot = chooseSpot(draft, isFreeText);
      return misstate(spot, `${String(spot.value)}\u0007.`, 'with a control character');
    },
  },
  {
    rule: 'fhir/string',
    apply(draft) {
      const spot = chooseSpot(draft, isFreeText);
      replaceValue(spot, `${String(spot.value).padEnd(longestString, ' og så videre')}.`);
      return damageAt(spot, 'has one character more than a string may have');
    },
  },
];
