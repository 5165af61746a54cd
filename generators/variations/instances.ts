import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { sample } from '../arbitraries/basics.js';
import { uuidsFrom } from '../building/stamp.js';
import { instance, variantsOf } from '../instances/arbitrary.js';
import type { MessageOptions } from '../standards.js';
import type { Original } from './vary.js';

/** Variations work on the entries of a Bundle. */
function asBundle(resource: Resource): Resource {
  if (resource.resourceType === 'Bundle') return resource;
  const id = String(resource.id);
  const entry = [{ fullUrl: `https://journal.test/fhir/${resource.resourceType}/${id}`, resource }];
  return { resourceType: 'Bundle', id: uuidsFrom(id)(), type: 'collection', entry };
}

/** What to vary of a profile that has no builder: its full instances, and last a minimal one. */
export function instancesToVary(
  release: Release,
  profile: ProfileDefinition,
  choices: MessageOptions,
  seed: number,
): Original[] {
  const [minimal = {}, ...full] = variantsOf(release, profile);
  return [...full, minimal].map((variant) => ({
    release,
    bundle: asBundle(sample(instance(release, profile, { ...variant, ...choices }), seed).resource),
  }));
}
