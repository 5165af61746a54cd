import { describe, expect, it } from 'vitest';
import { validateResource } from '../validate.js';

const rulesOf = (meta) => validateResource({ resourceType: 'Patient', meta }).findings.map(({ rule }) => rule);

describe('codings', () => {
  it.each([
    ['http://snomed.info/sct', []],
    ['https://journal.test/a|1', []],
    ['https://terminology.hl7.org/CodeSystem/later', []],
    ['https://snomed.info/sct', ['fhir/coding-system']],
    ['http://snomed.info/sct|http://snomed.info/sct/554471000005108', ['fhir/coding-system']],
    ['http://unitsofmeasure.org/', ['fhir/coding-system']],
    ['https://terminology.hl7.org/CodeSystem/v3-ActCode', ['fhir/coding-system']],
    ['https://hl7.org/fhir/a', ['fhir/coding-system']],
  ])('the system %s gives %j', (system, expected) => {
    expect(rulesOf({ tag: [{ system, code: 'a' }] })).toEqual(expected);
  });

  it('takes a near miss in a CodeableConcept for another system', () => {
    const maritalStatus = { coding: [{ system: 'http://snomed.info/sct/554471000005108', code: 'a' }] };
    expect(validateResource({ resourceType: 'Patient', maritalStatus }).findings).toEqual([]);
  });

  it('allows a tag twice, but no security label', () => {
    const twice = ['a', 'b', 'a'].map((code) => ({ system: 'https://journal.test/a', code }));
    expect([rulesOf({ tag: twice }), rulesOf({ security: twice })]).toEqual([[], ['fhir/repeated']]);
  });
});

describe("a range's units", () => {
  const ucum = (value, code) => ({ value, system: 'http://unitsofmeasure.org', code });

  it.each([
    [ucum(1, 'g'), ucum(2, 'g'), []],
    [ucum(500, 'g'), ucum(2, 'kg'), []],
    [{ value: 1 }, { value: 2, unit: 'g' }, ['rng-2']],
    [{ unit: 'g' }, { value: 2, unit: 'g' }, ['rng-2']],
  ])('from %j to %j gives %j', (low, high, expected) => {
    const observation = {
      resourceType: 'Observation',
      status: 'final',
      code: { text: 'a' },
      valueRange: { low, high },
    };
    expect(validateResource(observation).findings.map(({ rule }) => rule)).toEqual(expected);
  });
});
