import { Decimal, type FhirValue } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { isFailure } from '../../reports/result.js';
import type { Attempt } from './attempt.js';
import { casesIn } from './phases.js';
import { planSuite } from './plan.js';
import { prepare, type Prepared } from './prepare.js';
import type { Settings } from './settings.js';
import type { Heading, PlannedCheck } from './suite.js';
import type { Trial } from './trial.js';

/** A check that another thread has made, as plain data. */
export interface DraftedCheck extends Pick<Heading, 'id' | 'title' | 'group' | 'runs'> {
  ig: string;
  /** What it sends to a system that passes. Absent where that is too much to hold. */
  trials?: Trial[];
  /** It has one trial, which is not shrunk. */
  isFixed: boolean;
}

const mostTrials = 200;

/** A copy for another thread loses a Decimal's class, and what `keepConvertible` adds. */
function survivesCopying(value: FhirValue | undefined): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return (
    !(value instanceof Decimal) && !Object.hasOwn(value, 'toString') && Object.values(value).every(survivesCopying)
  );
}

/** Without the readings that a copy would spoil. The judge then reads those messages again. */
function copyable(trial: Trial): Trial {
  if (trial.suite !== 'receiver') return trial;
  const deliveries = trial.deliveries.map(({ known, ...delivery }) => ({
    ...delivery,
    known: known && (survivesCopying(known.resource) ? known : { findings: known.findings }),
  }));
  return { ...trial, deliveries };
}

/** Runs the check's own search against a system that always passes, and keeps what it sends. */
export async function draftCheck(planned: PlannedCheck, seed: number): Promise<DraftedCheck> {
  const { id, title, group, runs, release } = planned;
  const heading = { id, title, group, runs, ig: release.id, isFixed: 'trial' in planned };
  if (casesIn(planned) > mostTrials) return heading;
  const trials: Trial[] = [];
  await prepare(planned, seed).search(async (trial) => {
    trials.push(copyable(trial));
    return { status: 'pass', trial, exchanges: [] };
  });
  return { ...heading, trials };
}

function plannedAgain(id: string, settings: Settings): PlannedCheck {
  for (const planned of planSuite({ ...settings, only: [id], shard: undefined }).checks) {
    if (planned.id === id) return planned;
  }
  throw new Error(`The check ${id} could not be made again.`);
}

/**
 * Sends a draft's trials. Only the check itself can shrink a failure, so it is then made again here, and its search is
 * given the answers that there already are.
 */
export function prepareDraft({ ig, trials, isFixed, ...heading }: DraftedCheck, settings: Settings): Prepared {
  const release = nth(
    settings.releases.filter(({ id }) => id === ig),
    0,
  );
  const search: Prepared['search'] = async (attempt) => {
    const answered: Attempt[] = [];
    for (const trial of trials ?? []) {
      const outcome = await attempt(trial);
      answered.push(outcome);
      if (isFailure(outcome)) break;
    }
    if (!trials || (!isFixed && answered.some(isFailure))) {
      const own = prepare(plannedAgain(heading.id, settings), settings.seed);
      return own.search(async (trial) => answered.shift() ?? attempt(trial));
    }
    const telling = answered.find(({ status }) => status === 'pass') ?? answered.at(-1);
    return telling && { attempt: telling };
  };
  return { planned: { ...heading, release }, search };
}
