import fc from 'fast-check';
import { type Attempt, hasFailed } from './attempt.js';
import type { Trial } from './trial.js';

/** Each try is a round trip to a system that may be slow, so shrinking ends at whichever comes first. */
const MAX_SHRINK_TRIES = 400;
const MAX_SHRINK_MS = 60_000;

export interface Search {
  /** The smallest failure or, if there was none, one attempt that speaks for all. */
  attempt: Attempt;
  /** Set after a failure. */
  shrunk?: { first: Attempt; run: number; steps: number };
}

function firstRule({ findings }: Attempt): string | undefined {
  return findings?.find(({ severity }) => severity === 'error')?.rule;
}

/** A smaller case that fails for another reason would hide the bug that was found. */
function failsAlike(first: Attempt, next: Attempt): boolean {
  const rule = firstRule(first);
  return next.status === first.status && (!rule || !!next.findings?.some((finding) => finding.rule === rule));
}

/** Tries random trials until one fails, and then smaller and smaller ones that fail in the same way. */
export async function searchAndShrink(
  trials: fc.Arbitrary<Trial>,
  { seed, runs }: { seed: number; runs: number },
  attempt: (trial: Trial) => Promise<Attempt>,
): Promise<Search> {
  let search: Search | undefined;
  let thrown: { error: unknown } | undefined;
  let tries = 0;
  let deadline = Infinity;

  async function holds(trial: Trial): Promise<boolean> {
    const next = await attempt(trial);
    tries++;
    if (search?.shrunk) {
      if (!failsAlike(search.shrunk.first, next)) return true;
      search.attempt = next;
      search.shrunk.steps++;
    } else if (hasFailed(next)) {
      search = { attempt: next, shrunk: { first: next, run: tries, steps: 0 } };
      deadline = performance.now() + MAX_SHRINK_MS;
    } else if (search?.attempt.status !== 'pass') search = { attempt: next };
    return !hasFailed(next);
  }

  const property = fc.asyncProperty(trials, async (trial) => {
    const spent = search?.shrunk && (tries - search.shrunk.run >= MAX_SHRINK_TRIES || performance.now() > deadline);
    try {
      if (!spent) return await holds(trial);
    } catch (error) {
      // fast-check would take Ctrl-C, or a fault of the kit's own, for a failure to shrink.
      thrown = { error };
    }
    throw new fc.PreconditionFailure(true);
  });
  await fc.check(property, { seed, numRuns: runs });
  if (thrown) throw thrown.error;
  return search as Search;
}
