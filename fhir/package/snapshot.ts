import type { ElementDefinition, ProfileDefinition } from '../profile/definition.js';
import { firstString, objects, strings } from '../select.js';
import type { Resource } from '../value.js';
import { toElementDefinition } from './elements.js';

function invariantKeys(profile: ProfileDefinition | undefined): string[] {
  if (!profile) return [];
  const own = profile.elements.filter(({ id }) => id === profile.type).flatMap(({ invariants = [] }) => invariants);
  return [...own.map(({ key }) => key), ...invariantKeys(profile.parent)];
}

/** The generator of a snapshot closes a choice to the types that have slices. */
function closeChoice(
  rows: ElementDefinition[],
  { id, min, types, slicing }: ElementDefinition,
  ids: string[],
): ElementDefinition[] {
  if (!rows.some((row) => row.id.startsWith(id.slice(0, -'[x]'.length)))) return rows;
  const slices = ids.filter((other) => other.startsWith(`${id}:`) && !other.includes('.', id.length));
  if (slices.length !== types?.length) return [...rows, { id, slicing }];
  // A lone slice is required when the choice is, and saying so twice would give two findings.
  const restatesMin = (row: ElementDefinition): boolean =>
    slices.length === 1 && row.id === slices[0] && row.min === min;
  return [...rows.map((row) => (restatesMin(row) ? { ...row, min: undefined } : row)), { id, min, types }];
}

/**
 * A profile's rows with what its snapshot says beyond the differentials. HL7's validator goes by the snapshot, which may
 * also stem from another build of the parent than the published one.
 */
export function completedFromSnapshot(profile: ProfileDefinition, resource: Resource): ElementDefinition[] {
  const snapshot = objects(resource, 'snapshot', 'element');
  const ids = strings(snapshot, 'id');
  const supported = new Set(snapshot.flatMap(({ id, mustSupport }) => (mustSupport === true ? [id] : [])));
  // A slice inherits the flag from the element that it slices.
  let rows = profile.elements.map((row) =>
    /:[^.]+$/.test(row.id) && supported.has(row.id) ? { ...row, mustSupport: true } : row,
  );
  for (const element of snapshot) {
    const id = firstString(element, 'id') ?? '';
    if (id === profile.type) {
      const known = invariantKeys(profile);
      const invariants = toElementDefinition(element, id).invariants?.filter(({ key }) => !known.includes(key));
      if (invariants?.length) rows = [...rows, { id, invariants }];
    } else if (id.endsWith('[x]') && firstString(element, 'slicing', 'rules') === 'closed') {
      rows = closeChoice(rows, toElementDefinition(element, id), ids);
    }
  }
  return rows;
}
