import { has, strings } from '../fhir/select.js';
import { terminologyOf } from '../fhir/terminology/terminology.js';
import type { FhirObject } from '../fhir/value.js';
import type { Attachment, EpisodeOfCare, MessageFile, Party, Patient } from '../generators/domain.js';
import type { Order } from '../generators/order.js';
import type { Release } from '../profiles/catalogue/release.js';
import type { Message } from '../profiles/messaging/reading/message.js';
import { danishTime, joined, type Phrase, words } from '../reports/words.js';
import type { Protocol, Side } from './certification/protocol.js';
import { type Comparison, type Differences, fullName } from './messaging/compare.js';
import type { Flow } from './messaging/flows.js';
import type { SuiteRule } from './messaging/rules.js';
import type { Scenario, Stage } from './messaging/scenario.js';
import type { Clue, Fitted } from './testscript/clues.js';

/** What a standard gives the suites and the dry-run. */
export interface StandardSuite<Kind extends Order = Order> {
  standard: Kind['standard'];
  /** The fixed cases that a producer sends and a receiver takes, plainest first. */
  scenarios(): Scenario[];
  /** For a producer only: threads in which it answers the kit many times. */
  conversations?: Scenario[];
  /** The scenarios whose `previous` a producer gets in every dialect, the richest first. */
  inDialects?: string[];
  /** Sequences for a receiver, beside those of reliable messaging. */
  flows?: Flow[];
  rules?: SuiteRule[];
  /** Whether a message says what was ordered. Its event, parties and ids have been checked. */
  check(comparison: Comparison<Kind>): Differences;
  /** By name, what an order may use that a producer may lack. `follows` says that it follows the system's own message. */
  optionalFeatures?(order: Kind, follows: boolean): Record<string, unknown>;
  /** The same content as the first message of a thread, to shrink a failure to. */
  asFirst?(order: Kind): Kind;
  /** What a folder of messages should show. */
  topics(release: Release): Topic[];
  /** Must-support elements, with all below them, that only an optional feature shows. */
  optionalElements: string[];
  /** What a user of the dry-run is to do, where the action does not say it. */
  heading?(order: Kind): Phrase;
  /** What that user enters. */
  entries(order: Kind, release: Release): EntryRow[];
  /** MedCom's test protocols. */
  protocols?: Record<Side, Protocol>;
  /** The order with the episodes of care that the user's system has. */
  withEpisodes?(order: Kind, own: (ordered: EpisodeOfCare[]) => EpisodeOfCare[]): Kind;
  /** Messages and orders that fit one of MedCom's TestScripts. */
  fitFixtures?(clues: Clue[], stage: Stage): Fitted[];
}

export type EntryRow = [label: Phrase, value: Phrase | false | undefined, file?: Attachment];

export function partyText({ name, sor, gln }: Party): string {
  return [name, `SOR ${sor}`, `GLN ${gln}`].filter(Boolean).join(', ');
}

/** The patient of a first message is the user's own, but may have to be of a kind. */
export function patientRows({ patient, previous }: { patient: Patient; previous?: MessageFile }): EntryRow[] {
  return [
    [
      'Patient',
      !previous && patient.ecpr && words('En med erstatnings-CPR-nummer', 'One with a replacement CPR number'),
    ],
    ['Patient', patient.deceased && words('En, som er død', 'One who is deceased')],
  ];
}

export function attachmentRow(attachment: Attachment): EntryRow {
  const { title, url, contentType, created, author } = attachment;
  const parts = [
    `"${title}"`,
    url ?? contentType,
    created && joined([words('oprettet', 'made'), danishTime(created)]),
    author &&
      joined([words('af', 'by'), `${fullName(author)}, ${author.role.code},`, words('tlf.', 'phone'), author.phone]),
  ];
  return [url ? 'Link' : words('Fil', 'File'), joined(parts, ', '), url ? undefined : attachment];
}

/** One way in which the messages of a standard vary. */
export interface Topic<Read = Message> {
  title: string;
  required: string[];
  /** What MedCom leaves to the vendor, or what a system cannot be made to send at will. */
  optional?: string[];
  shownBy(read: Read): string[];
}

export const messageKinds = 'Message kinds';

/** Names an EDIFACT or OIOXML letter, which not every standard answers. */
export const legacyLetterElement = 'Provenance.entity.what.identifier';

export function codesIn({ definitions }: Release, valueSet: string): string[] {
  return (terminologyOf(definitions).expand(valueSet) ?? []).map(({ code }) => code);
}

export function activityShown({ newest }: Message): string[] {
  return strings(newest?.activity);
}

/** A reply repeats an earlier attachment without its content, which shows nothing. */
export function attachmentKinds(attachment: FhirObject): string[] {
  if (has(attachment, 'data')) return strings(attachment, 'contentType');
  return has(attachment, 'url') ? ['link'] : [];
}
