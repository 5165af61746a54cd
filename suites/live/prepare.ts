import type { Attempt } from './attempt.js';
import { type Heading, type PlannedCheck, type Search, searchAndShrink } from './suite.js';
import type { Trial } from './trial.js';
import { recipeSearch } from './varied.js';

export interface Prepared {
  planned: Heading;
  search(attempt: (trial: Trial) => Promise<Attempt>): Promise<Search | undefined>;
}

/** Each random check has cases of its own, which stay the same whatever other checks are run. */
function seedFor(seed: number, id: string): number {
  return [...id].reduce((mixed, character) => (Math.imul(mixed, 31) + character.charCodeAt(0)) | 0, seed);
}

/** Makes a check's first case, and sends nothing. */
export function prepare(planned: PlannedCheck, seed: number): Prepared {
  const own = seedFor(seed, planned.id);
  if ('recipes' in planned) return { planned, search: recipeSearch(planned, own) };
  if ('trials' in planned) return { planned, search: (attempt) => searchAndShrink(planned, own, attempt) };
  const trial = planned.trial(`${seed}/${planned.id}/0`);
  return { planned, search: async (attempt) => ({ attempt: await attempt(trial) }) };
}
