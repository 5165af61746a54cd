import { shortName } from '../../fhir/canonical.js';
import type { Rule } from '../../fhir/finding.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { type Concept, terminologyOf } from '../../fhir/terminology/terminology.js';
import type { Release } from '../catalogue/release.js';
import { rulesOf } from '../catalogue/rules.js';
import { elementsById, profileChanges, type RuleChange, type SameInvariant } from './element.js';

interface ProfileDiff {
  name: string;
  change: 'added' | 'removed' | 'changed';
  /** Empty for a profile that is added or removed. */
  changes: RuleChange[];
}

interface ValueSetDiff {
  url: string;
  name: string;
  added: string[];
  removed: string[];
}

export interface ReleaseDiff {
  from: string;
  to: string;
  /** The guides whose version differs. */
  pins: { guide: string; from?: string; to?: string }[];
  profiles: ProfileDiff[];
  valueSets: ValueSetDiff[];
  /** The written rules that start or cease to apply. */
  written: Record<'added' | 'removed', Pick<Rule, 'id' | 'summary'>[]>;
  /** What could not be compared. */
  notes: string[];
}

/**
 * The profiles that matter to someone who uses a release: the guide's own, and all that they lead to.
 * A change in a parent shows in the profiles that build on it.
 */
function profilesInUse({ profiles, definitions }: Release): Map<string, ProfileDefinition> {
  const all = profiles();
  const base = all[0]?.url.replace(/[^/]*$/, '') ?? '';
  const used = new Map(all.filter(({ url }) => url.startsWith(base)).map((profile) => [profile.url, profile]));
  // A Map's iterator also visits what is added on the way.
  for (const profile of used.values()) {
    const types = [...elementsById(profile).values()].flatMap((element) => element.types ?? []);
    for (const url of types.flatMap(({ profiles: own = [], targets = [] }) => [...own, ...targets])) {
      const next = definitions.profile(url);
      if (next && !used.has(url)) used.set(url, next);
    }
  }
  return used;
}

function valueSetDiff(url: string, from: Release, to: Release): ValueSetDiff[] {
  const [before, after] = [from, to].map(({ definitions }) => terminologyOf(definitions).expand(url));
  if (!before || !after) return [];
  const onlyIn = (ours: Concept[], theirs: Concept[]): string[] =>
    ours
      .filter(({ system, code }) => !theirs.some((other) => other.system === system && other.code === code))
      .map(({ code }) => code);
  const [added, removed] = [onlyIn(after, before), onlyIn(before, after)];
  return added.length + removed.length > 0 ? [{ url, name: shortName(url), added, removed }] : [];
}

function writtenOnlyIn(release: Release, other: Release): Pick<Rule, 'id' | 'summary'>[] {
  const shared = new Set(rulesOf(other).map(({ id }) => id));
  return rulesOf(release)
    .filter(({ id, layer }) => layer === 'written' && !shared.has(id))
    .map(({ id, summary }) => ({ id, summary }));
}

/** The kit words a built-in invariant anew when its meaning changes, and a loaded one has its expression in its hint. */
function invariantTest(from: Release, to: Release): SameInvariant {
  if (from.builtIn !== to.builtIn) return () => true;
  return from.builtIn
    ? (before, after) => before.summary === after.summary
    : (before, after) => before.fix === after.fix;
}

const byKeyAlone =
  'One release is built in and the other is loaded, so an invariant that both have was not compared. Give both as packages to compare those too.';

/** What changes in the rules from one release to another, built in or loaded. */
export function diffReleases(from: Release, to: Release): ReleaseDiff {
  const used = new Map([...profilesInUse(to), ...profilesInUse(from)]);
  const profiles = [...used].flatMap(([url, { name }]): ProfileDiff[] => {
    const [before, after] = [from.definitions.profile(url), to.definitions.profile(url)];
    if (!before || !after) return [{ name, change: after ? 'added' : 'removed', changes: [] }];
    const changes = profileChanges(before, after, invariantTest(from, to));
    return changes.length > 0 ? [{ name: after.name, change: 'changed', changes }] : [];
  });
  const bound = [...used.values()].flatMap((profile) =>
    [...elementsById(profile).values()].flatMap(({ binding }) => binding?.valueSet ?? []),
  );
  return {
    from: from.id,
    to: to.id,
    // The built-in releases leave that guide out, though their packages depend on it.
    pins: Object.keys({ ...to.pins, ...from.pins })
      .map((guide) => ({ guide, from: from.pins[guide], to: to.pins[guide] }))
      .filter((pin) => pin.from !== pin.to && (pin.guide !== 'messagedefinitions' || from.builtIn === to.builtIn)),
    profiles,
    valueSets: [...new Set(bound)].flatMap((url) => valueSetDiff(url, from, to)),
    written: { added: writtenOnlyIn(to, from), removed: writtenOnlyIn(from, to) },
    notes: from.builtIn === to.builtIn ? [] : [byKeyAlone],
  };
}
