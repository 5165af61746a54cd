import type { Command } from 'commander';
import { checkProfileName } from '../../profiles/profile-choice.js';
import { checkOfFile } from '../../reports/result.js';
import { Scan } from '../../suites/folder/scan.js';
import {
  addExamples,
  addReportOptions,
  chosenRelease,
  igOption,
  profileOption,
  shardOption,
} from '../options/common.js';
import { useConfig } from '../options/config.js';
import { type FolderOptions, withScanOptions } from '../options/scan.js';
import { startRun } from '../output/reporting.js';

async function validate(paths: string[], options: FolderOptions & { profile?: string }): Promise<void> {
  const { profile } = options;
  const release = await chosenRelease(options.ig);
  checkProfileName({ profile, release });
  const reporting = await startRun(undefined, options, { release });
  process.exitCode = await withScanOptions(paths, options, async (scanOptions) => {
    const scan = new Scan(paths, { ...scanOptions, release, profile });
    return reporting.finish(await scan.run(({ result }) => reporting.add(checkOfFile(result))));
  });
}

export function configure(command: Command): void {
  command
    .description('Checks each file on its own. Without --ig, the release is detected from the message.')
    .argument('<path...>', 'JSON, XML, NDJSON or zip files, folders, or - for standard input')
    .addOption(igOption())
    .addOption(profileOption())
    .addOption(shardOption())
    .action(validate);
  addExamples(useConfig(addReportOptions(command)), {
    'validate message.xml': 'Check one message.',
    'validate out --strict --reporter sarif=findings.sarif':
      "Hold a folder to MedCom's written rules too, and save the findings.",
    'validate patient.json --profile MedComCorePatient': 'Check a lone resource against a profile.',
  });
}
