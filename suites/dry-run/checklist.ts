import type { Order } from '../../generators/order.js';
import type { CaseStatus } from './case.js';
import type { DryRun } from './dry-run.js';
import { headingOf } from './instructions.js';
import type { Progress } from './progress.js';

type NextStep = { what: string } & ({ action: 'fetch'; path: string } | { action: 'send'; ig: string; order: Order });

/** The state of a dry-run, for a program that works through it. See schemas/checklist.schema.json. */
interface Checklist {
  formatVersion: 1;
  current: string;
  next?: NextStep;
  cases: { id: string; title: string; status: CaseStatus; optional: boolean }[];
}

function nextStepOf(progress: Progress): NextStep | undefined {
  const { next } = progress;
  if (!next) return undefined;
  const what = headingOf(next);
  if (next.kind === 'fetch') return { what, action: 'fetch', path: `/fhir/Bundle/${next.message.id}` };
  return { what, action: 'send', ig: progress.case.release.id, order: progress.orderFor(next) };
}

export function checklistOf({ cases, current }: DryRun): Checklist {
  return {
    formatVersion: 1,
    current: current.case.id,
    next: nextStepOf(current),
    cases: cases.map(({ case: { id, title }, status, optionalFeatures }) => ({
      id,
      title,
      status,
      optional: optionalFeatures.length > 0,
    })),
  };
}
