import { readDocument, writeResource } from '../../fhir/document.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import type { MessageFile } from '../../generators/domain.js';
import type { Stored } from './bug.js';

type Change = (text: string) => string;

/** Changes a field that holds text, if it is there. */
export function edit<Holder extends object>(holder: Holder | undefined, name: keyof Holder, change: Change): void {
  const value = holder?.[name];
  if (holder && typeof value === 'string') Object.assign(holder, { [name]: change(value) });
}

export function editEach<Holder extends object>(
  holders: (Holder | undefined)[] | undefined,
  name: keyof Holder,
  change: Change,
): void {
  for (const holder of holders ?? []) edit(holder, name, change);
}

export function editTexts(stored: Stored, change: Change): void {
  edit(stored, 'text', change);
  editEach(stored.segments, 'text', change);
}

/** Changes a list, if it is there. */
export function editList<Holder extends object, Name extends keyof Holder>(
  holder: Holder | undefined,
  name: Name,
  change: (items: NonNullable<Holder[Name]>) => Holder[Name],
): void {
  const items = holder?.[name];
  if (holder && items) holder[name] = change(items);
}

export function lastOfEach<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

export function editPrevious({ previous }: { previous?: MessageFile }, change: (bundle: Resource) => void): void {
  const bundle = previous && readDocument(previous.content).resource;
  if (!previous || !bundle) return;
  const before = writeResource(bundle, previous.format);
  change(bundle);
  const after = writeResource(bundle, previous.format);
  if (after !== before) previous.content = after;
}

export function remove(holders: FhirObject[], name: string): void {
  for (const holder of holders) delete holder[name];
}

/** The value that was first kept under the key. */
export function cached<Value>(cache: Map<unknown, Value>, key: unknown, value: Value): Value {
  if (!cache.has(key)) cache.set(key, structuredClone(value));
  return structuredClone(cache.get(key) ?? value);
}
