import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { entryResources } from '../../fhir/select.js';
import { publishedMessages, publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import {
  peoplePackage,
  sampleBase,
  sampleManifest,
  sampleProfile,
  sampleVisitor,
  tarOf,
  tgzOf,
  visitsPackage,
} from '../../test-support/sample-package.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { validateContent } from '../validate.js';
import { loadRelease, selectRelease } from './load-release.js';

const unpacked = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, JSON.stringify(content)]));

function useHome(files = {}) {
  const home = scratchFolder(files);
  vi.stubEnv('HOME', home);
  vi.stubEnv('USERPROFILE', home);
}

function errorsOf(resource, release, format: any = 'json') {
  const { findings } = validateContent(writeResource(resource, format), { release });
  return findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
}

const load = (files) =>
  loadRelease(join(scratchFolder({ 'people.tgz': tgzOf(peoplePackage), 'a.tgz': files }), 'a.tgz'));
const withProfile = (profile) => tgzOf({ ...visitsPackage, 'StructureDefinition-Visitor.json': profile });
const nameless = { ...sampleVisitor, name: undefined };

beforeEach(() => useHome());
afterEach(() => vi.unstubAllEnvs());

describe('a guide that the kit has never seen', () => {
  it.each([
    [{}, []],
    [{ name: undefined }, ['Person/Patient.name/min']],
    [{ deceasedBoolean: true }, ['vis-1']],
    [
      { identifier: [{ system: `${sampleBase}badges`, value: '12345' }] },
      ['Visitor/Patient.identifier:badge.value/max-length'],
    ],
    [{ extension: [{ url: `${sampleBase}Ward`, valueCode: 'kitchen' }] }, ['Ward/Extension.value[x]/binding']],
  ])('judges the change %j', (change, rules) => {
    expect(errorsOf({ ...sampleVisitor, ...change }, load(tgzOf(visitsPackage)))).toEqual(rules);
  });

  it('has its name, its pins, its message and what is missing', () => {
    expect(load(tgzOf(visitsPackage))).toMatchObject({
      id: 'example.visits@2.0.0',
      builtIn: false,
      pins: { 'example.visits': '2.0.0', 'example.people': '1.0.0' },
      missingPackages: ['hl7.terminology.r4#6.0.0'],
      message: { profile: `${sampleBase}Visit`, entryProfiles: {} },
    });
  });

  it.each([
    ['a.tgz', { 'a.tgz': tgzOf(visitsPackage), 'example.people-1.0.0.tgz': tgzOf(peoplePackage) }],
    [
      'package.tgz',
      { 'package.tgz': tgzOf(visitsPackage), 'package (1).tgz': tgzOf(peoplePackage), 'other.tgz': 'junk' },
    ],
    ['a.tar', { 'a.tar': tarOf(visitsPackage), ...unpacked('people', peoplePackage) }],
    ['på', { ...unpacked('på/package', visitsPackage), ...unpacked('example.people#1.0.0/package', peoplePackage) }],
    ['a/package', { ...unpacked('a/package', visitsPackage), 'people.tgz': tgzOf(peoplePackage) }],
  ])('is loaded from %s, with its dependency beside it', (path, files) => {
    expect(errorsOf(nameless, selectRelease(join(scratchFolder(files), path)))).toEqual(['Person/Patient.name/min']);
  });

  it('is found in the package cache, with its dependency', () => {
    const manifest = sampleManifest('example.visits', '2.0.0', { 'example.people': '1.0.x' });
    useHome({
      ...unpacked('.fhir/packages/example.visits#2.0.0/package', { ...visitsPackage, 'package.json': manifest }),
      ...unpacked('.fhir/packages/example.people#1.0.0/package', peoplePackage),
    });
    expect(errorsOf(nameless, selectRelease('example.visits#2.0.0'))).toEqual(['Person/Patient.name/min']);
  });

  it("takes a missing parent's rules from the snapshot", () => {
    const snapshot = { element: [{ id: 'Patient.name', min: 1 }] };
    const release = load(withProfile({ ...sampleProfile('Visitor', 'Patient', [], 'Elsewhere'), snapshot }));
    expect(errorsOf(nameless, release)).toEqual(['Visitor/Patient.name/min']);
  });

  it("takes the rules of a datatype's missing profile from the snapshot, where that has them", () => {
    const name = { id: 'Patient.name', type: [{ code: 'HumanName', profile: [`${sampleBase}Elsewhere`] }] };
    const snapshot = { element: [name, { id: 'Patient.name.family', min: 1 }] };
    const release = load(withProfile({ ...sampleProfile('Visitor', 'Patient', [name]), snapshot }));
    expect(errorsOf({ ...nameless, name: [{ given: ['Bo'] }] }, release)).toEqual(['Visitor/Patient.name.family/min']);
    expect(errorsOf({ ...nameless, name: [{ family: 'Holm' }] }, release)).toEqual([]);
  });

  it("checks a value set of HL7's terminology package only when that is at hand", () => {
    const url = 'http://terminology.hl7.org/ValueSet/new-in-6';
    const row = { id: 'Patient.maritalStatus', binding: { strength: 'required', valueSet: url } };
    const coding = [{ system: `${sampleBase}places`, code: 'ward' }];
    const judge = () => {
      const release = load(withProfile(sampleProfile('Visitor', 'Patient', [row])));
      const { valid, notChecked } = validateContent(JSON.stringify({ ...sampleVisitor, maritalStatus: { coding } }), {
        release,
      });
      return { valid, notChecked: notChecked.map(({ rule }) => rule), missing: release.missingPackages };
    };
    expect(judge()).toEqual({
      valid: true,
      notChecked: ['Visitor/Patient.maritalStatus/binding'],
      missing: ['hl7.terminology.r4#6.0.0'],
    });
    useHome(
      unpacked('.fhir/packages/hl7.terminology.r4#6.0.0/package', {
        'package.json': sampleManifest('hl7.terminology.r4', '6.0.0'),
        'ValueSet-new.json': { ...peoplePackage['ValueSet-wards.json'], url },
      }),
    );
    expect(judge()).toEqual({ valid: false, notChecked: [], missing: [] });
  });

  it("does not check an extension of HL7's missing extension package", () => {
    const extension = [{ url: 'http://hl7.org/fhir/StructureDefinition/individual-pronouns', valueString: 'de' }];
    const release = load(tgzOf(visitsPackage));
    const { valid, notChecked } = validateContent(JSON.stringify({ ...sampleVisitor, extension }), { release });
    expect([valid, notChecked.map(({ path }) => path)]).toEqual([
      true,
      [expect.stringContaining('Patient.extension[0]')],
    ]);
  });

  it.each([
    ['it is not a .tgz archive', 'Hello'],
    ['it is damaged or cut short', tgzOf(visitsPackage).subarray(0, 200)],
    ['it is damaged or cut short', tarOf(visitsPackage).subarray(0, 1700)],
    ['it has no package/package.json', tgzOf({ 'a.json': {} })],
    [
      'it is for FHIR 5.0.0, and the kit knows only R4',
      tgzOf({ 'package.json': { name: 'a', version: '1', fhirVersions: ['5.0.0'] } }),
    ],
    ['it holds no FHIR definitions', tgzOf({ 'package.json': { name: 'a', version: '1', dependencies: { b: '^1' } } })],
    [
      'a#1 needs b#1 and c#2. Put those packages in',
      tgzOf({ ...visitsPackage, 'package.json': sampleManifest('a', '1', { b: '1', c: '2' }) }),
    ],
    ['Visitor.json:1: The JSON is not well-formed', withProfile('{"a"')],
    ['Visitor is built on itself', withProfile(sampleProfile('Visitor', 'Patient', [], 'Visitor'))],
    ['has no snapshot, and its parent', withProfile(sampleProfile('Visitor', 'Patient', [], 'Elsewhere'))],
    [
      'Patient.colour, which is no element of FHIR R4',
      withProfile(sampleProfile('Visitor', 'Patient', [{ id: 'Patient.colour' }])),
    ],
  ])('is refused when %s', (cause, file) => {
    expect(() => load(file)).toThrow(cause);
  });
});

describe('selectRelease', () => {
  it('gives a built-in release by either name', () => {
    expect(selectRelease('medcom.fhir.dk.carecommunication#5.0.2')).toBe(selectRelease('carecommunication@5.0.2'));
  });

  it.each([
    ['carecomunication@5.0.2', 'Did you mean "carecommunication@5.0.2"?'],
    ['carecommunication@9.0.0', 'carecommunication is built in as 5.0.4, 5.0.3, 5.0.2, 4.0.3 and 2.1.0.'],
    ['gone/a.tgz', 'Cannot load the package gone/a.tgz: there is no such file or folder.'],
  ])('says what is wrong with %s', (name, message) => {
    expect(() => selectRelease(name)).toThrow(message);
  });
});

describePublished('CareCommunication 3.0.0, from its package', () => {
  const path = publishedPackage('carecommunication@3.0.0');
  const messages = () => publishedMessages('carecommunication@3.0.0').map(({ text }) => JSON.parse(text));

  it.each(['json', 'xml'])('passes its 11 messages in %s', (format) => {
    const release = loadRelease(path);
    expect(messages().map((message) => errorsOf(message, release, format))).toEqual(
      Array.from({ length: 11 }, () => []),
    );
  });

  it('fails each of them when it is broken, whether it declares profiles or not', () => {
    const release = loadRelease(path);
    const breakers = {
      'medcom-careCommunication-5': (message) =>
        Object.assign(entryResources(message, 'Communication')[0]!, {
          priority: 'asap',
          category: [
            {
              coding: [
                {
                  system: 'http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes',
                  code: 'training',
                },
              ],
            },
          ],
        }),
      'MedComMessagingMessage/Bundle.timestamp/min': (message) => delete message.timestamp,
      'MedComCorePatient/Patient.name:official.family/min': (message) =>
        delete (entryResources(message, 'Patient')[0] as any).name[0].family,
    };
    for (const [rule, breakIt] of Object.entries(breakers)) {
      for (const message of messages()) {
        breakIt(message);
        expect(errorsOf(message, release)).toContainEqual(expect.stringContaining(rule.replace(/^\w+\//, '')));
        for (const resource of [message, ...entryResources(message)]) delete resource.meta;
        expect(errorsOf(message, release)).toContainEqual(expect.stringContaining(rule.replace(/^\w+\//, '')));
      }
    }
  });

  it('names every package that is missing when it is alone', () => {
    const alone = join(scratchFolder(), 'package.tgz');
    copyFileSync(path, alone);
    expect(() => loadRelease(alone)).toThrow(
      'needs hl7.fhir.dk.core#2.0.0, medcom.fhir.dk.core#2.2.0, medcom.fhir.dk.messaging#2.0.0 and medcom.fhir.dk.terminology#1.3.0.',
    );
  });
});
