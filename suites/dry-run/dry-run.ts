import type { Format } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { nth } from '../../io/lists.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { inReleases } from '../../profiles/catalogue/versions.js';
import { type FetchStep, type ProtocolCase, Refusal, type StepOutcome } from './case.js';
import { Progress } from './progress.js';

/** A step that has just been judged. */
export interface StepEvent {
  progress: Progress;
  /** Counted from 0. */
  step: number;
  outcome: StepOutcome;
}

interface DryRunOptions {
  seed: number;
  /** Keeps only the cases whose id holds one of these. */
  only?: string[];
  onStep?(event: StepEvent): void;
}

function chosen(cases: ProtocolCase[], only: string[] = []): ProtocolCase[] {
  const [first] = only;
  if (first === undefined) return cases;
  const kept = cases.filter(({ id }) => only.some((text) => id.includes(text)));
  if (kept.length > 0) return kept;
  const names = cases.map(({ id }) => id.slice(id.indexOf('/') + 1));
  throw new UserError(`No case has ${quote(first)} in its id.${didYouMean(first, names)}`);
}

/** A protocol as one system works through it. What the system posts goes to the current case. */
export class DryRun {
  readonly cases: Progress[];
  readonly options: DryRunOptions;
  current: Progress;
  latest: StepEvent | undefined;
  #rounds: number = 0;

  constructor(cases: ProtocolCase[], options: DryRunOptions) {
    this.options = options;
    const releases = cases.map(({ release }) => release);
    const only = options.only?.map((text) => inReleases(text, releases));
    this.cases = chosen(cases, only).map((one) => this.#start(one));
    this.current = this.cases.find(({ next }) => next) ?? nth(this.cases, 0);
  }

  #start(started: ProtocolCase): Progress {
    return new Progress(started, `${this.options.seed}/${started.id}/${this.#rounds++}`);
  }

  select(asked: string): void {
    const id = inReleases(
      asked,
      this.cases.map((progress) => progress.case.release),
    );
    const found = this.cases.find((progress) => progress.case.id === id);
    const ids = this.cases.map((progress) => progress.case.id);
    if (!found) throw new Refusal(404, `There is no case ${quote(id)}.${didYouMean(id, ids)}`);
    this.current = found;
    this.latest = undefined;
  }

  /** The messages get new ids, since the system would take the old ones for duplicates. */
  restart(id: string): void {
    this.select(id);
    const index = this.cases.indexOf(this.current);
    this.current = this.cases[index] = this.#start(this.current.case);
  }

  /** Takes the message that the current case has waiting, if it has one. */
  fetchWaiting(format: Format): Resource | undefined {
    const { next } = this.current;
    return next?.kind === 'fetch' ? this.#fetch(this.current, next, format) : undefined;
  }

  /** Fetching a message that some case has waiting makes that case the current one. */
  read(id: string, format: Format): Resource {
    for (const progress of this.cases) {
      const { next } = progress;
      if (next?.kind === 'fetch' && next.message.id === id) return this.#fetch(progress, next, format);
      const known = progress.passedBundle(id);
      if (known) return known;
      if (progress.round.steps.some((step) => step.kind === 'fetch' && step.message.id === id)) {
        throw new Refusal(409, `That message comes later in the case ${progress.case.id}. ${whatNext(progress)}`);
      }
    }
    throw new Refusal(404, `There is no Bundle ${quote(id)}. ${whatNext(this.current)}`);
  }

  post(content: Uint8Array): StepEvent {
    const { current: progress } = this;
    const { next, position: step } = progress;
    if (next?.kind !== 'send') {
      throw new Refusal(409, `The current case, ${progress.case.id}, takes no message now. ${whatNext(progress)}`);
    }
    return this.#judged({ progress, step, outcome: progress.send(next, content) });
  }

  #fetch(progress: Progress, next: FetchStep, format: Format): Resource {
    const step = progress.position;
    progress.fetch(next, format);
    this.#judged({ progress, step, outcome: progress.outcomes[step] as StepOutcome });
    return next.message;
  }

  #judged(event: StepEvent): StepEvent {
    const { progress } = event;
    const index = this.cases.indexOf(progress);
    const inTurn = [...this.cases.slice(index), ...this.cases.slice(0, index)];
    this.current = inTurn.find(({ next }) => next) ?? progress;
    this.latest = event;
    this.options.onStep?.(event);
    return event;
  }
}

function whatNext({ next }: Progress): string {
  if (!next) return 'Choose another case, or start this one again.';
  return next.kind === 'send'
    ? 'The next step is to post a message.'
    : `The next step is to fetch Bundle/${next.message.id}.`;
}
