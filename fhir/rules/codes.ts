import type { Description } from './description.js';

export const codeRules = {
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
    fix: 'Give it the category "vital-signs", the LOINC code that R4 names, a subject, a day, and a value in a UCUM unit.',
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
