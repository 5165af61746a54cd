import { baseProfilePrefix, shortName, withoutVersion } from '../canonical.js';
import type { ElementDefinition, ProfileDefinition } from '../profile/definition.js';
import { extensions, firstString, objects, strings } from '../select.js';
import type { FhirObject, Resource } from '../value.js';
import { nonEmpty, toElementDefinition } from './elements.js';

function contextsOf(resource: Resource, kind: string): string[] {
  const contexts = objects(resource, 'context').filter(({ type }) => type === kind);
  return strings(contexts, 'expression');
}

/** A profile that was written by hand may have only paths. An element then belongs to the slices that it follows. */
export function withIds(elements: FhirObject[]): FhirObject[] {
  const open: string[] = [];
  return elements.map((element) => {
    const names = firstString(element, 'path')?.split('.') ?? [];
    const slice = firstString(element, 'sliceName');
    const differing = names.findIndex((name, at) => at === names.length - 1 || open[at]?.split(':')[0] !== name);
    open.splice(Math.max(0, differing), Infinity, ...names.slice(differing));
    if (slice !== undefined) open.push(`${open.pop()}:${slice}`);
    return element.id !== undefined || names.length === 0 ? element : { ...element, id: open.join('.') };
  });
}

/** A StructureDefinition in the engine's model, from those of its elements that add to the parent. */
export function toProfile(resource: Resource, elements: FhirObject[], parent?: ProfileDefinition): ProfileDefinition {
  const [url = '', type = ''] = [firstString(resource, 'url'), firstString(resource, 'type')];
  const id = firstString(resource, 'id') ?? shortName(url);
  const imposed = extensions(resource, `${baseProfilePrefix}structuredefinition-imposeProfile`);
  return {
    url,
    id,
    name: firstString(resource, 'name') ?? id,
    type,
    parent,
    contexts: nonEmpty(contextsOf(resource, 'element')),
    hostExtensions: nonEmpty(contextsOf(resource, 'extension')),
    hostExpressions: nonEmpty(contextsOf(resource, 'fhirpath')),
    contextInvariants: nonEmpty(strings(resource, 'contextInvariant')),
    imposes: nonEmpty(strings(imposed, 'valueCanonical').map(withoutVersion)),
    modifier: elements.some((element) => element.id === 'Extension' && element.isModifier === true) || parent?.modifier,
    elements: elements.map((element): ElementDefinition => toElementDefinition(element, String(element.id))),
  };
}
