import { baseType } from '../fhir/base/model.js';
import type { BaseElement } from '../fhir/base/types.js';
import { baseProfilePrefix, withoutVersion } from '../fhir/canonical.js';
import { allElements, compileProfile } from '../fhir/profile/compile.js';
import type { ProfileElement } from '../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../fhir/profile/definition.js';
import type { PublishedElement, PublishedProfile } from './published-definitions.js';

/** What a profile says of one element beyond base R4, by kind. */
type Facts = Record<string, string | number | boolean | undefined>;
export type FactTable = Map<string, Facts>;

/** An element in the one form to which a snapshot and a compiled profile are both brought. */
type Plain = Pick<
  ProfileElement,
  'id' | 'min' | 'max' | 'mustSupport' | 'inNarrative' | 'maxLength' | 'types' | 'base'
> & {
  fixed?: unknown;
  pattern?: unknown;
  binding?: { strength: string; valueSet?: string };
  slicing?: { discriminators: { type: string; path: string }[]; rules: string; ordered?: boolean };
  invariants: { key: string; severity: string }[];
};

function listed(items: string[] = []): string | undefined {
  return items.map(withoutVersion).sort().join(' ') || undefined;
}

function typeFacts({ types = [], base }: Plain): Facts {
  const codes = listed(types.map(({ code }) => code));
  const targets = listed(types.flatMap((type) => type.targets ?? []));
  const profiles = types.flatMap((type) => type.profiles ?? []).filter((url) => !url.includes('/SimpleQuantity'));
  const baseTargets = listed((base?.targets ?? ['Resource']).map((type) => baseProfilePrefix + type));
  return {
    types: base && base.types.length > 1 && codes !== listed(base.types) ? codes : undefined,
    profile: listed(profiles),
    targets: targets === baseTargets || base?.types[0] === 'canonical' ? undefined : targets,
    bundled: types.some(({ bundled }) => bundled) || undefined,
    contained: types.some(({ contained }) => contained) || undefined,
  };
}

function slicingFact({ slicing, types }: Plain): string | undefined {
  if (!slicing) return undefined;
  const by = slicing.discriminators.map(({ type, path }) => `${type}:${path}`).join();
  const text = `${by} ${slicing.rules}${slicing.ordered ? ' ordered' : ''}`;
  const goesWithoutSaying =
    text === 'value:url open' || text === 'type:$this open' || (by === 'type:$this' && types?.length === 1);
  return goesWithoutSaying ? undefined : text;
}

function bindingFact({ binding, base }: Plain): string | undefined {
  const url = withoutVersion(binding?.valueSet ?? '');
  const isOwn = /medcomfhir\.dk|hl7\.dk/.test(url) || (binding?.strength === 'required' && url !== base?.valueSet);
  return isOwn ? `${binding?.strength} ${url}` : undefined;
}

function factsOf(element: Plain): Facts {
  const { id, base, min, max } = element;
  const isSlice = /:[^.]+$/.test(id);
  return {
    slice: isSlice || undefined,
    min: id.includes('.') && min > (isSlice ? 0 : (base?.min ?? 0)) ? min : undefined,
    max: id.includes('.') && max < (base?.repeats ? Infinity : 1) ? max : undefined,
    mustSupport: element.mustSupport || undefined,
    inNarrative: element.inNarrative || undefined,
    fixed: JSON.stringify(element.fixed),
    pattern: JSON.stringify(element.pattern),
    maxLength: element.maxLength,
    binding: bindingFact(element),
    slicing: slicingFact(element),
    ...typeFacts(element),
    ...Object.fromEntries(element.invariants.map(({ key, severity }) => [`invariant ${key}`, severity])),
  };
}

function merged(first: Facts, second: Facts): Facts {
  const facts = { ...first };
  for (const [kind, value] of Object.entries(second)) {
    const narrowest = kind === 'min' ? Math.max : kind === 'max' ? Math.min : undefined;
    if (value === undefined) continue;
    facts[kind] = narrowest && first[kind] !== undefined ? narrowest(Number(first[kind]), Number(value)) : value;
  }
  return facts;
}

/** A choice with one type left is the same element as its slice for that type, whichever of them states a fact. */
function tableOf(elements: Plain[]): FactTable {
  const table: FactTable = new Map();
  const typeCounts = new Map(elements.map(({ id, types }) => [id, types?.length]));
  for (const element of elements) {
    const id = element.id.replace(/(?<=\[x\]):\w+/g, (slice, at) =>
      typeCounts.get(element.id.slice(0, at)) === 1 ? '' : slice,
    );
    table.set(id, merged(table.get(id) ?? {}, factsOf({ ...element, id })));
  }
  return table;
}

/** A snapshot tells an element's cardinality in base R4, but not its types there. */
function baseOf({ base: { path, min, max } }: PublishedElement): BaseElement {
  const dot = path.lastIndexOf('.');
  const name = path.slice(dot + 1);
  const known = baseType(path.slice(0, dot))?.elements.find((element) => element.name === name);
  return { name, types: [], ...known, min, repeats: max === '*' };
}

/** The invariants that a Danish guide states, not those of base R4. */
export function ownConstraints({ constraint = [] }: PublishedElement): NonNullable<PublishedElement['constraint']> {
  return constraint.filter(({ key }) => !/^[a-z]{2,3}-\d+$/.test(key));
}

function plainOf(element: PublishedElement): Plain {
  const valueOf = (kind: string): unknown => Object.entries(element).find(([name]) => name.startsWith(kind))?.[1];
  const obligations = element.extension?.flatMap(({ extension = [] }) => extension.map(({ valueCode }) => valueCode));
  return {
    ...element,
    base: baseOf(element),
    max: element.max === '*' ? Infinity : Number(element.max),
    mustSupport: element.mustSupport ?? false,
    inNarrative: obligations?.includes('SHALL:in-narrative') ?? false,
    fixed: valueOf('fixed'),
    pattern: valueOf('pattern'),
    slicing: element.slicing && { ...element.slicing, discriminators: element.slicing.discriminator ?? [] },
    types: element.type?.map(({ code, profile, targetProfile, aggregation }) => ({
      code,
      profiles: profile,
      targets: targetProfile,
      bundled: aggregation?.join() === 'bundled',
      contained: aggregation?.join() === 'contained',
    })),
    invariants: ownConstraints(element),
  };
}

export function publishedFacts({ snapshot }: PublishedProfile): FactTable {
  return tableOf(snapshot.element.map(plainOf));
}

export function builtInFacts(definition: ProfileDefinition): FactTable {
  const elements = allElements(compileProfile(definition).root);
  return tableOf(
    elements.map((element) => ({ ...element, invariants: element.invariants.map(({ invariant }) => invariant) })),
  );
}

const ofTheListAlone = {
  min: undefined,
  max: undefined,
  slicing: undefined,
  mustSupport: undefined,
  inNarrative: undefined,
};

/**
 * All that holds for an element: what its own row says, and what the sliced element and the profiles of datatypes say.
 * A snapshot repeats some of that and leaves the rest to the validator, so only the sum can be compared.
 */
export function factsAt(table: FactTable, id: string, tableOfProfile: (url: string) => FactTable | undefined): Facts {
  const [root, ...segments] = id.split('.') as [string, ...string[]];
  let places = [{ table, id: root }];
  let facts = table.get(root) ?? {};
  for (const segment of segments) {
    const holders = places.flatMap((place) => {
      const own = tableOfProfile(String(place.table.get(place.id)?.profile));
      return own ? [{ table: own, id: own.keys().next().value as string }, place] : [place];
    });
    const names = [...new Set([segment.split(':', 1)[0], segment])];
    places = names.flatMap((name) => holders.map((holder) => ({ table: holder.table, id: `${holder.id}.${name}` })));
    facts = places.reduce((sum, place) => {
      const stated = place.table.get(place.id) ?? {};
      return merged(sum, place.id.endsWith(`.${segment}`) ? stated : { ...stated, ...ofTheListAlone });
    }, {});
  }
  return facts;
}
