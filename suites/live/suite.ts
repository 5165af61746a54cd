import fc, { type Arbitrary } from 'fast-check';
import type { Format } from '../../fhir/document.js';
import type { InstanceOptions } from '../../generators/options.js';
import type { Recipe } from '../../generators/variations/vary.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { type Check, isFailure, type Status, type Tallies } from '../../reports/result.js';
import type { Attempt } from './attempt.js';
import type { Phase } from './phases.js';
import type { Settings } from './settings.js';
import type { Trial } from './trial.js';

export interface Heading {
  id: string;
  title: string;
  group: string;
  release: Release;
  /** How many cases it sends, if more than one. */
  runs?: number;
  onStatus?(status: Status): void;
}

export interface FixedCheck extends Heading {
  /** Built only if the check is run. One that makes its ids new with `salt` says so, with `isFresh`. */
  trial(salt?: string): Trial;
}

export interface RandomCheck extends Heading {
  trials(): Arbitrary<Trial>;
  runs: number;
  /** Goes on where the arbitrary's own shrinking ends. */
  simpler?(trial: Trial): Iterable<Trial>;
}

export interface VariedCheck extends Heading {
  recipes(seed: number): Iterable<Recipe>;
  /** None for a recipe that gives no valid message. `salt` makes its ids new. */
  trialOf(recipe: Recipe, salt: string): Trial | undefined;
}

export type PlannedCheck = FixedCheck | RandomCheck | VariedCheck;

/** What can be said only when every check has run. */
interface Conclusion {
  checks?: Check[];
  tallies?: Tallies;
  notes?: string[];
}

export interface Suite {
  /** In the same order every time, with the systematic checks before the random ones. */
  checks: Phase;
  /** A check that shows whether a system which has only rejected can accept anything. */
  control?(): FixedCheck | undefined;
  /** Hears how each check went, wherever it was made. */
  observe?(release: Release, attempt: Attempt): void;
  /** Notes on the cases that have been left out of the checks so far. */
  notSent?(): string[];
  conclude?(): Conclusion;
}

/** The corpus takes a while to generate, so it is left out when `only` just names other checks or scenarios. */
export function needsCorpus(
  { only = [] }: Pick<Settings, 'only'>,
  others: PlannedCheck[],
  hasVariations: boolean = false,
): boolean {
  const names = new Set(others.flatMap(({ id }) => [id, id.split('/')[1], id.slice(id.indexOf('/') + 1)]));
  return only.length === 0 || only.some((text) => !names.has(text) && !(hasVariations && text.includes('variation')));
}

export function isAskedFor(id: string, { only = [] }: Pick<Settings, 'only'>): boolean {
  return only.length === 0 || only.some((text) => id.includes(text));
}

/** One heading for each format, which share the runs of a release between them. */
export function sharedRuns(
  { release, id, title }: Pick<Heading, 'release' | 'id' | 'title'>,
  { formats, runs }: Settings,
): (Heading & { format: Format; runs: number })[] {
  return formats
    .map((format, index) => ({
      id: `${release.id}/${id}/${format}`,
      title: `${title} (${format.toUpperCase()})`,
      group: 'Random cases',
      release,
      format,
      runs: Math.ceil((runs - index) / formats.length),
    }))
    .filter((check) => check.runs > 0);
}

/** Mostly the strange text that finds bugs, and now and then a letter that a nurse would write. */
export function inBothStyles<Value>(
  arbitraryOf: (style: InstanceOptions['style']) => Arbitrary<Value>,
): Arbitrary<Value> {
  return fc.oneof({ arbitrary: arbitraryOf('stress'), weight: 3 }, arbitraryOf('realistic'));
}

export function randomChecks(
  heading: Pick<Heading, 'release' | 'id' | 'title'>,
  settings: Settings,
  trials: (format: Format) => Arbitrary<Trial>,
): RandomCheck[] {
  return sharedRuns(heading, settings).map((check) => ({ ...check, trials: () => trials(check.format) }));
}

/** Each try is a round trip to a system that may be slow, so each stage of shrinking ends at whichever comes first. */
const maxShrinkTries = 200;
export const maxShrinkMs = 30_000;

export interface Search {
  /** The smallest failure or, if there was none, one attempt that speaks for all. */
  attempt: Attempt;
  /** Set after a failure. */
  shrunk?: { first: Attempt; run: number; steps: number };
  /** For a failure with variations: what it was shrunk to, and what to do. */
  cause?: string;
  fix?: string;
  /** The ids of the variations that the failure needs, and the nearest case that did not fail so. */
  variations?: string[];
  contrast?: Attempt;
}

function firstRule({ findings }: Attempt): string | undefined {
  return findings?.find(({ severity }) => severity === 'error')?.rule;
}

/** A smaller case that fails for another reason would hide the bug that was found. */
export function failsAlike(first: Attempt, next: Attempt): boolean {
  const rule = firstRule(first);
  return next.status === first.status && (!rule || !!next.findings?.some((finding) => finding.rule === rule));
}

class Searcher {
  search?: Search;
  private tries: number = 0;
  private budget: { tries: number; deadline: number } = { tries: Infinity, deadline: Infinity };
  private readonly attempt: (trial: Trial) => Promise<Attempt>;

  constructor(attempt: (trial: Trial) => Promise<Attempt>) {
    this.attempt = attempt;
  }

  get isSpent(): boolean {
    return this.tries >= this.budget.tries || performance.now() > this.budget.deadline;
  }

  renewBudget(): void {
    this.budget = { tries: this.tries + maxShrinkTries, deadline: performance.now() + maxShrinkMs };
  }

  /** Whether the trial fails and, once one has, whether it fails in the same way. */
  async fails(trial: Trial): Promise<boolean> {
    const next = await this.attempt(trial);
    const { search } = this;
    this.tries++;
    if (search?.shrunk) {
      if (!failsAlike(search.shrunk.first, next)) return false;
      search.attempt = next;
      search.shrunk.steps++;
    } else if (isFailure(next)) {
      this.search = { attempt: next, shrunk: { first: next, run: this.tries, steps: 0 } };
      this.renewBudget();
    } else if (search?.attempt.status !== 'pass') this.search = { attempt: next };
    return isFailure(next);
  }
}

async function runProperty(
  searcher: Searcher,
  trials: fc.Arbitrary<Trial>,
  seed: number,
  numRuns: number,
): Promise<void> {
  let thrown: { error: unknown } | undefined;
  const property = fc.asyncProperty(trials, async (trial) => {
    try {
      if (!searcher.isSpent) return !(await searcher.fails(trial));
    } catch (error) {
      // fast-check would take Ctrl-C, or a fault of the kit's own, for a failure to shrink.
      thrown = { error };
    }
    throw new fc.PreconditionFailure(true);
  });
  await fc.check(property, { seed, numRuns });
  if (thrown) throw thrown.error;
}

async function simplifyOnce(searcher: Searcher, simpler: Iterable<Trial>): Promise<boolean> {
  for (const trial of simpler) {
    if (searcher.isSpent) break;
    if (await searcher.fails(trial)) return true;
  }
  return false;
}

/** Tries random trials until one fails, and then smaller and smaller ones that fail in the same way. */
export async function searchAndShrink(
  { trials, runs, simpler }: RandomCheck,
  seed: number,
  attempt: (trial: Trial) => Promise<Attempt>,
): Promise<Search> {
  const searcher = new Searcher(attempt);
  await runProperty(searcher, trials(), seed, runs);
  const search = searcher.search as Search;
  if (!search.shrunk || !simpler) return search;
  searcher.renewBudget();
  while (await simplifyOnce(searcher, simpler(search.attempt.trial)));
  return search;
}
