/** Counts round and round, and backwards from the end. The list must not be empty. */
export function nth<Item>(items: readonly Item[], index: number): Item {
  if (items.length === 0) throw new RangeError(`An empty list has no item ${index}.`);
  return items.at(index % items.length) as Item;
}
