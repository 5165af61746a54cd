import fc from 'fast-check';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { type FhirValue, isObject } from '../../fhir/value.js';
import { namedBreakers } from '../../generators/breakers/index.js';
import type { Case } from '../../generators/corpus/case.js';
import { breakableRules, wantedFor } from '../../generators/corpus/corpus.js';
import { Hosts } from '../../generators/corpus/hosts.js';
import { findCase } from '../../generators/corpus/make-case.js';
import { instance, whyNotGenerable } from '../../generators/instances/arbitrary.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';

export const measuredGuides = ['dk-core@3.7.0', 'carecommunication@3.0.0', 'ekg@1.0.2'];
export const draws = 20;
export const structuresWanted = 10;

/** A loaded release without the builders of its standard, as any other guide would be. */
export function asUnknown(release: Release): Release {
  return { ...release, standard: undefined };
}

/** Which elements a value has, and how many of each. Values do not count. */
function structureOf(value: FhirValue | undefined): string {
  if (Array.isArray(value)) return `[${value.map(structureOf).join()}]`;
  if (!isObject(value)) return '';
  const names = Object.keys(value).filter((name) => value[name] !== undefined);
  return `{${names.sort().map((name) => name + structureOf(value[name]))}}`;
}

function drawn(release: Release, profile: ProfileDefinition): { name: string; structures: number; fault?: string } {
  const { name } = profile;
  const fault = whyNotGenerable(release, profile);
  if (fault !== undefined) return { name, structures: 0, fault };
  try {
    const all = fc.sample(instance(release, profile), { seed: 1, numRuns: draws, unbiased: true });
    return { name, structures: new Set(all.map(({ resource }) => structureOf(resource))).size };
  } catch (error) {
    if (error instanceof UserError) return { name, structures: 0, fault: error.message };
    throw error;
  }
}

/** A case for each profile rule that has one. None starts from an example, and no breaker is written for its rule. */
export function derivedCases(
  release: Release,
  isWanted: (rule: string, index: number) => boolean = () => true,
): Map<string, Case | undefined> {
  const hosts = new Hosts(release, { examples: [] });
  const rules = breakableRules(release).filter(({ id, layer }) => layer === 'profile' && !id.startsWith('release/'));
  return new Map(
    rules
      .filter(({ id }, index) => isWanted(id, index))
      .map((rule) => {
        const wanted = wantedFor(rule, hosts, ['json']).find(({ breaker }) => !namedBreakers.includes(breaker));
        return [rule.id, wanted && findCase(hosts, wanted)?.made];
      }),
  );
}

export function figuresOf(release: Release) {
  const cases = derivedCases(release);
  return {
    profiles: release.profiles().map((profile) => drawn(release, profile)),
    rules: rulesOf(release).filter(({ id, layer }) => layer === 'profile' && !id.startsWith('release/')).length,
    breakable: cases.size,
    unbroken: [...cases].flatMap(([id, made]) => (made ? [] : id)),
  };
}
