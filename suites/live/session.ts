import { setImmediate } from 'node:timers/promises';
import { UserError } from '../../io/user-error.js';
import { type Check, isFailure } from '../../reports/result.js';
import { withOlderPatch } from '../transports/older-patch.js';
import { openSystem, type Target } from '../transports/open.js';
import { type System, TimeoutError } from '../transports/system.js';
import { type Attempt, Examiner } from './attempt.js';
import { CheckWriter } from './check-writer.js';
import { saveFailure } from './saved-failure.js';
import type { Settings } from './settings.js';
import { type PlannedCheck, type Search, searchAndShrink } from './suite.js';
import { type Trial, withFreshIds } from './trial.js';
import { searchRecipes } from './varied.js';

/** A system that accepts everything fails thousands of checks. Shrunk failures are saved beyond this too. */
const mostSaved = 100;
/** Errors in a row after which the system is taken for dead. */
const deadAfter = { timeouts: 3, withoutAnswer: 3, others: 25 };

/** One system under test, from its first check to its last. */
export class Session {
  readonly system: System;
  readonly notes = new Set<string>();
  /** Set once there is no use in going on. */
  deathReason?: string;
  private readonly target: Target;
  private readonly settings: Settings;
  private readonly examiner: Examiner;
  private readonly writer: CheckWriter;
  private saved: number = 0;
  private errors: Attempt[] = [];

  constructor(target: Target, settings: Settings) {
    const system = openSystem(target, { timeoutSeconds: settings.timeout, signal: settings.signal });
    this.system = withOlderPatch(system, (note) => this.notes.add(note));
    this.target = target;
    this.settings = settings;
    this.examiner = new Examiner(this.system, settings);
    this.writer = new CheckWriter(this.redact);
  }

  async run(planned: PlannedCheck, { exactIds = false } = {}): Promise<Check> {
    const { id, title, group, release } = planned;
    const { seed } = this.settings;
    let attempts = 0;
    const attempt = async (trial: Trial): Promise<Attempt> => {
      // A system in this process never waits, and would keep Ctrl-C from being heard.
      await setImmediate();
      return this.examiner.attempt(exactIds ? trial : withFreshIds(trial, `${seed}/${id}/${attempts++}`), release);
    };
    const search = await searchOf(planned, seedFor(seed, id), attempt);
    if (!search)
      return { id, title, group, ig: release.id, status: 'skip', message: 'The kit could make no valid case of this.' };
    const check = this.writer.write({ id, title, group, ig: release.id }, search);
    planned.onStatus?.(check.status, search.attempt);
    this.watchForDeath(search.attempt);
    return isFailure(search.attempt) ? { ...check, ...(await this.save(check, search)) } : check;
  }

  private readonly redact = (text: string): string => this.system.redact?.(text) ?? text;

  private watchForDeath(attempt: Attempt): void {
    this.errors = attempt.error ? [...this.errors, attempt] : [];
    const timeouts = this.errors.filter(({ error }) => error instanceof TimeoutError).length;
    const limit = this.examiner.hasAnswered ? deadAfter.others : deadAfter.withoutAnswer;
    if (timeouts < deadAfter.timeouts && this.errors.length < limit) return;
    this.deathReason = this.redact(
      `The run was stopped after ${this.errors.length} errors in a row. ${attempt.message}`,
    );
  }

  private async save(check: Check, { attempt, shrunk }: Search): Promise<Partial<Check>> {
    const { target, settings, redact } = this;
    const folder = settings.failures;
    // Until the system has answered, the fault is in reaching it and not in the case.
    if (folder === undefined || (attempt.error && !this.examiner.hasAnswered)) return {};
    if (++this.saved > mostSaved && !shrunk) {
      this.notes.add(`Only the first ${mostSaved} failures were saved. To save another, give its id to --only.`);
      return {};
    }
    try {
      return await saveFailure(check, attempt, { folder, target, settings, redact });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.notes.add(`Some failures could not be saved in ${folder}. Choose another folder with --failures.`);
      return {};
    }
  }
}

async function searchOf(
  planned: PlannedCheck,
  seed: number,
  attempt: (trial: Trial) => Promise<Attempt>,
): Promise<Search | undefined> {
  if ('recipes' in planned) return searchRecipes(planned, seed, attempt);
  return 'trials' in planned ? searchAndShrink(planned, seed, attempt) : { attempt: await attempt(planned.trial()) };
}

/** Each random check has cases of its own, which stay the same whatever other checks are run. */
function seedFor(seed: number, id: string): number {
  return [...id].reduce((mixed, character) => (Math.imul(mixed, 31) + character.charCodeAt(0)) | 0, seed);
}
