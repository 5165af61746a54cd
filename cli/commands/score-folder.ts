import { checkFolder } from '../../suites/folder/check-folder.js';
import { type FolderOptions, reportScan } from '../output/scan.js';
import { drained } from '../output/terminal.js';

/** Scores the messages at some paths, reports them, and gives the exit code. */
export function scoreFolder(paths: string[], options: FolderOptions): Promise<number> {
  return reportScan('producer', paths, options, (scanOptions, add) =>
    checkFolder(paths, scanOptions, (check) => {
      add(check);
      return drained();
    }),
  );
}
