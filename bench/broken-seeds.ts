// Draws one broken case for each seed in each format, and validates its bytes afresh.
// Usage: tsx bench/broken-seeds.ts [seeds] [release...]
import { sample } from '../generators/arbitraries/basics.js';
import { brokenCase } from '../generators/corpus/arbitrary.js';
import type { Case } from '../generators/corpus/case.js';
import { breakableRules } from '../generators/corpus/corpus.js';
import { findingsAfter } from '../generators/corpus/make-case.js';
import { bothFormats } from '../generators/corpus/sources.js';
import type { Release } from '../profiles/catalogue/release.js';
import { messageReleases } from '../profiles/catalogue/releases.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import { validateContent } from '../profiles/validate.js';

function firesItsRule({ content, profile, earlier, rule, valid }: Case, release: Release): boolean {
  const validation = validateContent(Buffer.from(content), { release, profile });
  const findings = [...validation.findings, ...(earlier ? findingsAfter(earlier, validation) : [])];
  return validation.valid === valid && findings.some((finding) => finding.rule === rule);
}

const [seeds = '10000', ...names] = process.argv.slice(2);
const releases = names.length > 0 ? names.map((name) => selectRelease(name)) : messageReleases;

for (const [position, release] of releases.entries()) {
  const rules = new Set<string | undefined>();
  let [cases, silent] = [0, 0];
  for (const format of bothFormats) {
    const arbitrary = brokenCase(release, { format });
    // The releases take the seeds in turn.
    for (let seed = position + 1; seed <= Number(seeds); seed += releases.length) {
      const made = sample(arbitrary, seed);
      cases++;
      rules.add(made.rule);
      if (firesItsRule(made, release)) continue;
      silent++;
      process.exitCode = 1;
      console.log(`Seed ${seed}: ${made.id} does not fire its rule.`);
    }
  }
  const reach = `${rules.size} of ${breakableRules(release).length} rules`;
  console.log(`${release.id}: ${cases} cases of ${reach}; ${silent} did not fire.`);
}
