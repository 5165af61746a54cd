import type { Place } from './finding.js';
import { type FhirObject, isObject, type Resource } from './value.js';

/** Turns places into paths. Checks keep no paths while they run, so a resource without findings never pays for them. */
export class Paths {
  readonly #root: Resource;
  #byNode: Map<FhirObject, string> | undefined;

  constructor(root: Resource) {
    this.#root = root;
  }

  of({ node, child }: Place): string {
    const path = (this.#byNode ??= mapPaths(this.#root)).get(node) ?? this.#root.resourceType;
    return child === undefined ? path : `${path}.${child}`;
  }
}

function mapPaths(root: Resource): Map<FhirObject, string> {
  const paths = new Map<FhirObject, string>([[root, root.resourceType]]);
  // A Map's iterator also visits what is added on the way.
  for (const [node, path] of paths) {
    for (const key in node) {
      const value = node[key];
      if (typeof value !== 'object') continue;
      const childPath = `${path}.${key.startsWith('_') ? key.slice(1) : key}`;
      if (Array.isArray(value)) {
        value.forEach((item, index) => isObject(item) && paths.set(item, `${childPath}[${index}]`));
      } else if (isObject(value)) {
        paths.set(value, childPath);
      }
    }
  }
  return paths;
}

/** The paths that contain a path, nearest first. */
export function ancestorPaths(path: string): string[] {
  const ancestors: string[] = [];
  for (let index = path.length - 1; index > 0; index--) {
    if (path[index] === '.' || path[index] === '[') ancestors.push(path.slice(0, index));
  }
  return ancestors;
}
