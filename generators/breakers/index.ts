import type { Rule } from '../../fhir/finding.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { routesOf } from '../../profiles/catalogue/rule-routes.js';
import { documentBreakers } from '../document/breakers.js';
import { acrossMessageBreakers } from '../messaging/breakers/across-messages.js';
import { envelopeBreakers } from '../messaging/breakers/envelope.js';
import { identityBreakers } from '../messaging/breakers/identity.js';
import { messageInvariantBreakers, provenanceBreakers } from '../messaging/breakers/provenance.js';
import { searchingBreaker } from '../search/breaker.js';
import { standardGenerators } from '../standards.js';
import { bundleBreakers, referenceBreakers } from './base/bundle.js';
import { codeBreakers } from './base/codes.js';
import { containedBreakers } from './base/contained.js';
import { extensionBreakers } from './base/extensions.js';
import { baseInvariantBreakers } from './base/invariants.js';
import { keyElementWays } from './base/key-elements.js';
import { narrativeBreakers } from './base/narrative.js';
import { primitiveBreakers } from './base/primitives.js';
import { structureBreakers } from './base/structure.js';
import { textBreakers } from './base/text.js';
import type { Breaker } from './breaker.js';
import { formatWays } from './formats.js';
import { furtherWays } from './further.js';
import { coreInvariantBreakers, valueInvariantBreakers } from './invariants.js';
import { structuralBreaker } from './structural/index.js';
import { narrativeContentBreakers } from './written.js';

/** The breakers of the `fhir` layer. */
const baseBreakers: Breaker[] = [
  ...textBreakers,
  ...structureBreakers,
  ...primitiveBreakers,
  ...narrativeBreakers,
  ...codeBreakers,
  ...extensionBreakers,
  ...containedBreakers,
  ...bundleBreakers,
  ...referenceBreakers,
  ...baseInvariantBreakers,
  ...keyElementWays,
];

/** The breakers that are written out, as opposed to derived from a profile. Not each fits every release of its rule. */
export const namedBreakers: readonly Breaker[] = [
  ...baseBreakers,
  ...valueInvariantBreakers,
  ...formatWays,
  ...coreInvariantBreakers,
  ...narrativeContentBreakers,
  ...messageInvariantBreakers,
  ...identityBreakers,
  ...provenanceBreakers,
  ...acrossMessageBreakers,
  ...envelopeBreakers,
  ...documentBreakers,
  ...standardGenerators.flatMap(({ breakers }) => breakers),
];

/** A rule's usual breakers, and then its further ways. Only an error has those: a receiver may accept the rest. */
export function breakersOf({ id, severity }: Pick<Rule, 'id' | 'severity'>, release: Release): Breaker[] {
  const named = namedBreakers.filter(({ rule }) => rule === id);
  const routes = routesOf(release, id);
  const [route] = routes;
  if (!route) return named;
  const written = named.filter(({ further }) => !further);
  const [first = route.kind ? structuralBreaker(id, route.kind) : searchingBreaker(id), ...others] = written;
  // A loaded guide may mean something else by a key that the kit knows.
  if (!release.builtIn && !route.kind && written.length > 0) others.push(searchingBreaker(id, 'searched'));
  if (severity !== 'error' || !release.message) return [first, ...others];
  return [first, ...others, ...named.filter(({ further }) => further), ...furtherWays(first, routes)];
}
