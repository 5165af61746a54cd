import { baseRules } from '../rules.js';
import { has, objects } from '../select.js';
import { isResource, type Resource } from '../value.js';
import { quote } from '../wording.js';
import { linksIn } from './link-values.js';
import type { Problem, Surroundings } from './surroundings.js';

/** The contained resources that another resource there refers to, or that refer to the container, each as `#id`. */
function idsInUse(container: Resource): Set<string> {
  const used = new Set(linksIn(container).map(({ url }) => url));
  for (const held of objects(container, 'contained').filter(isResource)) {
    const own = `#${String(held.id)}`;
    for (const { url } of linksIn(held)) if (url !== own) used.add(url === '#' ? own : url);
  }
  return used;
}

/** R4's `dom` invariants, on a resource that contains others. */
export function checkContained(container: Resource, { faults }: Surroundings): void {
  const used = idsInUse(container);
  for (const node of objects(container, 'contained')) {
    if (has(node, 'contained')) {
      faults.add(baseRules['dom-2'], 'structure', { node, child: 'contained' }, 'This resource is itself contained.');
    }
    if (node.id === undefined) {
      faults.add(baseRules['dom-3'], 'structure', { node }, 'The contained resource has no id.');
    } else if (!used.has(`#${String(node.id)}`)) {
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
