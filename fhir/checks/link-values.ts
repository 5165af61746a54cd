import { baseType } from '../base/model.js';
import { objects, strings } from '../select.js';
import type { FhirObject, Resource } from '../value.js';

/** A URL in a resource. The `type` is that of its element: `Reference`, `xhtml`, `uri`, `url` or `canonical`. */
interface Link {
  url: string;
  type: string;
}

const inNarrative = /\s(?:href|src)\s*=\s*["'](#[^"']+)/g;

function collect(node: FhirObject, typeName: string, found: Link[]): void {
  const properties = baseType(typeName)?.properties;
  for (const [name, value] of Object.entries(node)) {
    const type = name.startsWith('_') ? 'Element' : properties?.get(name)?.type;
    if (type === undefined || type === 'Resource') continue;
    if (type === 'Reference') for (const url of strings(value, 'reference')) found.push({ url, type });
    if (/^(?:ur[il]|canonical)$/.test(type)) for (const url of strings(value)) found.push({ url, type });
    if (type === 'xhtml')
      for (const [, url = ''] of strings(value).join('').matchAll(inNarrative)) found.push({ url, type });
    for (const child of objects(value)) collect(child, type, found);
  }
}

/** The URLs of a resource itself, without those of the resources in it. The walk does not keep them, since few need them. */
export function linksIn(resource: Resource): Link[] {
  const found: Link[] = [];
  collect(resource, resource.resourceType, found);
  return found;
}
