import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Release } from '../../profiles/release.js';
import type { CoverageItem } from '../../reports/result.js';

/** The must-support elements at and below an element, but for those that its profile forbids. */
function mustSupportIds(element: ProfileElement): string[] {
  if (element.max === 0) return [];
  const own = element.mustSupport && element.base ? [element.id] : [];
  return [...own, ...element.children.flatMap(mustSupportIds), ...element.slices.flatMap(mustSupportIds)];
}

/** The must-support elements of a release's message and its entries, with the number of messages that show each. */
export function mustSupportItems(
  { message, definitions }: Release,
  counts: ReadonlyMap<string, number>,
): CoverageItem[] {
  const urls = message ? [message.profile, ...Object.values(message.entryProfiles)] : [];
  const profiles = urls.flatMap((url) => definitions.profile(url) ?? []);
  const ids = new Set(profiles.flatMap((profile) => mustSupportIds(compileProfile(profile).root)));
  return [...ids].map((id) => ({ name: id, section: id.split('.')[0], count: counts.get(id) ?? 0 }));
}
