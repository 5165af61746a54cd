import type { ElementDefinition, ProfileDefinition } from '../profile/definition.js';
import { firstString, objects, strings } from '../select.js';
import type { Resource } from '../value.js';
import { toElementDefinition } from './elements.js';

function invariantKeys(profile: ProfileDefinition | undefined): string[] {
  if (!profile) return [];
  const own = profile.elements.filter(({ id }) => id === profile.type).flatMap(({ invariants = [] }) => invariants);
  return [...own.map(({ key }) => key), ...invariantKeys(profile.parent)];
}

/**
 * What a snapshot says beyond the differentials behind it. HL7's validator goes by the snapshot, whose generator closes
 * a choice to the types that have slices, and which may stem from another build of the parent than the published one.
 */
export function snapshotAdditions(resource: Resource, profile: ProfileDefinition): ElementDefinition[] {
  const snapshot = objects(resource, 'snapshot', 'element');
  const ids = strings(snapshot, 'id');
  return snapshot.flatMap((element): ElementDefinition[] => {
    const id = firstString(element, 'id') ?? '';
    if (id === profile.type) {
      const known = invariantKeys(profile);
      const invariants = toElementDefinition(element, id).invariants?.filter(({ key }) => !known.includes(key));
      return invariants?.length ? [{ id, invariants }] : [];
    }
    const isClosedChoice = id.endsWith('[x]') && firstString(element, 'slicing', 'rules') === 'closed';
    if (!isClosedChoice || !profile.elements.some((stated) => stated.id.startsWith(id.slice(0, -3)))) return [];
    const { types, slicing } = toElementDefinition(element, id);
    const slices = ids.filter((other) => other.startsWith(`${id}:`) && !other.includes('.', id.length));
    return [slices.length === types?.length ? { id, types } : { id, slicing }];
  });
}
