import { createHash } from 'node:crypto';
import { firstObject, firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import {
  readProvider,
  type StatedMeasurement,
  type StatedParty,
  type StatedPatient,
  type StatedProvider,
} from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { identifierIn, isEcpr, publicCodings } from '../../profiles/messaging/reading/values.js';
import { hasContent } from '../../profiles/messaging/written/size.js';
import type { Understood } from '../protocol.js';
import { activityOfAction } from './order-checks.js';

// A message's reading in the form of `understood`.

/** A value that the message gives in several equally right ways. */
export class AnyOf {
  readonly values: unknown[];

  constructor(values: unknown[]) {
    this.values = values;
  }

  toJSON(): unknown {
    return this.values[0];
  }
}

/** Marks an item of a list that a system may leave out. */
export const mayBeLeftOut = Symbol('may be left out');

function anyOf(values: unknown[] | undefined): AnyOf | undefined {
  return values?.length ? new AnyOf(values) : undefined;
}

function partyIn({ sor, gln, name, producerId, providerNumber, requesterInitials }: StatedParty): object {
  return { sor, gln, name, producerId, providerNumber, requesterInitials };
}

export function personIn(person: StatedProvider | undefined): object | undefined {
  if (!person) return undefined;
  const { node, family, given, phones } = person;
  const codings = publicCodings(node.code);
  // A role with a code may be shown by that code's label, in any language.
  const role = {
    code: anyOf(strings(codings, 'code')),
    text: codings.length > 0 ? anything : anyOf(strings(node.code, 'text')),
  };
  return { family, given, role, phone: anyOf(phones) };
}

/** What the message does not settle. */
export const anything: AnyOf = new AnyOf([]);

function unitIn(unit: StatedProvider | undefined): object | undefined {
  return unit && (unit.node.resourceType === 'CareTeam' ? { careTeam: unit.name } : { professional: personIn(unit) });
}

export function patientIn({ node, family, given, deceased, phones, addresses }: StatedPatient): object {
  const ecprs = objects(node.identifier)
    .filter(isEcpr)
    .map(({ system, value }) => ({ type: system === systems.xEcpr ? 'x-ecpr' : 'd-ecpr', system, value }));
  const address = anyOf(addresses.map(({ line, postalCode, city }) => ({ lines: strings(line), postalCode, city })));
  return {
    cpr: identifierIn(node, systems.cpr),
    ecpr: anyOf(ecprs),
    family,
    given,
    deceased,
    phone: anyOf(phones),
    address,
  };
}

/** A reply repeats an earlier attachment without its content, which the system may have kept or may not show again. */
function fileIn(attachment: FhirObject, author: StatedProvider | undefined): object {
  const { title, contentType, url, creation: created } = attachment;
  const data = firstString(attachment.data);
  const sha256 = data && createHash('sha256').update(Buffer.from(data, 'base64')).digest('hex');
  const described = { title, created, author: personIn(author) };
  if (hasContent(attachment)) return { ...described, contentType, url, sha256 };
  return { ...described, contentType: contentType ?? anything, url: anything, sha256: anything, [mayBeLeftOut]: true };
}

function measurementIn({ node, time, quantity, text, notes }: StatedMeasurement): object {
  const known = publicCodings(node.code);
  const codes = objects(node.code, 'coding').map((coding) => ({
    system: coding.system,
    code: coding.code,
    display: anything,
    [mayBeLeftOut]: known.length > 1 || !known.includes(coding),
  }));
  return { codes, time, quantity: quantity.value === undefined ? undefined : quantity, text, note: anyOf(notes) };
}

function actionIn({ own }: Message): string | undefined {
  const activity = own?.activity ?? '';
  const [action] = Object.entries(activityOfAction).find(([, code]) => code === activity) ?? [];
  return action ?? (activity.startsWith('revise-') ? 'modify' : activity.startsWith('cancel-') ? 'retract' : 'new');
}

/** All that a message says. Through `JSON.stringify`, it is what a receiver that loses nothing would reply. */
export function understandingOf(message: Message): Partial<Record<keyof Understood, unknown>> {
  const { content, segments, patient, resolve } = message;
  const { stay } = content;
  const texts = segments.filter(({ text }) => text !== undefined);
  const own = texts.filter(({ origin }) => origin === 'own');
  const latest = Math.max(...texts.map(({ time = '' }) => Date.parse(time) || 0));
  const newest = own.length > 0 ? own : texts.filter(({ time = '' }) => (Date.parse(time) || 0) === latest);
  const episodes = content.episodes?.map(({ system, value }) => ({
    type: system === systems.lpr3 ? 'lpr3' : 'local',
    id: value,
  }));
  const files = [
    ...segments.flatMap(({ attachment, author }) => (attachment ? fileIn(attachment, author) : [])),
    ...(content.media ?? []).map((media) =>
      fileIn(firstObject(media.content) ?? {}, readProvider(resolve(firstObject(media.operator), media), resolve)),
    ),
  ];
  return {
    standard: message.standard?.name,
    // A death, and the taking back of one, repeat the activity that was current.
    action:
      content.event === 'death' || (stay && message.own?.previous?.entity.role === 'removal')
        ? anything
        : actionIn(message),
    sender: partyIn(message.sender),
    receiver: partyIn(message.receiver),
    cc: message.copyReceivers.map(partyIn),
    patient: patient && patientIn(patient),
    category: anyOf(content.categories),
    topic: anyOf(content.topics),
    priority: content.priority,
    text: anyOf(newest.map(({ text }) => text)),
    author: personIn(content.author) ?? anyOf(newest.map(({ author }) => personIn(author))),
    segments: texts.map(({ text, time, author }) => ({ text, time, author: personIn(author) })),
    attachments: files,
    specificSender: unitIn(content.specificSender),
    specificRecipient: unitIn(content.specificRecipient),
    episodesOfCare: episodes ?? [],
    event: stay && message.own?.previous?.entity.role === 'removal' ? anything : content.event,
    stay: stay && {
      type: stay.class === 'IMP' ? 'inpatient' : 'emergency',
      episodesOfCare: episodes,
      start: stay.start,
      end: stay.end,
      leave: stay.leave && { start: stay.leave.start, end: stay.leave.end },
    },
    requestReport: content.requestReport,
    measurements: (content.measurements ?? []).map(measurementIn),
    comment: content.comment,
    consentRefused: content.consentRefused,
  };
}
