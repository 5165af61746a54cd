import type * as V8 from 'node:v8';
import { expandPatterns } from '../../io/inputs/patterns.js';
import { lazyLibrary } from '../../io/load-library.js';
import { checkProfileName } from '../../profiles/detection/profile-choice.js';
import type { Check, Shard, Summary } from '../../reports/result.js';
import type { ScanOptions } from '../../suites/folder/scan.js';
import { chosenRelease } from '../options/common.js';
import type { ReportOptions } from '../options/reports.js';
import { startRun } from './reporting.js';
import { drained, interruptedCode, interruptibly, startProgress } from './terminal.js';

export interface FolderOptions extends ReportOptions {
  ig?: string;
  profile?: string;
  shard?: Shard;
}

/** Left alone, V8 lets the heap of a long scan grow to four times what is in use. */
const manyFiles = 10_000;
const v8 = lazyLibrary<typeof V8>('node:v8');

/** Runs a scan with a progress bar, and gives the exit code. Ctrl-C ends it early, and what it found is reported. */
export async function reportScan(
  suite: 'producer' | undefined,
  paths: string[],
  options: FolderOptions,
  scan: (options: ScanOptions, add: (check: Check) => void) => Promise<Summary>,
): Promise<number> {
  const { ig, strict, shard, profile } = options;
  const release = await chosenRelease(ig);
  checkProfileName({ profile, release });
  const reporting = await startRun(suite, options, { release, inputs: expandPatterns(paths) });
  const gallery = await reporting.gallery();
  const progress = startProgress('Checking');
  const onProgress = (done: number, total: number): Promise<void> => {
    if (done === manyFiles) v8().setFlagsFromString('--heap-growing-percent=30');
    progress.update(done, total);

    return drained();
  };
  return interruptibly((signal) => {
    // A scan that waits for standard input would wait on.
    if (paths.includes('-')) signal.addEventListener('abort', () => process.exit(interruptedCode));
    const scanning = scan({ ig, release, profile, strict, shard, signal, gallery, onProgress }, reporting.add);
    return scanning.then(reporting.finish).finally(progress.stop);
  });
}
