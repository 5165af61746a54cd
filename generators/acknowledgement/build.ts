import { firstString, objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { answerUrls } from '../../profiles/acknowledgement/codes.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { publicCodings, referencedId } from '../../profiles/messaging/reading/values.js';
import { isGln, isSorId } from '../arbitraries/parties.js';
import { Composer, narrate, type Reference } from '../building/composer.js';
import type { ReleaseFacts } from '../building/release-facts.js';
import { addOrganization } from '../building/resources.js';
import { isLowerCaseUuid, type Stamp } from '../building/stamp.js';
import type { Party } from '../domain.js';
import { activities, closeMessage, provenanceContent } from '../messaging/frame.js';
import { earlierHeader, partyOf } from '../messaging/previous.js';
import type { AcknowledgementCode, AcknowledgementIssue } from './order.js';

export interface Answer {
  code: AcknowledgementCode;
  issues?: AcknowledgementIssue[];
  /** Who acknowledges; by default the message's receiver. */
  sender?: Party;
  receiver?: Party;
}

const isId = (text: string | undefined): text is string => /^[A-Za-z0-9.-]{1,64}$/.test(text ?? '');

/** The message may be broken, so nothing is quoted from it that would break the answer too. */
function safeText(text: string | undefined): string | undefined {
  return text
    ?.slice(0, 1000)
    .replace(/[\u0000-\u0008\u000b-\u001f\ufffe\uffff\p{Surrogate}]/gu, ' ')
    .trim();
}

function safeTime(text: string | undefined): string | undefined {
  const [, day] =
    /^([12]\d{3}-\d\d-\d\d)T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{1,9})?(Z|[+-]((0\d|1[0-3]):[0-5]\d|14:00))$/.exec(
      text ?? '',
    ) ?? [];
  return day && new Date(day).toJSON()?.startsWith(day) ? text : undefined;
}

/** Zeros stand in for an id that the message lacks, since an Acknowledgement must name both parties. */
function safeParty({ sor = '', gln = '', name }: Partial<Party>, unknownSor: string): Party {
  return { sor: isSorId(sor) ? sor : unknownSor, gln: isGln(gln) ? gln : '0000000000000', name: safeText(name) };
}

function safeEntity(composer: Composer, entity: FhirObject): FhirObject {
  const role = firstString(entity, 'role');
  const id = referencedId(entity.what);
  const value = safeText(firstString(entity, 'what', 'identifier', 'value'));
  if (role !== 'source' && role !== 'revision' && role !== 'removal') return {};
  if (isId(id)) return { role, what: earlierHeader(composer, id, safeText(firstString(entity, 'what', 'reference'))) };
  return value ? { role, what: { identifier: { value } } } : {};
}

function addQuotedProvenance(composer: Composer, message: Message, target: Reference, sender: Reference): void {
  const provenance = message.newest?.provenance;
  const stated = firstString(publicCodings(provenance?.activity), 'code') ?? '';
  const activity = composer.guide.codes(valueSets.activities).includes(stated) ? stated : activities.new;
  const recorded =
    safeTime(firstString(provenance, 'recorded')) ?? safeTime(firstString(message.bundle.timestamp)) ?? composer.time;
  const occurred = safeTime(firstString(provenance, 'occurredDateTime')) ?? recorded;
  const entities = objects(provenance, 'entity').map((entity) => safeEntity(composer, entity));
  const id = firstString(provenance, 'id');
  const content = provenanceContent({ target, occurred, recorded, activity, sender }, entities);
  composer.add('MedComMessagingProvenance', content, id !== undefined && isLowerCaseUuid(id) ? id : undefined);
}

/** MedCom's own error codes. Terminology 1.4.0 lists HL7's under a URL that is no code system. */
export function issueCodes(guide: ReleaseFacts): string[] {
  return guide
    .concepts(answerUrls.issueDetails)
    .flatMap(({ system, code }) => (system === answerUrls.errorSystem ? [code] : []));
}

function addOutcome(composer: Composer, { code: response, issues = [] }: Answer): Reference | undefined {
  if (response === 'ok') return undefined;
  const transient = response === 'transient-error';
  const usual = { text: transient ? 'Modtageren er midlertidigt ude af drift.' : 'Meddelelsen kan ikke behandles.' };
  const issue = (issues.length > 0 ? issues : [usual]).map(({ code, text }: AcknowledgementIssue) => {
    const listed = code !== undefined && issueCodes(composer.guide).includes(code);
    const words = safeText([listed ? undefined : code, text].filter(Boolean).join(': '));
    return {
      severity: 'error',
      code: transient ? 'transient' : 'invalid',
      details: {
        coding: listed ? [{ system: answerUrls.errorSystem, code }] : undefined,
        text: listed ? words : words || usual.text,
      },
    };
  });
  return composer.add('MedComAcknowledgementOperationOutcome', { issue });
}

export function composeAcknowledgement(composer: Composer, answer: Answer, message?: Message): Resource {
  const identifier = message?.headerId;
  if (!message || !isId(identifier))
    throw new UserError('An Acknowledgement needs a previous message with a MessageHeader.id.');
  const sender = answer.sender ?? safeParty(partyOf(message.receiver), '00000000001');
  const receiver = answer.receiver ?? safeParty(partyOf(message.sender), '00000000002');
  const answered = earlierHeader(composer, identifier, message.headerUrl);
  addQuotedProvenance(composer, message, answered, addOrganization(composer, receiver));
  return closeMessage(composer, {
    sender,
    receiver,
    header: { response: { identifier, code: answer.code, details: addOutcome(composer, answer) } },
    activity: 'acknowledgement',
    entities: [{ role: 'revision', what: answered }],
  });
}

/** Answers any message, even a broken one. One without a usable `MessageHeader.id` cannot be answered. */
export function acknowledge(bundle: Resource, answer: Answer, stamp: Stamp): Resource | undefined {
  const message = readMessage(bundle, { lenient: true });
  if (!isId(message?.headerId)) return undefined;
  return narrate(composeAcknowledgement(new Composer(newestRelease('acknowledgement'), stamp), answer, message));
}
