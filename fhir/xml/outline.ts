import { stepsOf } from '../reading.js';

/** Where an element stands in the text, with its children. A nested resource's own tag is not a level. */
export interface XmlPlace {
  name: string;
  offset: number;
  children?: XmlPlace[];
  childrenByName?: Map<string, XmlPlace[]>;
}

function childrenNamed(place: XmlPlace, name: string): XmlPlace[] {
  if (!place.childrenByName) {
    place.childrenByName = new Map();
    for (const child of place.children ?? []) {
      const siblings = place.childrenByName.get(child.name);
      if (siblings) siblings.push(child);
      else place.childrenByName.set(child.name, [child]);
    }
  }
  return place.childrenByName.get(name.startsWith('_') ? name.slice(1) : name) ?? [];
}

/** Where the element at a path starts or, if it is not there, its nearest ancestor. */
export function offsetIn(root: XmlPlace, path: string): number {
  let found = root;
  for (const { name, index } of stepsOf(path)) {
    const child = childrenNamed(found, name)[index ?? 0];
    if (!child) break;
    found = child;
  }
  return found.offset;
}
