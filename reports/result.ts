import type { Finding, Layer, NotChecked, Rule } from '../fhir/finding.js';
import type { NamedView } from './view/view.js';

export type { Layer, NotChecked, Rule, Severity } from '../fhir/finding.js';

export interface ExcerptLine {
  line: number;
  text: string;
  /** The part of `text` that the finding is about, as a start and an end offset. */
  mark?: [number, number];
}

export interface ReportedFinding extends Finding {
  /** Only where it is not the file of the check that holds the finding. */
  file?: string;
  excerpt?: ExcerptLine[];
  /** The baseline's reason for accepting it. */
  known?: string;
}

export interface FileResult {
  file: string;
  ig?: string;
  /** Why that release was chosen. */
  releaseReason?: string;
  profile?: string;
  valid: boolean;
  findings: ReportedFinding[];
  notChecked?: NotChecked[];
  /** The baseline's reason for accepting all its errors. */
  known?: string;
  /** Why it held nothing to judge. */
  skipped?: string;
}

export type Status = 'pass' | 'fail' | 'skip' | 'error';

/** What a live suite saw of a failure, from which the reports tell one cause from another. */
export interface Clues {
  /** The system accepted what it should refuse, or refused what it should accept. */
  mistake?: 'accepted' | 'refused';
  /** The rules that the case breaks on purpose. */
  breaks?: string[];
  /** The layer of the first of them. */
  layer?: Layer;
  /** The variations without which the case does not fail so. */
  variations?: string[];
  /** What the case has, and no case had that passed before it. */
  suspects?: string[];
}

export interface Check {
  /** The same in every run, so that a baseline can name it. */
  id: string;
  status: Status;
  /** What the check demands, as a sentence. */
  title?: string;
  /** The heading that it is listed under, such as "Fixed scenarios". */
  group?: string;
  /** Why it did not pass. */
  message?: string;
  fix?: string;
  /** The file that it judged, or the one that a failure was saved to. */
  file?: string;
  ig?: string;
  releaseReason?: string;
  profile?: string;
  /** The file that it judged follows a standard for documents, not one for messages. */
  isDocument?: true;
  findings?: ReportedFinding[];
  notChecked?: NotChecked[];
  /** Texts to show with a failure, such as the smallest order, or what was expected and what came. */
  evidence?: { label: string; text: string }[];
  /** The last that the system under test printed. */
  output?: string;
  /** The command that runs this failure again. */
  replay?: string;
  clues?: Clues;
  /** The characters that were sent in a failure. */
  size?: number;
  /** The baseline's reason for accepting its failure. Its status is then `skip`. */
  known?: string;
}

export interface Score {
  passed: number;
  failed: number;
  skipped: number;
  errored: number;
}

export interface CoverageItem {
  name: string;
  /** The part of its group that it belongs to, such as a profile. */
  section?: string;
  /** The number of messages that show it. */
  count: number;
  /** Listed, but neither scored nor needed to be ready. */
  optional?: boolean;
}

export interface CoverageGroup {
  ig: string;
  /** Such as "Categories". */
  title: string;
  items: CoverageItem[];
}

/** How a validator did on some cases of the corpus. */
export interface Tally {
  /** Invalid cases that it rejected. */
  caught: number;
  /** Invalid cases that it accepted. */
  missed: number;
  /** Valid cases that it accepted. */
  accepted: number;
  /** Valid cases that it rejected. */
  falseAlarms: number;
}

export interface Tallies {
  /** Cases that break no rule are under the layer `none`. */
  byLayer: (Tally & { layer: Layer | 'none' })[];
  byRule: (Tally & { rule: string; layer: Layer })[];
}

export interface Shard {
  /** From 1 to `count`. */
  index: number;
  count: number;
}

/** What every result says of how it came about. */
export interface Circumstances {
  formatVersion: 1;
  kitVersion?: string;
  /** What was tested: paths, a command or a URL. Never a secret. */
  target?: string;
  strict?: boolean;
  shard?: Shard;
  /** The same in each shard of one run: it stands for the files, or the options, that decide the checks. */
  workDigest?: string;
  /** The work stopped early, so the result is no verdict. */
  incomplete?: boolean;
  incompleteReason?: string;
  /** Files in a folder that are not FHIR at all. */
  strayFiles?: number;
  strayNames?: string[];
  /** Sentences on the whole, such as what it could not check. */
  notes?: string[];
  /** Some messages, for the HTML report to draw. They hold whole letters, so no other report has them. */
  views?: NamedView[];
  /** The rules that the findings name. The command line adds the built-in ones. */
  rules?: Rule[];
}

interface ValidateResult extends Circumstances {
  suite?: undefined;
  results: FileResult[];
}

export type SuiteName = 'producer' | 'receiver' | 'validator' | 'sender' | 'dry-run';

export interface RunResult extends Circumstances {
  suite: SuiteName;
  /** 0 where nothing is random. */
  seed: number;
  score: Score;
  checks: Check[];
  coverage?: CoverageGroup[];
  tallies?: Tallies;
}

export type Result = ValidateResult | RunResult;

/** A result without its list, for work that hands over files or checks one at a time. */
export type RunSummary = Omit<RunResult, 'checks' | 'score'>;
export type Summary = Omit<ValidateResult, 'results'> | RunSummary;

export const scoreKeys = { pass: 'passed', fail: 'failed', skip: 'skipped', error: 'errored' } as const;

export function scoreOf(checks: Iterable<Check>): Score {
  const score = { passed: 0, failed: 0, skipped: 0, errored: 0 };
  for (const { status } of checks) score[scoreKeys[status]]++;
  return score;
}

export function totalChecks({ passed, failed, skipped, errored }: Score): number {
  return passed + failed + skipped + errored;
}

/** The errors that the baseline does not accept. */
export function newErrors({ findings = [] }: Check): ReportedFinding[] {
  return findings.filter(({ severity, known }) => severity === 'error' && known === undefined);
}

export function checkOfFile({ valid, skipped, ...file }: FileResult): Check {
  if (valid && skipped !== undefined) return { id: file.file, status: 'skip', message: skipped, ...file };
  const failure = file.known === undefined ? 'fail' : 'skip';
  return { id: file.file, status: valid ? 'pass' : failure, ...file };
}

/** Whether a check is the validation of one file, so that its findings say all there is to say. */
export function isFileCheck({ id, file }: Check): boolean {
  return id === file;
}

export function isFailure({ status }: Pick<Check, 'status'>): boolean {
  return status === 'fail' || status === 'error';
}

/** Whether it is a failure that has more to tell than its findings. Those are grouped by cause, and files by rule. */
export function hasCause(check: Check): boolean {
  return isFailure(check) && !isFileCheck(check);
}

export function checksOf(result: Result): Check[] {
  return 'checks' in result ? result.checks : result.results.map(checkOfFile);
}

export function summaryOf(
  result: Result & Partial<Record<'checks' | 'score' | 'results' | 'causes', unknown>>,
): Summary {
  const { checks: _checks, score: _score, results: _results, causes: _causes, ...summary } = result;
  return summary;
}

export function coverageOf(summary: Summary): CoverageGroup[] | undefined {
  return summary.suite && summary.coverage;
}

export function talliesOf(summary: Summary): Tallies | undefined {
  return summary.suite && summary.tallies;
}

/** Whether the item at a position (from 0) of a repeatable sequence falls to this shard. */
export function inShard(position: number, shard: Shard | undefined): boolean {
  return shard === undefined || position % shard.count === shard.index - 1;
}
