import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { validMessage } from './generators/public.js';
import * as kit from './index.js';
import { packagePath } from './io/package-root.js';

describe('the library', () => {
  const [{ content }] = fc.sample(validMessage({ detail: 'minimal' }), { seed: 1, numRuns: 1 });

  it('exports only what it means to keep', () => {
    expect(Object.keys(kit).sort()).toEqual(['UserError', 'createValidator', 'listReleases', 'listRules', 'validate']);
  });

  it('gives the same verdict on text and on bytes', () => {
    expect(kit.validate(content)).toMatchObject({ valid: true, ig: 'carecommunication@5.0.4', findings: [] });
    expect(kit.validate(new TextEncoder().encode(content))).toEqual(kit.validate(content));
  });

  it('makes a written rule an error when strict', () => {
    const message = JSON.stringify({ ...JSON.parse(content), id: 'one' });
    const verdicts = [false, true].map((strict) => kit.validate(message, { strict }));
    expect(verdicts).toMatchObject([
      { valid: true, findings: [{ rule: 'written/bundle-id', severity: 'warning', line: 1 }] },
      { valid: false, findings: [{ rule: 'written/bundle-id', severity: 'error', line: 1 }] },
    ]);
  });

  it('holds the entries of a Bundle to a named profile of their type', () => {
    const entry = [{ fullUrl: 'https://a.test/Patient/p', resource: { resourceType: 'Patient', id: 'p' } }];
    const collection = JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry });
    const rulesFor = (profile) =>
      kit
        .validate(collection, { profile })
        .findings.filter(({ severity }) => severity === 'error')
        .map(({ rule }) => rule);
    expect(rulesFor(undefined)).toEqual([]);
    expect(rulesFor('MedComCorePatient')).toContain('MedComCorePatient/Patient.name/min');
    expect(rulesFor('MedComCoreCareTeam')).toEqual(['fhir/profile-type']);
  });

  it('says that a resource without a profile was checked only against R4', () => {
    expect(kit.validate('{"resourceType":"Patient"}')).toMatchObject({
      valid: true,
      ig: undefined,
      notChecked: [{ rule: 'fhir/unknown-profile' }],
    });
  });

  it('throws for bad options, and never for bad content', () => {
    expect(() => kit.createValidator({ ig: 'carecomunication' })).toThrow(kit.UserError);
    expect(() => kit.createValidator({ profile: 'MedComCorePateint' })).toThrow('MedComCorePatient');
    expect(() => kit.validate(JSON.parse(content))).toThrow('JSON.stringify');
    expect(kit.validate('{')).toMatchObject({ valid: false, findings: [{ rule: 'fhir/json-syntax' }] });
  });

  it('lists the rules of each release', () => {
    for (const ig of kit.listReleases()) expect(kit.listRules(ig).map(({ id }) => id)).toContain('bdl-7');
  });
});

describe('the tarball', () => {
  it('has every entry point, no tests, and at most 3 MB', () => {
    const listing = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: packagePath(''), encoding: 'utf8' });
    const [{ size, files }] = Object.values<any>(JSON.parse(listing.slice(listing.search(/^[[{]/m))));
    const paths = files.map(({ path }) => path);
    const { bin, exports } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
    const entries = [bin, exports['.'], exports['./generators'], exports['./vitest']].flatMap(Object.values);
    expect(paths).toEqual(expect.arrayContaining(entries.map(posix.normalize)));
    expect(paths.filter((path) => /\.test\.|test-support|golden/.test(path))).toEqual([]);
    expect(size).toBeLessThanOrEqual(3_000_000);
  });
});
