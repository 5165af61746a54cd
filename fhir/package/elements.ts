import { baseType } from '../base/model.js';
import { baseProfilePrefix, withoutVersion } from '../canonical.js';
import { checkExpression } from '../fhirpath/invariant.js';
import type {
  Binding,
  Discriminator,
  ElementDefinition,
  Invariant,
  ProfileDefinition,
  Slicing,
  TypeConstraint,
} from '../profile/definition.js';
import { extensions, firstObject, firstString, objects, strings } from '../select.js';
import type { FhirObject, FhirValue, Resource } from '../value.js';
import { limitsOf } from './limits.js';

function wholeNumber(value: FhirValue | undefined): number | undefined {
  return /^\d{1,9}$/.test(typeof value === 'object' ? '' : String(value)) ? Number(value) : undefined;
}

export function nonEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function oneOf<T extends string>(value: FhirValue | undefined, ...choices: T[]): T | undefined {
  return choices.find((choice) => choice === value);
}

function choiceValue(element: FhirObject, prefix: 'fixed' | 'pattern'): FhirValue | undefined {
  return Object.entries(element).find(([name]) => name.startsWith(prefix))?.[1] ?? undefined;
}

/** A profile's URL may come with the id of the one element of it that applies. */
function profilesOf(type: FhirObject): string[] {
  const extras = [type._profile].flat();
  return strings(type, 'profile').map((url, index) => {
    const named = extensions(extras[index], `${baseProfilePrefix}elementdefinition-profile-element`);
    const id = firstString(named, 'valueString');
    return id === undefined ? url : `${withoutVersion(url)}#${id}`;
  });
}

function typesOf(element: FhirObject): TypeConstraint[] {
  return objects(element, 'type').flatMap((type) => {
    const code = firstString(type, 'code');
    // A snapshot gives ids and URLs a FHIRPath type, which constrains nothing.
    if (!code || code.startsWith('http:')) return [];
    const modes = strings(type, 'aggregation');
    const isOnly = (mode: string): true | undefined =>
      (modes.length > 0 && modes.every((one) => one === mode)) || undefined;
    const [profiles, targets] = [nonEmpty(profilesOf(type)), nonEmpty(strings(type, 'targetProfile'))];
    return [{ code, profiles, targets, bundled: isOnly('bundled'), contained: isOnly('contained') }];
  });
}

function bindingOf(element: FhirObject): Binding | undefined {
  const strength = oneOf(firstString(element, 'binding', 'strength'), 'required', 'extensible', 'preferred', 'example');
  const valueSet = firstString(element, 'binding', 'valueSet');
  return strength && valueSet ? { strength, valueSet } : undefined;
}

function slicingOf(element: FhirObject): Slicing | undefined {
  const slicing = firstObject(element, 'slicing');
  if (!slicing) return undefined;
  const discriminators = objects(slicing, 'discriminator').flatMap(({ type, path }): Discriminator[] => {
    const known = oneOf(type, 'value', 'pattern', 'type', 'profile', 'exists');
    return known && typeof path === 'string' ? [{ type: known, path }] : [];
  });
  const ordered = typeof slicing.ordered === 'boolean' ? slicing.ordered : undefined;
  return { discriminators, rules: oneOf(slicing.rules, 'closed', 'openAtEnd') ?? 'open', ordered };
}

/** The engine checks base R4's own invariants, which snapshots, and some differentials, repeat. */
function isBaseInvariant(constraint: FhirObject, key: string, type: string): boolean {
  const source = firstString(constraint, 'source') ?? '';
  if (/^(?:ele|ext|dom|txt)-\d$/.test(key) || baseType(type)?.invariants.includes(key)) return true;
  return source.startsWith(baseProfilePrefix) && /^[A-Z]\w+$/.test(source.slice(baseProfilePrefix.length));
}

function invariantsOf(element: FhirObject, id: string): Invariant[] {
  return objects(element, 'constraint').flatMap((constraint): Invariant[] => {
    const [key, human, expression] = ['key', 'human', 'expression'].map((name) => firstString(constraint, name));
    if (!key || isBaseInvariant(constraint, key, id.replace(/:[^.]*/g, ''))) return [];
    const advice = extensions(constraint, `${baseProfilePrefix}elementdefinition-bestpractice`);
    const isAdvice = constraint.severity === 'warning' || advice.some(({ valueBoolean }) => valueBoolean === true);
    return [
      {
        key,
        severity: isAdvice ? 'warning' : 'error',
        summary: (human ?? `${key} must hold`).trim().replace(/(?<![.!?])$/, '.'),
        fix: expression ? `Change ${id} so that this holds: ${expression.replace(/\s+/g, ' ')}` : `Change ${id}.`,
        expression,
        check: (value, context) =>
          expression ? checkExpression(expression, value, context) : { notChecked: 'The package gives no expression.' },
      },
    ];
  });
}

function isInNarrative(element: FhirObject): boolean {
  const obligations = extensions(element, `${baseProfilePrefix}obligation`);
  return strings(extensions(obligations, 'code'), 'valueCode').includes('SHALL:in-narrative');
}

/** One element of a StructureDefinition as a row of the engine's model. Misshapen parts are left out. */
export function toElementDefinition(element: FhirObject, id: string): ElementDefinition {
  return {
    id,
    min: wholeNumber(element.min),
    max: element.max === '*' ? Infinity : wholeNumber(element.max),
    mustSupport: element.mustSupport === true || undefined,
    inNarrative: isInNarrative(element) || undefined,
    types: nonEmpty(typesOf(element)),
    fixed: choiceValue(element, 'fixed'),
    pattern: choiceValue(element, 'pattern'),
    maxLength: wholeNumber(element.maxLength),
    binding: bindingOf(element),
    slicing: slicingOf(element),
    invariants: nonEmpty(invariantsOf(element, id)),
    limits: nonEmpty(limitsOf(element, id)),
  };
}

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
export function completedFromSnapshot(
  profile: ProfileDefinition,
  resource: Resource,
  isAtHand: (profileUrl: string) => boolean = () => true,
): ElementDefinition[] {
  const snapshot = objects(resource, 'snapshot', 'element');
  const ids = strings(snapshot, 'id');
  const supported = new Set(snapshot.flatMap(({ id, mustSupport }) => (mustSupport === true ? [id] : [])));
  // A slice inherits the flag from the element that it slices.
  let rows = profile.elements.map((row) =>
    /:[^.]+$/.test(row.id) && supported.has(row.id) ? { ...row, mustSupport: true } : row,
  );
  // Where a datatype's profile is missing, the snapshot may still have its rows.
  const unfolded = snapshot.filter(
    (element) => !strings(element, 'type', 'profile').map(withoutVersion).every(isAtHand),
  );
  const stems = strings(unfolded, 'id').map((id) => `${id}.`);
  for (const element of snapshot) {
    const id = firstString(element, 'id') ?? '';
    if (stems.some((stem) => id.startsWith(stem))) rows = [...rows, toElementDefinition(element, id)];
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
