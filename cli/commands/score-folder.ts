import { checkFolder } from '../../suites/folder/check-folder.js';
import { chosenRelease } from '../options/common.js';
import { type FolderOptions, withScanOptions } from '../options/scan.js';
import { startRun } from '../output/reporting.js';
import { drained } from '../output/terminal.js';

/** Scores the messages at some paths, reports them, and gives the exit code. */
export async function scoreFolder(paths: string[], options: FolderOptions): Promise<number> {
  const release = await chosenRelease(options.ig);
  const reporting = await startRun('producer', options, { release });
  return withScanOptions(paths, options, async (scanOptions) => {
    const summary = await checkFolder(paths, { ...scanOptions, release }, (check) => {
      reporting.add(check);
      return drained();
    });
    return reporting.finish(summary);
  });
}
