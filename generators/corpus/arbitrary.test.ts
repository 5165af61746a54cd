import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import { sample } from '../arbitraries/basics.js';
import { brokenCase } from './arbitrary.js';

const release = builtInRelease('carecommunication@5.0.2');
const rulesFiredBy = ({ content, profile }) =>
  validateContent(content, { release, profile }).findings.map(({ rule }) => rule);

describe('brokenCase', () => {
  it('gives messages that a receiver must reject', () => {
    const cases = fc.sample(brokenCase(release, { toBeRejected: true }), { seed: 1, numRuns: 20 });
    expect(new Set(cases.map(({ rule }) => rule)).size).toBeGreaterThan(12);
    for (const made of cases) {
      expect(made).toMatchObject({ message: true, valid: false, envelope: undefined, earlier: undefined });
      expect(rulesFiredBy(made)).toContain(made.rule);
    }
  });

  it('keeps its rule at every shrink step, and ends smaller', () => {
    const rule = 'medcom-careCommunication-5';
    const seen = [];
    const { counterexample } = fc.check(
      fc.property(brokenCase(release, { rule, format: 'xml' }), (made) => seen.push(made) === 0),
      { seed: 2 },
    );
    expect(seen.length).toBeGreaterThan(3);
    expect(seen.filter((made) => !rulesFiredBy(made).includes(rule))).toEqual([]);
    expect(counterexample[0].content.length).toBeLessThan(seen[0].content.length);
  });

  it('gives the same case for the same seed, with the pins in it', () => {
    const options = { rule: 'bdl-7', receiver: { gln: '9520000000011' } };
    const [first, second] = [1, 2].map(() => sample(brokenCase(release, options), 7));
    expect(first.content).toBe(second.content);
    expect(first.content).toContain('9520000000011');
  });

  it.each([
    [{ rule: 'bdl7' }, 'carecommunication@5.0.2 has no rule "bdl7". Did you mean "bdl-7"?'],
    [{ rule: 'medcom-acknowledgement-1' }, 'It is a rule of acknowledgement@2.0.3.'],
    [{ rule: 'GLNIdentifier/Identifier.system/min' }, 'It states what picks the slice'],
    [{ rule: 'fhir/xml-order', format: 'json' }, 'No such case of carecommunication@5.0.2 can break fhir/xml-order.'],
  ])('refuses %j', (options, message) => {
    expect(() => brokenCase(release, options)).toThrow(message);
  });
});
