import { firstString } from '../../fhir/select.js';
import type { Attachment, Measurement, Party, SpecificParty } from '../../generators/domain.js';
import { headerOf } from '../../generators/messages/read.js';
import type { CareCommunicationOrder, HospitalNotificationOrder, Order } from '../../generators/order.js';
import { eventCodes } from '../../profiles/codes/urls.js';
import { fullName } from '../reading/compare.js';
import type { Step } from './case.js';

/** One thing for a user to enter. */
export interface Entry {
  label: string;
  value: string;
  file?: Attachment;
}

type Row = [label: string, value: string | false | undefined, file?: Attachment];

const STANDARDS = {
  carecommunication: 'CareCommunication',
  acknowledgement: 'Acknowledgement',
  hospitalnotification: 'HospitalNotification',
  homecareobservation: 'HomeCareObservation',
};

const EVENTS = {
  admission: 'the admission',
  'leave-start': 'the start of the leave',
  'leave-end': 'the end of the leave',
  discharge: 'the discharge',
  death: 'the death',
};

function actionOf(order: Order): string {
  if (order.standard === 'acknowledgement') return `Acknowledge it with ${order.code}`;
  const subject =
    order.standard === 'hospitalnotification' ? EVENTS[order.event] : `a new ${STANDARDS[order.standard]}`;
  const earlier = order.standard === 'hospitalnotification' ? subject : 'it';
  const actions = {
    new: `Send ${subject}`,
    reply: 'Send a reply',
    forward: 'Send a forward',
    modify: `Correct ${earlier}`,
    retract: `Cancel ${earlier}`,
  };
  return actions[order.action];
}

/** What to do in a step, in a few words. */
export function headingOf(step: Step): string {
  if (step.kind === 'send') return actionOf(step.order);
  const event = firstString(headerOf(step.message), 'eventCoding', 'code');
  const [, name = 'message'] =
    Object.entries(STANDARDS).find(([standard]) => eventCodes[standard as Order['standard']] === event) ?? [];
  return `Fetch the ${name}`;
}

function partyText({ name, sor, gln }: Party): string {
  return [name, `SOR ${sor}`, `GLN ${gln}`].filter(Boolean).join(', ');
}

function specificText(party: SpecificParty | undefined): string | undefined {
  if (!party) return undefined;
  if ('careTeam' in party) return `The team "${party.careTeam}"`;
  return `${fullName(party.professional)}, ${party.professional.role.code ?? party.professional.role.text}`;
}

function attachmentRow(attachment: Attachment): Row {
  const { title, url, contentType, created, author } = attachment;
  const parts = [
    `"${title}"`,
    url ?? contentType,
    created && `made ${created}`,
    author && `by ${fullName(author)}, ${author.role.code}, phone ${author.phone}`,
  ];
  return [url ? 'Link' : 'File', parts.filter(Boolean).join(', '), url ? undefined : attachment];
}

function measurementRow({ codes, quantity, text, time, note }: Measurement): Row {
  const result = quantity ? `${quantity.value} ${quantity.unit}` : `"${text}"`;
  return [
    'Measurement',
    `${codes.map(({ code }) => code).join(', ')}: ${result}, at ${time}${note ? `, with the note "${note}"` : ''}`,
  ];
}

function letterRows(order: CareCommunicationOrder): Row[] {
  const { previousLegacy: legacy, earlierAttachments } = order;
  const earlier = {
    keep: "Repeat their data. MedCom's written rules say not to, but the script counts it.",
    omit: 'Leave them out.',
  };
  return [
    ['Patient', order.patient.ecpr && 'One with a replacement CPR number'],
    ['Patient', order.patient.deceased && 'One who is deceased'],
    ['Answers', legacy && `The ${legacy.format.toUpperCase()} letter ${legacy.letterId} from ${legacy.locationNumber}`],
    ['Category', order.category],
    ['Topic', order.topic],
    ['Priority', order.priority],
    ['Text', order.text],
    ...(order.attachments ?? []).map(attachmentRow),
    ['Earlier files', earlierAttachments && earlier[earlierAttachments]],
    ['Specific sender', specificText(order.specificSender)],
    ['Specific recipient', specificText(order.specificRecipient)],
    ['Episode of care', Boolean(order.episodesOfCare?.length) && 'Any of your own'],
    ...(order.cc ?? []).map((party): Row => ['Copy to', partyText(party)]),
  ];
}

function stayRows({ stay, requestReport }: HospitalNotificationOrder): Row[] {
  return [
    ['Kind of stay', stay.type],
    ['Start', stay.start],
    ['Start of leave', stay.leave?.start],
    ['End of leave', stay.leave?.end],
    ['End', stay.end],
    ['Report of admission', requestReport !== undefined && (requestReport ? 'Ask for one' : 'Do not ask for one')],
  ];
}

function rowsOf(order: Order): Row[] {
  switch (order.standard) {
    case 'carecommunication':
      return letterRows(order);
    case 'hospitalnotification':
      return stayRows(order);
    case 'homecareobservation':
      return [
        ...(order.action === 'retract' ? [] : order.measurements).map(measurementRow),
        ...(order.attachments ?? []).map(attachmentRow),
        ['Comment', order.comment],
        ['Consent', order.consentRefused && 'The patient refuses to have it shared'],
      ];
    case 'acknowledgement':
      return [['Code', order.code], ...(order.issues ?? []).map(({ text, code }): Row => ['Reason', text ?? code])];
  }
}

/** What a user enters to carry out an order. What is not listed is the user's own choice. */
export function entriesOf(order: Order): Entry[] {
  return rowsOf(order).flatMap(([label, value, file]) => (value ? { label, value, file } : []));
}
