import { describe, expect, it } from 'vitest';
import { FaultList, toFindings, toNotChecked } from './faults.js';
import { ancestorPaths, Paths } from './paths.js';

const root = { resourceType: 'Patient', a: { b: { c: {} }, d: {} }, e: {} };
const nodes = { '': root, a: root.a, 'a.b': root.a.b, 'a.b.c': root.a.b.c, 'a.d': root.a.d, e: root.e };
/** `a.b` is that object itself, and `a/b` the element b as a child of a. */
const at = (text) => ({ node: nodes[text.split('/')[0]], child: text.split('/')[1] });
const rule = (id, severity = 'error') => ({ id, layer: 'fhir', severity, summary: '', fix: `Mend ${id}.` });

function fault(id, text, { severity, followed, scope, explains, cause } = {}) {
  const [rank, place] = text.split(' ');
  const more = { followed: followed?.map(at), scope: scope && at(scope), explains: explains && at(explains), cause };
  return { rule: rule(id, severity), rank, place: at(place), message: id, ...more };
}

const shown = (...faults) => toFindings(faults, new Paths(root)).map((finding) => finding.rule);

describe('ranking', () => {
  it.each([
    ['shape a', 'value a'],
    ['shape a', 'excess a'],
    ['shape a', 'structure a.b/x'],
    ['shape a', 'invariant a.b.c'],
    ['shape a/list', 'general a/list[1].x'],
    ['shape a.b', 'structure /a'],
    ['shape a.b', 'value /a'],
    ['excess a', 'value a.b'],
    ['excess a', 'excess a.b.c'],
    ['excess a', 'general a'],
    ['excess a', 'structure a'],
    ['excess a', 'value a'],
    ['excess /a', 'shape a.b'],
    ['value a', 'general a'],
    ['value a', 'general a.b/x'],
    ...['shape', 'excess', 'value', 'structure'].flatMap((rank) => [
      [`${rank} a.b`, 'invariant /a'],
      [`${rank} a`, 'invariant /a'],
    ]),
  ])('%s hides %s, whichever comes first', (cause, effect) => {
    const faults = [fault('cause', cause), fault('effect', effect)];
    expect([shown(...faults), shown(...faults.toReversed())]).toEqual([['cause'], ['cause']]);
  });

  it.each([
    ['shape a', 'shape a.b'],
    ['shape a', 'value e'],
    ['shape /a', 'value /ab'],
    ['shape a.b', 'value a.d'],
    ['shape a.b', 'structure a'],
    ['shape a.b', 'general /a'],
    ['shape a.b', 'invariant a'],
    ['excess a', 'excess a'],
    ['excess a.b', 'general a'],
    ['value a', 'structure a.b'],
    ['value a', 'structure a'],
    ['value a.b', 'general a'],
    ['value a.b', 'structure /a'],
    ['value a.b', 'invariant a'],
    ['value e', 'invariant /a'],
    ['structure a', 'general a'],
    ['general a.b', 'invariant /a'],
    ['invariant /a', 'invariant /a'],
  ])('%s and %s are both shown', (first, second) => {
    expect(shown(fault('first', first), fault('second', second))).toEqual(['first', 'second']);
  });

  it.each([
    ...['shape', 'excess', 'value', 'structure', 'general'].map((rank) => [`${rank} a.b`, {}, ['a'], false]),
    ['value a', {}, ['/other', 'a'], false],
    ['value a', {}, ['a.b'], true],
    ['excess a', {}, ['a.b'], false],
    ['value a.d', {}, ['a.b'], true],
    ['invariant a', {}, ['a'], true],
    ['invariant a.b', { cause: 'lost' }, ['a'], false],
    ['value a', { severity: 'warning' }, ['a'], true],
    ['shape /misspelt', { explains: 'a' }, ['a.b'], false],
  ])('beside %s %j, an invariant that followed %j is shown: %s', (other, more, followed, isShown) => {
    const faults = [fault('other', other, more), fault('own', 'invariant e', { followed }), fault('last', 'shape /z')];
    expect(shown(...faults)).toEqual(isShown ? ['other', 'own', 'last'] : ['other', 'last']);
  });

  it.each([
    ['structure a', 'value a.b', ['other']],
    ['structure a', 'general a.b', ['other', 'own']],
    ['structure a', 'value a', ['other']],
    ['general a', 'structure a', ['other']],
    ['value a', 'invariant a.b', ['other']],
    ['structure a', 'value e', ['other', 'own']],
    ['invariant a', 'value a', ['other']],
    ['invariant a', 'general a.b', ['other']],
    ['excess a', 'shape a.b', ['own']],
  ])('%s, which rests on its own content, gives beside %s: %j', (own, other, expected) => {
    expect(shown(fault('other', other), fault('own', own, { followed: ['a'] }))).toEqual(expected);
  });

  it.each([
    ['shape a.b', ['other']],
    ['shape a', ['other']],
    ['value a.b', ['other', 'own']],
    ['shape /z', ['other', 'own']],
  ])('beside %s, an invariant of a gives %j', (other, expected) => {
    expect(shown(fault('other', other), fault('own', 'invariant e', { scope: 'a' }))).toEqual(expected);
  });

  it('hides what a misspelt name explains, and nothing beside it', () => {
    const misspelt = fault('misspelt', 'shape /A', { explains: '/a' });
    const others = [fault('at', 'structure /a'), fault('below', 'structure a.b'), fault('beside', 'structure e')];
    expect(shown(misspelt, ...others)).toEqual(['misspelt', 'beside']);
  });

  it('hides what yields to an error at another place, and a general fault in a value of no slice', () => {
    const unknown = { ...fault('unknown', 'excess a.b'), yieldsTo: at('/a') };
    expect([shown(unknown), shown(unknown, fault('missing', 'structure /a'))]).toEqual([['unknown'], ['missing']]);
    const stray = fault('stray', 'structure a');
    expect(shown({ ...stray, followed: [stray.place] }, fault('code', 'general a.b'))).toEqual(['stray']);
  });

  it('shows each cause once, also where one followed the other', () => {
    const lost = (id, place, cause) => fault(id, `invariant ${place}`, { cause, followed: ['a'] });
    expect(shown(lost('one', 'a.b', 'x'), lost('two', 'a.d', 'x'), lost('three', 'e', 'y'))).toEqual(['one', 'three']);
  });

  it('shows a rule once at a place, one wrong value, and no warning beside an error', () => {
    expect(shown(...['a', 'a', 'e'].map((place) => fault('same', `structure ${place}`)))).toEqual(['same', 'same']);
    const advice = fault('advice', 'value a', { severity: 'warning' });
    expect(shown(advice, fault('one', 'value a'), fault('two', 'value a'))).toEqual(['one']);
  });

  it('lets no warning hide an error', () => {
    const faults = [
      fault('advice', 'shape a', { severity: 'warning' }),
      fault('b', 'value a.b'),
      fault('d', 'value a.d'),
    ];
    expect(shown(...faults)).toEqual(['advice', 'b', 'd']);
  });

  it('keeps the first error when all errors hide each other', () => {
    const faults = [
      fault('advice', 'value /z', { severity: 'warning' }),
      fault('one', 'value a', { followed: ['e'] }),
      fault('two', 'value e', { followed: ['a'] }),
    ];
    expect(toFindings(faults, new Paths(root)).slice(1)).toEqual([
      { rule: 'one', layer: 'fhir', severity: 'error', path: 'Patient.a', message: 'one', fix: 'Mend one.' },
    ]);
  });
});

describe('a list of faults', () => {
  const filled = (count, add) => {
    const list = new FaultList();
    for (let index = 0; index < count; index++) add(list, index);
    return list;
  };

  it('counts errors, but no warning and no tolerated rule', () => {
    const list = new FaultList(['tolerated']);
    list.add(rule('tolerated'), 'value', at('a'), '');
    list.add(rule('advice', 'warning'), 'value', at('a'), '');
    expect(list.hasErrors).toBe(false);
    list.add(rule('wrong'), 'value', at('a'), '');
    expect([list.hasErrors, list.errorCount]).toEqual([true, 1]);
    expect(list.faults.map(({ rule }) => `${rule.id} ${rule.severity}`)).toEqual([
      'tolerated warning',
      'advice warning',
      'wrong error',
    ]);
  });

  it.each([
    ['errors', (list) => list.add(rule('a'), 'value', at('a'), '')],
    ['warnings', (list) => list.add(rule('a', 'warning'), 'value', at('a'), '')],
    ['gaps', (list) => list.notChecked('a', at('a'), '')],
  ])('keeps 10,000 %s, and passes on that there were more', (_, add) => {
    const [full, over, taker] = [filled(10_000, add), filled(10_001, add), new FaultList()];
    taker.take(over);
    expect([full, over, taker].map((list) => [list.faults.length + list.gaps.length, list.overflowed])).toEqual([
      [10_000, false],
      [10_000, true],
      [10_000, true],
    ]);
    expect(toNotChecked(taker, new Paths(root))[0]).toEqual({
      rule: 'fhir/limit',
      path: '',
      reason: 'The file has more to report than is listed.',
    });
  });

  it('keeps an error that comes after too many warnings', () => {
    const list = filled(10_001, (own) => own.add(rule('advice', 'warning'), 'value', at('a'), ''));
    list.add(rule('wrong'), 'value', at('e'), '');
    expect(shown(...list.faults)).toEqual(['advice', 'wrong']);
  });

  it('lists a gap once for each rule and place', () => {
    const list = filled(4, (own, index) => own.notChecked('xxyx'[index], at('aaae'[index]), 'Why.'));
    expect(toNotChecked(list, new Paths(root))).toEqual([
      { rule: 'x', path: 'Patient.a', reason: 'Why.' },
      { rule: 'y', path: 'Patient.a', reason: 'Why.' },
      { rule: 'x', path: 'Patient.e', reason: 'Why.' },
    ]);
  });
});

describe('paths', () => {
  it('name the extras of a primitive as the primitive, and a stranger as the root', () => {
    const extras = { id: 'a' };
    const paths = new Paths({ resourceType: 'Patient', no: null, name: [{ _given: [null, extras] }] });
    expect([extras, {}, extras].map((node) => paths.of({ node }))).toEqual([
      'Patient.name[0].given[1]',
      'Patient',
      'Patient.name[0].given[1]',
    ]);
  });

  it('have a list among the ancestors of its items', () => {
    expect(ancestorPaths('A.bc[10].d')).toEqual(['A.bc[10]', 'A.bc', 'A']);
  });
});
