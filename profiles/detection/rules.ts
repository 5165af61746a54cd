import type { Rule } from '../../fhir/finding.js';
import { listOf, quote } from '../../fhir/wording.js';
import { medcomBase } from '../codes/urls.js';
import { standards } from '../standards.js';

const versionsPage = 'https://medcomfhir.dk/ig/';

export const draftBase = 'http://medcomfhir.dk/fhir/core/1.0/';

/** Faults in what a message says about its own standard and release. */
export const detectionRules = {
  unknownStandard: {
    id: 'release/unknown-standard',
    layer: 'profile',
    severity: 'error',
    summary: "A message's event code names one of MedCom's standards.",
    fix: `Use ${listOf(
      standards.flatMap(({ message }) => (message ? quote(message.event) : [])),
      'or',
    )}. For another standard, give its package with --ig.`,
    source: versionsPage,
  },
  unknownVersion: {
    id: 'release/unknown-version',
    layer: 'profile',
    severity: 'error',
    summary: 'A resource follows a release that the kit has. One that does not is not checked against any profile.',
    fix: "Give that release's package file with --ig, or name a built-in release there to check against it all the same.",
    source: versionsPage,
  },
  draftUrls: {
    id: 'release/draft-urls',
    layer: 'profile',
    severity: 'error',
    summary: `No profile, extension or code system is named by a URL of the 2022 drafts, under ${draftBase}.`,
    fix: `Use the released URLs: ${medcomBase}<guide>/StructureDefinition/… and ${medcomBase}terminology/CodeSystem/….`,
    source: versionsPage,
  },
} as const satisfies Record<string, Rule>;
