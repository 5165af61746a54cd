import { type Finding, findingOf, type Place, type Rule } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { listOf, quote } from '../../fhir/wording.js';
import { medcomBase } from '../codes/urls.js';
import { standards } from '../standards.js';
import { specimenOf } from './signs.js';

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
  unknownProfile: {
    id: 'release/unknown-profile',
    layer: 'profile',
    severity: 'error',
    summary: "A file that declares one of MedCom's profiles is checked against it, so the kit must have that profile.",
    fix: "Give the package of the profile's guide with --ig.",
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

const canonicalElements = new Set(['profile', 'system', 'url', 'definition']);

/** JSON may escape its slashes. */
const draftMention = new RegExp(draftBase.replaceAll('.', '\\.').replaceAll('/', '\\\\?/'));

function draftUses(node: FhirObject): (Place & { url: string })[] {
  return Object.entries(node).flatMap(([child, value]) => {
    const url = canonicalElements.has(child) ? strings(value).find((text) => text.startsWith(draftBase)) : undefined;
    return url === undefined ? objects(value).flatMap(draftUses) : [{ node, child, url }];
  });
}

/**
 * The findings of a resource, with the URLs of the 2022 drafts named as one cause. In a message whose very event is a
 * draft's, what the profiles find only follows from that, and is left out.
 */
export function withDraftCause(findings: Finding[], resource: Resource, text: string): Finding[] {
  const [first, ...others] = draftMention.test(text) ? draftUses(resource) : [];
  if (!first) return findings;
  const more = others.length > 0 ? ` Such URLs stand in ${others.length + 1} places.` : '';
  const explanation = `${quote(first.url)} is a URL of MedCom's 2022 drafts, which no release uses.${more}`;
  const cause = findingOf(detectionRules.draftUrls, new Paths(resource).of(first), explanation);
  const isDraft = firstString(specimenOf(resource).header?.eventCoding, 'system')?.startsWith(draftBase);
  return [
    cause,
    ...findings.filter(({ layer, message }) => !message.includes(draftBase) && !(isDraft && layer !== 'fhir')),
  ];
}
