import { isCanonicalType, isResourceType } from '../base/model.js';
import { isAbsoluteUrl } from '../references.js';
import type { Decimal } from '../value.js';
import { quote } from '../wording.js';
import { dateCheck } from './dates.js';
import type { Problem } from './surroundings.js';

const problem = (message: string): Problem => ({ rule: 'fhir/base64', message });

export function countWhiteSpace(text: string): number {
  let count = 0;
  for (const space of ' \t\r\n') {
    for (let at = text.indexOf(space); at !== -1; at = text.indexOf(space, at + 1)) count++;
  }
  return count;
}

const base64Piece = 16_384;

/** How much of the start surely has only base64's characters. Node's codec tells far sooner than a pattern. */
function soundStart(text: string): number {
  for (let at = 0; ; at += base64Piece) {
    const piece = text.slice(at, at + base64Piece);
    if (piece === '' || Buffer.from(piece, 'base64').toString('base64') !== piece) return at;
  }
}

/** R4's own pattern repeats a group, which overflows the stack on a large attachment. These patterns repeat nothing. */
export function checkBase64(text: string): Problem | undefined {
  const strays = /[^A-Za-z0-9+/= \t\r\n]/g;
  strays.lastIndex = soundStart(text);
  const stray = strays.exec(text)?.index;
  if (stray !== undefined) {
    return problem(`The data has ${quote(text.charAt(stray))} as its character ${stray + 1}, which is not base64.`);
  }
  const padding = text.indexOf('=');
  if (padding !== -1 && !/^=\s*(?:=\s*)?$/.test(text.slice(padding))) {
    return problem('The data has "=" elsewhere than in its last two places, as when pieces are encoded one by one.');
  }
  const length = text.length - countWhiteSpace(text);
  if (length > 0 && length % 4 === 0) return undefined;
  return problem(
    `The data has ${length} characters, which is no multiple of 4: it is cut short, or lacks its padding.`,
  );
}

/** Language, script, region, variants and extensions, in the case that BCP 47 recommends. */
const tag = /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2}|-\d{3})?(?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*(?:-[a-z\d]-[\w-]+)?$/;
const tagInAnyCase = new RegExp(tag, 'i');

function isKnown(text: string): boolean {
  // Node's list takes milliseconds to load.
  if (/^(?:da|en)(?:-DK|-GB|-US)?$/.test(text)) return true;
  const withoutExtensions = text.replace(/-\w-.*/, '');
  try {
    // BCP 47 has three letters only for a language that has no code of two.
    if (/^\w{3}\b/.test(text) && new Intl.Locale(withoutExtensions).language.length === 2) return false;
    // Node has no name for most languages of three letters.
    const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return names.of(withoutExtensions.replace(/^\w{3}\b/, 'da')) !== undefined;
  } catch {
    return false;
  }
}

function checkLanguage(text: string): Problem | undefined {
  if (text.length < 100 && tagInAnyCase.test(text) && isKnown(text)) return undefined;
  return { rule: 'fhir/language', message: `${quote(text)} is not the tag of a language.` };
}

/** HL7's validator also demands the recommended case of a resource's own language. */
function checkResourceLanguage(text: string): Problem | undefined {
  const problem = checkLanguage(text);
  if (problem || tag.test(text)) return problem;
  return { rule: 'fhir/language', message: `${quote(text)} has letters in the wrong case.` };
}

const longestString = 1024 * 1024;
const uuid = /^urn:uuid:[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/;
/** At either end, a no-break space counts too. */
const whiteSpace = /[ \t\n\v\f\r]|^\s|\s$/;

function checkText(text: string): Problem | undefined {
  if (text.length > longestString) {
    return { rule: 'fhir/string', message: `The text has ${text.length.toLocaleString('en')} characters.` };
  }
  const control = text.search(/[\0-\x08\v\f\x0e-\x1f]/);
  if (control === -1) return undefined;
  return { rule: 'fhir/control-character', message: `The text holds the character ${quote(text.charAt(control))}.` };
}

function checkString(text: string): Problem | undefined {
  const problem = checkText(text);
  if (problem || (text.charCodeAt(0) > 32 && text.charCodeAt(text.length - 1) > 32)) return problem;
  return { rule: 'fhir/white-space', message: `${quote(text)} starts or ends with white space.` };
}

function checkCode(text: string): Problem | undefined {
  return /^\s|\s$|\s\s|[^\S ]/.test(text)
    ? { rule: 'fhir/code', message: `${quote(text)} has stray white space.` }
    : undefined;
}

function checkId(text: string): Problem | undefined {
  if (/^[A-Za-z0-9.-]{1,64}$/.test(text)) return undefined;
  const stray = /[^A-Za-z0-9.-]/u.exec(text)?.[0];
  const cause = stray === undefined ? `has ${text.length} characters` : `holds ${quote(stray)}`;
  return { rule: 'fhir/id', message: `The id ${quote(text)} ${cause}.` };
}

function checkUuid(text: string): Problem | undefined {
  if (uuid.test(text)) return undefined;
  const cause = uuid.test(text.toLowerCase()) ? 'has upper-case letters' : 'is not "urn:uuid:" and a UUID';
  return { rule: 'fhir/uuid', message: `${quote(text)} ${cause}.` };
}

function checkOid(text: string): Problem | undefined {
  // HL7's validator takes a very short OID for a mistake, except under 1.3.
  const isLongEnough = text.lastIndexOf('.') >= 'urn:oid:1.20'.length || text.startsWith('urn:oid:1.3');
  if (isLongEnough && /^urn:oid:[0-2]\.[\d.]*\d$/.test(text) && !/\.\.|\.0\d/.test(text)) return undefined;
  return { rule: 'fhir/oid', message: `${quote(text)} is not "urn:oid:" and an OID.` };
}

function checkUriForm(text: string): Problem | undefined {
  if (whiteSpace.test(text)) return { rule: 'fhir/uri', message: `${quote(text)} holds white space.` };
  if (text.startsWith('http')) return undefined;
  if (text.startsWith('urn:uuid:') || text.startsWith('uuid:')) return checkUuid(text.replace(/#.*/, ''));
  return text.startsWith('urn:oid:') || text.startsWith('oid:') ? checkOid(text) : undefined;
}

function checkUri(text: string): Problem | undefined {
  if (!/(?:example\.org|acme\.com)(?:\/|$)/.test(text) || !text.startsWith('http')) return checkUriForm(text);
  return { rule: 'fhir/example-url', message: `${quote(text)} is an address for examples.` };
}

function checkCanonical(text: string): Problem | undefined {
  if (text.startsWith('urn:')) return checkUri(text.replace(/\|\S*/, ''));
  if (isAbsoluteUrl(text) || text.startsWith('#')) return checkUri(text);
  return { rule: 'fhir/uri', message: `${quote(text)} is not an absolute URL.` };
}

/** The URL by which a definition is known. */
function checkOwnUrl(text: string): Problem | undefined {
  return isAbsoluteUrl(text)
    ? checkUriForm(text)
    : { rule: 'fhir/uri', message: `${quote(text)} is not an absolute URL.` };
}

function integerCheck(least: number): (value: number | Decimal) => Problem | undefined {
  const most = 2 ** 31 - 1;
  return (value) => {
    if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return undefined;
    return { rule: 'fhir/integer', message: `${quote(value)} is not a whole number from ${least} to ${most}.` };
  };
}

/** Takes a value of the JSON kind that its type has. */
export type FormatCheck = (value: never) => Problem | undefined;

const formatChecks: Partial<Record<string, FormatCheck>> = {
  string: checkString,
  markdown: checkText,
  code: checkCode,
  id: checkId,
  uri: checkUri,
  url: checkUri,
  canonical: checkCanonical,
  uuid: checkUuid,
  oid: checkOid,
  date: dateCheck('fhir/date'),
  dateTime: dateCheck('fhir/date-time'),
  instant: dateCheck('fhir/instant'),
  time: dateCheck('fhir/time'),
  integer: integerCheck(-(2 ** 31)),
  unsignedInt: integerCheck(0),
  positiveInt: integerCheck(1),
  base64Binary: checkBase64,
};

export function formatCheckOf(owner: string, elementName: string, type: string): FormatCheck | undefined {
  if (elementName === 'fullUrl') return checkUriForm;
  if (elementName === 'url' && isCanonicalType(owner)) return checkOwnUrl;
  if (elementName !== 'language' || type !== 'code' || owner === 'Expression') return formatChecks[type];
  return isResourceType(owner) ? checkResourceLanguage : checkLanguage;
}
