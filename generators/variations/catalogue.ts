import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import type { Format } from '../../fhir/document.js';
import { isObject, type Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { oneOf, sample } from '../arbitraries/basics.js';
import { narrate } from '../building/composer.js';
import { documentVariations } from '../document/variations.js';
import type { BareOrder } from '../messaging/plan.js';
import { composePlan, plans } from '../messaging/threads.js';
import { messageVariations } from '../messaging/variations.js';
import { type Pins, pinsIn } from '../options.js';
import { generatorOf, type MessageOptions } from '../standards.js';
import { derivedVariations } from './derived.js';
import { formVariations } from './forms.js';
import { linkVariations } from './links.js';
import { spellings } from './spellings.js';
import type { Variation } from './variation.js';
import { firstThatFits, type Original, type Recipe, type Use, waysToAdd } from './vary.js';

/** Those that need no order, and so fit anyone's message. */
const general: Variation[] = [...spellings, ...linkVariations, ...formVariations];

/** The same variation in a document's words. */
function ofDocument(variation: Variation): Variation {
  const reworded = (text: string): string =>
    text.replace(/\bmessage\b/g, 'document').replace('by its event', "by its Composition's profile");
  return { ...variation, summary: reworded(variation.summary), hint: reworded(variation.hint) };
}

/** A variation, with the originals to try it on. */
export interface Candidate {
  variation: Variation;
  originals: Original[];
}

/** What might vary the originals, which are all of one kind. */
export function candidatesOn(originals: Original[], { document, standard }: Release): Candidate[] {
  const derived = new Map<string, Candidate>();
  for (const original of originals) {
    const bundle = 'bundle' in original ? original.bundle : narrate(nth(composePlan(original.plan), -1));
    for (const variation of derivedVariations(bundle)) {
      if (!derived.get(variation.name)?.originals.push(original))
        derived.set(variation.name, { variation, originals: [original] });
    }
  }
  // More originals seldom help a variation that the profiles forbid, and each costs a validation.
  const [first] = originals;
  const type = first && 'bundle' in first ? first.bundle.type : standard?.document ? 'document' : 'message';
  const own =
    type === 'message'
      ? [...general, ...messageVariations]
      : [...general.filter(({ needsHeader }) => !needsHeader), ...(type === 'document' ? documentVariations : [])];
  const all = [
    ...own.map((variation) => ({ variation, originals })),
    ...[...derived.values()].map((one) => ({
      ...one,
      originals: one.originals.slice(0, one.variation.kind === 'absence' ? 1 : 2),
    })),
  ];
  return document ? all.map((one) => ({ ...one, variation: ofDocument(one.variation) })) : all;
}

/** What might vary a message that someone else wrote. */
export function candidatesFor(bundle: Resource, release: Release): Candidate[] {
  return candidatesOn([{ release, bundle }], release);
}

/** Whether the last order still has every pinned value. */
function keepsPins(thread: BareOrder[], pins: Pins): boolean {
  const order = new Map<string, unknown>(Object.entries(nth(thread, -1)));
  const withoutSystem = (value: unknown): unknown =>
    isObject(value) && 'code' in value ? { ...value, system: undefined } : value;
  return Object.entries(pins).every(([part, pin = {}]) => {
    const entered = new Map(Object.entries(order.get(part) ?? pin));
    return Object.entries(pin).every(
      ([name, value]) =>
        value === undefined ||
        !entered.has(name) ||
        isDeepStrictEqual(withoutSystem(entered.get(name)), withoutSystem(value)),
    );
  });
}

function pinned(variation: Variation, pins: Pins): Variation {
  const { enter } = variation;
  if (!enter) return variation;
  return {
    ...variation,
    enter(...given) {
      const thread = enter(...given);
      return thread && keepsPins(thread, pins) ? thread : undefined;
    },
  };
}

/** All that might vary the messages of a release, in the same order every time. A pin outranks an edge. */
export function candidatesOf(release: Release, given: Pins = {}): Candidate[] {
  const generator = generatorOf(release);
  if (!generator) return [];
  const pins = pinsIn(given);
  const originalOf = (options: MessageOptions): Original => ({
    release,
    plan: sample(plans(release, { ...options, ...pins }), 1),
  });
  const plain = originalOf({ detail: 'minimal' });
  const full = generator.fullVariants(release).map((options) => originalOf({ detail: 'full', ...options }));
  // A thread shows more of a dialect than a first message does.
  const byLength = (original: Original): number => Number('plan' in original && original.plan.length === 1);
  const edges = generator
    .variations(release)
    .map((variation) => ({ variation: pinned(variation, pins), originals: [plain] }));
  return [...candidatesOn([...full.toSorted((a, b) => byLength(a) - byLength(b)), plain], release), ...edges];
}

/** A size that shows a variation in a file that is still easy to read and to keep. */
function modestSize({ size }: Variation): number | undefined {
  return size && Math.min(size.edge, size.edge > 1000 ? 4100 : 12);
}

/** The variations that the release's profiles allow. */
export function variationsOf(release: Release): Variation[] {
  return candidatesOf(release).flatMap((candidate) => (recipeFor(candidate) ? candidate.variation : []));
}

/** The candidate on each of its originals, in the format where it is quickest to tell whether it fits. */
export function recipesToTry({ variation, originals }: Candidate): Recipe[] {
  const format = variation.format ?? 'json';
  const use = { variation, size: modestSize(variation) };
  return originals.flatMap((original) => waysToAdd({ original, uses: [], format }, use));
}

export function recipeFor(candidate: Candidate): Recipe | undefined {
  return firstThatFits(recipesToTry(candidate));
}

/** Random variations on one original. Most sizes are small, and a few are near their edges. */
export function mix(original: Original, candidates: Candidate[], format: Format, seed: number): Recipe {
  const usable = candidates
    .map(({ variation }) => variation)
    .filter((one) => !one.mayBeRefused && (one.format ?? format) === format);
  const kinds = [...new Set(usable.map(({ kind }) => kind))].map((kind) =>
    oneOf(usable.filter((one) => one.kind === kind)),
  );
  const use = fc.tuple(fc.oneof(...kinds), fc.nat(1000)).map(([variation, share]): Use => {
    const { size } = variation;
    return { variation, size: size && Math.max(2, Math.round(Math.min(size.edge, 500_000) ** (share / 1000))) };
  });
  let recipe: Recipe = { original, uses: [], format };
  for (const next of sample(
    fc.uniqueArray(use, { minLength: 2, maxLength: 8, selector: ({ variation }) => variation }),
    seed,
  )) {
    recipe = firstThatFits(waysToAdd(recipe, next)) ?? recipe;
  }
  return recipe;
}
