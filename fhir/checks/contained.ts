import { baseRules } from '../rules.js';
import { has, objects } from '../select.js';
import { type FhirValue, isObject, type Resource } from '../value.js';
import { quote } from '../wording.js';
import type { Problem, Surroundings } from './surroundings.js';

function collectFragments(value: FhirValue | undefined, found: Set<string>): Set<string> {
  if (typeof value === 'string' && value.startsWith('#')) found.add(value);
  const children = Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [];
  for (const child of children) collectFragments(child, found);
  return found;
}

/** R4's `dom` invariants, on a resource that contains others. */
export function checkContained(container: Resource, { faults }: Surroundings): void {
  const fragments = collectFragments(container, new Set());
  for (const node of objects(container, 'contained')) {
    if (has(node, 'contained')) {
      faults.add(baseRules['dom-2'], 'structure', { node, child: 'contained' }, 'This resource is itself contained.');
    }
    if (!(typeof node.id === 'string' && fragments.has(`#${node.id}`)) && !collectFragments(node, new Set()).has('#')) {
      faults.add(
        baseRules['dom-3'],
        'structure',
        { node },
        `Nothing refers to the contained resource ${quote(node.id)}.`,
      );
    }
    for (const meta of objects(node, 'meta')) {
      for (const child of ['versionId', 'lastUpdated', 'security'].filter((name) => has(meta, name))) {
        const rule = baseRules[child === 'security' ? 'dom-5' : 'dom-4'];
        faults.add(rule, 'structure', { node: meta, child }, `A contained resource has meta.${child}.`);
      }
    }
  }
}

/** A canonical that starts with `#` names a contained resource. */
export function checkFragment(canonical: string, { references, resource }: Surroundings): Problem | undefined {
  if (!canonical.startsWith('#') || references.resolve(canonical, resource)) return undefined;
  return { rule: 'fhir/uri', message: `No contained resource answers to ${quote(canonical)}.` };
}
