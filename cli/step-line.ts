import { maskCpr } from '../reports/mask.js';
import { inert } from '../reports/text.js';
import type { StepEvent } from '../suites/dry-run/dry-run.js';
import { errorsIn } from '../suites/messaging/inspect.js';
import { colours } from './print.js';

/** What the terminal shows of a step in a live dry-run. The page and the report have the rest. */
export function stepLine({ progress, step, outcome }: StepEvent, mask: boolean = true): string {
  const { length } = progress.round.steps;
  const where = inert(progress.case.id) + (length > 1 ? `, step ${step + 1} of ${length}` : '');
  if (outcome.passed) return `${colours.green('pass')}  ${where}`;
  const [first, ...others] = errorsIn(outcome.findings);
  const reason = inert(`${first?.message}${others.length > 0 ? ` (and ${others.length} more)` : ''}`);
  return `${colours.red('fail')}  ${where}\n      ${mask ? maskCpr(reason) : reason}`;
}
