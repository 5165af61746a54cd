import type { DocumentOrder } from '../../generators/order.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import type { Protocol, Side } from '../certification/protocol.js';
import type { Clock, Differences } from '../messaging/compare.js';
import type { SuiteRule } from '../messaging/rules.js';
import type { EntryRow, Topic } from '../standard.js';

/** A document beside what it was made from. */
export interface DocumentComparison<Kind extends DocumentOrder = DocumentOrder> {
  order: Kind;
  document: ClinicalDocument;
  /** Set where the kit knows when the document was written. */
  clock?: Clock;
  /** The order was entered by hand, in a system that may give what is registered the time of its own clock. */
  mayNotBackdate?: boolean;
}

/** Orders for one patient, of which each gives all that the system then has. */
export interface DocumentScenario<Kind extends DocumentOrder = DocumentOrder> {
  id: string;
  /** Such as "a note with all four styles". */
  what: string;
  orders(plain: Kind): Kind[];
}

/** What a document standard gives the suites and the dry-run. */
export interface DocumentSuite<Kind extends DocumentOrder = DocumentOrder> {
  standard: Kind['standard'];
  /** What a provider writes and a consumer takes, plainest first. */
  scenarios(): DocumentScenario<Kind>[];
  rules?: SuiteRule[];
  /** The written rules, beside those of every document, that a provider fails on even without `--strict`. */
  demanded: string[];
  /** Whether a document says what was ordered. Its patient, authors, ids and last update have been checked. */
  check(comparison: DocumentComparison<Kind>): Differences;
  /** The right answer to the order is no document. */
  givesNone?(order: Kind): boolean;
  /** What its own resources say, in the form of `understood`. */
  understanding(document: ClinicalDocument): Record<string, unknown>;
  /** What a folder of documents should show. */
  topics: Topic<ClinicalDocument>[];
  /** Must-support elements, with all below them, that a provider need not or must not use. */
  optionalElements: string[];
  /** What a user enters, beside the patient and the authors. */
  entries?(order: Kind): EntryRow[];
  /** MedCom's test protocols, where it has published them. */
  protocols?: Record<Side, Protocol>;
}

export const authorTopic: Topic<ClinicalDocument> = {
  title: 'Authors',
  required: [],
  optional: ['organisation alone', 'with a person'],
  shownBy: ({ author }) => [author ? 'with a person' : 'organisation alone'],
};
