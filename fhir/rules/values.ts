import type { Description } from './description.js';

export const valueRules = {
  'fhir/string': {
    page: 'datatypes.html#string',
    summary: 'A string has at most 1,048,576 characters.',
    fix: 'Shorten the text, or send it as an attachment.',
  },
  'fhir/white-space': {
    page: 'datatypes.html#string',
    severity: 'warning',
    summary: 'A string neither starts nor ends with white space.',
    fix: 'Trim the text.',
  },
  'fhir/control-character': {
    page: 'datatypes.html#string',
    severity: 'warning',
    summary: 'A string has no control characters other than tab, carriage return and line feed.',
    fix: 'Remove the character: XML cannot carry it.',
  },
  'fhir/code': {
    page: 'datatypes.html#code',
    summary: 'A code has no white space, other than single spaces inside it.',
    fix: 'Remove the extra white space.',
  },
  'fhir/id': {
    page: 'datatypes.html#id',
    summary:
      'An id has 1 to 64 characters, each a letter from A to Z, a digit, a hyphen or a full stop, and no extension.',
    fix: 'Use a bare UUID, without "urn:uuid:" or braces.',
  },
  'fhir/uri': {
    page: 'datatypes.html#uri',
    summary: 'A URI has no white space, and a canonical URL is absolute or names a contained resource.',
    fix: 'Write the whole URI, with any space as %20.',
  },
  'fhir/uuid': {
    page: 'datatypes.html#uuid',
    summary: 'A UUID that stands as a URI is "urn:uuid:" and then the UUID in lower case.',
    fix: 'Write it as urn:uuid:xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx, in lower case.',
  },
  'fhir/oid': {
    page: 'datatypes.html#oid',
    summary: 'An OID that stands as a URI is "urn:oid:" and then numbers with full stops between them.',
    fix: 'Write it like urn:oid:1.2.208.176.1.2.',
  },
  'fhir/example-url': {
    page: 'datatypes.html#uri',
    summary: 'No URL is at example.org or acme.com, which are for examples only.',
    fix: 'Use the real address.',
  },
  'fhir/language': {
    page: 'resource.html#language',
    summary: 'A language is a BCP 47 tag.',
    fix: 'Write it like "da" or "da-DK".',
  },
  'fhir/integer': {
    page: 'datatypes.html#integer',
    summary: "An integer is a whole number within its type's range.",
    fix: 'Give a whole number in the range.',
  },
  'fhir/date': {
    page: 'datatypes.html#date',
    summary: 'A date is YYYY, YYYY-MM or YYYY-MM-DD.',
    fix: 'Write it like 2025-03-31, without a time.',
  },
  'fhir/date-time': {
    page: 'datatypes.html#dateTime',
    summary: 'A dateTime is a date, or a whole date with a time that has seconds and a zone.',
    fix: 'Write it like 2025-03-31T14:05:00+02:00.',
  },
  'fhir/instant': {
    page: 'datatypes.html#instant',
    summary: 'An instant is a whole date with a time that has seconds and a zone.',
    fix: 'Write it like 2025-03-31T14:05:00+02:00.',
  },
  'fhir/time': {
    page: 'datatypes.html#time',
    summary: 'A time is hh:mm:ss, without a zone.',
    fix: 'Write it like 14:05:00.',
  },
  'fhir/calendar-date': {
    page: 'datatypes.html#date',
    summary: 'A date exists in the calendar.',
    fix: 'Correct the day or the month.',
  },
  'fhir/base64': {
    page: 'datatypes.html#base64Binary',
    summary: 'Binary data is standard base64, with its padding.',
    fix: 'Encode the bytes as base64 with "+", "/" and "=", and with no "data:" prefix.',
  },
  'fhir/attachment-white-space': {
    page: 'datatypes.html#base64Binary',
    summary: "An attachment's data has no white space. R4's text allows it, but HL7's validator does not.",
    fix: 'Encode the data on one line, not in the MIME form.',
  },
  'fhir/attachment-size': {
    page: 'datatypes.html#Attachment',
    summary: "An attachment's size is the number of bytes in its data.",
    fix: 'Count the bytes before they are encoded as base64.',
  },
  'fhir/attachment-hash': {
    page: 'datatypes.html#Attachment',
    summary: "An attachment's hash is the SHA-1 of its data.",
    fix: 'Take the SHA-1 of the bytes before they are encoded, and give it in base64.',
  },
  'fhir/xhtml': {
    page: 'narrative.html#xhtml',
    summary: 'A narrative is one well-formed div element in the XHTML namespace.',
    fix: 'Wrap it in <div xmlns="http://www.w3.org/1999/xhtml">, close every tag, and escape "&" and "<" in text.',
  },
  'fhir/xhtml-nesting': {
    page: 'narrative.html#xhtml',
    summary: "A narrative's elements are nested as XHTML allows.",
    fix: 'Keep blocks out of paragraphs, cells in rows, rows in tables and items in lists.',
  },
  'fhir/xhtml-link': {
    page: 'narrative.html#xhtml',
    summary: "A narrative's links and images have well-formed URLs that a browser can follow, and no scripts.",
    fix: 'Use a percent-encoded web address, or remove the link.',
  },
} satisfies Record<string, Description>;
