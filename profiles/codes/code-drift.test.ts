import { readJson } from '@medplum/definitions';
import { describe, expect, it } from 'vitest';
import { withoutVersion } from '../../fhir/canonical.js';
import { publishedDefinitions, publishedProfiles } from '../../test-support/published-definitions.js';
import { hasPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { definitionsOf } from '../catalogue/definitions.js';
import { builtInReleases } from '../catalogue/releases.js';
import { inRange } from '../catalogue/versions.js';
import { codeLists } from './terminology.js';
import { systems } from './urls.js';

const flatten = (concepts = []) => concepts.flatMap((concept) => [concept, ...flatten(concept.concept)]);

/** MedCom's terminology lists a few NPU codes as if they were all. The kit reports other NPU codes as not checked. */
const isFollowed = (packageId, { url, content }) =>
  content !== 'supplement' && !(packageId.startsWith('terminology') && url === systems.npu);

let actCodes;

function descendants(system, code) {
  actCodes ??= readJson('fhir/r4/v3-codesystems.json').entry.find(
    ({ resource }) => resource.url === systems.actCode,
  ).resource;
  expect(system).toBe(actCodes.url);
  return flatten(flatten(actCodes.concept).find((concept) => concept.code === code).concept).map(
    (concept) => concept.code,
  );
}

/** Each member as `system|code`. A system that the package does not list in full stands as `system|*`. */
function membersOf(includes, codeSystems) {
  return includes.flatMap(({ system, codes }) => {
    const known = codeSystems.find(({ url }) => url === system);
    return (codes ?? (known ? flatten(known.concept).map(({ code }) => code) : ['*'])).map(
      (code) => `${system}|${code}`,
    );
  });
}

function publishedMembers({ compose }, codeSystems) {
  const members = (parts = []) =>
    membersOf(
      parts
        .filter(({ system }) => system)
        .map(({ system, concept, filter }) => ({
          system,
          codes: filter
            ? filter.flatMap(({ op, value }) => (op === 'descendent-of' ? descendants(system, value) : [op]))
            : concept?.map(({ code }) => code),
        })),
      codeSystems,
    );
  const excluded = members(compose.exclude);
  const imports = compose.include.flatMap(({ valueSet = [] }) => valueSet.map(withoutVersion));
  return new Set([...members(compose.include).filter((member) => !excluded.includes(member)), ...imports]);
}

const packageIds = new Set(
  builtInReleases.filter(hasPackage).flatMap(({ pins }) =>
    Object.keys(codeLists)
      .filter((name) => pins[name])
      .map((name) => `${name}@${pins[name]}`),
  ),
);

describePublished('the built-in code lists against the published ones', () => {
  describe.each([...packageIds])('%s', (packageId) => {
    const [name, version] = packageId.split('@');
    const definitions = definitionsOf({ [name]: version });
    const urlsOf = (tables) => tables.filter(({ versions = '..' }) => inRange(version, versions)).map(({ url }) => url);
    const codeSystems = () =>
      publishedDefinitions(packageId, 'CodeSystem').filter((system) => isFollowed(packageId, system));

    it('has every code system, with the same codes, displays and designations', () => {
      const theirs = codeSystems().map(({ url, content, caseSensitive, concept }) => {
        const codes = flatten(concept).map(({ code, display = '', designation = [] }) => [
          code,
          new Set([display, ...designation.map(({ value }) => value)]),
        ]);
        return [url, { complete: content === 'complete', ignoresCase: caseSensitive === false, codes: new Map(codes) }];
      });
      const ours = urlsOf(codeLists[name]().codeSystems).map((url) => {
        const { complete, ignoresCase, codes, designations } = definitions.codeSystem(url);
        const named = [...codes].map(([code, display]) => [code, new Set([display, ...designations.get(code)])]);
        return [url, { complete, ignoresCase, codes: new Map(named) }];
      });
      expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
    });

    it('gives each of its value sets the published members', () => {
      for (const url of urlsOf(codeLists[name]().valueSets)) {
        const published = publishedDefinitions(packageId, 'ValueSet').find((valueSet) => valueSet.url === url);
        const { include, imports = [] } = definitions.valueSet(url);
        expect(new Set([...membersOf(include, codeSystems()), ...imports]), url).toEqual(
          publishedMembers(published, codeSystems()),
        );
        // Only a system that is taken in whole may have its codes in another case.
        const ignoringCase = (parts) =>
          new Set(parts.map(({ system }) => system).filter((system) => definitions.codeSystem(system)?.ignoresCase));
        expect(ignoringCase(include.filter(({ codes, namesEach }) => !codes && !namesEach)), url).toEqual(
          ignoringCase(published.compose.include.filter(({ concept }) => !concept)),
        );
      }
    });
  });

  it.each(builtInReleases.filter(hasPackage))(
    'has every published value set that a profile of $id must be checked against',
    (release) => {
      const packages = Object.entries(release.pins).map((pin) => pin.join('@'));
      const published = new Set(packages.flatMap((id) => publishedDefinitions(id, 'ValueSet').map(({ url }) => url)));
      const bound = packages
        .flatMap(publishedProfiles)
        .filter(({ url }) => release.definitions.profile(url))
        .flatMap(({ snapshot }) =>
          snapshot.element.flatMap(({ binding }) =>
            /required|extensible/.test(binding?.strength) ? binding.valueSet : [],
          ),
        )
        .map(withoutVersion)
        .filter((url) => published.has(url));
      expect(bound.length).toBeGreaterThan(0);
      expect([...new Set(bound)].filter((url) => !release.definitions.valueSet(url))).toEqual([]);
    },
  );
});
