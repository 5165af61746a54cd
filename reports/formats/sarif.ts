import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reportMark } from '../../io/output/bookkeeping.js';
import type { Cause } from '../causes/causes.js';
import { type Check, hasCause, isFileCheck, newErrors, type ReportedFinding, type Rule } from '../result.js';
import { counted, inert, inertJson } from '../text.js';
import { opener, type Overview, type Reporter } from './reporter.js';
import { causeLine, notesOf, reasonOf, webPage } from './wording.js';

const schemaUrl = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

const levels = { error: 'error', warning: 'warning', information: 'note' };

/** GitHub refuses the whole file if one result has no file. It need not exist, and this one names the system. */
const standIn = 'medcom-testkit.config.json';
/** GitHub refuses more than 25,000 results. Each kind stops at its own total, so that warnings leave room for errors. */
const room = { lesser: 15_000, errors: 24_000, causes: 25_000 };
const errorsOfACause = 3;

interface Result {
  level: string;
  suppressions?: object[];
  [property: string]: unknown;
}

/** Even a plain SARIF message makes a link of `[text](target)`. */
function message(...sentences: (string | undefined)[]): { text: string } {
  return { text: inert(sentences.filter(Boolean).join(' ')).replaceAll('](', '] (') };
}

/** Code scanning finds a file only by its path from the root of the repository. */
function uriOf(file: string): string {
  const path = isAbsolute(file) ? relative('.', file) : file;
  if (isAbsolute(file) && (isAbsolute(path) || path.startsWith('..'))) return pathToFileURL(file).href;
  return Buffer.from(path).toString().split(sep).join('/').split('/').map(encodeURIComponent).join('/');
}

function locations(file: string | undefined, name: string, line?: number, column?: number): object[] {
  const region = file ? { startLine: line ?? 1, startColumn: column } : { startLine: 1 };
  const physicalLocation = { artifactLocation: { uri: uriOf(file || standIn) }, region };
  return [{ physicalLocation, logicalLocations: name ? [{ fullyQualifiedName: name }] : undefined }];
}

/** GitHub ignores `suppressions`, so what the baseline accepts is lowered as well. */
function weight(level: string, justification: string | undefined): Pick<Result, 'level' | 'suppressions'> {
  return justification === undefined
    ? { level }
    : { level: 'note', suppressions: [{ kind: 'external', justification }] };
}

function findingResult(finding: ReportedFinding, check: Check): Result {
  return {
    ruleId: finding.rule,
    ...weight(levels[finding.severity], finding.known ?? (isFileCheck(check) ? undefined : check.known)),
    message: message(finding.message, finding.fix),
    locations: locations(finding.file ?? check.file, finding.path, finding.line, finding.column),
  };
}

/** A failure's errors wait for its cause. */
function resultsOf(check: Check): Result[] {
  const { id, title, known, file, findings = [] } = check;
  const waiting = new Set(hasCause(check) ? newErrors(check) : []);
  const results = findings.filter((finding) => !waiting.has(finding)).map((finding) => findingResult(finding, check));
  if (isFileCheck(check) || known === undefined) return results;
  const told = { message: message(title, reasonOf(check)), locations: locations(file, id) };
  return [{ ruleId: id, ...weight('error', known), ...told }, ...results];
}

function causeResult(cause: Cause): Result {
  const { smallest, checks, harm } = cause;
  const { id, title, fix, file, replay } = smallest;
  const errors = newErrors(smallest).slice(0, errorsOfACause);
  const [first] = errors;
  return {
    ruleId: id,
    level: 'error',
    message: message(
      `${causeLine(cause)}.`,
      title?.replace(/\.?$/, '.'),
      reasonOf(smallest),
      ...errors.map((error) => `${error.rule}: ${error.message}`),
      fix ?? first?.fix,
      replay && `Replay: ${replay}`,
    ),
    locations: locations(first?.file ?? file, id, first?.line, first?.column),
    occurrenceCount: checks.length,
    properties: { harm, checks },
  };
}

function descriptor({ id, summary, fix, source, severity, layer }: Rule): object {
  return {
    id,
    shortDescription: message(summary),
    help: message(fix),
    helpUri: webPage(source),
    defaultConfiguration: { level: levels[severity] },
    properties: { tags: [layer] },
  };
}

function closing({ summary, verdict, rules }: Overview, leftOut: number): object {
  const outcome = { level: verdict.exitCode === 0 ? 'note' : 'error', message: message(verdict.explanation) };
  const cut = `Left out ${counted(leftOut, 'result')}, so that GitHub takes the file. The JSON report has all.`;
  const notes = [...notesOf(summary), ...(leftOut > 0 ? [cut] : [])].map((note) => ({
    level: 'note',
    message: message(note),
  }));
  const described = [...new Map(rules.toReversed().map((rule) => [rule.id, rule])).values()].reverse();
  return {
    tool: { driver: { name: 'medcom-testkit', version: summary.kitVersion, rules: described.map(descriptor) } },
    invocations: [{ executionSuccessful: verdict.exitCode !== 2, toolExecutionNotifications: [outcome, ...notes] }],
    columnKind: 'utf16CodeUnits',
    properties: { verdict: verdict.verdict, percent: verdict.percent },
  };
}

export function createReporter(): Reporter {
  const head = inertJson({ version: '2.1.0', $schema: schemaUrl, properties: { type: reportMark } });
  const openOr = opener(`${head.slice(0, -1)},"runs":[{"results":[`);
  let [written, leftOut] = [0, 0];
  const write = (result: Result, most: number): string => {
    if (written >= most) {
      leftOut++;
      return '';
    }
    written++;
    return `${openOr(',')}\n${inertJson(result)}`;
  };
  return {
    citesRules: true,
    add: (check) =>
      resultsOf(check)
        .map((result) => write(result, result.level === 'error' ? room.errors : room.lesser))
        .join(''),
    finish(overview) {
      const causes = overview.digest.causes.map((cause) => write(causeResult(cause), room.causes)).join('');
      return `${causes}${openOr()}\n],${inertJson(closing(overview, leftOut)).slice(1)}]}\n`;
    },
  };
}
