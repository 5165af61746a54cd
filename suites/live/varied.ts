import type { Format } from '../../fhir/document.js';
import { listOf } from '../../fhir/wording.js';
import { largestFile } from '../../generators/messaging/edges.js';
import type { Pins } from '../../generators/options.js';
import { type Candidate, candidatesOf, recipeFor } from '../../generators/variations/catalogue.js';
import { type Variation, variationId } from '../../generators/variations/variation.js';
import type { Recipe, Use } from '../../generators/variations/vary.js';
import { formatBytes } from '../../io/limits.js';
import { once } from '../../io/once.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { isFailure } from '../../reports/result.js';
import { counted } from '../../reports/text.js';
import { TimeoutError } from '../transports/system.js';
import type { Attempt } from './attempt.js';
import type { Phase } from './phases.js';
import type { Settings } from './settings.js';
import {
  failsAlike,
  type Heading,
  isAskedFor,
  maxShrinkMs,
  type Search,
  sharedRuns,
  type VariedCheck,
} from './suite.js';
import type { Trial } from './trial.js';
import { madeAhead } from './turns.js';

type TrialOf = VariedCheck['trialOf'];

/** In its envelope, base64 makes a message a third larger, and MedCom's limit is on the envelope. */
const largestMessageBytes = 74_000_000;
/** Of the candidates, for a guess at the time left. */
const shareThatFits = 0.75;

const candidatesByPins = new WeakMap<Pins, Map<Release, Candidate[]>>();

/** A release's candidates, made when first asked for. They are kept, since a run may plan a failed check again. */
export function candidatesIn(release: Release, { pins }: Settings): () => Candidate[] {
  return () => {
    const known = candidatesByPins.get(pins) ?? new Map<Release, Candidate[]>();
    const candidates = known.get(release) ?? candidatesOf(release, pins);
    candidatesByPins.set(pins, known.set(release, candidates));
    return candidates;
  };
}

/** Those that a user can enter into a system. */
export function edgesIn(release: Release, settings: Settings): () => Candidate[] {
  const candidates = candidatesIn(release, settings);
  return once(() => candidates().filter(({ variation }) => variation.enter && !variation.isBeyondOrders));
}

function edgeOf({ name, size }: Variation, { maxSize }: Settings): number | undefined {
  if (name !== largestFile || maxSize === undefined) return size?.edge;
  return Math.round(Math.min(maxSize * 1_000_000, largestMessageBytes) * 0.75);
}

/** One check for each variation and format, with each size at its edge. `within` goes before the variation in its id. */
export function coverageChecks(
  candidates: () => Candidate[],
  { release, title, within = '' }: Pick<Heading, 'release' | 'title'> & { within?: string },
  settings: Settings,
  trialOf: TrialOf,
): Phase {
  const { formats } = settings;
  function* checksOf(candidate: Candidate): Generator<VariedCheck> {
    const { variation } = candidate;
    const idOf = (format: Format): string => `${release.id}/${within}${variationId(variation)}/${format}`;
    // To tell whether a variation fits takes validations, which those that are not asked for are spared.
    const asked = formats.filter(
      (format) => (variation.format ?? format) === format && isAskedFor(idOf(format), settings),
    );
    const found = asked.length > 0 && recipeFor(candidate);
    if (!found) return;
    const uses = found.uses.map((use) => ({ ...use, size: edgeOf(variation, settings) }));
    for (const format of asked) {
      yield {
        id: idOf(format),
        title: `${title} ${variation.summary.replace(/^./, (first) => first.toLowerCase()).slice(0, -1)} (${format.toUpperCase()})`,
        group: `Variations: ${variation.kind}`,
        release,
        recipes: () => [{ ...found, uses, format }],
        trialOf,
      };
    }
  }
  let tried = 0;
  return {
    *[Symbol.iterator]() {
      for (const candidate of candidates()) {
        tried++;
        yield* checksOf(candidate);
      }
    },
    left: () => (candidates().length - tried) * formats.length * shareThatFits,
  };
}

/** Random subsets of the variations, on random originals. */
export function mixedChecks(
  heading: Pick<Heading, 'release' | 'title'> & { id?: string },
  settings: Settings,
  mixOf: (format: Format, seed: number) => Recipe,
  trialOf: TrialOf,
): VariedCheck[] {
  return sharedRuns({ id: 'mixed-variations', ...heading }, settings).map(({ format, runs, ...own }) => ({
    ...own,
    runs,
    *recipes(seed) {
      for (let run = 0; run < runs; run++) yield mixOf(format, (seed + run) | 0);
    },
    trialOf,
  }));
}

function amount(size: number, { unit }: NonNullable<Variation['size']>): string {
  return unit === 'byte' && size >= 10_000 ? formatBytes(size) : counted(size, unit);
}

/** Finds which variations a failure needs, and then from which sizes on. */
class Shrinker {
  recipe: Recipe;
  attempt: Attempt;
  #contrast?: Attempt;
  /** By variation, the largest size that was seen to pass. */
  readonly #passing = new Map<Variation, number>();
  readonly #try: (recipe: Recipe) => Promise<Attempt | undefined>;
  readonly #deadline = performance.now() + maxShrinkMs;

  constructor(recipe: Recipe, attempt: Attempt, tryRecipe: (recipe: Recipe) => Promise<Attempt | undefined>) {
    this.recipe = recipe;
    this.attempt = attempt;
    this.#try = tryRecipe;
  }

  get #hasTime(): boolean {
    return performance.now() < this.#deadline;
  }

  async #stillFails(uses: Use[]): Promise<boolean> {
    const recipe = { ...this.recipe, uses };
    const next = await this.#try(recipe);
    if (!next) return false;
    if (!failsAlike(this.attempt, next)) {
      this.#contrast = next;
      return false;
    }
    [this.recipe, this.attempt] = [recipe, next];
    return true;
  }

  async #narrow(variation: Variation, size: number): Promise<void> {
    let [passing, failing] = [0, size];
    // Exact for a column's width, and to a percent for a file.
    while (failing - passing > (failing > 100_000 ? failing / 100 : 1) && this.#hasTime) {
      const middle = Math.ceil(
        failing > 4 * passing ? Math.sqrt(failing * Math.max(passing, 0.25)) : (failing + passing) / 2,
      );
      if (
        await this.#stillFails(
          this.recipe.uses.map((use) => (use.variation === variation ? { ...use, size: middle } : use)),
        )
      )
        failing = middle;
      else this.#passing.set(variation, (passing = middle));
    }
  }

  /** Says the cause in a vendor's words. */
  async shrink(): Promise<Omit<Search, 'attempt'>> {
    for (const use of this.recipe.uses) {
      if (this.#hasTime) await this.#stillFails(this.recipe.uses.filter((other) => other !== use));
    }
    const isProven = this.#hasTime;
    for (const { variation, size } of this.recipe.uses) if (size !== undefined) await this.#narrow(variation, size);
    const { uses } = this.recipe;
    if (uses.length === 0)
      return { cause: 'It fails in the same way without the variation, so the cause lies elsewhere.' };
    const causes = uses.map(({ variation, size = 0 }) => {
      const passing = this.#passing.get(variation);
      const limit =
        variation.size &&
        `It fails at ${amount(size, variation.size)}${passing ? `, and passes at ${amount(passing, variation.size)}` : ''}.`;
      return [variation.summary, limit].filter(Boolean).join(' ');
    });
    const variations = uses.map(({ variation }) => variationId(variation));
    const ids = listOf(variations, 'and');
    const proof = isProven ? `The same case does not fail so without ${ids}.` : `The case has ${ids}.`;
    return {
      cause: [...causes, proof].join(' '),
      fix: [...new Set(uses.map(({ variation }) => variation.hint))].join(' '),
      variations,
      contrast: this.#contrast,
    };
  }
}

/** Makes a check's first case. What it gives tries the recipes until one fails, and shrinks that one. */
export function recipeSearch(
  { recipes, trialOf }: VariedCheck,
  seed: number,
): (attempt: (trial: Trial) => Promise<Attempt>) => Promise<Search | undefined> {
  let made = 0;
  const caseOf = (recipe: Recipe) => ({ recipe, trial: trialOf(recipe, `${seed}/${made++}`) });
  const cases = madeAhead(recipes(seed), caseOf);
  const first = cases.next();
  first.catch(() => {});
  return async (attempt) => {
    let search: Search | undefined;
    for (let next = await first; !next.done; next = await cases.next()) {
      const { recipe, trial } = next.value;
      const outcome = trial && (await attempt(trial));
      if (outcome && isFailure(outcome)) {
        await cases.return(undefined);
        // Each try at a system that hangs would cost a whole timeout.
        if (outcome.error instanceof TimeoutError) return { attempt: outcome };
        let tries = 0;
        const shrinker = new Shrinker(recipe, outcome, async (smaller) => {
          const again = trialOf(smaller, `${seed}/shrunk/${tries++}`);
          return again && attempt(again);
        });
        const found = await shrinker.shrink();
        return { ...found, attempt: shrinker.attempt };
      }
      if (outcome && search?.attempt.status !== 'pass') search = { attempt: outcome };
    }
    return search;
  };
}
