import type { Command } from 'commander';
import { checkOfFile } from '../../reports/result.js';
import { Scan } from '../../suites/folder/scan.js';
import { addExamples, igOption, profileOption, shardOption } from '../options/common.js';
import { useConfig } from '../options/config.js';
import { addReportOptions } from '../options/reports.js';
import { type FolderOptions, reportScan } from '../output/scan.js';

async function validate(paths: string[], options: FolderOptions): Promise<void> {
  process.exitCode = await reportScan(undefined, paths, options, (scanOptions, add) =>
    new Scan(paths, scanOptions).results((result) => add(checkOfFile(result))),
  );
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
