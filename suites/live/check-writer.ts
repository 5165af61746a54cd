import { entryResources, objects, strings } from '../../fhir/select.js';
import type { AnyOrder } from '../../generators/order.js';
import { Excerpts } from '../../reports/excerpt.js';
import { type Check, isFailure } from '../../reports/result.js';
import { counted, shortened } from '../../reports/text.js';
import { messageFrom } from '../messaging/inspect.js';
import type { ValidatorIssue } from '../protocol.js';
import type { Attempt, RoundTrip } from './attempt.js';
import { Witness } from './clues.js';
import type { Search } from './suite.js';

const longestValue = 400;
const mostIssues = 10;

type Evidence = NonNullable<Check['evidence']>;

/** Whole files and base64 are in the saved failure, and would drown the rest. */
function brief(key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return key === 'content' || key === 'data'
    ? `(${counted(value.length, 'character')})`
    : shortened(value, longestValue);
}

function orderText(order: AnyOrder): string {
  const fields = Object.entries(order).filter(([, value]) => value !== undefined);
  return fields.map(([name, value]) => `${name}: ${JSON.stringify(value, brief)}`).join('\n');
}

function issueText(issue: ValidatorIssue): string {
  const parts = typeof issue === 'string' ? [issue] : [issue.severity, issue.location, issue.message];
  return parts.filter((part) => typeof part === 'string').join(' ') || JSON.stringify(issue);
}

function said(role: string, texts: string[], redact: (text: string) => string): Evidence {
  const text = texts.map((one) => shortened(redact(one), longestValue)).join('\n');
  return text ? [{ label: `What the ${role} said`, text }] : [];
}

function evidenceOf({ request, reply }: RoundTrip, redact: (text: string) => string): Evidence {
  if (request.op === 'produce') return [{ label: 'The order', text: orderText(request.order) }];
  if (request.op === 'receive') {
    const answer = reply && 'content' in reply && reply.content ? messageFrom(reply.content) : undefined;
    const issues = objects(answer && entryResources(answer.bundle, 'OperationOutcome'), 'issue').slice(0, mostIssues);
    const texts = issues.flatMap((issue) => [...strings(issue, 'details', 'text'), ...strings(issue, 'diagnostics')]);
    return said('receiver', texts, redact);
  }
  const issues = (reply && 'issues' in reply && reply.issues?.slice(0, mostIssues)) || [];
  return said('validator', issues.map(issueText), redact);
}

function sizeOf({ exchanges }: Attempt): number {
  const sent = exchanges.map(({ request }) =>
    'content' in request ? request.content : JSON.stringify('order' in request ? request.order : ''),
  );
  return sent.reduce((sum, { length }) => sum + length, 0);
}

function messageOf({ attempt, shrunk, cause }: Search): string | undefined {
  if (!shrunk) return cause ? `${attempt.message} ${cause}` : attempt.message;
  const sizes = `from ${counted(sizeOf(shrunk.first), 'character')} to ${counted(sizeOf(attempt), 'character')}`;
  const shrinking = shrunk.steps > 0 ? `, and shrunk in ${counted(shrunk.steps, 'step')} ${sizes}` : '';
  return `${attempt.message} Found by random case ${shrunk.run}${shrinking}.`;
}

/** Turns attempts into the checks of one result, without the transport's secrets. */
export class CheckWriter {
  private readonly excerpts = new Excerpts();
  private readonly witness = new Witness();
  private readonly redact: (text: string) => string;

  constructor(redact: (text: string) => string) {
    this.redact = redact;
  }

  write(heading: Pick<Check, 'id' | 'title' | 'group' | 'ig'>, search: Search): Check {
    const { attempt } = search;
    const failed = isFailure(attempt);
    const { notChecked } = attempt;
    const findings = (attempt.findings ?? []).map((finding) => ({ ...finding, message: this.redact(finding.message) }));
    const check: Check = { ...heading, status: attempt.status };
    const message = messageOf(search);
    if (message) check.message = this.redact(message);
    if (search.fix) check.fix = search.fix;
    if (findings.length > 0) check.findings = this.excerpts.add(findings, this.redact(attempt.text ?? ''));
    if (notChecked?.length)
      check.notChecked = notChecked.map((item) => ({ ...item, reason: this.redact(item.reason) }));
    const last = attempt.exchanges.at(-1);
    const evidence = failed && last ? evidenceOf(last, this.redact) : [];
    if (evidence.length > 0) check.evidence = evidence;
    if (attempt.error?.output) check.output = this.redact(attempt.error.output);
    const clues = this.witness.observe(search, heading.ig);
    return clues ? { ...check, clues, size: sizeOf(attempt) } : check;
  }
}
