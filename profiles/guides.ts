import { acknowledgementGuide } from './acknowledgement/guide.js';
import { careCommunicationGuide } from './carecommunication/guide.js';
import type { GuideName } from './codes/urls.js';
import { coreGuide } from './core/guide.js';
import { dkCoreGuide } from './dk-core/guide.js';
import type { Guide } from './guide.js';
import { homeCareObservationGuide } from './homecareobservation/guide.js';
import { hospitalNotificationGuide } from './hospitalnotification/guide.js';
import { messagingGuide } from './messaging/guide.js';

export const guides: Readonly<Record<GuideName, Guide>> = {
  carecommunication: careCommunicationGuide,
  acknowledgement: acknowledgementGuide,
  hospitalnotification: hospitalNotificationGuide,
  homecareobservation: homeCareObservationGuide,
  messaging: messagingGuide,
  core: coreGuide,
  'dk-core': dkCoreGuide,
};

export function guideNamed(name: string): Guide | undefined {
  return Object.hasOwn(guides, name) ? guides[name as GuideName] : undefined;
}

/** A package with all that it depends on. Where two name a version, the one closer to the package counts. */
export function pinsOf(guide: string, version: string): Record<string, string> {
  const pins = new Map([[guide, version]]);
  // A Map's iterator also visits what is added on the way.
  for (const [name, pinned] of pins) {
    for (const [dependency, itsVersion] of Object.entries(guideNamed(name)?.versions[pinned] ?? {})) {
      if (!pins.has(dependency)) pins.set(dependency, itsVersion);
    }
  }
  return Object.fromEntries(pins);
}
