import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reportMark } from '../../io/output/bookkeeping.js';
import { type Check, isFailure, isFileCheck, type ReportedFinding, type Rule } from '../result.js';
import { inert, inertJson } from '../text.js';
import { opener, type Overview, type Reporter } from './reporter.js';
import { notesOf, reasonOf, webPage } from './wording.js';

const schemaUrl = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

const levels = { error: 'error', warning: 'warning', information: 'note' };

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
  const region = { startLine: line ?? 1, startColumn: column };
  const physicalLocation = file === undefined ? undefined : { artifactLocation: { uri: uriOf(file) }, region };
  return [{ physicalLocation, logicalLocations: name ? [{ fullyQualifiedName: name }] : undefined }];
}

function suppressions(justification: string | undefined): object[] | undefined {
  return justification === undefined ? undefined : [{ kind: 'external', justification }];
}

function findingResult(finding: ReportedFinding, check: Check): object {
  return {
    ruleId: finding.rule,
    level: levels[finding.severity],
    message: message(finding.message, finding.fix),
    locations: locations(finding.file ?? check.file, finding.path, finding.line, finding.column),
    suppressions: suppressions(finding.known),
  };
}

function resultsOf(check: Check): object[] {
  const findings = (check.findings ?? []).map((finding) => findingResult(finding, check));
  if (isFileCheck(check) || !(isFailure(check) || check.known !== undefined)) return findings;
  const failure = {
    ruleId: check.id,
    level: 'error',
    message: message(check.title, reasonOf(check), check.fix, check.replay && `Replay: ${check.replay}`),
    locations: locations(check.file, check.id),
    suppressions: suppressions(check.known),
  };
  return [failure, ...findings];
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

function closing({ summary, verdict, rules }: Overview): object {
  const outcome = { level: verdict.exitCode === 0 ? 'note' : 'error', message: message(verdict.explanation) };
  const notes = notesOf(summary).map((note) => ({ level: 'note', message: message(note) }));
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
  return {
    citesRules: true,
    add(check) {
      const results = resultsOf(check);
      return results.length === 0 ? '' : `${openOr(',')}\n${results.map(inertJson).join(',\n')}`;
    },
    finish: (overview) => `${openOr()}\n],${inertJson(closing(overview)).slice(1)}]}\n`,
  };
}
