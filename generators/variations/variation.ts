import type { Format } from '../../fhir/document.js';
import { type FhirObject, isObject, type Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { type Spot, spotsOf } from '../breakers/spots.js';
import type { BareOrder } from '../messaging/plan.js';

export type VariationKind = 'spelling' | 'form' | 'order' | 'company' | 'absence' | 'extent';

/** What the readings of a message and of a document have in common. */
export type BundleReading = Pick<Message, 'bundle' | 'resources' | 'ofType' | 'resolve' | 'patient' | 'focus'>;

/** A private copy of a message or document, for one variation to change in place. */
export interface Copy<Read extends BundleReading = BundleReading> {
  message: Read;
  release: Release;
  /** Counts up from 0 while the result is not valid, for a variation that has several `ways`. */
  way: number;
  /** A new UUID, the same in every run. */
  uuid(): string;
}

/** One named, legal way in which a message can differ. It is the mirror of a breaker. */
export interface Variation<Read extends BundleReading = BundleReading> {
  /** Its id is `variation/` and this. */
  name: string;
  kind: VariationKind;
  /** One sentence on what differs. */
  summary: string;
  /** What a vendor whose system fails should do. */
  hint: string;
  source: string;
  /** Set when it exists in one format only. */
  format?: Format;
  /** It is about the header, which a document lacks. */
  needsHeader?: true;
  /** Why a receiver may refuse it. Either answer then passes. */
  mayBeRefused?: string;
  /** The written rules that it breaks, as MedCom's own test files do. */
  breaks?: string[];
  /** Where it has a size: the one that every run sends, and its unit in the singular. */
  size?: { edge: number; unit: string };
  ways?: number;
  /** Changes what was entered, so that producers get it too. Gives `undefined` for orders that it does not fit. */
  enter?(thread: BareOrder[], size: number, release: Release): BareOrder[] | undefined;
  /** What it enters is more than an order of the adapter protocol may hold, so producers do not get it. */
  isBeyondOrders?: boolean;
  /** The time of sending. */
  sentAt?: string;
  /** Changes the message. One that it leaves as it was is one that it does not fit. */
  change?(copy: Copy<Read>): void;
  /** Changes a narrative, once all the others have had their turn. */
  retell?(narrative: FhirObject, resource: Resource): void;
  /** Changes the text of the file. */
  spell?(text: string): string;
}

export function variationId({ name }: Pick<Variation, 'name'>): string {
  return `variation/${name}`;
}

export function r4Page(page: string): string {
  return `https://hl7.org/fhir/R4/${page}`;
}

/** Makes variations that share a kind, a source and a hint, unless one has its own. */
export function family<Read extends BundleReading = BundleReading>(
  shared: Pick<Variation, 'kind' | 'source' | 'hint'> & Partial<Variation>,
): (name: string, summary: string, own: Partial<Variation<Read>>) => Variation<Read> {
  return (name, summary, own) => ({ ...shared, name, summary, ...own });
}

/** The objects of one datatype in a message, each with where it stands. */
export function objectsOfType({ bundle }: BundleReading, type: string): (Spot & { value: FhirObject })[] {
  return spotsOf({ resource: bundle }).flatMap((spot) =>
    spot.type === type && isObject(spot.value) ? { ...spot, value: spot.value } : [],
  );
}
