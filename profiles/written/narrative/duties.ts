import { compileProfile } from '../../../fhir/profile/compile.js';
import type { ProfileElement } from '../../../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../../../fhir/profile/definition.js';
import type { Occurrence } from '../../../fhir/profile/occurrences.js';
import type { FhirObject, Resource } from '../../../fhir/value.js';

/** The values that one element has in one place. */
interface ElementValues {
  element: ProfileElement;
  values: Occurrence[];
}

interface ResourceDuties {
  /** Whether the resource's profile names its narrative's elements with obligations. */
  obliged: boolean;
  elements: ElementValues[];
}

/** Core 4.0.0 has obligations in datatypes too, so only the one on the resource's id tells the two regimes apart. */
function hasObligations(profile: ProfileDefinition): boolean {
  return compileProfile(profile).root.children.some(({ name, inNarrative }) => inNarrative && name === 'id');
}

/**
 * Listens while the engine walks a file, and notes what each narrative must show.
 * It also notes the values that MedCom's invariants were run on, for the rules that check what those meant.
 */
export class NarrativeDuties {
  readonly #byResource = new Map<Resource, ResourceDuties>();
  readonly #constrained: ElementValues[] = [];

  readonly watch = (
    element: ProfileElement,
    values: Occurrence[],
    _holder: FhirObject,
    profile: ProfileDefinition,
    resource: Resource,
  ): void => {
    if (element.invariants.length > 0) this.#constrained.push({ element, values });
    const isOwn = profile.type === resource.resourceType;
    if (!element.inNarrative && !(isOwn && element.mustSupport && element.base?.summary)) return;
    let duties = this.#byResource.get(resource);
    if (!duties) this.#byResource.set(resource, (duties = { obliged: false, elements: [] }));
    if (element.inNarrative && isOwn) duties.obliged ||= hasObligations(profile);
    if (element.inNarrative || !duties.obliged) duties.elements.push({ element, values });
  };

  /** With obligations, their elements; without, those that are both must-support and summary. */
  of(resource: Resource): ResourceDuties {
    const { obliged = false, elements = [] } = this.#byResource.get(resource) ?? {};
    return { obliged, elements: obliged ? elements.filter(({ element }) => element.inNarrative) : elements };
  }

  valuesUnder(invariantKeys: readonly string[]): Occurrence[] {
    const found: Occurrence[] = [];
    for (const { element, values } of this.#constrained) {
      if (!element.invariants.some(({ invariant }) => invariantKeys.includes(invariant.key))) continue;
      for (const value of values) found.push(value);
    }
    return found;
  }
}
