import fc from 'fast-check';
import type * as Generators from '../../generators/public.js';
import type * as Kit from '../../index.js';
import { built, type Figure, milliseconds, timeInTurns } from './measure.js';

export async function measureGenerating(): Promise<Figure[]> {
  const { validMessage } = await built<typeof Generators>('generators');
  const validate = (await built<typeof Kit>('index')).createValidator();
  const [arbitrary, count] = [validMessage(), 500];
  let contents: string[] = [];
  let seed = 0;
  const [making, checking] = timeInTurns(
    9,
    () => (contents = fc.sample(arbitrary, { seed: ++seed, numRuns: count }).map(({ content }) => content)),
    () => contents.forEach(validate),
  );
  const detail = `${milliseconds(making / count)} against ${milliseconds(checking / count)}`;
  return [
    { measure: 'generating and writing a message, against validating it', value: making / checking, atMost: 5, detail },
  ];
}
