import type { Release } from '../profiles/catalogue/release.js';
import { acknowledgementGenerator, type AnswerOptions } from './acknowledgement/generator.js';
import { careCommunicationGenerator, type LetterOptions } from './carecommunication/generator.js';
import { homeCareObservationGenerator } from './homecareobservation/generator.js';
import { hospitalNotificationGenerator, type StayOptions } from './hospitalnotification/generator.js';
import type { StandardGenerator } from './standard.js';

export const standardGenerators: readonly StandardGenerator[] = [
  careCommunicationGenerator,
  acknowledgementGenerator,
  hospitalNotificationGenerator,
  homeCareObservationGenerator,
];

/** The options of every standard. */
export interface MessageOptions extends LetterOptions, StayOptions, AnswerOptions {}

export function generatorOf({ standard }: Release): StandardGenerator | undefined {
  return standardGenerators.find((generator) => generator.standard === standard?.name);
}
