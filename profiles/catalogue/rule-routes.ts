import { isResourceType } from '../../fhir/base/model.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition, RuleKind } from '../../fhir/profile/definition.js';
import type { Release } from './release.js';

/** One way in which an instance comes to be held to a rule of the `profile` layer. */
export interface Route {
  /** A resource's profile, which an instance declares, or an extension's, which its URL names. */
  profile: ProfileDefinition;
  /** From that profile's root down to the rule's element, through slices and the profiles of datatypes. */
  steps: ProfileElement[];
  /** Absent for an invariant. */
  kind?: RuleKind;
}

function collectRoutes(release: Release): Map<string, Route[]> {
  const routes = new Map<string, Route[]>();
  const add = (rule: string, route: Route): unknown => routes.get(rule)?.push(route) ?? routes.set(rule, [route]);

  function descend(profile: ProfileDefinition, above: ProfileElement[], element: ProfileElement): void {
    if (above.includes(element)) return;
    const steps = [...above, element];
    for (const [kind, { id }] of Object.entries(element.rules)) add(id, { profile, steps, kind: kind as RuleKind });
    for (const { rule } of element.invariants) add(rule.id, { profile, steps });
    const typeRoots = (element.types ?? [])
      .flatMap(({ profiles = [] }) => profiles.flatMap((url) => release.definitions.profile(url) ?? []))
      .map((own) => compileProfile(own).root);
    for (const next of [...element.children, ...element.slices, ...typeRoots]) descend(profile, steps, next);
  }

  for (const profile of release.profiles()) {
    if (isResourceType(profile.type) || profile.type === 'Extension')
      descend(profile, [], compileProfile(profile).root);
  }
  return routes;
}

const known = new WeakMap<Release, Map<string, Route[]>>();

/** None for a rule of another layer, or of a datatype's profile that nothing in the release uses. */
export function routesOf(release: Release, rule: string): Route[] {
  let routes = known.get(release);
  if (!routes) known.set(release, (routes = collectRoutes(release)));
  return routes.get(rule) ?? [];
}
