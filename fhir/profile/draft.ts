import type { ElementDefinition, ProfileDefinition } from './definition.js';

/** What one profile says of one element. */
export interface Row {
  profile: ProfileDefinition;
  element: ElementDefinition;
}

/** The rows of a profile and its ancestors, sorted into a tree by element id. Ancestors' rows come first. */
export interface Draft {
  rows: Row[];
  children: Map<string, Draft>;
  slices: Map<string, Draft>;
}

export function emptyDraft(): Draft {
  return { rows: [], children: new Map(), slices: new Map() };
}

export function branch(drafts: Map<string, Draft>, name: string): Draft {
  let draft = drafts.get(name);
  if (!draft) drafts.set(name, (draft = emptyDraft()));
  return draft;
}

export function draftOf(profile: ProfileDefinition): Draft {
  const root = profile.parent ? draftOf(profile.parent) : emptyDraft();
  for (const element of profile.elements) {
    let draft = root;
    for (const segment of element.id.split('.').slice(1)) {
      const [name, sliceName] = segment.split(':') as [string, string?];
      draft = branch(draft.children, name);
      for (const part of sliceName?.split('/') ?? []) draft = branch(draft.slices, part);
    }
    draft.rows.push({ profile, element });
  }
  return root;
}

export function mergeDrafts(first: Draft, second: Draft): Draft {
  const mergeAll = (ours: Map<string, Draft>, theirs: Map<string, Draft>): Map<string, Draft> => {
    const merged = new Map(ours);
    for (const [name, draft] of theirs) merged.set(name, mergeDrafts(ours.get(name) ?? emptyDraft(), draft));
    return merged;
  };
  return {
    rows: [...first.rows, ...second.rows],
    children: mergeAll(first.children, second.children),
    slices: mergeAll(first.slices, second.slices),
  };
}

/** A slice with what the sliced element says of each of its values. */
export function sliceDraft(sliced: Draft, slice: Draft): Draft {
  const rows = sliced.rows.map(({ profile, element }) => {
    const { id, types, fixed, pattern, maxLength, binding, invariants, fixes } = element;
    return { profile, element: { id, types, fixed, pattern, maxLength, binding, invariants, fixes } };
  });
  return mergeDrafts({ rows, children: sliced.children, slices: new Map() }, slice);
}
