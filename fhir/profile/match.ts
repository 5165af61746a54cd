import { Decimal, type FhirValue, isObject } from '../value.js';

/** Where a value first departs from what a profile asks. */
export interface Mismatch {
  /** Below the value, as JSON names; empty for the value itself. */
  path: string[];
  expected: FhirValue | undefined;
  actual: FhirValue | undefined;
}

function below(part: string, mismatch: Mismatch): Mismatch {
  return { ...mismatch, path: [part, ...mismatch.path] };
}

/** A pattern lets the value have more; a fixed value (`exact`) does not. */
export function findMismatch(
  actual: FhirValue | undefined,
  expected: FhirValue | undefined,
  exact: boolean,
): Mismatch | undefined {
  if (actual === expected) return undefined;
  if (Array.isArray(expected) && Array.isArray(actual)) return findListMismatch(actual, expected, exact);
  if (isObject(expected) && isObject(actual)) {
    for (const name of exact ? Object.keys({ ...expected, ...actual }) : Object.keys(expected)) {
      // An element's id names it and is no part of its value.
      if (name === 'id' && expected.id === undefined) continue;
      const mismatch = findMismatch(actual[name], expected[name], exact);
      if (mismatch) return below(name, mismatch);
    }
    return undefined;
  }
  if ((actual instanceof Decimal || expected instanceof Decimal) && Number(actual) === Number(expected))
    return undefined;
  return { path: [], expected, actual };
}

function findListMismatch(actual: FhirValue[], expected: FhirValue[], exact: boolean): Mismatch | undefined {
  if (exact && actual.length !== expected.length) return { path: [], expected, actual };
  for (const [index, wanted] of expected.entries()) {
    const candidates = exact ? [actual[index]] : actual;
    if (candidates.some((candidate) => !findMismatch(candidate, wanted, exact))) continue;
    const only = candidates.length === 1 ? findMismatch(candidates[0], wanted, exact) : undefined;
    return only ? below(`[${exact ? index : 0}]`, only) : { path: [], expected, actual };
  }
  return undefined;
}

export function mismatchPath({ path }: Mismatch): string {
  return path.map((part) => (part.startsWith('[') ? part : `.${part}`)).join('');
}
