import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { party } from '../../generators/arbitraries/parties.js';
import { sourcesOf } from '../../generators/corpus/sources.js';
import { withVerhoeffDigit } from '../../profiles/codes/check-digits.js';
import { publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { planSuite } from './plan.js';
import { settle } from './settings.js';

const author = { given: ['Bodil'], family: 'Bruger', role: { code: 'laege' }, phone: '01020304' };
const receiver = { sor: '953741000016009', gln: '5790001348120' };

/** Every order of a producer's run, but for the dialects, which repeat one order. */
function ordersOf(ig, pins) {
  const trials = [...planSuite(settle('producer', { ig, pins, format: 'json', runs: 12 })).checks].flatMap((check) => {
    if ('trial' in check) return check.trial();
    if ('trials' in check) return fc.sample(check.trials(), { seed: 1, numRuns: check.runs });
    return /\/(?:author|role|phone|many\/authors|attachments-mixed|mixed-variations)/.test(check.id)
      ? [...check.recipes(1)].flatMap((recipe) => check.trialOf(recipe, '') ?? [])
      : [];
  });
  return trials.flatMap(({ steps }) => steps.flatMap(({ order, byKit }) => (byKit ? [] : order)));
}

describe.each(['carecommunication', 'homecareobservation'])('every order of %s', (ig) => {
  const orders = ordersOf(ig, { author, receiver });

  it('has the pinned author, with the system of the role', () => {
    expect(orders.length).toBeGreaterThan(25);
    const authors = orders.flatMap((order) => [order, ...(order.attachments ?? [])].flatMap((one) => one.author ?? []));
    for (const found of authors)
      expect(found).toEqual({ ...author, role: { code: 'laege', system: expect.stringMatching(/^http/) } });
  });

  it('goes to the pinned receiver, a forward too', () => {
    expect(orders.filter((order) => order.receiver.sor !== receiver.sor)).toEqual([]);
  });
});

it('a pinned role that the release lacks is refused', () => {
  expect(() => ordersOf('carecommunication', { author: { role: { code: 'troldmand' } } })).toThrow(
    'has no role "troldmand"',
  );
});

it('a generated SOR id has the check digit that real ones have', () => {
  const real = ['265161000016000', '953741000016009'];
  const generated = fc.sample(party(), { seed: 1, numRuns: 20 }).map(({ sor }) => sor);
  for (const id of [...real, ...generated]) expect(withVerhoeffDigit(id.slice(0, -1))).toBe(id);
});

describePublished('a loaded package', () => {
  it('sends no example with another patient than the pinned, and says so', () => {
    const settings = settle('receiver', {
      ig: publishedPackage('carecommunication@3.0.0'),
      pins: { patient: { cpr: '0101900000' } },
    });
    const isExample = ({ variant, subject }) => variant.startsWith('example') && /Message$|Patient$/.test(subject);
    expect(sourcesOf(settings.releases[0], {}).some(isExample)).toBe(true);
    expect(sourcesOf(settings.releases[0], settings.pins).some(isExample)).toBe(false);
    expect(settings.notes).toContainEqual(expect.stringContaining('left out'));
  });
});
