import { setTimeout } from 'node:timers/promises';

/** Lets work run side by side, or alone, in the order in which it comes. */
export class Turns {
  private readonly running = new Set<{ done: Promise<unknown>; hadCompany: boolean }>();
  /** Ends when all that has asked to be alone is over. */
  private barrier: Promise<unknown> = Promise.resolve();

  async together<Value>(work: () => Promise<Value>): Promise<{ value: Value; hadCompany: boolean }> {
    for (let passed; passed !== this.barrier;) await (passed = this.barrier);
    for (const other of this.running) other.hadCompany = true;
    const turn = { done: work(), hadCompany: this.running.size > 0 };
    this.running.add(turn);
    try {
      return { value: await turn.done, hadCompany: turn.hadCompany };
    } finally {
      this.running.delete(turn);
    }
  }

  alone<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = Promise.allSettled([this.barrier, ...[...this.running].map((turn) => turn.done)]).then(work);
    this.barrier = Promise.allSettled([done]);
    return done;
  }
}

/** Makes each value while the one before it is in use, which is when the system under test is at work. */
export async function* madeAhead<Item, Value>(
  items: Iterable<Item>,
  make: (item: Item) => Value,
): AsyncGenerator<Value> {
  const iterator = items[Symbol.iterator]();
  const makeNext = (): Value[] => {
    const next = iterator.next();
    return next.done ? [] : [make(next.value)];
  };
  let isWanted = true;
  try {
    for (let made = makeNext(); made.length > 0;) {
      // The pause lets the request go out first.
      const coming = setTimeout(1).then(() => (isWanted ? makeNext() : []));
      // A failure is thrown when its turn comes.
      coming.catch(() => {});
      yield* made;
      made = await coming;
    }
  } finally {
    isWanted = false;
  }
}

/** How many results may wait for a slow one before them, for each that may be under way. */
const waitingFactor = 8;

/** Works on up to `width` items at once, and gives the results in the items' order. */
export async function* inOrder<Item, Value>(
  items: Iterable<Item> | AsyncIterable<Item>,
  width: number,
  work: (item: Item) => Promise<Value>,
): AsyncGenerator<Value> {
  const queue: Promise<Value>[] = [];
  const running = new Set<Promise<Value>>();
  async function* drainWhile(isFull: () => boolean): AsyncGenerator<Value> {
    for (let [first] = queue; first; [first] = queue) {
      if (!running.has(first)) yield* queue.splice(0, 1);
      // A failure is thrown when its turn comes.
      else if (isFull()) await Promise.race(running).catch(() => {});
      else return;
    }
  }
  for await (const item of items) {
    const result: Promise<Value> = work(item).finally(() => running.delete(result));
    result.catch(() => {});
    queue.push(result);
    running.add(result);
    yield* drainWhile(() => running.size >= width || queue.length >= width * waitingFactor);
  }
  yield* drainWhile(() => true);
}
