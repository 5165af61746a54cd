import { expect, it } from 'vitest';
import { breakableRules, corpusCases } from '../../generators/corpus/corpus.js';
import { documentReleases, messageReleases } from '../../profiles/catalogue/releases.js';
import { loadRelease } from '../../profiles/loading/load-release.js';
import { hasPackage, publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { disagreementOn } from './disagreement.js';

describePublished('a release that is loaded from its package', () => {
  it.each([...messageReleases, ...documentReleases].filter(hasPackage))(
    'agrees with the built-in $id on each invariant and every tenth other rule',
    (builtIn) => {
      const loaded = loadRelease(publishedPackage(builtIn.id));
      const rules = breakableRules(builtIn)
        .filter(({ id, layer }, index) => layer === 'profile' && (!id.includes('/') || index % 10 === 0))
        .map(({ id }) => id);
      const cases = [...corpusCases(builtIn, { rules, formats: ['json'] })];
      expect(cases.length).toBeGreaterThan(20);
      expect(cases.flatMap((corpusCase) => disagreementOn(corpusCase, builtIn, loaded) ?? [])).toEqual([]);
      expect([loaded.pins, loaded.published]).toEqual([expect.objectContaining(builtIn.pins), builtIn.published]);
      expect(loaded.message).toEqual(builtIn.message);
    },
  );
});
