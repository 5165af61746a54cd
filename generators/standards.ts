import type { Release } from '../profiles/catalogue/release.js';
import { standardNamed } from '../profiles/standards.js';
import { acknowledgementGenerator, type AnswerOptions } from './acknowledgement/generator.js';
import { careCommunicationGenerator, type LetterOptions } from './carecommunication/generator.js';
import { conditionListGenerator } from './conditionlist/generator.js';
import { ekgGenerator } from './ekg/generator.js';
import { homeCareObservationGenerator } from './homecareobservation/generator.js';
import { hospitalNotificationGenerator, type StayOptions } from './hospitalnotification/generator.js';
import { notesGenerator } from './notes/generator.js';
import type { AnyOrder, DocumentOrder } from './order.js';
import type { StandardGenerator } from './standard.js';

export const standardGenerators: readonly StandardGenerator<AnyOrder>[] = [
  careCommunicationGenerator,
  acknowledgementGenerator,
  hospitalNotificationGenerator,
  homeCareObservationGenerator,
  ekgGenerator,
  notesGenerator,
  conditionListGenerator,
];

/** The options of every standard. */
export interface MessageOptions extends LetterOptions, StayOptions, AnswerOptions {}

export function generatorOf({ standard }: Release): StandardGenerator<AnyOrder> | undefined {
  return standardGenerators.find((generator) => generator.standard === standard?.name);
}

export function isDocumentOrder(order: { standard: string }): order is DocumentOrder {
  return standardNamed(order.standard)?.document !== undefined;
}
