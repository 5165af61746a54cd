import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { breakableRules, corpusCases } from '../../generators/corpus/corpus.js';
import { filesOf, manifestCase } from '../../generators/corpus/manifest.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { builtInReleases } from '../../profiles/catalogue/releases.js';

// The test of the corpus makes all of it before it compares the digest, which takes a minute for every suspect.
// This stands in for it: it pins the same bytes and findings in small parts, to those of the run with no mutant.

const rulesInPart = 40;

/** What the first run, which has no mutant, made under that name. */
function unmutated(name: string, make: () => string): string {
  const path = join(process.env.MUTATION_FOLDER ?? '', name);
  if (!existsSync(path)) writeFileSync(path, make());
  return readFileSync(path, 'utf8');
}

/** Of the cases that break some rules, or else of the valid ones. */
function digestOf(release: Release, rules?: string[]): string {
  const hash = createHash('sha256');
  for (const made of corpusCases(release, { rules })) {
    if (!rules && made.rule !== undefined) break;
    hash.update(JSON.stringify(manifestCase(made)));
    for (const { content } of filesOf(made)) hash.update(content);
  }
  return hash.digest('hex');
}

for (const release of builtInReleases) {
  const pin = (part: string, make: () => string): void =>
    it(`${release.id} has the same ${part}`, () => {
      const made = make();
      expect(made).toBe(unmutated(`${release.id} ${part}`, () => made));
    });
  const listRules = (): string =>
    breakableRules(release)
      .map(({ id }) => id)
      .join('\n');
  const ids = unmutated(`${release.id} rules`, listRules).split('\n');
  pin('rules', listRules);
  pin('valid cases', () => digestOf(release));
  for (let at = 0; at < ids.length; at += rulesInPart) {
    pin(`cases from rule ${at}`, () => digestOf(release, ids.slice(at, at + rulesInPart)));
  }
}
