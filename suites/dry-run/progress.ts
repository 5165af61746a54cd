import { type Format, writeResource } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import type { MessageFile } from '../../generators/domain.js';
import type { Order } from '../../generators/order.js';
import type { Check } from '../../reports/result.js';
import { orderOf } from '../messaging/scenario.js';
import { optionalFeaturesOf } from '../standards.js';
import type { CaseStatus, FetchStep, ProtocolCase, Round, SendStep, Step, StepOutcome } from './case.js';

/** How a case ends when an adapter declines it or breaks down. */
export type Ending = Pick<Check, 'message' | 'findings' | 'output'> & { status: 'skip' | 'fail' | 'error' };

/** How far one round of a case has come. */
export class Progress {
  readonly case: ProtocolCase;
  readonly round: Round;
  /** The last outcome of each step that has been tried. */
  readonly outcomes: StepOutcome[] = [];
  /** The number of steps that are behind. */
  position: number = 0;
  ending: Ending | undefined;
  #last: MessageFile | undefined;

  constructor(started: ProtocolCase, salt: string) {
    this.case = started;
    this.round = started.start(salt);
  }

  get next(): Step | undefined {
    return this.ending ? undefined : this.round.steps[this.position];
  }

  get status(): CaseStatus {
    if (this.ending) return this.ending.status;
    if (this.round.obstacle) return 'skip';
    if (this.outcomes.some(({ passed }) => !passed)) return 'fail';
    if (!this.next) return 'pass';
    return this.position > 0 ? 'started' : 'todo';
  }

  /** The features in the case that a system may lack. */
  get optionalFeatures(): string[] {
    const features = this.round.steps.flatMap((step, index) => {
      const followsOwn = this.round.steps[index - 1]?.kind === 'send';
      return step.kind === 'send' ? optionalFeaturesOf({ order: step.order, follows: followsOwn && step.follows }) : [];
    });
    return [...new Set(features)];
  }

  /** The order for the next step, with the message that it follows. */
  orderFor(step: SendStep): Order {
    return orderOf(step, this.#last);
  }

  /** The newest Bundle with that id that has been fetched or accepted. */
  passedBundle(id: string): Resource | undefined {
    return this.round.steps
      .slice(0, this.position)
      .map((step, index) => (step.kind === 'fetch' ? step.message : this.outcomes[index]?.posted?.bundle))
      .findLast((bundle) => bundle?.id === id);
  }

  fetch(step: FetchStep, format: Format): void {
    this.outcomes[this.position++] = step.judge?.() ?? { passed: true, findings: [], notChecked: [] };
    this.#last = { format, content: writeResource(step.message, format) };
  }

  /** A message that fails leaves the step open for a better one. */
  send(step: SendStep, content: Uint8Array): StepOutcome {
    const outcome = step.judge(content, this.orderFor(step));
    this.outcomes[this.position] = outcome;
    if (outcome.passed || outcome.beyondMending) {
      this.position++;
      this.#last = outcome.posted?.file;
    }
    return outcome;
  }
}
