import { findJsonFault } from '../../io/text/json-syntax.js';
import { limits } from '../../io/limits.js';
import { fileFinding } from '../reader-rules.js';
import { keepConvertible, limitFinding, type ReaderFault, type Reading } from '../reading.js';
import { Decimal, type FhirValue, isObject, isResource } from '../value.js';
import { quote } from '../wording.js';
import { JsonOutline } from './outline.js';

/** Counts the values in a value, itself too, and makes each object safe for the checks. */
function survey(value: FhirValue | undefined): number {
  let count = 1;
  if (Array.isArray(value)) {
    for (const item of value) count += survey(item);
  } else if (isObject(value)) {
    for (const name in value) {
      if (name === 'toString') keepConvertible(value);
      count += survey(value[name]);
    }
  }
  return count;
}

/** Gives back a parsed value with its numbers' own digits, and reports the repeated keys in it. */
function restore(
  value: FhirValue,
  place: number,
  path: string,
  outline: JsonOutline,
  faults: ReaderFault[],
): FhirValue {
  if (typeof value === 'number') {
    const digits = outline.exactNumbers.get(place);
    return digits === undefined ? value : new Decimal(digits);
  }
  if (Array.isArray(value)) {
    const places = outline.childrenOf(place);
    return value.map((item, index) => restore(item, places[index] as number, `${path}[${index}]`, outline, faults));
  }
  if (!isObject(value)) return value;
  const properties = new Map<string, number>();
  for (const property of outline.childrenOf(place)) {
    const name = outline.nameOf(property);
    const isRepeated = properties.has(name);
    properties.set(name, property);
    if (!isRepeated || faults.length > limits.findingsShown) continue;
    const message = `The property ${quote(name)} is given again. Receivers differ on which one counts; the kit checked the last.`;
    faults.push({
      rule: 'fhir/json-repeated-key',
      path: `${path}.${name}`,
      offset: outline.startOf(property),
      message,
    });
  }
  for (const [name, property] of properties) {
    value[name] = restore(value[name] ?? null, property, `${path}.${name}`, outline, faults);
  }
  return value;
}

function whyNotResource(value: FhirValue): string {
  if (Array.isArray(value))
    return 'The file holds a JSON array. Save each resource in a file, or on a line, of its own.';
  if (!isObject(value)) return 'The file holds a lone JSON value, not a resource.';
  if ('resourceType' in value) return 'The "resourceType" of the JSON object is not a string.';
  const miscased = Object.keys(value).find((name) => name.toLowerCase() === 'resourcetype');
  const hint = miscased ? ` It has "${miscased}", but names are case-sensitive.` : '';
  return `The JSON object has no "resourceType", so it is not a FHIR resource.${hint}`;
}

export function readJson(text: string): Reading {
  const outline = new JsonOutline(text);
  if (outline.exceeded) return { refusal: limitFinding(outline.exceeded.limit, text, outline.exceeded.offset) };

  let value: FhirValue;
  try {
    value = JSON.parse(text);
  } catch {
    const { cause, offset } = findJsonFault(text) ?? { cause: 'it could not be parsed', offset: 0 };
    return { refusal: fileFinding('fhir/json-syntax', `The JSON is not well-formed: ${cause}.`, text, offset) };
  }
  if (!isResource(value)) {
    return { refusal: fileFinding('fhir/not-fhir', whyNotResource(value), text, outline.startOf(0)) };
  }

  const faults: ReaderFault[] = [];
  // A repeated key leaves fewer values than the text has.
  if (survey(value) !== outline.size || outline.exactNumbers.size > 0) {
    restore(value, 0, value.resourceType, outline, faults);
  }
  return { resource: value, faults, rawLineBreaks: [], offsetOf: (path) => outline.offsetOf(path) };
}
