import fc, { type Arbitrary } from 'fast-check';
import { nth } from '../../io/lists.js';
import { uuidsFrom } from '../building/stamp.js';
import type { InstanceOptions } from '../options.js';

/** A copy without its unset properties, so that a counterexample shows only what is there. */
export function withoutUnset<Value extends object>(value: Value): Value {
  const copy = {} as Value;
  for (const name in value) if (value[name] !== undefined) copy[name] = value[name];
  return copy;
}

export function record<Value extends object>(model: {
  [Name in keyof Value]: Arbitrary<Value[Name]>;
}): Arbitrary<Value> {
  return (fc.record(model, { noNullPrototype: true }) as Arbitrary<Value>).map(withoutUnset);
}

export function oneOf<const Value>(values: readonly Value[]): Arbitrary<Value> {
  return fc.constantFrom(...values);
}

export function givenOr<Value>(given: Value | undefined, otherwise: Arbitrary<Value>): Arbitrary<Value> {
  return given === undefined ? otherwise : fc.constant(given);
}

/** Never in a minimal value, always in a full one, and otherwise one time in `oneIn`. It shrinks away. */
export function optional<Value>(
  value: Arbitrary<Value>,
  { detail }: InstanceOptions,
  oneIn = 2,
): Arbitrary<Value | undefined> {
  if (detail) return detail === 'full' ? value : fc.constant(undefined);
  return fc.oneof({ withCrossShrink: true }, { arbitrary: fc.constant(undefined), weight: oneIn - 1 }, value);
}

/** One of several that exclude each other. It shrinks to the first. */
export function either<Value>(
  { alternative, detail }: InstanceOptions,
  ...choices: Arbitrary<Value>[]
): Arbitrary<Value> {
  if (alternative === undefined && !detail) return fc.oneof({ withCrossShrink: true }, ...choices);
  return nth(choices, alternative ?? 0);
}

export function digits(count: number): Arbitrary<string> {
  return fc.nat(10 ** count - 1).map((number) => String(number).padStart(count, '0'));
}

/** There is nothing simpler about one UUID than another, so it does not shrink. */
export function uuid(): Arbitrary<string> {
  return fc.noShrink(fc.noBias(fc.tuple(fc.nat(), fc.nat()))).map((parts) => uuidsFrom(parts.join())());
}

/** One value. The same seed gives the same value, whatever `fc.configureGlobal` has been told. */
export function sample<T>(arbitrary: fc.Arbitrary<T>, seed: number): T {
  return fc.sample(arbitrary, {
    seed,
    numRuns: 1,
    unbiased: true,
    randomType: 'xorshift128plus',
    examples: [],
    path: '',
  })[0] as T;
}
