import type { Release } from '../profiles/release.js';
import type { Shard } from '../reports/result.js';
import type { ScanOptions } from '../suites/folder/scan.js';
import type { ReportOptions } from './options.js';
import { drained } from './print.js';
import { startProgress } from './progress.js';

export interface FolderOptions extends ReportOptions {
  ig?: string;
  shard?: Shard;
}

export async function chosenRelease(ig: string | undefined): Promise<Release | undefined> {
  return ig === undefined ? undefined : (await import('../profiles/load-release.js')).selectRelease(ig);
}

/** Runs a scan with a progress bar. Ctrl-C ends it early, so that the results so far are still reported. */
export async function withScanOptions(
  paths: string[],
  { strict, shard }: FolderOptions,
  scan: (options: ScanOptions) => Promise<number>,
): Promise<number> {
  const progress = startProgress('Checking');
  const stopper = new AbortController();
  const interrupt = (): void => {
    // A scan that waits for standard input would not hear the signal, and a second Ctrl-C means "now".
    if (paths.includes('-') || stopper.signal.aborted) process.exit(130);
    stopper.abort();
  };
  const onProgress = (done: number, total: number): Promise<void> => {
    progress.update(done, total);
    return drained();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    const exitCode = await scan({ strict, shard, signal: stopper.signal, onProgress });
    return stopper.signal.aborted ? 130 : exitCode;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    progress.stop();
  }
}
