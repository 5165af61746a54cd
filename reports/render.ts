import { Broadcast, type Closing } from './broadcast.js';
import { loadReporter, type ReporterName } from './formats/index.js';
import { checksOf, type Result, summaryOf } from './result.js';

interface RenderOptions extends Closing {
  /** `false` shows CPR and eCPR numbers in full. */
  mask?: boolean;
  verbose?: boolean;
}

/** A whole result as one report. */
export async function renderReport(result: Result, name: ReporterName, options: RenderOptions = {}): Promise<string> {
  const pieces: string[] = [];
  const reporter = await loadReporter(name, { suite: result.suite, verbose: options.verbose });
  const broadcast = new Broadcast([{ reporter, write: (text) => void pieces.push(text) }], options.mask);
  for (const check of checksOf(result)) broadcast.add(check);
  await broadcast.finish(summaryOf(result), options);
  return pieces.join('');
}
