import { describe, expect, it } from 'vitest';
import { schemaFault } from '../../io/stored/schema.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import { messageFrom } from '../../suites/messaging/inspect.js';
import { understandingOf } from '../../suites/messaging/understanding.js';
import { candidatesOf, mix, recipeFor } from './catalogue.js';
import { planOfRecipe, vary } from './vary.js';

const guides = ['carecommunication', 'acknowledgement', 'hospitalnotification', 'homecareobservation'];
const letters = newestRelease('carecommunication');
const named = (release, name) => candidatesOf(release).find(({ variation }) => variation.name === name);

/** What a message says, with each time as an instant and each list in one order. */
function meaningOf(content) {
  const byText = (a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b));
  const settled = (value) => {
    if (Array.isArray(value)) return value.map(settled).sort(byText);
    if (typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value)) return Math.floor(Date.parse(value) / 1000);
    return typeof value === 'object'
      ? Object.fromEntries(Object.entries(value).map(([name, part]) => [name, settled(part)]))
      : value;
  };
  return settled(JSON.parse(JSON.stringify(understandingOf(messageFrom(content)))));
}

describe.each(guides)('the variations of %s', (guide) => {
  const release = newestRelease(guide);
  const candidates = candidatesOf(release);

  it('each have a name of their own, a sentence, a hint and a source', () => {
    const all = candidates.map(({ variation }) => variation);
    expect(new Set(all.map(({ name }) => name.toLowerCase())).size).toBe(all.length);
    for (const one of all)
      expect(one).toMatchObject({
        summary: expect.stringMatching(/\.$/),
        hint: expect.stringMatching(/\.$/),
        source: expect.stringMatching(/^https?:/),
      });
  });

  it('leave the meaning as it was, where they change only spelling, form or order', { timeout: 60_000 }, () => {
    // Another code for a measurement is part of what the message says.
    const recipes = candidates
      .filter(
        ({ variation }) =>
          ['spelling', 'form', 'order'].includes(variation.kind) || /^among\/(?!Observation)/.test(variation.name),
      )
      .flatMap((candidate) => recipeFor(candidate) ?? []);
    expect(recipes.length).toBeGreaterThan(60);
    const plain = new Map();
    for (const recipe of recipes) {
      if (!plain.has(recipe.original)) plain.set(recipe.original, meaningOf(vary({ ...recipe, uses: [] }, '').content));
      expect(meaningOf(vary(recipe, '').content), recipe.uses[0].variation.name).toEqual(plain.get(recipe.original));
    }
  });

  it('enter only what an order may hold', () => {
    const edges = candidates.filter(({ variation }) => variation.enter && !variation.isBeyondOrders);
    expect(edges.length).toBeGreaterThan(20);
    for (const { variation, originals } of edges) {
      const order = planOfRecipe({ original: originals[0], uses: [{ variation, size: 3 }] }, '')?.at(-1).order;
      // The plain original may have that value already.
      if (!order) continue;
      const previous = { format: 'json', content: '{}' };
      expect(schemaFault(JSON.parse(JSON.stringify({ ...order, previous })), 'order'), variation.name).toBeUndefined();
    }
  });
});

it('a mix is the same for a seed, is valid, and has several variations', () => {
  const candidates = candidatesOf(letters);
  const mixOf = (seed) => mix(candidates[0].originals[0], candidates, seed % 2 ? 'json' : 'xml', seed);
  const mixes = [1, 2, 3, 4, 5, 6].map(mixOf);
  expect(vary(mixOf(3), 'a').content).toBe(vary(mixes[2], 'a').content);
  expect(mixes.map((recipe) => validateContent(vary(recipe, 'a').content).valid)).not.toContain(false);
  expect(Math.max(...mixes.map(({ uses }) => uses.length))).toBeGreaterThan(3);
});

it('a variation that the profile forbids does not fit', () => {
  expect(recipeFor(named(letters, 'without/Communication.subject'))).toBeUndefined();
});

it('a pin outranks an edge', () => {
  const fits = (pins) =>
    recipeFor(candidatesOf(letters, pins).find(({ variation }) => variation.name === 'cpr-leap-day'));
  expect(fits({})).toBeDefined();
  expect(fits({ patient: { cpr: '0101900000' } })).toBeUndefined();
});
