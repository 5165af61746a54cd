import { isMember, terminologyOf } from '../terminology/terminology.js';
import { type FhirValue, isObject, type Resource } from '../value.js';
import { listOf, quote } from '../wording.js';
import type { ProfileElement } from './compiled.js';
import type { Definitions, Discriminator } from './definition.js';
import { marksOf, parseSteps, type PathPart, type SliceMarks, typeOfProfile } from './discriminators.js';
import { isOfType } from './look-up.js';
import { findMismatch } from './match.js';
import { actualType, childOccurrences, type Occurrence, rootOccurrence } from './occurrences.js';

export interface SliceContext {
  resolve(reference: FhirValue | undefined): Resource | undefined;
  /** Tries a value against a profile without reporting anything. */
  passes(value: Occurrence, profileUrl: string): boolean;
}

type Test = (value: Occurrence, context: SliceContext) => boolean;

export interface SliceTest {
  slice: ProfileElement;
  matches: Test;
  /** What marks a value as this slice's, in words. */
  sign: string;
}

function walk(start: Occurrence, parts: PathPart[], context: SliceContext): Occurrence[] {
  let found = [start];
  for (const part of parts) {
    const next: Occurrence[] = [];
    for (const occurrence of found) {
      if (part.kind === 'child') {
        for (const child of childOccurrences(occurrence, part.name)) next.push(child);
      } else if (part.kind === 'extension') {
        for (const child of childOccurrences(occurrence, 'extension')) {
          if (isObject(child.value) && child.value.url === part.url) next.push(child);
        }
      } else if (part.kind === 'resolve') {
        const target = context.resolve(occurrence.value);
        if (target) next.push(rootOccurrence(target, target.resourceType));
      } else if (actualType(occurrence) === part.type) {
        next.push(occurrence);
      }
    }
    found = next;
  }
  return found;
}

function leafTest(
  type: Discriminator['type'],
  { values, valueSets, types, profiles }: SliceMarks,
  definitions: Definitions,
): Test | undefined {
  if (type === 'type')
    return types.length > 0 ? (found) => types.some((wanted) => isOfType(actualType(found), wanted)) : undefined;
  if (type === 'profile') {
    return profiles.length > 0 ? (found, context) => profiles.some((url) => context.passes(found, url)) : undefined;
  }
  if (values.length > 0) return (found) => values.some(({ value, exact }) => !findMismatch(found.value, value, exact));
  const terminology = terminologyOf(definitions);
  if (valueSets.length === 0 || !valueSets.every((url) => terminology.expand(url))) return undefined;
  return (found) => valueSets.some((url) => isMember(terminology, found.value, url));
}

function testOf(
  type: Discriminator['type'],
  parts: PathPart[],
  marks: SliceMarks,
  definitions: Definitions,
): Test | undefined {
  const { values, exists } = marks;
  if (type === 'exists') {
    return exists === undefined ? undefined : (value, context) => walk(value, parts, context).length > 0 === exists;
  }
  const leaf = leafTest(type, marks, definitions);
  // A slice that forbids the element takes the values that lack it.
  if (!leaf) return exists === false && parts.length > 0 ? testOf('exists', parts, marks, definitions) : undefined;
  const general: Test = (value, context) => walk(value, parts, context).some((found) => leaf(found, context));
  const [part] = parts;
  if (!part) return leaf;
  const expected = values[0]?.value;
  if (parts.length > 1 || part.kind !== 'child' || values.length > 1 || typeof expected !== 'string') return general;
  // Nearly all slicing is by one string, such as `url` or `system`.
  return (value, context) => {
    const actual = isObject(value.value) ? value.value[part.name] : undefined;
    return typeof actual === 'string' ? actual === expected : general(value, context);
  };
}

function signOf({ type, path }: Discriminator, { values, valueSets, types, profiles }: SliceMarks): string {
  const name = path.replace(/\(['"].*['"]\)/, '').replace(/^\$this\.?|\.?resolve\(\)$/g, '');
  const expected = type === 'type' ? types : type === 'profile' ? profiles : values.map(({ value }) => quote(value));
  const label = name === '' && (type === 'type' || type === 'profile') ? `the ${type}` : name;
  return `${label} ${listOf([...new Set(expected.length > 0 ? expected : valueSets)], 'or')}`.trim();
}

/**
 * In a closed slicing by profile, a value that only one slice could take by its type is judged as that slice.
 * The verdict is the same, and its faults are then reported where they are.
 */
function typeDecides(sliced: ProfileElement, parts: PathPart[], definitions: Definitions): boolean {
  const types = sliced.slices.flatMap((slice) =>
    marksOf(slice, parts, definitions).profiles.map((url) => typeOfProfile(url, definitions)),
  );
  const isOnlySign = sliced.slicing?.rules === 'closed' && sliced.slicing.discriminators.length === 1;
  return (
    isOnlySign && parts.at(-1)?.kind === 'resolve' && !types.includes(undefined) && new Set(types).size === types.length
  );
}

function sliceTest(sliced: ProfileElement, slice: ProfileElement, definitions: Definitions): SliceTest | undefined {
  const tests: Test[] = [];
  const signs: string[] = [];
  for (const discriminator of sliced.slicing?.discriminators ?? []) {
    const parts = parseSteps(discriminator.path);
    if (!parts) return undefined;
    const marks = marksOf(slice, parts, definitions);
    const type =
      discriminator.type === 'profile' && typeDecides(sliced, parts, definitions) ? 'type' : discriminator.type;
    const test = testOf(type, parts, marks, definitions);
    // A slice need not use every discriminator.
    if (!test) continue;
    tests.push(test);
    signs.push(signOf({ ...discriminator, type }, marks));
  }
  const [first] = tests;
  if (!first) return undefined;
  const matches: Test = tests.length === 1 ? first : (value, context) => tests.every((test) => test(value, context));
  return { slice, matches, sign: listOf(signs, 'and') };
}

/** A test for each slice of an element, or `null` when the slices cannot be told apart offline. */
export function sliceTestsOf(sliced: ProfileElement, definitions: Definitions): SliceTest[] | null {
  const all = sliced.slices.map((slice) => sliceTest(sliced, slice, definitions));
  return all.every((test) => test !== undefined) ? all : null;
}
