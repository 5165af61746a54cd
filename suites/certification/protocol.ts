import type { Format } from '../../fhir/document.js';
import { listOf } from '../../fhir/wording.js';
import type { MessageFile, Patient } from '../../generators/domain.js';
import { resend } from '../../generators/messaging/frame.js';
import type { ResponseCode } from '../../generators/messaging/order.js';
import { patientOf } from '../../generators/messaging/previous.js';
import type { DocumentOrder, Order } from '../../generators/order.js';
import type { VersionRange } from '../../profiles/catalogue/versions.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import type { StatedProvider } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { type Words, words } from '../../reports/words.js';
import type { PastMessage } from '../dry-run/case.js';
import type { Rehearsal } from './rehearsal.js';

// One of MedCom's test protocols, as a standard describes it. The numbers are MedCom's, and the words are ours.

export const sides = ['send', 'receive'] as const;
export type Side = (typeof sides)[number];

/** A message that the system has just sent, and all that came before it in its section. */
export interface Seen extends PastMessage {
  rehearsal: Rehearsal;
}

export interface StepChecks {
  /** The step whose messages it is about. By default its own, or else the section's last from the system. */
  on?: string;
  /** The findings that fail it: a rule's id, an `@` and a part of the path, or both. An id that ends in `-` stands for all that start so. A written rule is then an error. */
  rules?: string[];
  /** Says what is wrong, if anything is. */
  check?(seen: Seen): string | false | undefined;
  /** The same of a document, beside the one before it. */
  checkDocument?(document: ClinicalDocument, earlier: ClinicalDocument | undefined): string | false;
  /** Whether the message shows anything of the step. If not, the step is left to a person. */
  when?(seen: Seen): unknown;
  /** Says why a message that nobody asked for fails the step. `earlier` are the unasked ones before it. */
  unless?(message: Message, past: PastMessage[], earlier: Message[]): string | false | undefined;
  /** A system may lack what it is about. */
  isOptional?: boolean;
  /** The envelope belongs in its evidence. */
  isOfEnvelope?: boolean;
}

export interface NumberedStep extends StepChecks {
  number: string;
  text: Words;
  by: 'kit' | 'person' | 'both';
}

function stepBy(by: NumberedStep['by']): (number: string, text: Words, checks?: StepChecks) => NumberedStep {
  return (number, text, checks) => ({ number, text, by, ...checks });
}

export const kit = stepBy('kit');
export const person = stepBy('person');
/** The kit checks the message, and a person the screen. */
export const both = stepBy('both');

export const optional: StepChecks = { isOptional: true };

/** The kit hands the system a message. */
export interface Give {
  step: string;
  give(rehearsal: Rehearsal): MessageFile;
  /** A part of the name of MedCom's file for it. */
  example?: string;
  /** What the protocol has a tester change in that file. */
  adapt?(content: string, rehearsal: Rehearsal): string;
  format?: Format;
  /** For a document, which gets no answer that could say so. */
  isToBeRefused?: boolean;
}

/** The system carries out an order. */
export interface Ordered<Kind extends Order = Order> {
  step: string;
  order(rehearsal: Rehearsal): Kind;
  /** The order with what the user was free to choose, as the message has it. */
  adopt?(order: Kind, sent: Message): Kind;
  /** The English labels of the entries that are free. */
  free?: string[];
  /** The rules that do not hold for this message. */
  excuses?(sent: Message): string[];
}

/** The system makes a document. */
export interface Provides {
  step: string;
  provide(rehearsal: Rehearsal): DocumentOrder;
  /** It is by another organisation than the pinned one, and than the next document. */
  isOfOtherSender?: boolean;
  /** The rules that do not hold for this document. */
  excuses?(sent: ClinicalDocument): string[];
}

/** The system acknowledges the message that it was just handed. */
export interface Answering {
  step: string;
  answer: ResponseCode;
}

/** The system sends any message, or that one again. The section decides what answer it gets. */
export interface Sends {
  step: string;
  sends: 'any' | 'again';
}

export type Act = Give | Ordered | Provides | Answering | Sends;

/** Steps that share their messages. It is a case of the dry-run. */
export interface ProtocolSection {
  /** Its number in the protocol, or that of its first step. */
  number: string;
  title: Words;
  isOptional?: boolean;
  /** An adapter that was written for the producer suite need not know how to do it. */
  isBeyondOrders?: boolean;
  acts?: Act[];
  steps: NumberedStep[];
}

export interface Protocol {
  /** The version of the standard that MedCom's document is for. */
  version: string;
  /** The releases that it is offered for. All by default. */
  releases?: VersionRange;
  /** The letter that ends the names of its files, where MedCom asks for one. */
  suffix?: 'S' | 'R';
  sections: ProtocolSection[];
}

interface Reception extends Omit<Give, 'step' | 'give'> {
  answer?: ResponseCode;
  /** Where the answer has a step of its own. */
  answerStep?: string;
}

/** The kit hands over a message, and the system acknowledges it. */
export function receives(
  step: string,
  give: Give['give'],
  { answer = 'ok', answerStep = step, ...rest }: Reception = {},
): Act[] {
  return [
    { step, give, ...rest },
    { step: answerStep, answer },
  ];
}

/** The very message that was handed over last. */
export const sameAgain: Give['give'] = ({ given }) => given.file;

/** That message in a new Bundle. */
export const sentAgain: Give['give'] = (rehearsal) =>
  rehearsal.fileOf(resend(rehearsal.given.message.bundle, rehearsal.stamp()));

/** What several protocols ask alike. */
export const usual = {
  scripts: words(
    'Kør MedComs testscripts i deres testværktøj, og gem resultatet. Alle skal bestå.',
    "Run MedCom's test scripts in their test tool, and save the result. All must pass.",
  ),
  scriptsTitle: words('MedComs testværktøj', "MedCom's test tool"),
  explanations: words('Redegørelser', 'Explanations'),
  loads: words(
    'Indlæs meddelelsen. Systemet kvitterer positivt.',
    'Load the message. The system acknowledges it with ok.',
  ),
  acknowledges: words(
    'Systemet sender en positiv kvittering (AA) til afsenderen.',
    'The system acknowledges it with ok (AA), to its sender.',
  ),
  refuses: words(
    'Systemet sender en negativ kvittering (AE), som beskriver fejlen.',
    'The system acknowledges it with fatal-error (AE), and says what is wrong.',
  ),
  hidesInvalid: words(
    'Vis, at brugeren ikke får den ugyldige meddelelse at se.',
    'Show that the user is not shown the invalid message.',
  ),
  howLoaded: words(
    'Beskriv, om systemet gemmer FHIR, som det er, eller oversætter til sit eget format.',
    'Describe whether the system keeps FHIR as it is, or maps it to a format of its own.',
  ),
  bothFormats: words(
    'Indlæs en meddelelse i XML og en i JSON. Begge kvitteres positivt.',
    'Load one message in XML and one in JSON. Both get ok.',
  ),
  formatsTitle: words('XML og JSON', 'XML and JSON'),
  envelopeTitle: words('VANS-kuverten', 'The VANSEnvelope'),
  envelope: words(
    'Send meddelelsen i en VANSEnvelope. Parter, id, tid, format, navn med postfix, version, størrelse og ServiceTag skal passe til indholdet.',
    'Send the message in a VANSEnvelope. Its parties, ids, time, format, name with postfix, version, size and service tag must fit the content.',
  ),
};

export const inEnvelope: StepChecks = {
  rules: ['written/envelope-', 'fhir/envelope-'],
  when: ({ envelope }) => envelope === 'vans',
  isOfEnvelope: true,
};

/** What of a signature is missing. */
export function unsigned(author: StatedProvider | undefined): string | undefined {
  const parts = { name: author?.name, role: author?.roles[0], 'phone number': author?.phones[0] };
  const missing = Object.entries(parts).flatMap(([name, value]) => (value?.trim() ? [] : name));
  return missing.length > 0 ? `The signature has no ${listOf(missing, 'or')}.` : undefined;
}

export function withReplacement({ family, given }: Patient): Patient {
  return { family, given, ecpr: { type: 'x-ecpr', value: '0101011XX0' } };
}

/** Any patient of the user's who has only a replacement number, whoever is pinned. */
export function anyWithReplacement<Kind extends Order & { patient: Patient }>(order: Kind, sent: Message): Kind {
  const stated = patientOf(sent);
  return { ...order, patient: stated?.ecpr ? stated : withReplacement(stated ?? order.patient) };
}

/** The answer that the message of a section's act must get. A document's is only a yes or a no. */
export function answerAt(acts: Act[], index: number): ResponseCode | undefined {
  const [act, next] = acts.slice(index);
  if (act && 'give' in act && act.isToBeRefused) return 'fatal-error';
  return next && 'answer' in next ? next.answer : undefined;
}
