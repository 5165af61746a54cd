import { Worker } from 'node:worker_threads';
import type { InputFile } from '../../io/inputs/files.js';
import { packagePath } from '../../io/package-root.js';
import type { ContentOptions } from '../../profiles/validate.js';
import { type Drafts, draftsOf } from './drafts.js';

/** What a thread needs to judge as the scan does. */
export interface ThreadSetup extends Pick<ContentOptions, 'profile' | 'strict'> {
  ig?: string;
}

interface Batch {
  files: InputFile[];
  drafts?: Drafts;
}

const batchFiles = 24;
/** Enough that a thread never waits for the scan to finish a batch of its own. */
const batchesPerThread = 4;
/** Bounds the memory when the reader of the report is slow. */
const mostBatchesAhead = 64;

/** A thread that fails drafts nothing, so the scan meets the same fault itself, and in its turn. */
class Thread {
  readonly #worker: Worker;
  readonly #given: Batch[] = [];
  #isReady = false;

  constructor(setup: ThreadSetup, onAnswer: () => void) {
    this.#worker = new Worker(packagePath('dist/thread.js'), { workerData: setup });
    this.#worker.on('message', (answer: string) => {
      this.#isReady = true;
      const batch = this.#given.shift();
      if (batch) batch.drafts = JSON.parse(answer);
      onAnswer();
    });
    this.#worker.on('error', () => undefined);
    this.#worker.on('exit', () => {
      this.#isReady = false;
      for (const batch of this.#given.splice(0)) batch.drafts = [];
      onAnswer();
    });
  }

  get hasRoom(): boolean {
    return this.#isReady && this.#given.length < batchesPerThread;
  }

  give(batch: Batch): void {
    this.#given.push(batch);
    this.#worker.postMessage(batch.files);
  }

  stop(): Promise<number> {
    return this.#worker.terminate();
  }
}

/** The files in batches and in order, with the drafts that this thread and `count` others have made of them. */
export async function* inThreads(
  files: InputFile[],
  count: number,
  options: ContentOptions & ThreadSetup,
): AsyncGenerator<Batch> {
  const { ig, profile, strict } = options;
  let wake = (): void => undefined;
  const threads = Array.from({ length: count }, () => new Thread({ ig, profile, strict }, () => wake()));
  const open: Batch[] = [];
  let taken = 0;
  const take = (): Batch | undefined => {
    if (taken >= files.length || open.length >= mostBatchesAhead) return undefined;
    const batch = { files: files.slice(taken, (taken += batchFiles)) };
    open.push(batch);
    return batch;
  };
  try {
    while (taken < files.length || open.length > 0) {
      for (const thread of threads) for (let batch; thread.hasRoom && (batch = take());) thread.give(batch);
      if (open[0]?.drafts) {
        yield* open.splice(0, 1);
        continue;
      }
      const own = take();
      if (own) own.drafts = draftsOf(own.files, options);
      await new Promise<void>((resolve) => (own ? setImmediate(resolve) : (wake = resolve)));
    }
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
