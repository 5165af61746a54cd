import { describe, expect, it } from 'vitest';
import { baseProfilePrefix, withoutVersion } from '../../fhir/canonical.js';
import { builtInFacts, factsAt, publishedFacts } from '../../test-support/profile-facts.js';
import { publishedJson, publishedProfiles } from '../../test-support/published-definitions.js';
import { hasPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { packageName } from '../codes/urls.js';
import { guideNamed, guides, pinsOf } from '../standards.js';
import { definitionsOf, tablesIn } from './definitions.js';
import { builtInReleases } from './releases.js';

/** Published profiles that are not built in, each for a reason that docs/releases.md gives. */
function isLeftOut(guide, { id, type }) {
  if (guide === 'carecommunication') return id === 'medcom-careCommunication-message-definition';
  const unused =
    /^(ipa-|lpr3-)|^dk-core-(condition|basic-observation|person-servicerequest|encounter|minimaldocumentreference)$/;
  return guide === 'dk-core' && type !== 'Extension' && unused.test(id);
}

function memoised(make) {
  const made = new Map();
  return (url) => (made.has(url) ? made : made.set(url, make(url))).get(url);
}

function differences(pins, published, builtIn) {
  const definitions = definitionsOf(pins);
  const all = Object.entries(pins).flatMap(([guide, version]) =>
    guide === 'terminology' ? [] : publishedProfiles(`${guide}@${version}`),
  );
  const theirType = memoised((url) => all.filter((profile) => profile.url === url).map(publishedFacts)[0]);
  const ourType = memoised((url) => definitions.profile(url) && builtInFacts(definitions.profile(url)));
  const [theirs, ours] = [publishedFacts(published), builtInFacts(builtIn)];
  return [...new Set([...theirs.keys(), ...ours.keys()])].flatMap((id) => {
    const [expected, actual] = [factsAt(theirs, id, theirType), factsAt(ours, id, ourType)];
    return Object.keys({ ...expected, ...actual })
      .filter((kind) => expected[kind] !== actual[kind])
      .map((kind) => `${published.name} ${id} ${kind}: published ${expected[kind]}, built in ${actual[kind]}`);
  });
}

const packages = guides.flatMap(({ name, versions }) =>
  Object.keys(versions)
    .filter((version) => versions[version][1] !== 'source')
    .map((version) => [name, version]),
);

describePublished('the built-in profiles against the published snapshots', () => {
  describe.each(packages)('%s %s', (guide, version) => {
    const packageId = `${guide}@${version}`;
    const pins = pinsOf(guide, version);
    const published = () => publishedProfiles(packageId).filter((profile) => !isLeftOut(guide, profile));

    it('pins what the package depends on', () => {
      const { dependencies } = publishedJson(packageId, 'package.json');
      const expected = ['dk-core', 'core', 'messaging', 'document', 'terminology', 'xdsmetadata']
        .map((name) => [name, dependencies[packageName(name)]])
        .filter(([, pinned]) => pinned);
      expect(guideNamed(guide).versions[version][0]).toEqual(Object.fromEntries(expected));
    });

    it('has the same profiles, with the same names, parents, contexts and pages', () => {
      const definitions = definitionsOf(pins);
      const ours = [...tablesIn({ [guide]: version }).keys()].map((url) => {
        const { id, name, type, parent, contexts, page } = definitions.profile(url);
        return [url, { id, name, type, parent: parent?.url ?? baseProfilePrefix + type, contexts, page }];
      });
      const { canonical } = publishedJson(packageId, 'package.json');
      const theirs = published().map(({ url, id, name, type, baseDefinition, context }) => {
        const page = `${canonical.replace('http:', 'https:')}/${version}/StructureDefinition-${id}.html`;
        return [
          url,
          {
            id,
            name,
            type,
            // A profile whose parent is not built in states that parent's facts itself.
            parent: baseDefinition.includes('minimaldocumentreference')
              ? baseProfilePrefix + type
              : withoutVersion(baseDefinition),
            contexts: context?.map((one) => one.expression),
            page,
          },
        ];
      });
      expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
    });

    it('states the same facts of every element', () => {
      const definitions = definitionsOf(pins);
      expect(published().flatMap((profile) => differences(pins, profile, definitions.profile(profile.url)))).toEqual(
        [],
      );
    });
  });

  it.each(builtInReleases.filter(hasPackage))('dates $id as its package does', ({ id, published }) => {
    expect(published.replaceAll('-', '')).toBe(publishedJson(id, 'package.json').date.slice(0, 8));
  });

  it('sees a fact that is added, dropped or changed', () => {
    const pins = pinsOf('core', '3.0.1');
    const published = publishedProfiles('core@3.0.1').find(({ name }) => name === 'MedComCoreCareTeam');
    const builtIn = definitionsOf(pins).profile(published.url);
    const elements = [
      ...builtIn.elements.map((row) => (row.id === 'CareTeam.name' ? { ...row, min: 0 } : row)),
      { id: 'CareTeam.status', pattern: 'active' },
      { id: 'CareTeam.managingOrganization', max: 0 },
    ];
    expect(differences(pins, published, { ...builtIn, elements })).toEqual([
      'MedComCoreCareTeam CareTeam.status pattern: published undefined, built in "active"',
      'MedComCoreCareTeam CareTeam.name min: published 1, built in undefined',
      'MedComCoreCareTeam CareTeam.managingOrganization max: published 1, built in 0',
    ]);
  });
});
