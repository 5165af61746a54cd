import { UserError } from '../../io/user-error.js';
import { baseType, isPrimitiveType } from '../base/model.js';
import type { BaseElement, BaseType } from '../base/types.js';
import { withoutVersion } from '../canonical.js';
import type { Rule } from '../finding.js';
import type { CompiledProfile, ProfileElement, ProfileRow } from './compiled.js';
import type { ProfileDefinition, Slicing } from './definition.js';
import { foldRows } from './fold.js';
import { propertiesOf } from './occurrences.js';

const byUrl: Slicing = { discriminators: [{ type: 'value', path: 'url' }], rules: 'open' };
const byType: Slicing = { discriminators: [{ type: 'type', path: '$this' }], rules: 'open' };

/** Profiles may constrain the `value` of a primitive, which is the primitive's own text. */
export const primitiveValue: BaseElement = { name: 'value', min: 0, repeats: false, types: [] };

const compiled = new WeakMap<ProfileDefinition, CompiledProfile>();

export function compileProfile(definition: ProfileDefinition): CompiledProfile {
  let profile = compiled.get(definition);
  if (!profile) {
    profile = { definition, root: compileElement(draftOf(definition), definition.type, definition.type) };
    compiled.set(definition, profile);
  }
  return profile;
}

const elementProfiles = new WeakMap<ProfileElement, ProfileDefinition>();

/** One element of a profile, as a profile of that element's type. */
export function elementProfile(whole: ProfileDefinition, id: string): ProfileDefinition | undefined {
  const root = allElements(compileProfile(whole).root).find((element) => element.id === id);
  const type = root?.base?.types[0];
  if (!root || type === undefined) return root && whole;
  let definition = elementProfiles.get(root);
  if (!definition) {
    definition = { url: `${whole.url}#${id}`, id: whole.id, name: whole.name, type, elements: [] };
    elementProfiles.set(root, definition);
    compiled.set(definition, { definition, root });
  }
  return definition;
}

function compileElement(
  draft: ElementDraft,
  id: string,
  name: string,
  base?: BaseElement,
  sliceName?: string,
): ProfileElement {
  const properties = base ? propertiesOf(base) : [];
  const element: ProfileElement = {
    id,
    name,
    sliceName,
    base,
    properties,
    min: sliceName === undefined ? (base?.min ?? 0) : 0,
    max: base?.repeats === false ? 1 : Infinity,
    mustSupport: false,
    inNarrative: false,
    types: undefined,
    fixed: undefined,
    pattern: undefined,
    maxLength: undefined,
    binding: undefined,
    slicing: undefined,
    label: undefined,
    invariants: [],
    rules: {},
    children: [],
    slices: [],
  };
  foldRows(element, draft.rows);
  const slicedType = properties.find((property) => property.name === sliceName)?.type;
  if (slicedType && name.endsWith('[x]') && element.types?.length !== 1) {
    element.types = [element.types?.find(({ code }) => code === slicedType) ?? { code: slicedType }];
  }
  element.children = compileChildren(draft, element);
  element.slices = [...draft.slices].map(([slice, own]) =>
    compileElement(sliceDraft(draft, own), `${id}${sliceName === undefined ? ':' : '/'}${slice}`, name, base, slice),
  );
  if (element.slices.length > 0) element.slicing ??= implicitSlicing(element);
  return element;
}

function implicitSlicing({ name, base }: ProfileElement): Slicing | undefined {
  if (name.endsWith('[x]')) return byType;
  return base?.types[0] === 'Extension' ? byUrl : undefined;
}

/** The types that an element's values may have, by the names that `baseType` knows. */
export function typeNamesOf({ name, base, types }: ProfileElement): string[] {
  if (!base) return [name];
  return types && (base.types.length > 1 || base.types[0] === 'Resource') ? types.map(({ code }) => code) : base.types;
}

function compileChildren(draft: ElementDraft, parent: ProfileElement): ProfileElement[] {
  if (draft.children.size === 0) return [];
  const typeNames = typeNamesOf(parent);
  const types = typeNames.flatMap((type) => baseType(isPrimitiveType(type) ? 'Element' : type) ?? []);
  const children = new Map<BaseElement, ElementDraft>();
  for (const [name, child] of draft.children) {
    const found =
      name === 'value' && typeNames.every(isPrimitiveType) ? { base: primitiveValue } : findChild(types, name);
    if (!found) throw new UserError(`A profile constrains ${parent.id}.${name}, which is no element of FHIR R4.`);
    let own = child;
    if (found.typeSlice) {
      own = emptyDraft();
      Object.assign(branch(own.slices, name), child);
    }
    const earlier = children.get(found.base);
    children.set(found.base, earlier ? mergeDrafts(earlier, own) : own);
  }
  return [...children].map(([base, child]) => compileElement(child, `${parent.id}.${base.name}`, base.name, base));
}

/** Older differentials write `valueCoding` for the slice `value[x]:valueCoding`. */
function findChild(types: BaseType[], name: string): { base: BaseElement; typeSlice?: boolean } | undefined {
  for (const { elements, properties } of types) {
    const base = elements.find((element) => element.name === name);
    if (base) return { base };
    const choice = properties.get(name)?.element;
    if (choice) return { base: choice, typeSlice: true };
  }
  return undefined;
}

/** Whether a profile is, or builds on, the one with that URL. */
export function derivesFrom(profile: ProfileDefinition | undefined, url: string): boolean {
  return profile !== undefined && (profile.url === withoutVersion(url) || derivesFrom(profile.parent, url));
}

/** An element with all its descendants and slices, depth first. */
export function allElements(element: ProfileElement): ProfileElement[] {
  return [element, ...element.children.flatMap(allElements), ...element.slices.flatMap(allElements)];
}

/** The rows of a profile and its ancestors, sorted into a tree by element id. Ancestors' rows come first. */
interface ElementDraft {
  rows: ProfileRow[];
  children: Map<string, ElementDraft>;
  slices: Map<string, ElementDraft>;
}

function emptyDraft(): ElementDraft {
  return { rows: [], children: new Map(), slices: new Map() };
}

function branch(drafts: Map<string, ElementDraft>, name: string): ElementDraft {
  let draft = drafts.get(name);
  if (!draft) drafts.set(name, (draft = emptyDraft()));
  return draft;
}

function draftOf(profile: ProfileDefinition): ElementDraft {
  const root = profile.parent ? draftOf(profile.parent) : emptyDraft();
  for (const element of profile.elements) {
    let draft = root;
    for (const segment of element.id.split('.').slice(1)) {
      const [name = segment, sliceName] = segment.split(':');
      draft = branch(draft.children, name);
      for (const part of sliceName?.split('/') ?? []) draft = branch(draft.slices, part);
    }
    draft.rows.push({ profile, element });
  }
  return root;
}

function mergeDrafts(first: ElementDraft, second: ElementDraft): ElementDraft {
  const mergeAll = (ours: Map<string, ElementDraft>, theirs: Map<string, ElementDraft>): Map<string, ElementDraft> => {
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
function sliceDraft(sliced: ElementDraft, slice: ElementDraft): ElementDraft {
  const rows = sliced.rows.map(({ profile, element }) => {
    const { id, types, fixed, pattern, maxLength, binding, invariants, limits, fixes } = element;
    return { profile, element: { id, types, fixed, pattern, maxLength, binding, invariants, limits, fixes } };
  });
  return mergeDrafts({ rows, children: sliced.children, slices: new Map() }, slice);
}

/** The rules of a profile, its inherited ones too, each once. */
export function profileRules(definition: ProfileDefinition): Rule[] {
  const rules = new Map<string, Rule>();
  for (const element of allElements(compileProfile(definition).root)) {
    for (const rule of [...Object.values(element.rules), ...element.invariants.map(({ rule }) => rule)]) {
      if (!rules.has(rule.id)) rules.set(rule.id, rule);
    }
  }
  return [...rules.values()];
}
