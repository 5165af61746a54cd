import type { Invariant } from '../../fhir/profile/definition.js';
import { listOf, quote } from '../../fhir/wording.js';
import { boundTo, called, fixed, hints, maxLength, type ProfileTable } from '../catalogue/table.js';
import { only, since } from '../catalogue/versions.js';
import { systems, valueSets } from '../codes/urls.js';
import { matchesToEnd, onText, type Statement } from '../invariants/predicate.js';
import { identifierRows } from './identifiers.js';

const longestMonths = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function dateFault(text: string): string | false {
  const day = Number(text.slice(0, 2));
  const isDate = day >= 1 && day <= (longestMonths[Number(text.slice(2, 4)) - 1] ?? 0);
  return !isDate && `${quote(text)} does not start with a day and a month (DDMM).`;
}

function cprFault(text: string): string | false {
  return matchesToEnd(/^\d{10}$/, text) ? dateFault(text) : `${quote(text)} is not ten digits.`;
}

/** The seventh digit gives the century: 0 to 3 mean the 1900s, and 4 to 9 with the year 00 mean 2000. */
function leapDayFault(text: string): string | false {
  if (!text.startsWith('2902')) return false;
  const [year, century] = [Number(text.slice(4, 6)), Number(text[6])];
  const isAccepted = year === 0 ? century >= 4 : year % 4 === 0 && century <= 3;
  return (
    !isAccepted && `${quote(text)} is dated 29 February, which DK Core 2.0.0 allows only in leap years up to 2000.`
  );
}

const cprStatement: Statement = {
  key: 'cpr',
  summary: 'A CPR number is ten digits, of which the first six are a date of birth (DDMMYY).',
  fix: 'Write the ten digits without a hyphen. A replacement number goes under an eCPR system.',
};

const cprFormat: Invariant = onText(cprStatement, cprFault);
const cprFormatWithLeapYears: Invariant = onText(
  { ...cprStatement, summary: `${cprStatement.summary} 29 February needs a leap year up to 2000.` },
  (text) => cprFault(text) || leapDayFault(text),
);

function ecprFormat(name: 'X-eCPR' | 'D-eCPR', seventhDigits: string[]): Invariant {
  const seventh = listOf(seventhDigits, 'or');
  return onText(
    {
      key: name.toLowerCase(),
      summary: `A number under the ${name} system is a date (DDMMYY), then ${seventh}, two capital letters and a digit.`,
      fix: `Give the ${name} as it was issued. An ordinary CPR number goes under the system ${systems.cpr}.`,
    },
    (text) => {
      if (/^\d{10}$/.test(text)) return `${quote(text)} has the form of an ordinary CPR number.`;
      if (!matchesToEnd(/^\d{7}[A-Z]{2}\d$/, text)) {
        return `${quote(text)} is not seven digits, two capital letters and a digit.`;
      }
      if (!seventhDigits.includes(text.charAt(6))) return `The seventh character of ${quote(text)} is not ${seventh}.`;
      return dateFault(text);
    },
  );
}

export const cprIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-cpr-identifier',
  name: 'DkCoreCprIdentifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows('a CPR number', 'official', fixed(systems.cpr)),
    value: [
      '1..',
      maxLength(10),
      only('2.0.0', cprFormatWithLeapYears),
      since('2.2.0', cprFormat),
      called('the CPR number', { 'max-length': 'Write the ten digits without a hyphen or spaces.' }),
    ],
  }),
};

export const xEcprIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-x-ecpr-identifier',
  name: 'DkCoreXeCprIdentifier',
  type: 'Identifier',
  versions: ['3.2.0..'],
  rows: () => ({
    ...identifierRows('an X-eCPR', 'temp', fixed(systems.xEcpr)),
    value: [
      '1..',
      maxLength(10),
      ecprFormat('X-eCPR', ['1', '7']),
      called('the X-eCPR', { 'max-length': 'Write the ten characters without a hyphen or spaces.' }),
    ],
  }),
};

export const dEcprIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-d-ecpr-identifier',
  name: 'DkCoreDeCprIdentifier',
  type: 'Identifier',
  versions: ['3.2.0..'],
  rows: () => ({
    ...identifierRows(
      'a D-eCPR',
      'temp',
      boundTo(valueSets.dEcprSystems),
      hints({ binding: `Use the system of the region that issued the number, or the general ${systems.dEcpr}.` }),
    ),
    value: [
      '1..',
      maxLength(10),
      ecprFormat('D-eCPR', ['0', '5', '6']),
      called('the D-eCPR', { 'max-length': 'Write the ten characters without a hyphen or spaces.' }),
    ],
  }),
};
