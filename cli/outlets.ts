import { parse, resolve } from 'node:path';
import { reportMark } from '../io/bookkeeping.js';
import { OutputFile } from '../io/output.js';
import { UserError } from '../io/user-error.js';
import type { Outlet } from '../reports/broadcast.js';
import { loadReporter } from '../reports/reporter.js';
import type { SuiteName } from '../reports/result.js';
import type { ReporterChoice, ReportOptions } from './options.js';
import { wantsColour, write } from './print.js';

export interface OpenOutlet extends Outlet, ReporterChoice {
  output?: OutputFile;
}

function tagged(file: string, tag: string): string {
  const { ext } = parse(file);
  return `${file.slice(0, file.length - ext.length)}.${tag}${ext}`;
}

/** The terminal has standard output, unless another reporter takes it. */
function choicesOf({ reporter, fileTag }: ReportOptions, defaultHtml: string | false): ReporterChoice[] {
  const given: ReporterChoice[] = reporter ?? (defaultHtml ? [{ name: 'html', file: defaultHtml }] : []);
  const printing = given.filter(({ file }) => file === undefined).map(({ name }) => name);
  if (printing.length > 1) {
    const example = `--reporter ${printing[1]}=FILE`;
    throw new UserError(`Only one reporter can have standard output. Give the others a file, as in ${example}.`);
  }
  if (fileTag && printing.some((name) => name !== 'terminal')) {
    throw new UserError(`The config runs several suites, so give the reporter a file: --reporter ${printing[0]}=FILE.`);
  }
  const paths = given.flatMap(({ file }) => (file === undefined ? [] : resolve(file)));
  const doubled = paths.find((path, index) => paths.indexOf(path) !== index);
  if (doubled) throw new UserError(`Two reporters would write ${doubled}. Give each its own file.`);
  const choices = given.map(({ name, file }) => ({ name, file: file && fileTag ? tagged(file, fileTag) : file }));
  return printing.length > 0 ? choices : [{ name: 'terminal' }, ...choices];
}

export function openOutlets(
  suite: SuiteName | undefined,
  options: ReportOptions,
  defaultHtml: string | false,
): Promise<OpenOutlet[]> {
  const open = async ({ name, file }: ReporterChoice): Promise<OpenOutlet> => {
    const output = file === undefined ? undefined : new OutputFile(file, (start) => start.includes(reportMark));
    const toFile = output !== undefined;
    const reporter = await loadReporter(name, {
      suite,
      toFile,
      colour: !toFile && wantsColour(),
      verbose: options.verbose,
    });
    return { name, file, output, reporter, write: output ? (text) => output.write(text) : write };
  };
  return Promise.all(choicesOf(options, defaultHtml).map(open));
}
