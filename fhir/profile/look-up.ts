import { baseType, isResourceType } from '../base/model.js';
import { r4Profile } from '../base/profiles.js';
import { baseProfilePrefix } from '../canonical.js';
import { elementProfile } from './compile.js';
import type { Definitions, ProfileDefinition } from './definition.js';

/** The type that a URL is R4's own definition of. It demands nothing that the base checks do not. */
export function plainTypeOf(url: string): string | undefined {
  const name = url.startsWith(baseProfilePrefix) ? url.slice(baseProfilePrefix.length) : '';
  return isResourceType(name) || name === 'DomainResource' || baseType(name) ? name : undefined;
}

/** Whether a value of the type `actual` is one of the type `wanted`, which may be abstract. */
export function isOfType(actual: string, wanted: string | undefined): boolean {
  if (wanted === 'Resource') return isResourceType(actual);
  return wanted === 'DomainResource' ? baseType(actual)?.properties.has('contained') === true : actual === wanted;
}

/** A profile of the release or of R4, or after a `#` one element of it. */
export function profileIn(definitions: Definitions, url: string): ProfileDefinition | undefined {
  const own = definitions.profile(url);
  if (own || plainTypeOf(url) !== undefined) return own;
  const [whole = url, elementId] = url.split('#');
  if (elementId === undefined) return r4Profile(url);
  const profile = profileIn(definitions, whole);
  return profile && elementProfile(profile, elementId);
}
