/** Ends an attempt whose breaker found nothing to choose from. */
export class NothingToChoose {}

/** Answers a breaker's choices, and then moves on to the next combination of answers. */
export class Choices {
  readonly #offset: number;
  #made: { index: number; of: number }[] = [];
  #position = 0;

  /** `offset` turns every list of options, so that random cases break in other places than the corpus's. */
  constructor(offset: number = 0) {
    this.#offset = offset;
  }

  choose<T>(options: readonly T[]): T {
    if (options.length === 0) throw new NothingToChoose();
    const { index } = (this.#made[this.#position++] ??= { index: 0, of: options.length });
    return options[(index + this.#offset) % options.length] as T;
  }

  /** Gives `false` when every combination has been tried. */
  advance(): boolean {
    const last = this.#made.findLastIndex(({ index, of }) => index + 1 < of);
    this.#made = this.#made
      .slice(0, last + 1)
      .map((made, at) => (at === last ? { ...made, index: made.index + 1 } : made));
    this.#position = 0;
    return last >= 0;
  }
}
