import type { Place } from './finding.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from './value.js';

/** Turns places into paths. Checks keep no paths while they run, so a resource without findings never pays for them. */
export class Paths {
  readonly #root: Resource;
  readonly #byNode = new Map<FhirObject, string>();
  /** The search goes on from here, in the order of the document, and only as far as it must. */
  readonly #pending: { items: FhirValue[]; next: number; path: string; isList: boolean }[];

  constructor(root: Resource) {
    this.#root = root;
    this.#pending = [{ items: [root], next: 0, path: root.resourceType, isList: false }];
  }

  of({ node, child }: Place): string {
    const path = this.#byNode.get(node) ?? this.#search(node) ?? this.#root.resourceType;
    return child === undefined ? path : `${path}.${child}`;
  }

  #search(wanted: FhirObject): string | undefined {
    for (let top; (top = this.#pending.at(-1));) {
      const index = top.next++;
      const node = top.items[index];
      if (top.next >= top.items.length) this.#pending.pop();
      if (!isObject(node)) continue;
      const path = top.isList ? `${top.path}[${index}]` : top.path;
      this.#byNode.set(node, path);
      for (const key of Object.keys(node).reverse()) {
        const value = node[key];
        if (typeof value !== 'object') continue;
        const isList = Array.isArray(value);
        const name = key.startsWith('_') ? key.slice(1) : key;
        this.#pending.push({ items: isList ? value : [value], next: 0, path: `${path}.${name}`, isList });
      }
      if (node === wanted) return path;
    }
    return undefined;
  }
}

/** The paths that contain a path, nearest first. */
export function ancestorPaths(path: string): string[] {
  const ancestors: string[] = [];
  for (let index = path.length - 1; index > 0; index--) {
    if (path[index] === '.' || path[index] === '[') ancestors.push(path.slice(0, index));
  }
  return ancestors;
}
