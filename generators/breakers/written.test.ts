import { describe, expect, it } from 'vitest';
import { builtInReleases } from '../../profiles/catalogue/releases.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';
import { whyUnbreakable } from '../../profiles/catalogue/unbreakable.js';
import { corpusCases } from '../corpus/corpus.js';
import { namedBreakers } from './index.js';

const isWritten = (id) => id.startsWith('written/') || id === 'fhir/envelope-data';

describe('the breakers of the written and envelope rules', () => {
  const used = new Set<string>();

  it.each(builtInReleases.filter(({ standard }) => standard))('break each rule of $id, and no other', (release) => {
    const ids = rulesOf(release)
      .filter((rule) => isWritten(rule.id) && !whyUnbreakable(rule, release))
      .map(({ id }) => id);
    const cases = [...corpusCases(release, { rules: ids, formats: ['xml'] })];
    for (const { id } of cases) used.add(id.split('/').slice(1, -1).join('/'));
    expect(new Set(cases.map(({ rule }) => rule))).toEqual(new Set(ids));
    expect(cases.filter(({ alsoBreaks }) => alsoBreaks).map(({ id, alsoBreaks }) => [id, alsoBreaks])).toEqual([]);
    expect(cases.filter(({ valid, layer }) => valid !== (layer === 'written'))).toEqual([]);
  });

  it('all gave a case above', () => {
    const names = namedBreakers
      .filter(({ rule }) => isWritten(rule))
      .map(({ rule, name }) => (name ? `${rule}/${name}` : rule));
    expect(names.filter((name) => !used.has(name))).toEqual([]);
  });
});
