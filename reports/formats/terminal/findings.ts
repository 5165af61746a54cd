import type { Cause } from '../../causes/causes.js';
import { type Check, isFileCheck, type ReportedFinding } from '../../result.js';
import { counted, inert, inertLines, shortened } from '../../text.js';
import { alsoBrokenIn, othersOf, placeOf } from '../wording.js';
import { type Colours, plain, severityLabel } from './colours.js';

const quotedLines = 30;
const quotedWidth = 400;
const findingsOfACheck = 10;

const statusWords = { pass: 'passed', fail: 'failed', skip: 'skipped', error: 'no answer' };

export function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A finding as a colleague's note: where, what is wrong, and what to do. */
export function describeFinding(finding: ReportedFinding, file?: string, colours: Colours = plain): string[] {
  const { severity, rule, message, fix, known, path } = finding;
  const label = known === undefined ? severityLabel(severity, colours) : colours.dim('known');
  const place = inert(placeOf(finding, file ?? (finding.line === undefined ? undefined : 'line')));
  const body = [message, known === undefined ? fix : `Baseline: ${known}`].flatMap((text) => (text ? inert(text) : []));
  if (path) body.push(colours.dim(`at ${inert(path)}`));
  return [[place && colours.bold(place), label, inert(rule)].filter(Boolean).join('  '), ...indented(body)];
}

/** Foreign text behind a bar, so that none of its lines can pose as a line of the report. */
function quoted(label: string, text: string, keep: 'start' | 'end', { dim }: Colours): string[] {
  const lines = inertLines(text.trimEnd()).split('\n');
  const kept = keep === 'start' ? lines.slice(0, quotedLines) : lines.slice(-quotedLines);
  const left = lines.length > kept.length ? ` (${counted(lines.length - kept.length, 'line')} left out)` : '';
  return [`${inert(label)}${left}:`, ...kept.map((line) => `${dim('│')} ${shortened(line, quotedWidth)}`)];
}

function findingLines({ findings = [], file, status }: Check, colours: Colours): string[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const telling = errors.length > 0 && status !== 'pass' ? errors : findings;
  const lines = telling.slice(0, findingsOfACheck).flatMap((finding) => describeFinding(finding, file, colours));
  const left = telling.length - findingsOfACheck;
  return left > 0 ? [...lines, colours.dim(`… and ${counted(left, 'more finding')}`)] : lines;
}

/** A check with all that helps to mend it. */
export function describeCheck(check: Check, colours: Colours = plain): string[] {
  const { id, status, title, message, fix, known, evidence = [], output, file, replay } = check;
  const colour = { pass: colours.green, skip: colours.dim, fail: colours.red, error: colours.red }[status];
  const sentences = [title, message, fix, known === undefined ? undefined : `Baseline: ${known}`];
  const body = [
    ...sentences.flatMap((sentence) => (sentence ? inert(sentence) : [])),
    ...findingLines(check, colours),
    ...evidence.flatMap(({ label, text }) => quoted(label, text, 'start', colours)),
    ...(output?.trim() ? quoted('Last output', output, 'end', colours) : []),
    ...(file && !replay && !isFileCheck(check) ? [`File: ${inert(file)}`] : []),
    ...(replay ? [`Replay: ${colours.cyan(inert(replay))}`] : []),
  ];
  return [`${colour(statusWords[status])}  ${colours.bold(inert(id))}`, ...indented(body)];
}

/** A cause by its smallest case. */
export function describeCause(cause: Cause, colours: Colours = plain): string[] {
  const [heading = '', ...body] = describeCheck(cause.smallest, colours);
  const [others, also] = [othersOf(cause), alsoBrokenIn(cause)];
  return [others ? `${heading}  ${others}` : heading, ...body, ...(also ? indented([colours.dim(inert(also))]) : [])];
}
