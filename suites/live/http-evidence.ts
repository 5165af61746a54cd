import type { Check } from '../../reports/result.js';
import { gistOf } from '../transports/http-gist.js';
import type { Attempt } from './attempt.js';

const answersLater =
  'HTTP 202 means that the answer comes later, by another way. The kit reads only the response, so use an adapter that waits or, for a receiver, --inbox and --outbox.';

/** Adds to a failed check what the server said last. An error has it in its message and output already. */
export function withHttpAnswer(check: Check, { exchanges }: Attempt, redact: (text: string) => string): Check {
  const { http, reply } = exchanges.at(-1) ?? {};
  if (!http || check.status === 'pass' || check.status === 'skip') return check;
  const isJudged = reply && 'content' in reply && reply.content;
  const named = !isJudged && http.status.startsWith('HTTP 202') ? { ...check, fix: answersLater } : check;
  if (check.status === 'error') return named;
  const text = isJudged ? '(The body is the message that was judged.)' : gistOf(http.body, redact) || '(No body.)';
  return { ...named, evidence: [...(check.evidence ?? []), { label: `The server answered ${http.status}`, text }] };
}
