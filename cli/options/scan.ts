import type { Release } from '../../profiles/release.js';
import type { Shard } from '../../reports/result.js';
import type { ScanOptions } from '../../suites/folder/scan.js';
import { drained, interruptibly, startProgress } from '../output/terminal.js';
import type { ReportOptions } from './common.js';

export interface FolderOptions extends ReportOptions {
  ig?: string;
  shard?: Shard;
}

export async function chosenRelease(ig: string | undefined): Promise<Release | undefined> {
  return ig === undefined ? undefined : (await import('../../profiles/load-release.js')).selectRelease(ig);
}

/** Runs a scan with a progress bar. Ctrl-C ends it early, so that the results so far are still reported. */
export function withScanOptions(
  paths: string[],
  { strict, shard }: FolderOptions,
  scan: (options: ScanOptions) => Promise<number>,
): Promise<number> {
  const progress = startProgress('Checking');
  const onProgress = (done: number, total: number): Promise<void> => {
    progress.update(done, total);
    return drained();
  };
  return interruptibly((signal) => {
    // A scan that waits for standard input would wait on.
    if (paths.includes('-')) signal.addEventListener('abort', () => process.exit(130));
    return scan({ strict, shard, signal, onProgress }).finally(progress.stop);
  });
}
