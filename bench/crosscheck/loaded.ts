import { writeResource } from '../../fhir/document.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { canGenerate, instance } from '../../generators/instances/arbitrary.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { asUnknown, derivedCases } from '../loaded/figures.js';
import type { Probe } from './probe.js';

const instancesOfEach = 2;
const everyNthRule = 4;

/** A sample of what the kit derives from a package alone: instances of each profile, each invariant and some other rules. */
export function* loadedProbes(packages: string[], seed: number): Generator<Probe> {
  for (const release of packages.map(selectRelease).map(asUnknown)) {
    // The judge knows MedCom's guides by their short names, and others as name#version.
    const ig = release.guide.includes('.') ? `${release.guide}#${release.version}` : release.id;
    const shared = { ig, release, format: 'json' } as const;
    for (const own of release.profiles().filter((profile) => canGenerate(release, profile))) {
      for (let index = 0; index < instancesOfEach; index++) {
        const { resource, profile } = sample(instance(release, own), seed + index);
        const id = `${release.id}/${own.name}/seed-${seed + index}`;
        yield { ...shared, id, profile, content: writeResource(resource, 'json'), valid: true };
      }
    }
    const cases = derivedCases(release, (id, index) => !id.includes('/') || (index + seed) % everyNthRule === 0);
    for (const [rule, made] of cases) {
      if (!made) continue;
      const { id, profile, valid, path = '' } = made;
      yield {
        ...shared,
        id,
        profile,
        content: String(made.content),
        valid,
        broken: valid ? undefined : { rule, path },
      };
    }
  }
}
