import { describe, expect, it } from 'vitest';
import { envelopeRules } from '../../../profiles/envelope/index.js';
import { messageReleases } from '../../../profiles/releases.js';
import { whyUnbreakable } from '../../../profiles/unbreakable.js';
import { writtenRules } from '../../../profiles/written/index.js';
import { corpusCases } from '../../corpus/corpus.js';
import { writtenBreakers } from './index.js';

const rules = [...writtenRules, ...Object.values(envelopeRules)];

describe('the breakers of the written and envelope rules', () => {
  const used = new Set<string>();

  it.each(messageReleases)('break each rule of $id, and no other', (release) => {
    const ids = rules.filter((rule) => rule.appliesTo(release) && !whyUnbreakable(rule, release)).map(({ id }) => id);
    const cases = [...corpusCases(release, { rules: ids, formats: ['xml'] })];
    for (const { id } of cases) used.add(id.split('/').slice(1, -1).join('/'));
    expect(new Set(cases.map(({ rule }) => rule))).toEqual(new Set(ids));
    expect(cases.filter(({ alsoBreaks }) => alsoBreaks).map(({ id, alsoBreaks }) => [id, alsoBreaks])).toEqual([]);
    expect(cases.filter(({ valid, layer }) => valid !== (layer === 'written'))).toEqual([]);
  });

  it('all gave a case above', () => {
    const names = writtenBreakers.map(({ rule, name }) => (name ? `${rule}/${name}` : rule));
    expect(names.filter((name) => !used.has(name))).toEqual([]);
  });
});
