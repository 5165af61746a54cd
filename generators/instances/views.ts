import { baseType, isPrimitiveType } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { withoutVersion } from '../../fhir/canonical.js';
import { allElements, compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Definitions, ProfileDefinition } from '../../fhir/profile/definition.js';
import type { FhirValue } from '../../fhir/value.js';

/** All that is said of one element: by the resource's profile, and by the profile of the datatype that holds it. */
export type Views = ProfileElement[];

export function childViews(views: Views, name: string): Views {
  return views.flatMap(({ children }) => children.filter((child) => child.name === name));
}

/** Of every type, or of one. */
export function typeProfileUrls(views: Views, type?: string): string[] {
  const types = views.flatMap((view) => view.types ?? []).filter(({ code }) => code === (type ?? code));
  return types.flatMap(({ profiles = [] }) => profiles.map(withoutVersion));
}

export function elementsOf(type: string): BaseElement[] {
  return isPrimitiveType(type) ? [] : (baseType(type)?.elements ?? []);
}

/** Whether a value of the element can hold a value of that datatype or extension profile. */
export function leadsTo(
  element: ProfileElement,
  wanted: ProfileDefinition,
  definitions: Definitions,
  seen: string[] = [],
): boolean {
  return typeProfileUrls(allElements(element).filter(({ max }) => max > 0)).some((url) => {
    const profile = seen.includes(url) ? undefined : definitions.profile(url);
    return (
      url === wanted.url ||
      (profile !== undefined && leadsTo(compileProfile(profile).root, wanted, definitions, [...seen, url]))
    );
  });
}

/** The fixed value or pattern. A primitive's may stand on its own `value`. */
export function demandedValue(views: Views): FhirValue | undefined {
  const ownText = childViews(views, 'value').filter(({ properties }) => properties.length === 0);
  return [...views, ...ownText].map(({ fixed, pattern }) => fixed ?? pattern).find((value) => value !== undefined);
}
