import type { Shard } from '../../reports/result.js';
import type { ScanOptions } from '../../suites/folder/scan.js';
import { drained, interruptedCode, interruptibly, startProgress } from '../output/terminal.js';
import type { ReportOptions } from './common.js';

export interface FolderOptions extends ReportOptions {
  ig?: string;
  shard?: Shard;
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
    if (paths.includes('-')) signal.addEventListener('abort', () => process.exit(interruptedCode));
    return scan({ strict, shard, signal, onProgress }).finally(progress.stop);
  });
}
