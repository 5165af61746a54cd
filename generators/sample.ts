import fc from 'fast-check';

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
