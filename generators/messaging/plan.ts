import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/catalogue/release.js';
import { givenOr, oneOf, record, uuid, withoutUnset } from '../arbitraries/basics.js';
import { type Stamp, type TimeStyle, timeText, uuidsFrom } from '../building/stamp.js';
import type { InstanceOptions, ReferenceStyle } from '../options.js';
import type { AnyOrder } from '../order.js';

/** An order whose previous message is handed over beside it. */
export type BareOrder<Kind = AnyOrder> = Kind extends AnyOrder ? Omit<Kind, 'previous'> : never;

/** One message of a thread, before it is built. */
export interface PlannedMessage<Kind = AnyOrder> {
  release: Release;
  order: BareOrder<Kind>;
  stamp: Stamp;
}

/** What holds for a whole thread. Times are in seconds since 1970. */
export interface Scene {
  start: number;
  timeStyle: TimeStyle;
  references: ReferenceStyle;
  nonce: string;
  demographics?: Stamp['demographics'];
}

/** 2024-01-02 at 10:00 in Denmark. */
export const earliestStart = 1_704_186_000;

export function scene({ references, detail, style }: InstanceOptions): Arbitrary<Scene> {
  const minutes = fc.nat(700 * 24 * 60);
  const drawn = record<Scene>({
    start: minutes.map((minute) => earliestStart + minute * 60),
    timeStyle: oneOf(detail ? ['danish'] : ['danish', 'danish', 'utc', 'precise']),
    references: givenOr(references, oneOf(detail ? ['relative'] : ['relative', 'absolute', 'uuid'])),
    nonce: uuid(),
  });
  return style === 'realistic' && detail !== 'minimal' ? drawn.map((own) => ({ ...own, demographics: true })) : drawn;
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
  within: Omit<Scene, 'start'>,
): Stamp {
  const time = timeText(seconds, within.timeStyle);
  const { references, nonce, demographics } = within;
  const seed = uuidsFrom(JSON.stringify([earlier?.seed ?? nonce, content, time, references]))();
  return { seed, time, references, ...(demographics && { demographics }) };
}

export function planOf(
  release: Release,
  within: Scene,
  orders: { order: BareOrder; seconds: number }[],
): PlannedMessage[] {
  let stamp: Stamp | undefined;
  return orders.map(({ order, seconds }) => {
    stamp = stampAfter(stamp, [release.id, order], seconds, within);
    return { release, order: withoutUnset(order), stamp };
  });
}
