import type { EpisodeOfCare } from '../generators/domain.js';
import type { Order } from '../generators/order.js';
import type { Release } from '../profiles/catalogue/release.js';
import type { Comparison, Differences } from './messaging/compare.js';
import type { EntryRow } from './messaging/entries.js';
import type { Flow } from './messaging/flows.js';
import type { SuiteRule } from './messaging/rules.js';
import type { Scenario, Stage } from './messaging/scenario.js';
import type { Topic } from './messaging/topics.js';
import type { Clue, Fitted } from './testscript/clues.js';

/** What a standard gives the suites and the dry-run. */
export interface StandardSuite<Kind extends Order = Order> {
  standard: Kind['standard'];
  /** The fixed cases that a producer sends and a receiver takes, plainest first. */
  scenarios(): Scenario[];
  /** Sequences for a receiver, beside those of reliable messaging. */
  flows?: Flow[];
  rules?: SuiteRule[];
  /** Whether a message says what was ordered. Its event, parties and ids have been checked. */
  check(comparison: Comparison<Kind>): Differences;
  /** By name, what an order may use that a producer may lack. `follows` says that it follows the system's own message. */
  optionalFeatures?(order: Kind, follows: boolean): Record<string, unknown>;
  /** The same content as the first message of a thread, to shrink a failure to. */
  asFirst?(order: Kind): Kind;
  /** What a folder of messages should show. */
  topics(release: Release): Topic[];
  /** Must-support elements, with all below them, that only an optional feature shows. */
  optionalElements: string[];
  /** What a user of the dry-run is to do, where the action does not say it. */
  heading?(order: Kind): string;
  /** What that user enters. */
  entries(order: Kind): EntryRow[];
  /** The order with the episodes of care that the user's system has. */
  withEpisodes?(order: Kind, own: (ordered: EpisodeOfCare[]) => EpisodeOfCare[]): Kind;
  /** Messages and orders that fit one of MedCom's TestScripts. */
  fitFixtures?(clues: Clue[], stage: Stage): Fitted[];
}
