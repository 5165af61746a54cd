import { describe, expect, it } from 'vitest';
import { UserError } from '../../io/user-error.js';
import { profileUrl } from '../codes/urls.js';
import { builtInRelease, builtInReleases, findProfile } from './releases.js';
import { allRuleIds, findRule, rulesOf } from './rules.js';
import { compareVersions, inRange } from './versions.js';

describe('versions', () => {
  it.each([
    ['2.4.0', '2.4.0..3.0.1', true],
    ['3.0.1', '..3.0.1', true],
    ['2.10.0', '..2.9.0', false],
    ['4.0.0', '4.0.0..', true],
    ['3.0.0', '3.0.1', false],
  ])('%s in %s is %s', (version, range, expected) => expect(inRange(version, range)).toBe(expected));

  it('ignores a label', () => expect(compareVersions('1.0.1-trial-use', '1.0.1')).toBe(0));
});

describe('builtInRelease', () => {
  it.each([
    ['carecommunication@4.0.3', 'carecommunication@4.0.3'],
    ['medcom.fhir.dk.carecommunication#2.1.0', 'carecommunication@2.1.0'],
    ['hl7.fhir.dk.core#3.4.0', 'dk-core@3.4.0'],
    ['CareCommunication', 'carecommunication@5.0.4'],
    ['carecommunication@5.0', 'carecommunication@5.0.4'],
    ['carecommunication@5.0.2', 'carecommunication@5.0.2'],
    ['core@2', 'core@2.4.0'],
    ['core@2.3', 'core@2.3.0'],
    ['carecommunication@5.0.1', undefined],
    ['core@', undefined],
    ['constructor', undefined],
  ])('takes %s for %s', (name, id) => expect(builtInRelease(name)?.id).toBe(id));

  it("lets a guide's own pins beat those of its dependencies", () => {
    expect(builtInRelease('messaging@2.1.0').pins).toEqual({
      messaging: '2.1.0',
      'dk-core': '2.0.0',
      core: '2.3.0',
      terminology: '1.5.0',
    });
  });

  it.each(builtInReleases)('$id has every profile that its profiles name', ({ profiles, definitions, message }) => {
    const types = profiles().flatMap(({ elements }) => elements.flatMap((element) => element.types ?? []));
    const named = [
      ...types.flatMap((type) => [...(type.profiles ?? []), ...(type.targets ?? [])]),
      ...Object.values(message?.entryProfiles ?? {}),
    ];
    // MedCom's packages do not bring IHE's, so its two identifier profiles are reported as not checked.
    const isForeign = (url) => url.startsWith('http://hl7.org/') || url.startsWith('https://profiles.ihe.net/ITI/MHD/');
    expect(named.filter((url) => !isForeign(url) && !definitions.profile(url))).toEqual([]);
  });
});

describe('findProfile', () => {
  it.each([
    ['MedComCorePatient', 'core@4.0.1'],
    ['medcom-core-patient', 'core@4.0.1'],
    [`${profileUrl('core', 'medcom-core-patient')}|3.0.1`, 'core@4.0.1'],
    ['medcomcoreecpridentifier', 'core@2.3.0'],
    ['MedComMessagingMessageDefinitionFhir', 'messaging@2.2.0'],
    ['MedComCareCommunicationAttachmentIdentifier', 'carecommunication@2.1.0'],
    ['DkCoreRelatedPerson', 'dk-core@3.4.0'],
    ['PlannedEndDate', 'core@4.0.1'],
  ])('finds %s in %s', (name, id) => expect(findProfile(name).release.id).toBe(id));

  it.each([
    [
      'MedComCorePatinet',
      undefined,
      'There is no built-in profile "MedComCorePatinet". Did you mean "MedComCorePatient"?',
    ],
    [
      'MedComCoreMedia',
      'core@2.2.0',
      'core@2.2.0 has no profile MedComCoreMedia. Choose a release that has it, such as core@4.0.1, core@4.0.0 or core@3.0.1.',
    ],
    ['Nonsense', 'core@2.2.0', 'core@2.2.0 has no profile "Nonsense".'],
  ])('explains that %s is not in %s', (name, id, message) => {
    expect(() => findProfile(name, id && builtInRelease(id))).toThrow(new UserError(message));
  });
});

describe('rules', () => {
  it.each(builtInReleases)('of $id each stand once, with a sentence, a hint and a page', (release) => {
    const rules = rulesOf(release);
    expect(new Set(rules.map(({ id }) => id)).size).toBe(rules.length);
    const layers = [...new Set(rules.map(({ layer }) => layer))];
    expect(layers).toEqual(release.guide === 'dk-core' ? ['fhir', 'profile'] : ['fhir', 'profile', 'written']);
    const published = rules.filter(({ layer }) => layer !== 'fhir');
    expect(
      published.filter(
        ({ summary, fix, source }) => !(summary.endsWith('.') && fix.endsWith('.') && source?.startsWith('https:')),
      ),
    ).toEqual([]);
  });

  it.each(builtInReleases)('of $id speak of elements in words, not by their ids', (release) => {
    const byId = rulesOf(release).filter(
      ({ id, layer, summary }) => layer === 'profile' && summary.startsWith(`${id.split('/')[1]} `),
    );
    expect(byId.map(({ id }) => id)).toEqual([]);
  });

  it('words a rule as each release has it', () => {
    const { rule, releases } = findRule('medcom-careCommunication-7');
    expect(releases.map(({ version }) => version)).toEqual(['5.0.4', '5.0.3', '5.0.2', '4.0.3', '2.1.0']);
    expect(rule.source).toBe(
      'https://medcomfhir.dk/ig/carecommunication/5.0.4/StructureDefinition-medcom-careCommunication-communication.html',
    );
    expect(findRule(rule.id, releases[3]).rule.summary).toBe("The role of a segment's author has a code.");
    expect(findRule(rule.id, builtInRelease('core'))).toBeUndefined();
  });

  it('knows the rules that fire when no release fits', () => {
    expect(findRule('release/unknown-version').releases).toEqual([]);
    expect(allRuleIds()).toEqual(expect.arrayContaining(['release/unknown-standard', 'bdl-7', 'fhir/xml-order']));
  });
});
