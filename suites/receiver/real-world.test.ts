import { expect, it } from 'vitest';
import { validateContent } from '../../profiles/validate.js';
import { allPublishedOf } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { traitsOf } from '../../test-support/traits.js';
import { settle } from '../live/settings.js';
import { receiverSuite } from './suite.js';

const relativeUrl = 'R4 demands an absolute fullUrl, so a receiver may refuse a relative one.';
/** Every test example of HospitalNotification has these faults. All else in them is legal. */
const usualFaults = ['fhir/full-url-relative', 'fhir/xhtml-anchor'];

/** What MedCom's valid messages have and no run sends, each with its reason. */
const neverSent = {
  'carecommunication@2.1.0': { 'a fullUrl like …/name': relativeUrl, 'a fullUrl like …/uuid': relativeUrl },
  'hospitalnotification@3.0.2': { 'a fullUrl like …/name': relativeUrl, 'a fullUrl like …/uuid': relativeUrl },
};

/** The valid messages of a default run. Their XML twins have the same elements, and are left out to save time. */
function* sentBy(ig) {
  for (const check of receiverSuite(settle('receiver', { ig, runs: 0 })).checks) {
    if (check.group.startsWith('Cases of')) return;
    if (check.id.endsWith('/xml') && !/spelling|Valid/.test(check.group)) continue;
    const trials =
      'trial' in check ? [check.trial()] : [...check.recipes(1)].map((recipe) => check.trialOf(recipe, ''));
    for (const { expect, content } of trials.flatMap((trial) => trial?.deliveries ?? []))
      if (expect !== 'reject') yield content;
  }
}

function joined(texts) {
  const all = { traits: new Set(), sizes: new Map() };
  for (const text of texts) {
    const { traits, sizes } = traitsOf(text);
    for (const trait of traits) all.traits.add(trait);
    for (const [name, size] of sizes) all.sizes.set(name, Math.max(size, all.sizes.get(name) ?? 0));
  }
  return all;
}

describePublished("A receiver's default run", () => {
  it.each([
    ['carecommunication', '5.0.4', 50],
    ['carecommunication', '4.0.3', 30],
    ['carecommunication', '2.1.0', 10],
    ['hospitalnotification', '3.0.2', 90],
    ['homecareobservation', '1.2.2', 9],
  ])('of %s %s sends all that the published messages have', { timeout: 180_000 }, (standard, version, atLeast) => {
    const ig = `${standard}@${version}`;
    const published = allPublishedOf(standard).filter(({ text }) => {
      const { findings, release, resource } = validateContent(text);
      const isSound = findings.every(({ severity, rule }) => severity !== 'error' || usualFaults.includes(rule));
      return isSound && resource.type === 'message' && release.guide === standard && release.version[0] === version[0];
    });
    expect(published.length).toBeGreaterThanOrEqual(atLeast);
    const [real, sent] = [joined(published.map(({ text }) => text)), joined(sentBy(ig))];
    const missing = [...real.traits].filter((trait) => !sent.traits.has(trait));
    const larger = [...real.sizes]
      .filter(([name, size]) => size > (sent.sizes.get(name) ?? 0))
      .map(([name]) => `the size of ${name}`);
    expect([...missing, ...larger].sort()).toEqual(Object.keys(neverSent[ig] ?? {}).sort());
  });
});
