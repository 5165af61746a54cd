import { type Command, InvalidArgumentError, Option } from 'commander';
import { didYouMean } from '../../io/suggest.js';
import { type ReporterName, reporterNames } from '../../reports/formats/index.js';
import { wholeNumber } from './common.js';

export interface ReporterChoice {
  name: ReporterName;
  /** Absent for standard output. */
  file?: string;
}

export interface ReportOptions {
  strict?: boolean;
  reporter?: ReporterChoice[];
  baseline?: string;
  updateBaseline?: string;
  mask?: boolean;
  minScore?: number;
  verbose?: boolean;
  /** Goes into the name of each report file, when one command runs several suites. */
  fileTag?: string;
}

function collectReporter(text: string, earlier: ReporterChoice[] = []): ReporterChoice[] {
  const [given = '', file] = text.split(/=(.*)/s);
  const name = reporterNames.find((known) => known === given.toLowerCase().replace('-', ''));
  if (!name) {
    throw new InvalidArgumentError(`The reporters are ${reporterNames.join(', ')}.${didYouMean(given, reporterNames)}`);
  }
  if (file === '') throw new InvalidArgumentError('Give a file after "=", or leave "=" out for standard output.');
  return [...earlier, { name, file: file === '-' ? undefined : file }];
}

export function strictOption(): Option {
  return new Option('--strict', "treat MedCom's written rules as errors");
}

/** The options of every command that gives a verdict. */
export function addReportOptions(command: Command): Command {
  return command
    .addOption(strictOption())
    .option('--reporter <name[=file]>', `${reporterNames.join(', ')} (repeatable)`, collectReporter)
    .option('--baseline <file>', 'accept the known findings that this file lists')
    .option('--update-baseline <reason>', 'add the errors of this run to the baseline, with this reason')
    .option('--min-score <percent>', 'exit 1 when the score is lower', wholeNumber(0, 100))
    .option('--no-mask', 'show CPR and eCPR numbers in full')
    .option('--verbose', 'show every finding in the terminal, ungrouped');
}
