import { baseType } from '../base/model.js';
import { baseProfilePrefix } from '../canonical.js';
import { checkExpression } from '../fhirpath/invariant.js';
import type {
  Binding,
  Discriminator,
  ElementDefinition,
  Invariant,
  Slicing,
  TypeConstraint,
} from '../profile/definition.js';
import { extensions, firstObject, firstString, objects, strings } from '../select.js';
import type { FhirObject, FhirValue } from '../value.js';

function wholeNumber(value: FhirValue | undefined): number | undefined {
  return /^\d{1,9}$/.test(typeof value === 'object' ? '' : String(value)) ? Number(value) : undefined;
}

function nonEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function oneOf<T extends string>(value: FhirValue | undefined, ...choices: T[]): T | undefined {
  return choices.find((choice) => choice === value);
}

function choiceValue(element: FhirObject, prefix: 'fixed' | 'pattern'): FhirValue | undefined {
  return Object.entries(element).find(([name]) => name.startsWith(prefix))?.[1] ?? undefined;
}

function typesOf(element: FhirObject): TypeConstraint[] {
  return objects(element, 'type').flatMap((type) => {
    const code = firstString(type, 'code');
    // A snapshot gives ids and URLs a FHIRPath type, which constrains nothing.
    if (!code || code.startsWith('http:')) return [];
    const modes = strings(type, 'aggregation');
    const bundled = modes.length > 0 && modes.every((mode) => mode === 'bundled');
    const [profiles, targets] = [nonEmpty(strings(type, 'profile')), nonEmpty(strings(type, 'targetProfile'))];
    return [{ code, profiles, targets, bundled: bundled || undefined }];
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
    return [
      {
        key,
        severity: constraint.severity === 'warning' ? 'warning' : 'error',
        summary: (human ?? `${key} must hold`).trim().replace(/(?<![.!?])$/, '.'),
        fix: expression ? `Change ${id} so that this holds: ${expression.replace(/\s+/g, ' ')}` : `Change ${id}.`,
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
  };
}
