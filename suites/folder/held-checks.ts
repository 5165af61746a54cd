import type * as Zlib from 'node:zlib';
import { lazyLibrary } from '../../io/load-library.js';
import type { Check } from '../../reports/result.js';

const batchCharacters = 1_000_000;

const zlib = lazyLibrary<typeof Zlib>('node:zlib');

/** Checks that wait for the rules across messages. They repeat each other, so a hundred thousand pack into little. */
export class HeldChecks {
  readonly #packed: Buffer[] = [];
  #batch = '';

  add(check: Check): void {
    this.#batch += `${this.#batch && ','}${JSON.stringify(check)}`;
    if (this.#batch.length < batchCharacters) return;
    this.#packed.push(zlib().deflateRawSync(this.#batch, { level: 1 }));
    this.#batch = '';
  }

  *[Symbol.iterator](): Generator<Check> {
    for (const packed of this.#packed) yield* JSON.parse(`[${zlib().inflateRawSync(packed).toString()}]`) as Check[];
    yield* JSON.parse(`[${this.#batch}]`) as Check[];
  }
}
