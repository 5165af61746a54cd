import type { Pins } from '../generators/options.js';
import type { AnyOrder } from '../generators/order.js';
import { isDocumentOrder } from '../generators/standards.js';
import type { Release } from '../profiles/catalogue/release.js';
import { resendRules } from './acknowledgement/sender/rules.js';
import { acknowledgementSuite } from './acknowledgement/suite.js';
import { careCommunicationSuite } from './carecommunication/suite.js';
import { conditionListSuite } from './conditionlist/suite.js';
import { consumerRules, providerRules } from './document/rules.js';
import type { DocumentSuite } from './document/standard.js';
import { ekgSuite } from './ekg/suite.js';
import { homeCareObservationSuite } from './homecareobservation/suite.js';
import { hospitalNotificationSuite } from './hospitalnotification/suite.js';
import type { OrderStep } from './live/trial.js';
import { historyRules, orderRules, scriptRule, stepRule, type SuiteRule } from './messaging/rules.js';
import { type Scenario, withUsers } from './messaging/scenario.js';
import { understoodRules } from './messaging/understood.js';
import { notesSuite } from './notes/suite.js';
import type { StandardSuite } from './standard.js';

// MedCom's own protocol answers a HospitalNotification.
const answers = acknowledgementSuite({ usual: 'hospitalnotification', withReplies: 'carecommunication' });

const standardSuites: readonly StandardSuite[] = [
  careCommunicationSuite,
  answers,
  hospitalNotificationSuite,
  homeCareObservationSuite,
];

const documentSuites: readonly DocumentSuite[] = [ekgSuite, notesSuite, conditionListSuite];

/** A receiver of any standard is known by its answers. */
export { answerFlows, judgeReceiver } from './acknowledgement/judge.js';
export {
  answerFor,
  answerHeading,
  answerOrder,
  answerRelease,
  carriedOrder,
  inspectAnswer,
  inspectUnordered,
  wrongAnswerRule,
} from './acknowledgement/dry-run.js';
/** So is a sender, by what it does with those that it gets. */
export { judgeSender } from './acknowledgement/sender/judge.js';
export { senderSuite } from './acknowledgement/sender/suite.js';

export const suiteRules: readonly SuiteRule[] = [
  ...Object.values(orderRules),
  ...Object.values(historyRules),
  ...Object.values(understoodRules),
  ...Object.values(resendRules),
  ...Object.values({ ...providerRules, ...consumerRules }),
  ...[...standardSuites, ...documentSuites].flatMap(({ rules = [] }) => rules),
  stepRule,
  scriptRule,
];

export function suiteOfStandard(name: string | undefined): StandardSuite | undefined {
  return standardSuites.find(({ standard }) => standard === name);
}

export function documentSuiteOf(name: string | undefined): DocumentSuite | undefined {
  return documentSuites.find(({ standard }) => standard === name);
}

export function scenariosOf(release: Release, pins: Pins = {}): Scenario[] {
  const scenarios = suiteOfStandard(release.standard?.name)?.scenarios() ?? [];
  return scenarios.filter((scenario) => scenario.appliesTo?.(release, pins) ?? true).map(withUsers);
}

/** The features in an order that a producer may lack. It may decline an order that has one. */
export function optionalFeaturesOf({ order, follows = false }: OrderStep<AnyOrder>): string[] {
  if (isDocumentOrder(order)) return [];
  const features = suiteOfStandard(order.standard)?.optionalFeatures?.(order, follows) ?? {};
  return Object.keys(features).filter((name) => features[name]);
}
