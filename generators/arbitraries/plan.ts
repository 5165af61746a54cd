import fc, { type Arbitrary } from 'fast-check';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/release.js';
import { type BareOrder, composeMessage } from '../messages/build.js';
import type { InstanceOptions, ReferenceStyle } from '../options.js';
import { type Stamp, uuidsFrom } from '../stamp.js';
import { type TimeStyle, timeText } from '../time.js';
import { givenOr, oneOf, record, uuid, withoutUnset } from './basics.js';

/** One message of a thread, before it is built. */
export interface Step {
  release: Release;
  order: BareOrder;
  stamp: Stamp;
}

/** What holds for a whole thread. Times are in seconds since 1970. */
export interface Setting {
  start: number;
  timeStyle: TimeStyle;
  references: ReferenceStyle;
  nonce: string;
}

/** 2024-01-02 at 10:00 in Denmark. */
export const earliestStart = 1_704_186_000;

export function setting({ references, detail }: InstanceOptions): Arbitrary<Setting> {
  const minutes = fc.nat(700 * 24 * 60);
  return record({
    start: minutes.map((minute) => earliestStart + minute * 60),
    timeStyle: oneOf(detail ? ['danish'] : ['danish', 'danish', 'utc', 'precise']),
    references: givenOr(references, oneOf(detail ? ['relative'] : ['relative', 'absolute', 'uuid'])),
    nonce: uuid(),
  });
}

/** The seconds from one message to the next. */
export function gap(): Arbitrary<number> {
  return fc.integer({ min: 3600, max: 3 * 24 * 3600 });
}

/**
 * The ids derive from all that the thread has said so far. Two messages that differ, as a failure and its shrunk
 * forms do, then never share an id, which a receiver would take for a duplicate.
 */
export function stampAfter(
  earlier: Stamp | undefined,
  content: unknown,
  seconds: number,
  within: Omit<Setting, 'start'>,
): Stamp {
  const time = timeText(seconds, within.timeStyle);
  const { references, nonce } = within;
  return { seed: uuidsFrom(JSON.stringify([earlier?.seed ?? nonce, content, time, references]))(), time, references };
}

export function stepsOf(release: Release, within: Setting, orders: { order: BareOrder; seconds: number }[]): Step[] {
  let stamp: Stamp | undefined;
  return orders.map(({ order, seconds }) => {
    stamp = stampAfter(stamp, [release.id, order], seconds, within);
    return { release, order: withoutUnset(order), stamp };
  });
}

/** Each step's message, without narratives. */
export function composeSteps(steps: Step[]): Resource[] {
  let earlier: Resource | undefined;
  return steps.map(({ release, order, stamp }) => (earlier = composeMessage(release, order, stamp, earlier)));
}
