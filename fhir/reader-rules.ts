import type { UnreadableInput } from '../io/inputs/documents.js';
import { type Finding, findingOf, type Rule, type Severity } from './finding.js';
import { positionAt } from '../io/text/position.js';

const jsonPage = 'https://hl7.org/fhir/R4/json.html';
const xmlPage = 'https://hl7.org/fhir/R4/xml.html';
const formatsPage = 'https://hl7.org/fhir/R4/formats.html';

const descriptions = {
  'fhir/json-syntax': {
    summary: 'A JSON file is well-formed, with no comments or trailing commas.',
    fix: 'Write the file with a JSON library, and check that it was saved to its end.',
    source: jsonPage,
  },
  'fhir/json-repeated-key': {
    summary: 'A JSON object names each property once.',
    fix: 'Keep one of them. An element that repeats is one property with an array.',
    source: jsonPage,
  },
  'fhir/xml-syntax': {
    summary: 'An XML file is well-formed.',
    fix: 'Write the file with an XML library, and check that it was saved to its end.',
    source: xmlPage,
  },
  'fhir/xml-dtd': {
    summary: 'FHIR XML has no document type declaration.',
    fix: 'Remove the DOCTYPE, and write the characters themselves in place of its entities.',
    source: xmlPage,
  },
  'fhir/xml-namespace': {
    summary: 'Every XML element outside the narrative is in the namespace http://hl7.org/fhir.',
    fix: 'Put xmlns="http://hl7.org/fhir" on the root element, and let the other elements inherit it.',
    source: xmlPage,
  },
  'fhir/xml-order': {
    summary: 'XML elements come in the order in which FHIR defines them.',
    fix: 'Move the element to its place in the definition of its parent.',
    source: xmlPage,
  },
  'fhir/xml-attribute': {
    summary: 'The only XML attributes are "value" on a primitive, "id" on an element and "url" on an extension.',
    fix: 'Correct its name, write it as a child element, or remove it. Leave out an element in place of xsi:nil.',
    source: xmlPage,
  },
  'fhir/xml-text': {
    summary: 'XML elements outside the narrative hold no text.',
    fix: 'Put a value in the "value" attribute, and remove any other text.',
    source: xmlPage,
  },
  'fhir/xml-structure': {
    summary:
      'Ids, extension URLs, extensions on primitives and nested resources take their XML form, not their JSON form.',
    fix: 'Write the resource with a FHIR library, not by converting its JSON name for name.',
    source: xmlPage,
  },
  'fhir/xml-instruction': {
    summary: 'FHIR XML holds no processing instruction.',
    fix: 'Remove it. Only the XML declaration may start with "<?".',
    source: xmlPage,
  },
  'fhir/xml-schema-location': {
    severity: 'warning',
    summary: 'FHIR XML that is exchanged names no schema.',
    fix: "Remove the attribute before sending: HL7's validator rejects it unless it is set to allow it.",
    source: xmlPage,
  },
  'fhir/not-fhir': {
    summary: 'A file holds one FHIR resource, in JSON or XML.',
    fix: 'Save the resource itself: a JSON object with "resourceType", or an XML element in the FHIR namespace.',
    source: formatsPage,
  },
  'fhir/encoding': {
    summary: 'FHIR content is encoded in UTF-8.',
    fix: 'Name UTF-8 where the file is written: new UTF8Encoding(false) in .NET, StandardCharsets.UTF_8 in Java.',
    source: formatsPage,
  },
  'fhir/encoded-twice': {
    severity: 'warning',
    summary: 'Text is encoded once, so that "æ" does not arrive as "Ã¦".',
    fix: 'Find where UTF-8 bytes are read as Windows-1252 or Latin-1, and read them as UTF-8 there.',
    source: formatsPage,
  },
  'fhir/lost-letters': {
    severity: 'warning',
    summary: 'No text holds the replacement character U+FFFD, which stands where a letter was lost.',
    fix: 'Find where Windows-1252 or Latin-1 bytes are read as UTF-8, and read them in their own encoding there.',
    source: formatsPage,
  },
  'fhir/limit': {
    summary:
      "A document is within the kit's limits on size, nesting and entries. One that is not is refused unchecked.",
    fix: 'No real message comes near the limits: look for a loop in the code that wrote this one.',
  },
  'fhir/unreadable': {
    summary: 'A file can be opened and read. One that cannot is refused unchecked.',
    fix: 'Check the path and its permissions, or make the archive again.',
  },
} satisfies Record<string, { summary: string; fix: string; source?: string; severity?: Severity }>;

export type ReaderRuleId = keyof typeof descriptions;

/** The faults that are found while a file is read, since its JSON shape no longer shows them. */
export const readerRules = Object.fromEntries(
  Object.entries(descriptions).map(([id, rule]) => [id, { id, layer: 'fhir', severity: 'error', ...rule }]),
) as Record<ReaderRuleId, Rule>;

/** A finding about the file as a whole, which has no path. */
export function fileFinding(rule: ReaderRuleId, message: string, text: string = '', offset: number = 0): Finding {
  return { ...findingOf(readerRules[rule], '', message), ...positionAt(text, offset) };
}

export function unreadableFinding({ cause, reason }: UnreadableInput): Finding {
  return fileFinding(cause === 'limit' ? 'fhir/limit' : 'fhir/unreadable', reason);
}
