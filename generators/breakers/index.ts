import type { Rule } from '../../fhir/finding.js';
import type { Release } from '../../profiles/release.js';
import { routesOf } from '../../profiles/rule-routes.js';
import { baseBreakers } from './base/index.js';
import type { Breaker } from './breaker.js';
import { invariantBreakers } from './invariants/index.js';
import { unknownInvariantBreaker } from './invariants/unknown.js';
import { structuralBreaker } from './structural/index.js';
import { writtenBreakers } from './written/index.js';

/** The breakers that are written out, as opposed to derived from a profile. */
export const namedBreakers: readonly Breaker[] = [...baseBreakers, ...invariantBreakers, ...writtenBreakers];

export function breakersOf({ id }: Rule, release: Release): Breaker[] {
  const named = namedBreakers.filter(({ rule }) => rule === id);
  const [route] = routesOf(release, id);
  if (named.length > 0 || !route) return named;
  return [route.kind ? structuralBreaker(id, route.kind) : unknownInvariantBreaker(id)];
}
