import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadRelease } from '../../profiles/loading/load-release.js';
import { sampleBase, sampleManifest, sampleProfile, tgzOf } from '../../test-support/sample-package.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { sample } from '../arbitraries/basics.js';
import { corpusCases } from '../corpus/corpus.js';
import { generateCases } from '../corpus/generate.js';
import { instance, whyNotGenerable } from '../instances/arbitrary.js';

function guideWith(type, id, expression, files = {}) {
  const constraint = [{ key: 'inv-1', severity: 'error', human: 'It holds', expression }];
  const rows = id === type ? [{ id, constraint }] : [{ id: type }, { id, min: 1, constraint }];
  const guide = {
    'package.json': sampleManifest('example.search', '1.0.0'),
    'StructureDefinition-Own.json': sampleProfile('Own', type, [...rows, { id: `${type}.language`, max: '0' }]),
    ...files,
  };
  const release = loadRelease(join(scratchFolder({ 'own.tgz': tgzOf(guide) }), 'own.tgz'));
  return { release, profile: release.definitions.profile(`${sampleBase}Own`) };
}

describe('an invariant that the kit has never seen', () => {
  it.each([
    ['Patient', 'Patient', 'gender.exists() and birthDate.exists() and active = false'],
    ['Patient', 'Patient', 'deceased.exists() xor multipleBirth.exists()'],
    ['Patient', 'Patient', "telecom.where(system = 'email').exists()"],
    ['Patient', 'Patient', 'link.exists() implies photo.exists()'],
    ['Patient', 'Patient', 'managingOrganization.resolve().alias.exists()'],
    ['Patient', 'Patient', "extension('https://hotel.test/room').exists() or name.count() = 1"],
    ['Device', 'Device.serialNumber', "matches('^[A-C]{2}-[0-9]{4}$')"],
    ['Device', 'Device.serialNumber', "startsWith('SN') and length() = 12"],
    ['Observation', 'Observation', "code.coding.where(system = 'https://hotel.test/codes' and code = 'x').exists()"],
    ['Observation', 'Observation', 'value.ofType(Quantity).value > 500'],
    ['Encounter', 'Encounter', "status = 'finished' implies period.end.exists()"],
  ])('is met and broken: %s, %s, %s', (type, id, expression) => {
    const { release, profile } = guideWith(type, id, expression);
    expect(whyNotGenerable(release, profile)).toBeUndefined();
    expect(fc.sample(instance(release, profile), { seed: 1, numRuns: 3 })).toHaveLength(3);
    const [broken] = corpusCases(release, { formats: ['json'], rules: ['inv-1'] });
    const errors = broken.findings.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ rule }) => rule)).toEqual(['inv-1']);
  });

  it("is met with a value from the package's example", () => {
    const example = { resourceType: 'Device', id: 'a', serialNumber: '7919' };
    const expression = 'toInteger() * 2 = 15838';
    const { release, profile } = guideWith('Device', 'Device.serialNumber', expression, {
      'example/Device-a.json': example,
    });
    expect(sample(instance(release, profile, { detail: 'minimal' }), 1).resource.serialNumber).toBe('7919');
  });

  it('is named when it cannot be met, or cannot be broken', () => {
    const never = guideWith('Patient', 'Patient', 'gender.exists() and gender.empty()');
    expect(() => [...generateCases(never.release, { profile: never.profile, count: 1, seed: 1 })]).toThrow('inv-1');

    const { release, profile } = guideWith('Patient', 'Patient', 'gender.exists() or gender.empty()');
    const leftOut = [];
    const cases = [
      ...generateCases(release, { profile, count: 1, seed: 1, break: 'all', onLeftOut: (one) => leftOut.push(one) }),
    ];
    expect(cases.length).toBeGreaterThan(0);
    expect(leftOut).toEqual([{ id: 'inv-1', why: 'unbroken' }]);
  });
});

describe('an instance of a loaded profile', () => {
  const own = () => guideWith('Patient', 'Patient', 'identifier.exists() and name.exists()');

  it('shrinks to what the profile demands and the property needs', () => {
    const { release, profile } = own();
    const property = fc.property(instance(release, profile), ({ resource }) => resource.address === undefined);
    const [{ resource }] = fc.check(property, { seed: 1 }).counterexample;
    expect(Object.keys(resource).sort()).toEqual([
      'address',
      'id',
      'identifier',
      'meta',
      'name',
      'resourceType',
      'text',
    ]);
  });

  it('honours a pin', () => {
    const { release, profile } = own();
    const pinned = instance(release, profile, { patient: { cpr: '2509479989', family: 'Elmer' }, detail: 'minimal' });
    expect(sample(pinned, 1).resource).toMatchObject({
      identifier: [{ value: '2509479989' }],
      name: [{ family: 'Elmer' }],
    });
  });

  it('is varied, and stays an instance of it', () => {
    const { release, profile } = own();
    const cases = [...generateCases(release, { profile, count: 1, seed: 1, vary: 'all' })];
    expect(cases.length).toBeGreaterThan(30);
    expect(cases.filter(({ valid, subject }) => !valid || subject !== 'Own')).toEqual([]);
  });
});
