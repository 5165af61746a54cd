import fc from 'fast-check';

export interface FuzzContext {
  seed: number;
  /** An empty folder for the readers that take a path. */
  folder: string;
  /** Told how each input ended, which shows that the inputs reach past the first check. */
  note(outcome: string): void;
}

export type Property = fc.IAsyncProperty<[unknown]>;

export function property<Input>(
  inputs: fc.Arbitrary<Input>,
  { note }: FuzzContext,
  check: (input: Input) => string | Promise<string>,
): Property {
  return fc.asyncProperty(inputs, async (input) => note(await check(input))) as Property;
}

export function bytesOf(texts: (string | Uint8Array)[]): fc.Arbitrary<Buffer> {
  return fc.constantFrom(...texts.map((text) => Buffer.from(text)));
}

export function refusing(kind: new (...values: never[]) => Error, step: () => string): string {
  try {
    return step();
  } catch (error) {
    if (error instanceof kind) return 'refused';
    throw error;
  }
}
