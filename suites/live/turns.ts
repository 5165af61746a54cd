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

/** Lets a request go out, and shows whether the kit has anything else to do. */
const pauseMs = 1;

/** Whether the process had nothing to do for a moment: no request to write, and no reply to read. */
async function isIdle(): Promise<boolean> {
  const before = performance.eventLoopUtilization();
  await setTimeout(2 * pauseMs);
  return performance.eventLoopUtilization(before).utilization < 0.2;
}

/**
 * Makes the next value while the one before it is in use, which is when the system under test is at work. If that takes
 * long, it goes on, to at most `most` values.
 */
export async function* madeAhead<Item, Value>(
  items: Iterable<Item>,
  make: (item: Item) => Value,
  most: number = 1,
): AsyncGenerator<Value> {
  const iterator = items[Symbol.iterator]();
  // A failure is thrown when its turn comes.
  const made: (() => Value)[] = [];
  let isOver = false;
  let turn = 0;
  const makeNext = (): void => {
    try {
      const next = iterator.next();
      if (next.done) return void (isOver = true);
      const value = make(next.value);
      made.push(() => value);
    } catch (error) {
      isOver = true;
      made.push(() => {
        throw error;
      });
    }
  };
  const makeDuring = async (own: number): Promise<void> => {
    while (turn === own && !isOver && made.length < most) {
      const hasTime = made.length === 0 ? await setTimeout(pauseMs, true) : await isIdle();
      if (hasTime && turn === own) makeNext();
    }
  };
  try {
    for (;;) {
      if (made.length === 0 && !isOver) makeNext();
      const next = made.shift();
      if (!next) return;
      void makeDuring(++turn);
      yield next();
    }
  } finally {
    turn++;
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
