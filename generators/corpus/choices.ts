/** Ends an attempt whose breaker found nothing to choose from. */
export class NothingToChoose {}

interface Answer {
  index: number;
  of: number;
}

/** Answers one attempt's choices. */
export class Choices {
  readonly #offset: number;
  readonly #answers: Answer[];
  #position = 0;

  /** `offset` turns every list of options, so that random cases break in other places than the corpus's. */
  constructor(offset: number = 0, answers: Answer[] = []) {
    this.#offset = offset;
    this.#answers = answers;
  }

  choose<T>(options: readonly T[]): T {
    if (options.length === 0) throw new NothingToChoose();
    const { index } = (this.#answers[this.#position++] ??= { index: 0, of: options.length });
    return options[(index + this.#offset) % options.length] as T;
  }

  again(): Choices {
    return new Choices(this.#offset, [...this.#answers]);
  }

  /** The next combination of answers, until all have been given. */
  next(): Choices | undefined {
    const last = this.#answers.findLastIndex(({ index, of }) => index + 1 < of);
    const answer = this.#answers[last];
    return (
      answer && new Choices(this.#offset, [...this.#answers.slice(0, last), { ...answer, index: answer.index + 1 }])
    );
  }
}
