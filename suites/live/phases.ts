import type { Case } from '../../generators/corpus/case.js';
import { breakableRules, corpusCases, type CorpusOptions } from '../../generators/corpus/corpus.js';
import { once } from '../../io/once.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Heading, PlannedCheck } from './suite.js';

/** Checks that are made only as they are run, since that takes long. So their number can only be guessed. */
export interface Phase extends Iterable<PlannedCheck> {
  /** About how many are still to come. */
  left(): number;
}

/** How many cases a check sends, which is the measure of a run's length. */
export function casesIn({ runs = 1 }: Heading): number {
  return runs;
}

function listed(checks: PlannedCheck[]): Phase {
  let given = 0;
  return {
    *[Symbol.iterator]() {
      for (const check of checks) {
        given++;
        yield check;
      }
    },
    left: () => checks.slice(given).reduce((sum, check) => sum + casesIn(check), 0),
  };
}

export function inPhases(parts: (PlannedCheck[] | Phase)[]): Phase {
  const phases = parts.map((part) => (Array.isArray(part) ? listed(part) : part));
  return {
    *[Symbol.iterator]() {
      for (const phase of phases) yield* phase;
    },
    left: () => phases.reduce((sum, phase) => sum + phase.left(), 0),
  };
}

/** The checks of a release's corpus. `checkOf` gives none for a case that is not to be sent. */
export function corpusPhase(
  release: Release,
  options: CorpusOptions & Required<Pick<CorpusOptions, 'formats'>>,
  checkOf: (found: Case) => PlannedCheck | undefined,
): Phase {
  const rules = once(() => breakableRules(release).length);
  let shareLeft = 1;
  const onProgress = (done: number, total: number): void => void (shareLeft = 1 - done / total);
  return {
    *[Symbol.iterator]() {
      for (const found of corpusCases(release, { ...options, onProgress })) {
        const check = checkOf(found);
        if (check) yield check;
      }
    },
    left: () => shareLeft * rules() * options.formats.length,
  };
}
