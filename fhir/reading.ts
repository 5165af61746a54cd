import { limits } from '../io/limits.js';
import type { Finding } from './finding.js';
import { fileFinding, type ReaderRuleId } from './reader-rules.js';
import { Decimal, type FhirObject, type Resource } from './value.js';

/** A fault that does not stop the reading. */
export interface ReaderFault {
  rule: ReaderRuleId;
  path: string;
  offset: number;
  message: string;
}

/** What the JSON and XML readers give: a resource, or the one finding that says why there is none. */
export type Reading =
  | { refusal: Finding }
  | { resource: Resource; faults: ReaderFault[]; rawLineBreaks: string[]; offsetOf(path: string): number };

const limitUnits = {
  nesting: 'levels of nesting',
  values: 'values',
  breaks: 'line breaks, tabs and the like',
  entries: 'entries',
};

export function limitFinding(limit: keyof typeof limitUnits, text: string, offset: number): Finding {
  const unit = limitUnits[limit];
  const count = limits[limit].toLocaleString('en');
  return fileFinding('fhir/limit', `The file has more than ${count} ${unit}, so it was not checked.`, text, offset);
}

/** A JSON number as a JavaScript number, unless that would change its digits. */
export function numberOf(text: string): number | Decimal {
  const number = Number(text);
  return String(number) === text ? number : new Decimal(text);
}

/** An element named `toString` hides the method, and `String()` or `Number()` of its parent would throw in a check. */
export function keepConvertible(parent: FhirObject): void {
  Object.defineProperty(parent, Symbol.toPrimitive, { value: () => String({}), configurable: true });
}

/** The parts below the root of a path such as `Bundle.entry[2].resource`. */
export function partsOf(path: string): { name: string; index?: number }[] {
  const parts: { name: string; index?: number }[] = [];
  for (let dot = path.indexOf('.'); dot !== -1 && parts.length < limits.nesting;) {
    const start = dot + 1;
    dot = path.indexOf('.', start);
    const part = path.slice(start, dot === -1 ? undefined : dot);
    const bracket = part.endsWith(']') ? part.indexOf('[') : -1;
    parts.push(
      bracket === -1
        ? { name: part, index: undefined }
        : { name: part.slice(0, bracket), index: Number.parseInt(part.slice(bracket + 1), 10) },
    );
  }
  return parts;
}
