import { parse } from 'node:path';
import { truePath } from '../../io/file-system.js';
import { reportMark } from '../../io/output/bookkeeping.js';
import { OutputFile } from '../../io/output/file.js';
import { kitVersion } from '../../io/package-root.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { Broadcast, type Outlet } from '../../reports/broadcast.js';
import { loadReporter } from '../../reports/formats/index.js';
import type { Setup } from '../../reports/formats/reporter.js';
import type { Check, Rule, SuiteName, Summary } from '../../reports/result.js';
import { counted, inert, shortened } from '../../reports/text.js';
import type { Digest } from '../../reports/verdict/digest.js';
import type { ReporterChoice, ReportOptions } from '../options/reports.js';
import type { Baseline } from './baseline.js';
import { print, wantsColour, warn, write } from './terminal.js';

import type { Gallery } from '../../suites/view/gallery.js';

interface OpenOutlet extends Outlet, ReporterChoice {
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
  const choices = given.map(({ name, file }) => ({ name, file: file && fileTag ? tagged(file, fileTag) : file }));
  return printing.length > 0 ? choices : [{ name: 'terminal' }, ...choices];
}

/** A report is never written over another of this run, nor over what the run reads, even if that is an earlier report. */
function refuseClashes(choices: ReporterChoice[], inputs: string[]): void {
  const files = choices.flatMap(({ file }) => file ?? []);
  if (files.length === 0) return;
  const read = new Set(inputs.map(truePath));
  const written = new Set<string>();
  for (const file of files) {
    const path = truePath(file);
    if (read.has(path))
      throw new UserError(`${file} is an input of this run, so it was left alone. Write the report elsewhere.`);
    if (written.has(path)) throw new UserError(`Two reporters would write ${file}. Give each its own file.`);
    written.add(path);
  }
}

/** Only an earlier report may be replaced. */
export function openReport(path: string): OutputFile {
  return new OutputFile(path, (start) => start.includes(reportMark));
}

async function openOutlet({ name, file }: ReporterChoice, setup: Setup): Promise<OpenOutlet> {
  const output = file === undefined ? undefined : openReport(file);
  const reporter = await loadReporter(name, { ...setup, toFile: Boolean(output), colour: !output && wantsColour() });
  return { name, file, output, reporter, write: output ? (text) => output.write(text) : write };
}

interface Reporting {
  add(check: Check): void;
  /** Whether the baseline accepts a check's failure. */
  accepts(check: Check): boolean;
  /** Only where a report will draw messages. */
  gallery(): Promise<Gallery | undefined>;
  /** Writes the reports, and gives the exit code. */
  finish(summary: Summary): Promise<number>;
}

interface ReportDefaults {
  /** The HTML file that a run writes when no reporter is chosen. */
  html?: string | false;
  /** The release to look rules up in first, which may be a loaded one. */
  release?: Release;
  /** The files that the user named for the run to read. */
  inputs?: string[];
  /** The checks come from a saved result, in which the names of files may be masked. */
  isSaved?: boolean;
}

const baselineFileName = 'medcom-testkit.baseline.json';

async function openBaseline(
  { baseline, updateBaseline }: ReportOptions,
  isSaved?: boolean,
): Promise<Baseline | undefined> {
  if (baseline === undefined && updateBaseline === undefined) return undefined;
  const { Baseline } = await import('./baseline.js');
  return new Baseline(baseline ?? baselineFileName, updateBaseline, isSaved);
}

/** Only a whole run can tell that an entry is no longer needed. */
function staleNotes(baseline: Baseline | undefined, { shard, incomplete }: Summary): string[] {
  const unused = shard || incomplete ? [] : (baseline?.unused() ?? []);
  if (unused.length === 0) return [];
  const names = shortened([...new Set(unused)].join(', '), 200);
  return [`${counted(unused.length, 'baseline entry', 'baseline entries')} matched nothing: ${names}.`];
}

async function saveBaseline(baseline: Baseline, { baseline: path }: ReportOptions): Promise<string> {
  await baseline.save();
  const added = `Added ${counted(baseline.added.length, 'entry', 'entries')} to ${path ?? baselineFileName}.`;
  return path === undefined ? `${added} Name it with --baseline, or in the config, from now on.` : added;
}

/** Opens the reports before the work starts, so that a wrong path costs no time. `suite` is absent for `validate`. */
export async function startRun(
  suite: SuiteName | undefined,
  options: ReportOptions,
  { html = suite ? 'medcom-report.html' : false, release, inputs = [], isSaved }: ReportDefaults = {},
): Promise<Reporting> {
  if (suite === undefined && options.minScore !== undefined) {
    throw new UserError('"validate" gives no score, so --min-score has nothing to check. Use "medcom-testkit PATH".');
  }
  const baseline = await openBaseline(options, isSaved);
  const choices = choicesOf(options, html);
  refuseClashes(choices, baseline ? [...inputs, options.baseline ?? baselineFileName] : inputs);
  const setup = { suite, verbose: options.verbose };
  const outlets = await Promise.all(choices.map((choice) => openOutlet(choice, setup)));
  const broadcast = new Broadcast(outlets, options.mask);
  const tell = outlets.some(({ name, file }) => name === 'terminal' && file === undefined) ? print : warn;
  const findRules = async (digest: Digest): Promise<Rule[]> =>
    (await import('./cited-rules.js')).citedRules(digest, release);
  return {
    add: (check) => broadcast.add(baseline ? baseline.apply(check) : check),
    accepts: (check) => baseline?.apply(check).known !== undefined,
    gallery: async () =>
      outlets.some(({ name }) => name === 'html')
        ? new (await import('../../suites/view/gallery.js')).Gallery(options.mask)
        : undefined,
    async finish(summary) {
      const notes = [
        ...new Set([...(summary.notes ?? []), ...staleNotes(baseline, summary), ...(baseline?.doubts() ?? [])]),
      ];
      const whole = { kitVersion: kitVersion(), strict: options.strict, ...summary };
      if (notes.length > 0) whole.notes = notes;
      const { exitCode } = await broadcast.finish(whole, { minScore: options.minScore, findRules });
      for (const { output, file = '' } of outlets) {
        output?.commit();
        if (output) tell(`Report: ${inert(file)}`);
      }
      if (baseline && options.updateBaseline !== undefined) tell(inert(await saveBaseline(baseline, options)));
      return exitCode;
    },
  };
}
