import type { Rule } from '../../fhir/finding.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { routesOf } from '../../profiles/catalogue/rule-routes.js';
import { acrossMessageBreakers } from '../messaging/breakers/across-messages.js';
import { envelopeBreakers } from '../messaging/breakers/envelope.js';
import { identityBreakers } from '../messaging/breakers/identity.js';
import { messageInvariantBreakers } from '../messaging/breakers/invariants.js';
import { provenanceBreakers } from '../messaging/breakers/provenance.js';
import { standardGenerators } from '../standards.js';
import { baseBreakers } from './base/index.js';
import type { Breaker } from './breaker.js';
import { coreInvariantBreakers } from './invariants/core.js';
import { unknownInvariantBreaker } from './invariants/unknown.js';
import { valueInvariantBreakers } from './invariants/values.js';
import { structuralBreaker } from './structural/index.js';
import { narrativeContentBreakers } from './written/narrative.js';

/** The breakers that are written out, as opposed to derived from a profile. Not each fits every release of its rule. */
export const namedBreakers: readonly Breaker[] = [
  ...baseBreakers,
  ...valueInvariantBreakers,
  ...coreInvariantBreakers,
  ...narrativeContentBreakers,
  ...messageInvariantBreakers,
  ...identityBreakers,
  ...provenanceBreakers,
  ...acrossMessageBreakers,
  ...envelopeBreakers,
  ...standardGenerators.flatMap(({ breakers }) => breakers),
];

export function breakersOf({ id }: Rule, release: Release): Breaker[] {
  const named = namedBreakers.filter(({ rule }) => rule === id);
  const [route] = routesOf(release, id);
  if (named.length > 0 || !route) return named;
  return [route.kind ? structuralBreaker(id, route.kind) : unknownInvariantBreaker(id)];
}
