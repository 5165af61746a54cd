import type { Place } from '../../../fhir/finding.js';
import { objects } from '../../../fhir/select.js';
import { type FhirObject, isObject, type Resource } from '../../../fhir/value.js';
import type { Breaker, Draft } from '../breaker.js';
import { removeElement } from '../edit.js';

/** Changes the element that an invariant stands on, or what it leads to. Gives the place changed, if it could. */
export type ElementChange = (node: FhirObject, draft: Draft, resource: Resource) => Place | undefined;

export function onElement(rule: string, description: string, change: ElementChange, name?: string): Breaker {
  return {
    rule,
    name,
    apply(draft) {
      const { node, resource } = draft.choose(
        draft
          .sites(rule)
          .flatMap(({ values, resource }) =>
            values.flatMap(({ value }) => (isObject(value) ? { node: value, resource } : [])),
          ),
      );
      const at = change(node, draft, resource);
      return at && { description, at };
    },
  };
}

/** Removes an element from all the nodes, since one good node is enough for many of the invariants. */
export function removeFromAll(nodes: FhirObject[], child: string): Place | undefined {
  const [node] = nodes.filter((candidate) => candidate[child] !== undefined);
  for (const each of nodes) removeElement(each, child);
  return node && { node, child };
}

export function setElement(node: FhirObject, child: string, value: FhirObject[string]): Place {
  node[child] = value;
  return { node, child };
}

/** The resources that the references at a path lead to. */
export function follow(draft: Draft, from: Resource[], ...path: string[]): Resource[] {
  return from.flatMap((resource) =>
    objects(resource, ...path).flatMap((reference) => draft.resolve(reference, resource) ?? []),
  );
}
