import type { Rule } from '../finding.js';
import type { FhirObject } from '../value.js';
import { compileProfile, primitiveValue } from './compile.js';
import type { ProfileElement } from './compiled.js';
import type { Definitions, ProfileDefinition } from './definition.js';
import { type SliceTest, sliceTestsOf } from './slicer.js';

/** A mask has room for this many children and the bit for extras. Any further child is always visited. */
const trackedChildren = 29;

/** Set in a mask when the object has the id or extensions of some primitive. */
export const extrasBit: number = 1 << trackedChildren;

/** An element with what there is to do at it, worked out once, so that each value asks few questions. */
export interface Visit {
  element: ProfileElement;
  /** Stands for it in its parent's mask. It is 0 for an element that is visited whether it is there or not. */
  bit: number;
  /** A watcher hears of it. */
  notable: boolean;
  hasFixedValues: boolean;
  binding: Rule | undefined;
  children: Visit[];
  childBits: Map<string, number>;
  slices: Visit[];
  /** `null` when the slices cannot be told apart offline, and `undefined` until they are needed. */
  sliceTests: SliceTest[] | null | undefined;
}

function isDemanded({ min, slices }: ProfileElement): boolean {
  return min > 0 || slices.some(isDemanded);
}

function makeVisit(element: ProfileElement, bit: number): Visit {
  const { rules, mustSupport, inNarrative, invariants } = element;
  const childBits = new Map<string, number>();
  const children = element.children.map((child, index) => {
    const own = index < trackedChildren && child.base !== primitiveValue && !isDemanded(child) ? 1 << index : 0;
    for (const { name, primitive } of child.properties) {
      if (own !== 0) childBits.set(name, own);
      if (primitive) childBits.set(`_${name}`, own | extrasBit);
    }
    return makeVisit(child, own);
  });
  return {
    element,
    bit,
    notable: mustSupport || inNarrative || invariants.length > 0,
    hasFixedValues: Boolean(rules.fixed ?? rules.pattern ?? rules['max-length']),
    binding: rules.binding,
    children,
    childBits,
    slices: element.slices.map((slice) => makeVisit(slice, 0)),
    sliceTests: undefined,
  };
}

/** The visits of each profile that has been used with one set of definitions. */
export class Visits {
  readonly #definitions: Definitions;
  readonly #roots = new WeakMap<ProfileDefinition, Visit>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  rootOf(profile: ProfileDefinition): Visit {
    let root = this.#roots.get(profile);
    if (!root) this.#roots.set(profile, (root = makeVisit(compileProfile(profile).root, 0)));
    return root;
  }

  sliceTestsOf(visit: Visit): SliceTest[] | null {
    return visit.sliceTests === undefined
      ? (visit.sliceTests = sliceTestsOf(visit.element, this.#definitions))
      : visit.sliceTests;
  }
}

const visitsByDefinitions = new WeakMap<Definitions, Visits>();

export function visitsOf(definitions: Definitions): Visits {
  let visits = visitsByDefinitions.get(definitions);
  if (!visits) visitsByDefinitions.set(definitions, (visits = new Visits(definitions)));
  return visits;
}

/** The bits of the children that an object has. Most are absent, and asking for each by name is slow. */
export function presentChildren({ childBits }: Visit, holder: FhirObject): number {
  let mask = 0;
  for (const name in holder) mask |= childBits.get(name) ?? 0;
  return mask;
}
