import type { Format } from '../../fhir/document.js';
import type { Place } from '../../fhir/finding.js';
import type { FhirObject, FhirValue, Resource } from '../../fhir/value.js';
import type { Release } from '../release.js';
import type { NarrativeDuties } from './duties.js';
import type { Message } from './message.js';
import type { Sending } from './provenance.js';

/** One file, as the rules see it. */
export interface Subject {
  root: Resource;
  release: Release;
  text: string;
  format: Format;
  message?: Message;
  /** A message's entries, or else the resources that are held to one of MedCom's profiles. */
  resources: readonly Resource[];
  ofType(type: string): readonly Resource[];
  resolve(reference: FhirValue | undefined, from: FhirObject): Resource | undefined;
  /** The Provenances that the file's author answers for. In a message, the earlier ones are only passed on. */
  ownSendings: readonly Sending[];
  duties: NarrativeDuties;
  /** The paths of XML values that held a raw line break. */
  rawLineBreaks: readonly string[];
  pathOf(place: Place): string;
  /** Whether the `fhir` or `profile` layer already has an error there. */
  isFaulty(place: Place): boolean;
}
