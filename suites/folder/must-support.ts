import { withoutVersion } from '../../fhir/canonical.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { CoverageItem } from '../../reports/result.js';
import { suiteOfStandard } from '../standards.js';

/** Its system is a code where a URI belongs, so no valid message has it. */
const oldEcpr = 'Patient.identifier:ecpr';

const generalIds = new Map<string, string>();

/** The same element outside any slice above it: `entity.role` for `entity:payload.role`. */
export function generalId(id: string): string {
  let general = generalIds.get(id);
  if (general === undefined) generalIds.set(id, (general = id.replace(/:[^.]+(?=\.)/g, '')));
  return general;
}

function allowedElements(element: ProfileElement): ProfileElement[] {
  return element.max === 0 ? [] : [element, ...[...element.children, ...element.slices].flatMap(allowedElements)];
}

function profilesAt(urls: string[] | undefined, { definitions }: Release): ProfileDefinition[] {
  return (urls ?? []).flatMap((url) => definitions.profile(withoutVersion(url)) ?? []);
}

/** What an element refers to, itself or through the value of its extension. */
function targetsOf({ types = [] }: ProfileElement, release: Release): ProfileDefinition[] {
  const ownProfiles = types.flatMap(({ profiles }) => profilesAt(profiles, release));
  const inner = ownProfiles.flatMap(({ elements }) => elements.flatMap((element) => element.types ?? []));
  return [...types, ...inner].flatMap(({ targets }) => profilesAt(targets, release));
}

/** The elements of the message, of its entries, and of the resources that their must-support references lead to. */
function mustSupportIds(release: Release): Set<string> {
  const { profile: bundle = '', entryProfiles = {} } = release.message ?? {};
  const profiles = new Set(profilesAt([bundle, ...Object.values(entryProfiles)], release));
  const ids = new Set<string>();
  // A Set's iterator also visits what is added on the way.
  for (const profile of profiles) {
    for (const element of allowedElements(compileProfile(profile).root)) {
      if (!element.mustSupport || !element.base) continue;
      ids.add(element.id);
      // Where the standard has its own profile for a type, a target's is only a laxer parent.
      for (const target of targetsOf(element, release)) if (!(target.type in entryProfiles)) profiles.add(target);
    }
  }
  return ids;
}

/** A release's must-support elements, with the number of messages that show each. */
export function mustSupportItems(release: Release, counts: ReadonlyMap<string, number>): CoverageItem[] {
  const optional = [oldEcpr, ...(suiteOfStandard(release.standard?.name)?.optionalElements ?? [])];
  const ids = mustSupportIds(release);
  // A slice repeats the children of what it slices, and one mention is enough.
  const distinct = [...ids].filter((id) => generalId(id) === id || !ids.has(generalId(id)));
  return distinct.map((id) => ({
    name: id,
    section: id.split('.')[0],
    count: counts.get(id) ?? 0,
    optional: optional.some((start) => `${id}.`.startsWith(`${start}.`)) || undefined,
  }));
}
