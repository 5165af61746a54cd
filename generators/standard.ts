import type { Arbitrary } from 'fast-check';
import type { Resource } from '../fhir/value.js';
import type { Release } from '../profiles/catalogue/release.js';
import type { Message } from '../profiles/messaging/reading/message.js';
import type { Breaker } from './breakers/breaker.js';
import type { Composer } from './building/composer.js';
import type { BareOrder, PlannedMessage } from './messaging/plan.js';
import type { OptionChecks } from './option-checks.js';
import type { ThreadOptions } from './options.js';
import type { AnyOrder, Order } from './order.js';
import type { Variation } from './variations/variation.js';

/** The threads of every standard that an answer could follow. */
export type Answerable = (options: ThreadOptions) => Arbitrary<PlannedMessage<Order>[]>;

/** What a standard gives the generators. */
export interface StandardGenerator<Kind extends AnyOrder = Order, Options extends ThreadOptions = ThreadOptions> {
  standard: Kind['standard'];
  /** The message or document that an order asks for, without its narratives. */
  compose(composer: Composer, order: BareOrder<Kind>, previous?: Message): Resource;
  /** Random threads, as the orders for their messages. A document is a thread of one. */
  plan(release: Release, options: Options, answerable: Answerable): Arbitrary<PlannedMessage[]>;
  /** The choices that one full message cannot make all at once. */
  fullVariants(release: Release): Options[];
  /** The options that a user may give it, beside those of every standard. */
  options(release: Release): OptionChecks;
  /** Why some of its options cannot stand together. `spell` writes an option's name as the user does. */
  conflictIn?(options: Options, spell: (name: string) => string): string | undefined;
  /** What an order that follows a message need not repeat, beside the parties. */
  inherited?(previous: Message, entered: Record<string, unknown>): Partial<Kind>;
  /** Its patient cannot go by an eCPR. */
  needsCpr?: true;
  breakers: Breaker[];
  /** The edges of its order. The variations of its message are derived. */
  variations(release: Release): Variation[];
}
