import { withoutVersion } from '../../fhir/canonical.js';
import { entryResources, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { withErrata } from '../../profiles/loading/load-release.js';
import type { ValidateRequest } from '../../suites/protocol.js';
import { publishedDefinitions } from '../../test-support/published-definitions.js';

/** The published definitions of one type in a release and its dependencies. */
export function definitionsIn<Definition>(ig: string, resourceType: string): Definition[] {
  return Object.entries(builtInRelease(ig)?.pins ?? {}).flatMap(([guide, version]) => {
    const id = `${guide}@${version}`;
    return publishedDefinitions<Definition>(id, resourceType, (text) => withErrata(id, text));
  });
}

/** The root and each entry, with each profile that is asked for or declared. Neither peer follows these by itself. */
export function claimsOf(root: Resource, { profile }: ValidateRequest): [Resource, string][] {
  return [root, ...entryResources(root)].flatMap((resource) => {
    const asked = resource === root && profile !== undefined ? [profile] : [];
    const urls = new Set([...asked, ...strings(resource, 'meta', 'profile').map(withoutVersion)]);
    return [...urls].map((url): [Resource, string] => [resource, url]);
  });
}
