import type { Severity, Violation } from '../../fhir/finding.js';
import type { Invariant, InvariantContext, InvariantOutcome } from '../../fhir/profile/definition.js';
import { extrasName, has, objects, select } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';

/** An invariant without its check. It is an error unless it says otherwise. */
export type Statement = Omit<Invariant, 'check' | 'severity'> & { severity?: Severity };

/** An invariant on a resource or a complex element. Anything else in its place is a fault that base R4 reports. */
export function onObject(
  statement: Statement,
  check: (node: FhirObject, context: InvariantContext) => InvariantOutcome,
): Invariant {
  return { severity: 'error', ...statement, check: (value, context) => !isObject(value) || check(value, context) };
}

/** An invariant on a primitive. `faultOf` says what is wrong with the text, if anything. */
export function onText(statement: Statement, faultOf: (text: string) => string | false): Invariant {
  return {
    severity: 'error',
    ...statement,
    check(value) {
      if (value === undefined) return { message: 'There are only extensions here, and no value.' };
      const message = typeof value === 'object' ? false : faultOf(String(value));
      return message === false || { message };
    },
  };
}

/** An invariant whose published expression selects nothing, so that no instance can break it. */
export function neverBroken(statement: Statement): Invariant {
  return {
    severity: 'error',
    ...statement,
    summary: `${statement.summary} As published, this rule selects nothing, so it always holds.`,
    check: () => true,
  };
}

export function violation(message: string, node: FhirObject, child?: string): Violation {
  return { message, at: { node, child } };
}

const finalLineBreak = /(?:\r\n|[\n\r\u0085\u2028\u2029])$/;

/** Tests a pattern that ends in `$` as HL7's validator does: in Java, `$` also matches before a final line break. */
export function matchesToEnd(expected: RegExp, text: string): boolean {
  return expected.test(text) || expected.test(text.replace(finalLineBreak, ''));
}

/** The primitive `name` of each parent that has it. One that has only extensions counts, as `undefined`. */
export function primitivesOf(parents: FhirObject[], name: string): (FhirValue | undefined)[] {
  return parents.filter((parent) => has(parent, name)).map((parent) => parent[name]);
}

/** Whether there is anything at a path of JSON names. */
export function existsAt(start: FhirValue | undefined, ...path: string[]): boolean {
  const name = nth(path, -1);
  return objects(start, ...path.slice(0, -1)).some(
    (parent) => select(parent[name]).length > 0 || select(parent[extrasName(name)]).length > 0,
  );
}

/** The complex values of some extensions, whatever their types. */
export function extensionValues(start: FhirObject[]): FhirObject[] {
  const values: FhirValue[] = [];
  for (const extension of start)
    for (const name in extension) if (name.startsWith('value')) values.push(extension[name] ?? null);
  return objects(values);
}

/** What some References lead to. `holder` is the resource that they stand in, when it is not the invariant's own. */
export function targetsOf(references: FhirObject[], context: InvariantContext, holder?: Resource): Resource[] {
  return references.map((reference) => context.resolve(reference, holder)).filter((target) => target !== undefined);
}

/** FHIRPath's `=` between a list and one text: two values are never equal to it, even when both are that text. */
export function isExactly(values: (FhirValue | undefined)[], expected: string): boolean {
  return values.length === 1 && values[0] === expected;
}
