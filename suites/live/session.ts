import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { type Check, isFailure } from '../../reports/result.js';
import { withOlderPatch } from '../transports/older-patch.js';
import { openSystem, type Target } from '../transports/open.js';
import { AccessError, type System, TimeoutError } from '../transports/system.js';
import { type Attempt, Examiner } from './attempt.js';
import { CheckWriter } from './check-writer.js';
import { EarlierFailures } from './earlier-failures.js';
import { withHttpAnswer } from './http-evidence.js';
import { prepare, type Prepared } from './prepare.js';
import { saveFailure } from './saved-failure.js';
import type { Settings } from './settings.js';
import type { Heading, PlannedCheck, Search } from './suite.js';
import { type Trial, withFreshIds } from './trial.js';
import { Turns } from './turns.js';

/** A system that accepts everything fails thousands of checks. Shrunk failures are saved beyond this too. */
const mostSaved = 100;
/** Errors in a row after which the system is taken for dead. */
const deadAfter = { timeouts: 3, withoutAnswer: 3, others: 25 };

const answeredAlone =
  'Some cases got no usable answer while others were under way. They were sent again alone, and judged by that answer.';

interface ExamineOptions {
  /** Sends the trial's own UUIDs. */
  exactIds?: boolean;
  /** Trials to try before the check's own. */
  first?: Trial[];
}

/** A check that has been put to the system. It has no search if no case could be made. */
export interface Examined {
  planned: Heading;
  search?: Search;
}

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
  private readonly closing = new AbortController();
  private readonly signal: AbortSignal;
  private readonly turns = new Turns();
  private readonly earlier: EarlierFailures;
  /** Nothing is sent after it, since more tries could lock an account. */
  private refused?: Attempt;
  private saved: number = 0;
  private errors: Attempt[] = [];
  private readonly judged = new Set<'rejection' | 'other'>();

  constructor(target: Target, settings: Settings) {
    const signal = AbortSignal.any([this.closing.signal, ...(settings.signal ? [settings.signal] : [])]);
    // Each request that is under way listens.
    setMaxListeners(0, signal);
    const onNote = (note: string): void => void this.notes.add(note);
    this.system = withOlderPatch(openSystem(target, { timeoutSeconds: settings.timeout, signal, onNote }), onNote);
    this.signal = signal;
    this.target = target;
    this.settings = settings;
    this.examiner = new Examiner(this.system, settings);
    this.writer = new CheckWriter(this.redact);
    this.earlier = new EarlierFailures(settings.role, settings.failures);
  }

  /** Every check so far that was judged is a validator's rightly rejecting a case. */
  get hasOnlyRejected(): boolean {
    return this.judged.has('rejection') && !this.judged.has('other');
  }

  async run(planned: PlannedCheck, options?: ExamineOptions): Promise<Check> {
    return this.record(await this.examine(prepare(planned, this.settings.seed), options));
  }

  /** Puts a check to the system. Several may be under way at once. */
  async examine(
    { planned, search }: Prepared,
    { exactIds = false, first = [] }: ExamineOptions = {},
  ): Promise<Examined> {
    const { id, release } = planned;
    const { seed } = this.settings;
    let attempts = 0;
    const attempt = async (trial: Trial): Promise<Attempt> => {
      // A system in this process never waits, and would keep Ctrl-C from being heard.
      await setImmediate();
      const made =
        this.refused ?? (await this.attempt(trial, release, exactIds ? undefined : `${seed}/${id}/${attempts++}`));
      if (!(made.error instanceof AccessError)) return made;
      // Thrown, so that it is not shrunk.
      this.refused = made;
      throw made.error;
    };
    try {
      for (const trial of first) {
        const again = await attempt(trial);
        if (isFailure(again)) return { planned, search: { attempt: again } };
      }
      return { planned, search: await search(attempt) };
    } catch (error) {
      if (!(error instanceof AccessError && this.refused)) throw error;
      return { planned, search: { attempt: this.refused } };
    }
  }

  /** Turns what was found into a check, and saves or clears its failure. It is called in the order of the checks. */
  async record({ planned, search }: Examined): Promise<Check> {
    const { id, title, group, release } = planned;
    const heading = { id, title, group, ig: release.id };
    if (!search) return { ...heading, status: 'skip', message: 'The kit could make no valid case of this.' };
    const check = withHttpAnswer(this.writer.write(heading, search), search.attempt, this.redact);
    planned.onStatus?.(check.status);
    this.watchForDeath(search.attempt);
    const { trial } = search.attempt;
    const isRejection = check.status === 'pass' && trial.suite === 'validator' && !trial.valid;
    if (check.status !== 'skip') this.judged.add(isRejection ? 'rejection' : 'other');
    if (check.status === 'pass') for (const note of this.earlier.clear(id, this.settings)) this.notes.add(note);
    return isFailure(search.attempt) ? { ...check, ...(await this.save(check, search)) } : check;
  }

  /** Gives up the requests that are under way, and stops whatever the kit started. */
  async close(): Promise<void> {
    this.closing.abort();
    await this.turns.alone(() => this.system.close());
  }

  /** An error may be another trial's doing, such as a crash or a queue, so it counts only if it comes alone too. */
  private async attempt(trial: Trial, release: Release, salt: string | undefined): Promise<Attempt> {
    const send = (suffix: string) => async (): Promise<Attempt> => {
      this.signal.throwIfAborted();
      const keepsIds = salt === undefined || (suffix === '' && 'isFresh' in trial && trial.isFresh);
      return this.examiner.attempt(keepsIds ? trial : withFreshIds(trial, salt + suffix), release);
    };
    const { value, hadCompany } = await this.turns.together(send(''));
    if (!value.error || value.error instanceof AccessError || !hadCompany) return value;
    const again = await this.turns.alone(send('/alone'));
    if (!again.error) this.notes.add(answeredAlone);
    return again;
  }

  private readonly redact = (text: string): string => this.system.redact?.(text) ?? text;

  private watchForDeath(attempt: Attempt): void {
    if (attempt.error instanceof AccessError) {
      this.deathReason = this.redact(`The run was stopped. ${attempt.message}`);
      return;
    }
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
    if (attempt.error instanceof AccessError) return {};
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
