import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadRelease } from '../../profiles/loading/load-release.js';
import { publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { sampleBase, sampleManifest, sampleProfile, tgzOf } from '../../test-support/sample-package.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { breakableRules, corpusCases } from './corpus.js';

const slicing = { discriminator: [{ type: 'value', path: 'system' }], rules: 'closed', ordered: true };
const constraint = [{ key: 'gst-1', severity: 'error', human: 'Has a gender', expression: 'gender.exists()' }];

const guide = {
  'package.json': sampleManifest('example.guests', '1.0.0'),
  'StructureDefinition-Guest.json': sampleProfile('Guest', 'Patient', [
    { id: 'Patient', constraint },
    { id: 'Patient.identifier', slicing },
    { id: 'Patient.identifier:badge', min: 1 },
    { id: 'Patient.identifier:badge.system', fixedUri: 'https://hotel.test/badges' },
    { id: 'Patient.identifier:badge.value', maxLength: 4 },
    { id: 'Patient.identifier:room' },
    { id: 'Patient.identifier:room.system', fixedUri: 'https://hotel.test/rooms' },
    { id: 'Patient.deceased[x]', type: [{ code: 'boolean' }] },
    { id: 'Patient.contact.name.family', min: 1 },
    { id: 'Patient.link', max: '0' },
  ]),
  'example/Patient-aase.json': {
    resourceType: 'Patient',
    id: 'aase',
    meta: { profile: [`${sampleBase}Guest`] },
    identifier: ['badges', 'rooms'].map((list) => ({ system: `https://hotel.test/${list}`, value: 'A1' })),
    gender: 'female',
  },
};

describe('a guide that the kit has never seen', () => {
  it("is generated and broken, and has the package's own example as a case", () => {
    const release = loadRelease(join(scratchFolder({ 'guests.tgz': tgzOf(guide) }), 'guests.tgz'));
    const cases = [...corpusCases(release, { formats: ['xml'] })];
    const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
    const own = cases.filter(({ layer, rule }) => layer === 'profile' && rule !== 'release/draft-urls');
    expect(cases.filter(({ subject, rule }) => subject === 'Guest' && !rule).map(({ id }) => id.split('/')[3])).toEqual(
      ['minimal', 'full-1', 'full-2', 'example-aase'],
    );
    expect(own.map(errorsOf)).toEqual([
      ['gst-1'],
      ['Guest/Patient.identifier/closed'],
      ['Guest/Patient.identifier/ordered'],
      ['Guest/Patient.identifier:badge/min'],
      ['Guest/Patient.identifier:badge.system/fixed'],
      ['Guest/Patient.identifier:badge.value/max-length'],
      ['Guest/Patient.identifier:room.system/fixed'],
      ['Guest/Patient.deceased[x]/type'],
      ['Guest/Patient.contact.name.family/min'],
      ['Guest/Patient.link/max'],
    ]);
  });
});

describePublished('a release of MedCom that is not built in', () => {
  it('has a broken message for each rule of its own profiles', () => {
    const release = loadRelease(publishedPackage('carecommunication@3.0.0'));
    const rules = breakableRules(release)
      .map(({ id }) => id)
      .filter((id) => id.startsWith('MedComCareCommunication/'));
    const cases = [...corpusCases(release, { formats: ['json'], rules })];
    expect(rules.length).toBeGreaterThan(20);
    const broken = cases.filter(({ message, valid }) => message && !valid).map(({ rule }) => rule);
    expect([...new Set(broken)]).toEqual(rules);
  });
});
