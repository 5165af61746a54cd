import { limits } from '../io/limits.js';
import { type Position, positionsAt } from '../io/text/position.js';
import { decodeContent, type Decoded, findEncodedTwice, findLostLetters } from './decode.js';
import { type Finding, findingOf } from './finding.js';
import { readJson } from './json/read.js';
import { writeJson } from './json/write.js';
import { fileFinding, readerRules } from './reader-rules.js';
import { limitFinding, type Reading } from './reading.js';
import type { Resource } from './value.js';
import { readXml } from './xml/read.js';
import { writeXml } from './xml/write.js';

export type Format = 'json' | 'xml';

export interface Document {
  format: Format;
  text: string;
  /** Absent when the content could not be read, and then a finding says why. */
  resource?: Resource;
  /** The faults that only the text shows, each with its line and column. */
  findings: Finding[];
  /** The paths of XML values that held a raw line break, which XML turns into a space. */
  rawLineBreaks: string[];
  /** Where each path's element starts or, if it is not there, its nearest ancestor. */
  locate(paths: readonly string[]): Position[];
}

function whyNeither(text: string): string {
  if (text.trim() === '') return 'The file is empty.';
  if (/^\s*"\s*[{<]/.test(text)) return 'The file holds one string, as when a resource is serialised twice.';
  if (/^\s*</.test(text)) return "The file is an HTML page, such as a server's error page.";
  return 'The file is neither JSON nor XML.';
}

function refused(format: Format, text: string, findings: Finding[]): Document {
  return { format, text, findings, rawLineBreaks: [], locate: (paths) => paths.map(() => ({ line: 1, column: 1 })) };
}

function withinEntryLimit(reading: Reading, text: string): Reading {
  if ('refusal' in reading) return reading;
  const { entry, resourceType } = reading.resource;
  if (!Array.isArray(entry) || entry.length <= limits.entries) return reading;
  return { refusal: limitFinding('entries', text, reading.offsetOf(`${resourceType}.entry[${limits.entries}]`)) };
}

/** Reads FHIR JSON or XML, whichever the content is. Bad content gives findings, never an exception. */
export function readDocument(content: string | Uint8Array | Decoded): Document {
  const decoded = typeof content === 'string' || ArrayBuffer.isView(content) ? decodeContent(content) : content;
  const { text } = decoded;
  if (decoded.findings.some(({ rule }) => rule === 'fhir/limit')) return refused('json', text, decoded.findings);
  const opening = /^\s*(<(?!(?:!doctype\s+)?html)|[{[]|\/[/*])/i.exec(text)?.[1];
  if (!opening) return refused('json', text, [fileFinding('fhir/not-fhir', whyNeither(text))]);

  const format = opening === '<' ? 'xml' : 'json';
  const reading = withinEntryLimit(format === 'xml' ? readXml(text) : readJson(text), text);
  if ('refusal' in reading) return refused(format, text, [...decoded.findings, reading.refusal]);

  const { resource, faults, rawLineBreaks, offsetOf } = reading;
  const garbled = findEncodedTwice(resource, text);
  if (garbled) faults.push({ rule: 'fhir/encoded-twice', offset: offsetOf(garbled.path), ...garbled });
  const lost = findLostLetters(resource, decoded);
  if (lost) faults.push({ rule: 'fhir/lost-letters', offset: offsetOf(lost.path), ...lost });
  const positions = positionsAt(
    text,
    faults.map(({ offset }) => offset),
  );
  const findings = faults.map(({ rule, path, message }, index) => ({
    ...findingOf(readerRules[rule], path, message),
    ...positions[index],
  }));
  return {
    format,
    text,
    resource,
    findings: [...decoded.findings, ...findings],
    rawLineBreaks,
    locate: (paths) => positionsAt(text, paths.map(offsetOf)),
  };
}

export function writeResource(resource: Resource, format: Format): string {
  return format === 'xml' ? writeXml(resource) : writeJson(resource);
}
