import { readDocument } from '../../fhir/document.js';
import { entryResources, firstString, objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { freshStamp } from '../../generators/building/stamp.js';
import type { Order } from '../../generators/order.js';
import { isDocumentOrder } from '../../generators/standards.js';
import { escapeMarkup } from '../../reports/text.js';
import type { Adapter, AdapterReply, ProduceRequest } from '../../suites/protocol.js';
import { produce } from '../reference.js';
import { canned, edited, type FaultySystem, lettersIg } from './faulty-system.js';

type Producer = (request: ProduceRequest) => AdapterReply;
type Row = [name: string, bug: string, check: string, rule: string, producer: Producer];

const stays = 'hospitalnotification@3.0.2';
const reports = 'homecareobservation@1.2.1';

function asAdapter(producer: Producer): Adapter {
  return (request) => (request.op === 'produce' ? producer(request) : { unsupported: true });
}

/** The bug is in how the system stores one field of the order. */
function storing(field: string, change: (value: string) => unknown): Producer {
  const revive = (key: string, value: unknown): unknown => (key === field ? change(String(value)) : value);
  return (request) => produce({ ...request, order: JSON.parse(JSON.stringify(request.order), revive) as Order });
}

/** The bug is in how the system writes its file. */
function writing(change: (content: string) => string): Producer {
  return (request) => {
    const reply = produce(request);
    return 'content' in reply ? { content: change(reply.content) } : reply;
  };
}

/** The bug is in how the system builds a Communication from the one before it. */
function following(action: Order['action'], edit: (letter: Resource, earlier: Resource) => void): Producer {
  return (request) =>
    edited(produce(request), (message) => {
      const { order } = request;
      const follows = !isDocumentOrder(order) && order.action === action ? order.previous : undefined;
      const previous = follows && readDocument(follows.content).resource;
      const [letter, earlier] = [message, previous || {}].map((bundle) => entryResources(bundle, 'Communication')[0]);
      if (letter && earlier) edit(letter, earlier);
    });
}

function attachmentsOf(letter: Resource): FhirObject[] {
  return objects(letter, 'payload', 'contentAttachment');
}

function withoutEarlierProvenances(message: Resource): void {
  const own = `${firstString(message, 'entry', 'resource', 'id')}`;
  const isEarlier = (entry: FhirObject): boolean =>
    firstString(entry, 'resource', 'target', 'reference')?.endsWith(own) === false;
  message.entry = objects(message, 'entry').filter((entry) => !isEarlier(entry));
}

// prettier-ignore
const rows: Row[] = [
  ['loses-line-breaks', 'Writes raw line breaks in XML, which become spaces.',
    `${lettersIg}/new-line-breaks/xml`, 'order/text',
    writing((content) => content.replaceAll('&#xA;', '\n'))],
  ['garbles-danish', 'Reads its UTF-8 input as Latin-1.',
    `${lettersIg}/new-danish/json`, 'order/text',
    storing('text', (text) => Buffer.from(text).toString('latin1'))],
  ['latin-1-column', 'Stores the text in a Latin-1 column, which has æ, ø and å but little else.',
    `${lettersIg}/random/json`, 'order/text',
    storing('text', (text) => text.replace(/[^\0-\xff]/gu, '?'))],
  ['escapes-twice', 'Escapes the text for HTML before it is serialised.',
    `${lettersIg}/new-markup/json`, 'order/text',
    storing('text', escapeMarkup)],
  ['does-not-escape', 'Builds XML from strings, and leaves & as it is.',
    `${lettersIg}/new-markup/xml`, 'fhir/xml-syntax',
    writing((content) => content.replaceAll('&amp;', '&'))],
  ['drops-zone', 'Writes times without a zone.',
    `${lettersIg}/new/json`, 'fhir/instant',
    writing((content) => content.replace(/(T\d\d:\d\d:\d\d[.\d]*)(Z|[+-]\d\d:\d\d)/g, '$1'))],
  ['ids-from-content', 'Derives its ids from what was entered.',
    `${lettersIg}/new-twice/json`, 'thread/new-ids',
    (request) => produce(request, { ...freshStamp(), seed: JSON.stringify(request.order) })],
  ['encodes-twice', 'Encodes a file that is already base64.',
    `${lettersIg}/new-pdf/json`, 'order/attachments',
    storing('data', btoa)],
  ['adds-extension', "Adds .pdf to an attachment's title.",
    `${lettersIg}/new-pdf/json`, 'order/attachments',
    storing('title', (title) => `${title}.pdf`)],
  ['forgets-priority', 'Never writes the priority.',
    `${lettersIg}/new-priority/json`, 'order/subject',
    storing('priority', () => undefined)],
  ['new-thread-on-reply', 'Gives a reply a new thread identifier.',
    `${lettersIg}/reply/json`, 'thread/identifier',
    following('reply', (letter) => (letter.identifier = [{ value: `urn:uuid:${freshStamp().seed}` }]))],
  ['repeats-attachment-data', 'Sends earlier attachments back in full.',
    `${lettersIg}/reply-to-file/json`, 'thread/attachment-data',
    following('reply', (letter, earlier) => attachmentsOf(earlier).forEach((old, index) => Object.assign(attachmentsOf(letter)[index] ?? {}, old)))],
  ['drops-history', 'Leaves the earlier segments out of a reply.',
    `${lettersIg}/reply/json`, 'thread/segments',
    following('reply', (letter, earlier) => (letter.payload = objects(letter, 'payload').slice(objects(earlier, 'payload').length)))],
  ['drops-provenances', 'Keeps only its own Provenance.',
    `${lettersIg}/reply/json`, 'thread/provenance',
    (request) => edited(produce(request), withoutEarlierProvenances)],
  ['forgets-specific-sender', 'Does not address a reply to the team that wrote.',
    `${lettersIg}/reply-to-specific-sender/json`, 'thread/recipient',
    following('reply', (letter) => delete letter.recipient)],
  ['forgets-episode', 'Leaves the episode of care out of a reply.',
    `${lettersIg}/reply-to-episode/json`, 'thread/episode',
    following('reply', (letter) => delete letter.encounter)],
  ['forward-keeps-thread', 'Forwards in the same thread.',
    `${lettersIg}/forward/json`, 'thread/identifier',
    following('forward', (letter, earlier) => (letter.identifier = earlier.identifier))],
  ['forward-drops-data', 'Strips the attachments of a forward, as of a reply.',
    `${lettersIg}/forward-file/json`, 'thread/attachment-data',
    following('forward', (letter) => attachmentsOf(letter).forEach((attachment) => delete attachment.data))],
  ['always-summer-time', 'Writes +02:00 after every local time.',
    `${stays}/end-of-summer-time/json`, 'order/stay',
    writing((content) => content.replaceAll('+01:00', '+02:00'))],
  ['correction-as-new', 'Sends a corrected notification as a new one.',
    `${stays}/admission-corrected/json`, 'order/activity',
    storing('action', (action) => (action === 'modify' ? 'new' : action))],
  ['drops-trailing-zero', 'Holds measurements as floating point, so 37.0 becomes 37.',
    `${reports}/new-decimal/json`, 'order/measurements',
    writing((content) => content.replace(/("value": ?\d+|value="\d+)\.0\b/g, '$1'))],
  ['ignores-consent', 'Does not mark a report that the patient will not have shared.',
    `${reports}/new-consent-refused/json`, 'order/consent',
    storing('consentRefused', () => undefined)],
  ['supports-nothing', 'Answers "unsupported" to every order.',
    `${lettersIg}/new/json`, 'order/supported',
    () => ({ unsupported: true })],
];

export const faultyProducers: FaultySystem[] = [
  ...rows.map(([name, bug, check, rule, producer]): FaultySystem => {
    return { name, role: 'producer', bug, check, rule, create: () => asAdapter(producer) };
  }),
  {
    name: 'canned-message',
    role: 'producer',
    bug: 'Answers every order with its first message.',
    check: `${lettersIg}/new-twice/json`,
    rule: 'thread/new-ids',
    create: () => canned(asAdapter(produce)),
  },
];
