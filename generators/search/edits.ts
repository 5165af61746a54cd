import { baseType, isPrimitiveType, isResourceType, propertyName } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import type { Place } from '../../fhir/finding.js';
import { allElements } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Occurrence } from '../../fhir/profile/occurrences.js';
import { ReferenceIndex } from '../../fhir/references.js';
import { entryResources, objects, select } from '../../fhir/select.js';
import { clone, type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { referenceTo } from '../breakers/edit.js';
import { addExample } from '../breakers/structural/example.js';
import { plainValue } from '../breakers/structural/plain-value.js';
import { uuidsFrom } from '../building/stamp.js';
import { primitivesFor, seedsFor, valuesFor } from './candidates.js';
import type { InvariantClues } from './clues.js';

/** The whole new value of one property. `undefined` removes it. */
export type NewValue = [holder: FhirObject, name: string, value: FhirValue | undefined];

export interface Edit {
  changes: NewValue[];
  /** Such as `Patient.gender is missing`. */
  what: string;
  at: Place;
}

/** The instance that is being edited. */
export interface Ground {
  release: Release;
  root: Resource;
  /** What the profiles say of the children of an object. */
  elementsIn(holder: FhirObject): ProfileElement[];
}

/** Makes the changes, and gives what takes them back. */
export function applyEdits(edits: readonly Edit[]): () => void {
  const changes = edits.flatMap((edit) => edit.changes);
  const before = [...new Set(changes.map(([holder]) => holder))].map((holder) => [holder, { ...holder }] as const);
  for (const [holder, name, value] of changes) {
    if (value === undefined) delete holder[name];
    else holder[name] = value;
  }
  return () => {
    for (const [holder, properties] of before) {
      for (const name of Object.keys(holder)) delete holder[name];
      Object.assign(holder, properties);
    }
  };
}

export function removal(holder: FhirObject, name: string, index?: number): NewValue[] {
  const rest = index === undefined ? [] : select(holder, name).filter((_, at) => at !== index);
  return [
    [holder, name, rest.length > 0 ? rest : undefined],
    [holder, `_${name}`, undefined],
  ];
}

function replacement(holder: FhirObject, name: string, index: number | undefined, value: FhirValue): NewValue {
  const old = holder[name];
  return [holder, name, Array.isArray(old) ? old.with(index ?? 0, value) : value];
}

/** The type that has the element of that id. */
function ownerOf(id: string): string {
  const [root = '', ...steps] = id.replace(/:[^.]+/g, '').split('.');
  return steps.slice(0, -1).reduce((type, name) => baseType(type)?.properties.get(name)?.type ?? '', root);
}

/** Of a long list, only so many items are edited. */
const mostItems = 3;
const deepest = 8;
const nowhere = `"reference":${JSON.stringify(plainValue('uuid'))}`;

/** Lists the small edits of what an invariant reads. */
export class Edits {
  readonly #ground: Ground;
  readonly #clues: InvariantClues;
  readonly #seen = new Set<FhirObject>();
  #references: ReferenceIndex | undefined;

  constructor(ground: Ground, clues: InvariantClues) {
    this.#ground = ground;
    this.#clues = clues;
  }

  /** `resource` is the one that the value stands in. */
  *of({ value, type, holder, name, index }: Occurrence, label: string, resource: Resource): Generator<Edit> {
    const { names } = this.#clues;
    const current = holder ? select(holder, name)[index ?? 0] : value;
    if (isObject(current)) yield* this.#within(current, type, label, resource, 0);
    else if (holder && current !== undefined) {
      const seeds = seedsFor(this.#ground.release, ownerOf(label), name);
      yield* this.#otherValues(holder, name, index, type, undefined, label, seeds);
    }
    if (names.has('%resource') || names.has('%rootResource'))
      yield* this.#within(resource, 'Resource', resource.resourceType, resource, 0);
  }

  #isRead({ name, types }: BaseElement): boolean {
    const { names } = this.#clues;
    const stem = name.replace('[x]', '');
    return (
      names.has(stem) ||
      (stem !== name && types.some((type) => names.has(stem + type.replace(/^./, (c) => c.toUpperCase()))))
    );
  }

  *#otherValues(
    holder: FhirObject,
    name: string,
    index: number | undefined,
    type: string,
    base: BaseElement | undefined,
    label: string,
    seeds: FhirValue[],
  ): Generator<Edit> {
    const old = select(holder, name)[index ?? 0] ?? '';
    for (const value of new Set([...primitivesFor(type, base, old, this.#clues, this.#ground.release), ...seeds])) {
      const changes = [replacement(holder, name, index, value)];
      if (value !== old) yield { changes, what: `${label} is ${quote(value)}`, at: { node: holder, child: name } };
    }
  }

  *#within(node: FhirObject, stated: string, path: string, from: Resource, depth: number): Generator<Edit> {
    if (depth > deepest || this.#seen.has(node)) return;
    this.#seen.add(node);
    const [type, label, resource] = isResource(node)
      ? [node.resourceType, node.resourceType, node]
      : [stated, path, from];
    const read = (baseType(type)?.elements ?? []).filter((base) => this.#isRead(base));
    for (const base of read) yield* this.#ofElement(node, type, base, label, resource, depth);
    if (type === 'Reference' && this.#clues.names.has('resolve'))
      yield* this.#ofReference(node, label, resource, depth);
  }

  *#ofReference(node: FhirObject, label: string, resource: Resource, depth: number): Generator<Edit> {
    const { root } = this.#ground;
    const target = (this.#references ??= new ReferenceIndex(root)).resolve(node, resource);
    if (target) yield* this.#within(target, 'Resource', label, target, depth + 1);
    const others = new Map(entryResources(root).flatMap((one) => (one === target ? [] : [[one.resourceType, one]])));
    for (const [type, other] of others) {
      const changes: NewValue[] = [[node, 'reference', referenceTo(root, other, node)]];
      yield { changes, what: `${label} refers to another ${type}`, at: { node } };
    }
  }

  *#ofElement(
    node: FhirObject,
    owner: string,
    base: BaseElement,
    path: string,
    resource: Resource,
    depth: number,
  ): Generator<Edit> {
    const type = base.types.find((own) => node[propertyName(base, own)] !== undefined);
    const name = type && propertyName(base, type);
    if (type && name) {
      const [items, label, at] = [select(node, name), `${path}.${name}`, { node, child: name }];
      yield { changes: removal(node, name), what: `${label} is missing`, at };
      for (const [index, item] of items.slice(0, owner === 'Bundle' ? undefined : mostItems).entries()) {
        const which = items.length > 1 ? `${label}[${index}]` : label;
        if (items.length > 1) yield { changes: removal(node, name, index), what: `${which} is missing`, at };
        const twice: NewValue[] = [[node, name, [...items, copyOf(item, items.length)]]];
        if (base.repeats) yield { changes: twice, what: `${which} is there twice`, at };
        if (isObject(item)) yield* this.#within(item, type, which, resource, depth + 1);
        else
          yield* this.#otherValues(node, name, index, type, base, which, seedsFor(this.#ground.release, owner, name));
      }
    }
    if (owner === 'Bundle' && base.name === 'entry') return yield* this.#newEntries(node);
    // A made-up reference would lead nowhere.
    if (owner === 'Reference' && base.name === 'reference') return;
    for (const [own, value] of this.#newValues(node, owner, base)) {
      if (JSON.stringify(value).includes(nowhere)) continue;
      const added = propertyName(base, own);
      if (added === name && isPrimitiveType(own) && !base.repeats) continue;
      const label = `${path}.${added}`;
      const what = `${label} is ${isObject(value) ? 'given anew' : quote(value)}`;
      const alone: NewValue[] = [...(name ? removal(node, name) : []), [node, added, base.repeats ? [value] : value]];
      const at = { node, child: added };
      yield { changes: alone, what, at };
      const more: NewValue[] = [[node, added, [...select(node, added), value]]];
      if (name && base.repeats) yield { changes: more, what: `${label} has one more value`, at };
      // A new value may need one edit of its own before the invariant notices it.
      if (!isObject(value) || name || own.startsWith('Cod') || depth >= deepest) continue;
      for (const inner of this.#within(value, own, label, resource, deepest))
        yield { ...inner, changes: [...alone, ...inner.changes] };
    }
  }

  *#newValues(node: FhirObject, owner: string, base: BaseElement): Generator<[type: string, value: FhirValue]> {
    const { release, root } = this.#ground;
    const { names } = this.#clues;
    for (const element of this.#ground.elementsIn(node)) {
      if (element.base?.name !== base.name || element.max === 0) continue;
      const read = allElements(element).filter((one) => one.base && !one.sliceName && this.#isRead(one.base));
      for (const wanted of read.length > 1 ? [[], read] : [[]]) {
        const holder = {};
        const name = addExample(holder, element, { definitions: release.definitions, root, wanted });
        const type = base.types.find((own) => propertyName(base, own) === name);
        for (const value of select(holder, name)) if (type) yield [type, value];
      }
    }
    const isNamed = (type: string): boolean => names.has(type) || names.has(propertyName(base, type));
    for (const type of new Set([...base.types.filter(isNamed), ...base.types.slice(0, mostItems)])) {
      const targets =
        type === 'Reference'
          ? entryResources(root).filter((one) => base.targets?.includes(one.resourceType) ?? true)
          : [];
      const values = [
        ...targets.slice(0, mostItems).map((target) => ({ reference: referenceTo(root, target) })),
        ...valuesFor(type, base, this.#clues, release),
        ...seedsFor(release, owner, propertyName(base, type)),
      ];
      for (const value of values) yield [type, value];
    }
  }

  *#newEntries(bundle: FhirObject): Generator<Edit> {
    const entries = objects(bundle, 'entry');
    for (const resourceType of [...this.#clues.names, ...this.#clues.texts].filter(isResourceType)) {
      const id = uuidsFrom(`${String(bundle.id)}/${entries.length}`)();
      const resource = { resourceType, ...(plainValue(resourceType) as FhirObject), id };
      const changes: NewValue[] = [[bundle, 'entry', [...entries, { fullUrl: `urn:uuid:${id}`, resource }]]];
      yield { changes, what: `The Bundle has one more ${resourceType}`, at: { node: resource } };
    }
  }
}

/** A second entry needs an id of its own. */
function copyOf(item: FhirValue, position: number): FhirValue {
  const copy = clone(item);
  if (!isObject(copy) || !isResource(copy.resource) || typeof copy.fullUrl !== 'string') return copy;
  const id = uuidsFrom(`${copy.fullUrl}/${position}`)();
  return { ...copy, fullUrl: copy.fullUrl.replace(/[^/:]+$/, id), resource: { ...copy.resource, id } };
}
