import { reportMark } from '../../io/output/bookkeeping.js';
import type { Cause } from '../causes/causes.js';
import { type Check, isFailure, isFileCheck, type NotChecked, type ReportedFinding } from '../result.js';
import { inert, inertJson } from '../text.js';
import type { Reporter } from './reporter.js';
import { causeLine, reasonOf } from './wording.js';

const meta = { source: reportMark };

/** The extensions that HL7's validator uses, so that what reads its output can read this. */
function extensions(values: Record<string, string | number | undefined>): object[] {
  return Object.entries(values).flatMap(([name, value]) => {
    const url = `http://hl7.org/fhir/StructureDefinition/operationoutcome-${name}`;
    if (value === undefined) return [];
    return typeof value === 'number' ? { url, valueInteger: value } : { url, valueString: inert(value) };
  });
}

function issue(severity: string, code: string, text: string, diagnostics?: string): object {
  return { severity, code, details: { text: inert(text) }, diagnostics: diagnostics ? inert(diagnostics) : undefined };
}

function findingIssue({ rule, layer, severity, path, line, column, message, fix }: ReportedFinding): object {
  const code = { fhir: 'structure', profile: 'invalid', written: 'business-rule' }[layer];
  return {
    extension: extensions({ 'issue-line': line, 'issue-col': column, 'message-id': rule }),
    ...issue(severity, code, message, fix),
    expression: path ? [inert(path)] : undefined,
  };
}

function uncheckedIssue({ rule, path, reason }: NotChecked): object {
  return {
    extension: extensions({ 'message-id': rule }),
    ...issue('information', 'not-supported', `Not checked: ${reason}`),
    expression: path ? [inert(path)] : undefined,
  };
}

function statusIssues(check: Check): object[] {
  if (isFileCheck(check) || check.status === 'pass') return [];
  if (!isFailure(check)) return [issue('information', 'informational', `Skipped: ${reasonOf(check)}`)];
  return [issue('error', check.status === 'fail' ? 'business-rule' : 'exception', reasonOf(check), check.fix)];
}

export function outcomeOf(check: Check): object {
  const { findings = [], notChecked = [] } = check;
  const issues = [...statusIssues(check), ...findings.map(findingIssue), ...notChecked.map(uncheckedIssue)];
  return {
    resourceType: 'OperationOutcome',
    meta,
    extension: extensions({ file: check.id }),
    issue: issues.length > 0 ? issues : [issue('information', 'informational', 'No findings.')],
  };
}

/** Its issues are information, since each failure is an error in its own outcome already. */
function outcomeOfCauses(causes: Cause[]): object {
  const issues = causes.map((cause) =>
    issue('information', 'informational', causeLine(cause), `Smallest case: ${cause.smallest.id}`),
  );
  return { resourceType: 'OperationOutcome', meta, extension: extensions({ file: 'Causes' }), issue: issues };
}

/** One OperationOutcome for one file or check, and a `collection` Bundle of them for more. */
export function createReporter(): Reporter {
  const opening = `${inertJson({ resourceType: 'Bundle', meta, type: 'collection' }).slice(0, -1)},"entry":[`;
  let first: object | undefined;
  let count = 0;

  const entry = (resource: object, number: number): string => {
    const fullUrl = `urn:uuid:00000000-0000-4000-8000-${number.toString(16).padStart(12, '0')}`;
    return `\n${inertJson({ fullUrl, resource })}`;
  };
  const write = (outcome: object): string => {
    first ??= outcome;
    if (++count === 1) return '';
    return `${count === 2 ? opening + entry(first, 1) : ''},${entry(outcome, count)}`;
  };
  const add = (check: Check): string => write(outcomeOf(check));
  return {
    add,
    finish({ verdict, digest: { causes } }) {
      const grouped = causes.some(({ checks }) => checks.length > 1) ? write(outcomeOfCauses(causes)) : '';
      const status = verdict.exitCode === 2 ? 'error' : 'skip';
      const needed = verdict.exitCode === 2 || count === 0;
      const last = needed ? add({ id: verdict.headline, status, message: verdict.explanation }) : '';
      return count === 1 ? `${inertJson(first)}\n` : `${grouped}${last}\n]}\n`;
    },
  };
}
