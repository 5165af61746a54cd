import type { Format } from '../../fhir/document.js';
import type { Place } from '../../fhir/finding.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Occurrence } from '../../fhir/profile/occurrences.js';
import type { FhirObject, FhirValue, Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';

/** A place where a profile's element applies, whether or not it has values there. */
export interface Site {
  element: ProfileElement;
  /** For a slice: the element that it is a slice of. */
  sliced?: ProfileElement;
  values: Occurrence[];
  holder: FhirObject;
  resource: Resource;
}

/** A private copy of a valid message or instance, for one breaker to change in place. */
export interface Draft {
  resource: Resource;
  /** Copies of the thread's earlier messages, oldest first. Empty unless the breaker `needs` a thread. */
  earlier: Resource[];
  release: Release;
  format: Format;
  /** The target of a Reference that stands in the resource `from`. */
  resolve(reference: FhirValue | undefined, from: Resource): Resource | undefined;
  /** Where a rule of the `profile` layer applies, as the draft was before any change. */
  sites(rule: string): Site[];
  /** What the profiles say of the children of an object, likewise. */
  elementsIn(this: void, holder: FhirObject): ProfileElement[];
  /** One of the options. The others are tried on fresh drafts if need be, and with none the attempt ends here. */
  choose<T>(options: readonly T[]): T;
  /** A new UUID, the same in every run. */
  uuid(): string;
}

/** What a breaker did to a draft. */
export interface Damage {
  /** One sentence on what is now wrong. It goes into the manifest, never into the fixture. */
  description: string;
  /** Where the change was made, in an object that is still in the draft. Left out, it is where the rule fires. */
  at?: Place;
  /** For a fault that only text can hold: changes the serialised draft, or its envelope if the breaker `needs` one. */
  rewrite?(text: string): string | Uint8Array;
}

/** One named way to break one rule. It uses no randomness: variety comes from the drafts. */
export interface Breaker {
  rule: string;
  /** Tells the breakers of one rule apart in case ids, such as `february-30`. */
  name?: string;
  /** Set when the fault exists in one format only. */
  format?: Format;
  needs?: 'envelope' | 'thread';
  /** A further way to break a rule that has a breaker already. It is tried briefly, and on whole messages only. */
  further?: true;
  /** Gives `undefined` for a draft that lacks what it needs; another draft is then tried. */
  apply(draft: Draft): Damage | undefined;
}
