import { acknowledgementGuide } from './acknowledgement/guide.js';
import { careCommunicationGuide } from './carecommunication/guide.js';
import { conditionListGuide } from './conditionlist/guide.js';
import { coreGuide } from './core/guide.js';
import { dkCoreGuide } from './dk-core/guide.js';
import { documentGuide } from './document/guide.js';
import { ekgGuide } from './ekg/guide.js';
import { homeCareObservationGuide } from './homecareobservation/guide.js';
import { hospitalNotificationGuide } from './hospitalnotification/guide.js';
import { messagingGuide } from './messaging/guide.js';
import { notesGuide } from './notes/guide.js';
import type { Guide, Standard } from './standard.js';

/** The first is the default of every command. */
export const standards: readonly Standard[] = [
  careCommunicationGuide,
  acknowledgementGuide,
  hospitalNotificationGuide,
  homeCareObservationGuide,
  ekgGuide,
  notesGuide,
  conditionListGuide,
];

/** A guide stands before those that it builds on. */
export const guides: readonly Guide[] = [...standards, messagingGuide, documentGuide, coreGuide, dkCoreGuide];

export function guideNamed(name: string): Guide | undefined {
  return guides.find((guide) => guide.name === name);
}

export function standardNamed(name: string): Standard | undefined {
  return standards.find((standard) => standard.name === name);
}

/** A package with all that it depends on. Where two name a version, the one closer to the package counts. */
export function pinsOf(guide: string, version: string): Record<string, string> {
  const pins = new Map([[guide, version]]);
  // A Map's iterator also visits what is added on the way.
  for (const [name, pinned] of pins) {
    for (const [dependency, itsVersion] of Object.entries(guideNamed(name)?.versions[pinned]?.[0] ?? {})) {
      if (!pins.has(dependency)) pins.set(dependency, itsVersion);
    }
  }
  return Object.fromEntries(pins);
}
