import { readDocument } from '../../fhir/document.js';
import { strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { AnyOrder } from '../../generators/order.js';
import { readClinicalDocument } from '../../profiles/document/reading.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import type { Check } from '../../reports/result.js';
import {
  type CaseStatus,
  envelopeOf,
  type FetchMove,
  type Handout,
  type Move,
  type MoveOutcome,
  type Past,
  type PastMessage,
  type ProtocolCase,
  type Round,
  type RoundStep,
  type SendMove,
} from './case.js';

/** How a case ends when an adapter declines it or breaks down, or says itself what it made of a document. */
export type Ending = Pick<Check, 'message' | 'findings' | 'output'> & { status: 'pass' | 'skip' | 'fail' | 'error' };

/** The last message of a move, accepted or not. */
export interface Exchanged extends Partial<PastMessage> {
  outcome: MoveOutcome;
  bundle?: Resource;
  /** The name under which the journal keeps its bytes. */
  stored: string;
}

/** A message that no move was waiting for. */
export interface Unasked {
  message: Message | undefined;
  stored: string;
  /** By number, why it fails a step. */
  faults: Map<string, string>;
}

export const tickResults = ['ok', 'failed', 'not-relevant'] as const;

/** What a person has said of a step. */
export interface Tick {
  result?: (typeof tickResults)[number];
  note: string;
  /** The journal's names for them. */
  screenshots: string[];
}

export interface StepResult extends RoundStep {
  /** Absent where the kit checks nothing. `unshown` leaves the step to a person. */
  kit?: 'todo' | 'pass' | 'fail' | 'unshown';
  faults: string[];
  needsPerson: boolean;
  tick: Tick;
  state: 'open' | 'ok' | 'failed' | 'not-relevant';
}

/** How far one round of a case has come. */
export class Progress {
  readonly case: ProtocolCase;
  readonly round: Round;
  /** How many times the case has been started again. */
  readonly restarts: number;
  /** By move, for those that have been tried. */
  readonly exchanged: Exchanged[] = [];
  readonly unasked: Unasked[] = [];
  readonly ticks = new Map<string, Tick>();
  /** The number of moves that are behind. */
  position: number = 0;
  /** Set when the first message or order is made, so that their times are recent. */
  began: number | undefined;
  ending: Ending | undefined;
  #handout: (Handout & { bundle: Resource }) | undefined;
  #order: AnyOrder | undefined;
  readonly #onFirstOrder: ((began: number) => void) | undefined;

  constructor(
    started: ProtocolCase,
    seed: number | string,
    restarts: number = 0,
    onFirstOrder?: (began: number) => void,
  ) {
    this.#onFirstOrder = onFirstOrder;
    this.case = started;
    this.restarts = restarts;
    this.round = started.start(`${seed}/${started.id}/${restarts}`);
  }

  get outcomes(): MoveOutcome[] {
    return this.exchanged.map(({ outcome }) => outcome);
  }

  /** A person has said that none of it is relevant to the system. */
  get isWaived(): boolean {
    const { steps = [], optional } = this.round;
    return (
      optional.length > 0 &&
      steps.length > 0 &&
      steps.every(({ number }) => this.ticks.get(number)?.result === 'not-relevant')
    );
  }

  get next(): Move | undefined {
    return this.ending || this.isWaived ? undefined : this.round.moves[this.position];
  }

  /** By the kit's checks, and failed if a person says so. What only a person can check never passes a case. */
  get status(): CaseStatus {
    if (this.ending) return this.ending.status;
    if (this.isWaived) return 'skip';
    if (this.outcomes.some(({ passed }) => !passed) || this.steps.some(({ state }) => state === 'failed'))
      return 'fail';
    if (this.round.moves.length === 0) return 'skip';
    if (!this.next) return this.round.steps?.every(({ by }) => by === 'person') ? 'skip' : 'pass';
    return this.position > 0 ? 'started' : 'todo';
  }

  get steps(): StepResult[] {
    return (this.round.steps ?? []).map((step) => this.#resultOf(step));
  }

  /** There is a message to exchange, or a step for a person. */
  get hasWork(): boolean {
    return this.next !== undefined || this.steps.some(({ state }) => state === 'open');
  }

  #resultOf(step: RoundStep): StepResult {
    const { number, moves, by } = step;
    const tick = this.ticks.get(number) ?? { note: '', screenshots: [] };
    const verdicts = moves.flatMap((move) => this.exchanged[move]?.outcome.steps?.get(number) ?? []);
    const isCutShort =
      this.ending?.status === 'fail' && (this.round.moves[this.position] ?? this.round.moves.at(-1))?.step === number;
    const faults = [
      ...verdicts.flatMap((verdict) => verdict.faults),
      ...this.unasked.flatMap((one) => one.faults.get(number) ?? []),
      ...(isCutShort ? strings(this.ending?.message) : []),
    ];
    // While a message is refused, nothing that it shows counts.
    const isDone = moves.every((move) => move < this.position);
    const byMessages = isDone ? (verdicts.some(({ isShown }) => isShown) ? 'pass' : 'unshown') : 'todo';
    const kit = faults.length > 0 ? 'fail' : moves.length > 0 ? byMessages : undefined;
    const needsPerson = by !== 'kit' || kit === 'unshown';
    const ticked = needsPerson ? (tick.result ?? 'open') : 'ok';
    const state = kit === 'fail' || ticked === 'failed' ? 'failed' : kit === 'todo' ? 'open' : ticked;
    return {
      ...step,
      kit,
      faults: [...new Set(faults)],
      needsPerson,
      tick,
      state: this.isWaived ? 'not-relevant' : state,
    };
  }

  get messages(): PastMessage[] {
    return this.exchanged
      .slice(0, this.position)
      .flatMap(({ message, file, byKit = false, time = 0, envelope, example }) =>
        message && file ? { message, file, byKit, time, envelope, example } : [],
      );
  }

  get past(): Past {
    const documents = this.exchanged.slice(0, this.position).flatMap(({ bundle, time = 0 }) => {
      const document = readClinicalDocument(bundle);
      return document ? { document, time } : [];
    });
    return { began: (this.began ??= Date.now()), messages: this.messages, documents };
  }

  /** The message that the next move hands over. It is made when it is first asked for. */
  get handout(): (Handout & { bundle: Resource }) | undefined {
    const { next } = this;
    if (next?.kind !== 'fetch' || this.#handout) return next && this.#handout;
    const handout = next.write(this.past);
    const bundle = readDocument(handout.file.content).resource;
    return (this.#handout = bundle && { ...handout, bundle });
  }

  /** The order for the next move, with the message that it follows. */
  get order(): AnyOrder | undefined {
    const { next } = this;
    if (next?.kind !== 'send') return undefined;
    if (!this.#order && this.exchanged.length === 0) this.#onFirstOrder?.(this.past.began);
    return (this.#order ??= next.order(this.past));
  }

  /** The id of the Bundle that waits. A section's is not made for being asked about, since nobody can know it yet. */
  get waitingId(): unknown {
    return (this.case.section ? this.#handout : this.handout)?.bundle.id;
  }

  #advance(): void {
    this.position++;
    this.#handout = this.#order = undefined;
  }

  fetch(move: FetchMove, { file, example }: Handout, stored: string, time: number): MoveOutcome {
    const bundle = readDocument(file.content).resource;
    const outcome = move.judge?.() ?? { passed: true, findings: [], notChecked: [] };
    this.exchanged[this.position] = {
      outcome,
      file,
      example,
      bundle,
      message: readMessage(bundle, { lenient: true }),
      byKit: true,
      stored,
      time,
    };
    this.#advance();
    return outcome;
  }

  /** A message that fails leaves the move open for a better one. */
  send(move: SendMove, content: Uint8Array, stored: string, time: number): MoveOutcome {
    const outcome = move.judge(content, this.#order ?? move.order(this.past), this.past, time);
    const { bundle, file } = outcome.posted ?? {};
    const message = readMessage(bundle, { lenient: true });
    this.exchanged[this.position] = {
      outcome,
      file,
      bundle,
      message,
      byKit: false,
      envelope: envelopeOf(content),
      stored,
      time,
    };
    if (outcome.passed || outcome.beyondMending) this.#advance();
    return outcome;
  }

  /** By number, the steps that a message would fail by coming unasked. */
  objectionsTo(message: Message | undefined): Map<string, string> {
    const earlier = this.unasked.flatMap((one) => one.message ?? []);
    const objections = (this.round.steps ?? []).flatMap(({ number, unless }): [string, string][] => {
      const why = message && unless?.(message, this.messages, earlier);
      return why ? [[number, why]] : [];
    });
    return new Map(objections);
  }

  /** Whether one of its messages has that header id. */
  holds(headerId: string | undefined): boolean {
    return headerId !== undefined && this.messages.some(({ message }) => message.headerId === headerId);
  }
}
