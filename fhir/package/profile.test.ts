import { describe, expect, it } from 'vitest';
import { validateResource } from '../validate.js';
import { toProfile, withIds } from './profile.js';

it('gives elements the ids of their paths and slices', () => {
  const rows = [
    ['Patient'],
    ['Patient.identifier'],
    ['Patient.identifier', 'a'],
    ['Patient.identifier.type.coding', 'b'],
    ['Patient.identifier.type.coding.code'],
    ['Patient.identifier.system'],
    ['Patient.identifier', 'c'],
    ['Patient.identifier.system'],
    ['Patient.name.given'],
  ];
  expect(withIds(rows.map(([path, sliceName]) => ({ path, sliceName }))).map(({ id }) => id)).toEqual([
    'Patient',
    'Patient.identifier',
    'Patient.identifier:a',
    'Patient.identifier:a.type.coding:b',
    'Patient.identifier:a.type.coding:b.code',
    'Patient.identifier:a.system',
    'Patient.identifier:c',
    'Patient.identifier:c.system',
    'Patient.name.given',
  ]);
  expect(withIds([{ id: 'Patient.x', path: 'Patient.y' }, { min: 1 }])).toEqual([
    { id: 'Patient.x', path: 'Patient.y' },
    { min: 1 },
  ]);
});

describe('a primitive with only an extension', () => {
  const absent = 'http://hl7.org/fhir/StructureDefinition/data-absent-reason';
  const masked = { _active: { extension: [{ url: absent, valueCode: 'masked' }] } };

  it.each([
    ['mustHaveValue', { valueBoolean: true }, { active: true }, []],
    ['mustHaveValue', { valueBoolean: true }, {}, []],
    ['mustHaveValue', { valueBoolean: true }, masked, ['P/Patient.active/own-value']],
    ['mustHaveValue', { valueBoolean: false }, masked, []],
    ['valueAlternatives', { valueCanonical: absent }, masked, []],
    ['valueAlternatives', { valueCanonical: 'urn:a' }, masked, ['P/Patient.active/own-value']],
  ])('under %s %j, in %j', (name, value, elements, rules) => {
    const url = `http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.${name}`;
    const profile = toProfile({ resourceType: 'StructureDefinition', url: 'urn:p', name: 'P', type: 'Patient' }, [
      { id: 'Patient.active', extension: [{ url, ...value }] },
    ]);
    const { findings } = validateResource({ resourceType: 'Patient', ...elements }, { profiles: [profile] });
    expect(findings.map(({ rule }) => rule)).toEqual(rules);
  });
});
