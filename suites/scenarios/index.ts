import type { Pins } from '../../generators/options.js';
import type { Release } from '../../profiles/release.js';
import { acknowledgementScenarios } from './acknowledgement.js';
import { careCommunicationScenarios } from './care-communication.js';
import { homeCareObservationScenarios } from './home-care-observation.js';
import { hospitalNotificationScenarios } from './hospital-notification.js';
import type { Scenario } from './scenario.js';

const SCENARIOS = {
  acknowledgement: acknowledgementScenarios,
  carecommunication: careCommunicationScenarios,
  homecareobservation: homeCareObservationScenarios,
  hospitalnotification: hospitalNotificationScenarios,
};

/** The fixed scenarios of a release, plainest first. */
export function scenariosOf(release: Release, pins: Pins = {}): Scenario[] {
  const standard = release.message?.standard;
  return standard ? SCENARIOS[standard]().filter((scenario) => scenario.appliesTo?.(release, pins) ?? true) : [];
}
