import { invariantRules } from './checks/invariant-rules.js';
import type { Rule, Severity } from './finding.js';

interface Description {
  /** The page of the R4 specification. */
  page: string;
  summary: string;
  fix: string;
  severity?: Severity;
}

const structure = {
  'fhir/unknown-element': {
    page: 'json.html',
    summary: 'Every element is one that FHIR R4 defines in that place.',
    fix: 'Correct the name, or remove the element. Data of your own goes in an extension.',
  },
  'fhir/unknown-resource': {
    page: 'resourcelist.html',
    summary: 'Every resource names a resource type of FHIR R4.',
    fix: 'Give the resource its type, spelt as in R4.',
  },
  'fhir/required': {
    page: 'conformance-rules.html#cardinality',
    summary: 'An element that FHIR R4 requires is there.',
    fix: 'Add the element.',
  },
  'fhir/null': {
    page: 'json.html#null',
    summary: 'No value is null, except to line up a list of primitives with their extensions.',
    fix: 'Leave out an element that has no value: set your serialiser to skip nulls.',
  },
  'fhir/empty': {
    page: 'json.html#null',
    summary: 'No text and no list is empty.',
    fix: 'Leave out an element that has no value.',
  },
  'fhir/list': {
    page: 'json.html#repeat',
    summary: 'In JSON, an element that may repeat is an array, even with one item.',
    fix: 'Put the value in an array.',
  },
  'fhir/repeated': {
    page: 'conformance-rules.html#cardinality',
    summary: 'An element that may not repeat occurs once, and is not an array in JSON.',
    fix: 'Give the element once, and in JSON without an array around it.',
  },
  'fhir/value-type': {
    page: 'json.html#primitive',
    summary: "A value is text, a number, true or false, or a group of elements, as its element's type demands.",
    fix: "Write the value as the element's type demands.",
  },
  'fhir/choice': {
    page: 'formats.html#choice',
    summary: 'An element with a choice of types has only one of them.',
    fix: 'Keep one of the forms.',
  },
  'fhir/duplicate-id': {
    page: 'element.html',
    summary: 'The ids of elements and contained resources are unique within their resource.',
    fix: 'Give each its own id.',
  },
} satisfies Record<string, Description>;

const values = {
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

const codes = {
  'fhir/binding': {
    page: 'terminologies.html#required',
    summary: 'A code comes from the value set that FHIR R4 requires for its element.',
    fix: 'Use one of the codes of the value set. Case matters.',
  },
  'fhir/unknown-code': {
    page: 'datatypes.html#Coding',
    summary: 'A code exists in the code system that it names.',
    fix: 'Use a code that the system defines. Case matters.',
  },
  'fhir/display': {
    page: 'datatypes.html#Coding',
    summary: "A Coding's display is one that its code system gives the code.",
    fix: "Use the code system's own display, or leave it out. Your own words go in the CodeableConcept's text.",
  },
  'fhir/unlisted-code': {
    page: 'terminologies-systems.html',
    severity: 'warning',
    summary: "A code from one of HL7's shared code systems, and its display, are in R4's copy of that system.",
    fix: "Check it at terminology.hl7.org. HL7's validator rejects it, unless a later edition has it.",
  },
  'fhir/vital-signs': {
    page: 'observation-vitalsigns.html',
    summary: "An Observation with a LOINC or SNOMED CT code of a vital sign follows R4's profile for it.",
    fix: 'Give it the category "vital-signs", the LOINC code that R4 names, a subject, a time and a UCUM unit.',
  },
  'fhir/coding-system': {
    page: 'datatypes.html#Coding',
    summary: "A Coding's system is the absolute URI of a code system, not of a value set.",
    fix: 'Give the URI of the code system that defines the code.',
  },
  'fhir/identifier-system': {
    page: 'datatypes.html#Identifier',
    summary: "An identifier's system is an absolute URI, and so is its value under urn:ietf:rfc:3986.",
    fix: 'Give a whole URI, such as one that starts with https://, urn:oid: or urn:uuid:.',
  },
} satisfies Record<string, Description>;

const links = {
  'fhir/full-url': {
    page: 'bundle-definitions.html#Bundle.entry.fullUrl',
    summary: 'Each entry of a Bundle has a fullUrl.',
    fix: 'Give the entry a fullUrl such as https://host/fhir/Type/id or urn:uuid:….',
  },
  'fhir/full-url-relative': {
    page: 'bundle-definitions.html#Bundle.entry.fullUrl',
    summary: 'A fullUrl is absolute.',
    fix: 'Put a base such as https://host/fhir/ before every Type/id, or use urn:uuid:….',
  },
  'fhir/xhtml-anchor': {
    page: 'narrative.html#internal',
    summary: 'A link or image in a narrative that starts with "#" has a target.',
    fix: 'Add the anchor, or remove the link.',
  },
  'fhir/full-url-id': {
    page: 'bundle-definitions.html#Bundle.entry.fullUrl',
    summary: "A fullUrl that ends in Type/id agrees with its resource's type and id.",
    fix: "Make the fullUrl end in the resource's own type and id.",
  },
  'fhir/unreachable-entry': {
    page: 'messaging.html',
    severity: 'warning',
    summary: 'Each entry of a message is linked to the MessageHeader through references, in either direction.',
    fix: 'Refer to the resource, or remove it.',
  },
  'fhir/unresolved-reference': {
    page: 'bundle.html#references',
    summary: "A message holds its header's focus, and a reference to one of its entries leads there by R4's rules.",
    fix: "Put the resource in the Bundle, and make the reference match that entry's fullUrl.",
  },
  'fhir/reference-format': {
    page: 'references.html#literal',
    summary: 'A reference is Type/id, an absolute URL, or "#" and the id of a contained resource.',
    fix: "Write it as Type/id, or as the target's fullUrl.",
  },
  'fhir/reference-type': {
    page: 'references.html',
    summary: 'A reference points at a type of resource that its element allows, and that its own type names.',
    fix: 'Refer to a resource of the right type.',
  },
  'fhir/extension-url': {
    page: 'extensibility.html#extension',
    summary: "An extension's url is absolute and has no version, unless it is part of another extension.",
    fix: "Use the canonical URL of the extension's definition.",
  },
  'fhir/unknown-extension': {
    page: 'extensibility.html',
    summary: 'An extension is one that the release or FHIR R4 defines.',
    fix: 'Correct the URL, or remove the extension: a receiver refuses one that it does not know.',
  },
  'fhir/modifier-extension': {
    page: 'extensibility.html#modifierExtension',
    summary: 'modifierExtension holds the extensions that are defined as modifiers, and no others.',
    fix: 'Move the extension to the right list, or remove it.',
  },
  'fhir/extension-context': {
    page: 'defining-extensions.html#context',
    summary: 'An extension stands where its definition allows.',
    fix: 'Move the extension to an element that it is defined for.',
  },
  'fhir/extension-value': {
    page: 'extensibility.html',
    summary: "One of FHIR R4's own extensions has the type of value, and the code, that its definition gives.",
    fix: "Give the value as the extension's definition says.",
  },
  'fhir/unknown-profile': {
    page: 'resource.html#profile-tags',
    severity: 'warning',
    summary: 'A profile that a resource declares is one that the release or FHIR R4 defines.',
    fix: 'Check the URL in meta.profile, or name the package that defines it with --ig.',
  },
  'fhir/profile-type': {
    page: 'resource.html#profile-tags',
    summary: 'A resource is held only to profiles of its own type.',
    fix: 'Name a profile for this type of resource.',
  },
} satisfies Record<string, Description>;

const descriptions = { ...structure, ...values, ...codes, ...links, ...invariantRules };

export type BaseRuleId = keyof typeof descriptions;

function toRule(id: string, { page, summary, fix, severity = 'error' }: Description): Rule {
  return { id, layer: 'fhir', severity, summary, fix, source: `https://hl7.org/fhir/R4/${page}` };
}

/** The rules of base R4 that can be seen in a resource's data. Those that only its text shows are `readerRules`. */
export const baseRules = Object.fromEntries(
  Object.entries(descriptions).map(([id, description]) => [id, toRule(id, description)]),
) as Record<BaseRuleId, Rule>;
