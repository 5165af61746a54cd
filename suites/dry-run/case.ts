import type { Resource } from '../../fhir/value.js';
import type { MessageFile } from '../../generators/domain.js';
import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { NotChecked, ReportedFinding } from '../../reports/result.js';
import type { OrderStep } from '../live/trial.js';

export type CaseStatus = 'todo' | 'started' | 'pass' | 'fail' | 'skip' | 'error';

export interface StepOutcome {
  passed: boolean;
  findings: ReportedFinding[];
  notChecked: NotChecked[];
  /** What was posted, if it is a Bundle. */
  posted?: { bundle: Resource; file: MessageFile };
  /** The fault seems to be the protocol's own, so the case goes on instead of waiting for a better message. */
  beyondMending?: boolean;
}

export interface FetchStep {
  kind: 'fetch';
  message: Resource;
  /** Without it, fetching is all that is asked. */
  judge?(): StepOutcome;
}

export interface SendStep extends OrderStep {
  kind: 'send';
  /** What a script asserts of the message. The order is then only one way to meet that. */
  demands?: string[];
  judge(content: Uint8Array, order: Order): StepOutcome;
}

export type Step = FetchStep | SendStep;

/** One go at a case, with message ids of its own. */
export interface Round {
  steps: Step[];
  /** Why the kit cannot run the case. It then has no steps. */
  obstacle?: string;
  /** What no step checks. */
  notChecked?: NotChecked[];
  /** A FHIR TestReport of the round so far, for a server at `base`. */
  testReport?(status: CaseStatus, base: string): Resource;
}

/** One line of the protocol. */
export interface ProtocolCase {
  id: string;
  title: string;
  group: string;
  release: Release;
  /** The same salt gives the same messages. */
  start(salt: string): Round;
}
