import { describe, expect, it } from 'vitest';
import { compare } from './compare.js';
import { isNear } from './place.js';

const ig = 'carecommunication@5.0.2';
const probeOf = (elements, more = {}) => ({
  id: 'a',
  ig,
  format: 'json',
  content: JSON.stringify({ resourceType: 'Patient', ...elements }),
  ...more,
});
const rejection = (...issues) => ({
  valid: false,
  issues: issues.map(([messageId, location]) => ({ severity: 'error', messageId, location, message: '' })),
});
const accepted = { valid: true, issues: [] };
const good = probeOf({});
const bad = { name: [{ period: { start: 'x' } }] };
const broken = probeOf(bad, { broken: { rule: 'fhir/date-time', path: 'Patient.name[0].period.start' } });
const known = [
  { id: 'theirs', onlyHl7: ({ messageId }) => messageId === 'Known' },
  { id: 'ours', onlyKit: ({ rule }) => rule === 'fhir/binding', crashesOn: ({ text }) => text.includes('gender') },
];

describe('comparing the two validators', () => {
  it.each([
    ['both accept', good, accepted, []],
    ['both reject at the place', broken, rejection(['A', 'Patient.name[0].period']), []],
    ['a known error of theirs', good, rejection(['Known'], ['Reference_REF_CantMatchChoice']), ['theirs']],
    ['a known error of ours', probeOf({ gender: 'x' }), accepted, ['ours']],
    ['a known crash', probeOf({ gender: 'x' }), { unsupported: true }, ['ours']],
    ['a known error beside another', good, rejection(['Known'], ['A']), 'Only HL7 rejects it.'],
    ['an echo alone', good, rejection(['Reference_REF_CantMatchChoice']), 'Only HL7 rejects it.'],
    ['one of ours beside another', probeOf({ gender: 'x', ...bad }), accepted, 'Only the kit rejects it.'],
    ['a rejection for a known error', probeOf(bad), rejection(['Known']), 'Only the kit rejects it.'],
    ['another place', broken, rejection(['A', 'Patient']), 'HL7 objects, but not at Patient.name[0].period.start.'],
    ['another crash', broken, { unsupported: true }, 'HL7 gives no verdict.'],
    [
      'a case that the kit gets wrong',
      probeOf({}, { valid: false }),
      accepted,
      'The kit does not give it the verdict that it was made for.',
    ],
  ])('%s', (_, probe, answer, expected) => {
    const { problem, exceptions } = compare(probe, answer, known);
    expect(problem?.[0] ?? exceptions.map(({ id }) => id)).toEqual(expected);
  });
});

describe("HL7's locations", () => {
  const path = 'Bundle.entry[2].resource.extension[0].valueCoding.code';

  it.each([
    ['Bundle.entry[2].resource/*Patient/a.b*/.extension[0].value.ofType(Coding).code', true],
    ['Bundle.entry[2].resource.extension[0].value.ofType(Coding)', true],
    ['Patient/f:extension/f:valueCoding', true],
    ['Bundle.entry[2].resource.extension[0]', false],
    ['Bundle.entry[2].resource.extension[0].value.ofType(Coding).system', false],
    ['Bundle.entry[3].resource.extension[0].value.ofType(Coding).code', false],
  ])('%s is near: %s', (location, expected) => {
    expect(isNear({ severity: 'error', location, message: '' }, path)).toBe(expected);
  });
});
