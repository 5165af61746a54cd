import { corpusCases } from '../generators/corpus/corpus.js';
import { builtInReleases } from '../profiles/catalogue/releases.js';
import { loadRelease, selectRelease } from '../profiles/loading/load-release.js';
import { hasPackage, publishedPackage } from '../test-support/published-files.js';
import { disagreementOn } from './loaded/disagreement.js';

const named = process.argv.slice(2).map(selectRelease);
let cases = 0;
let disagreements = 0;

for (const builtIn of named.length > 0 ? named : builtInReleases.filter(hasPackage)) {
  const loaded = loadRelease(publishedPackage(builtIn.id));
  const before = cases;
  for (const corpusCase of corpusCases(builtIn)) {
    cases++;
    const disagreement = disagreementOn(corpusCase, builtIn, loaded);
    if (disagreement === undefined) continue;
    disagreements++;
    console.log(`  ${disagreement}`);
  }
  console.log(`${builtIn.id}: ${cases - before} cases`);
}
console.log(`${disagreements} disagreements in ${cases} cases.`);
process.exitCode = disagreements > 0 ? 1 : 0;
