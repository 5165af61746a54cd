import { strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { Attachment, SpecificParty } from '../../generators/domain.js';
import type { MessageContent, Segment, StatedProvider } from '../../profiles/messaging/reading/content.js';
import { Comparer, type Differences, fullName, pairUp, sameInstant, sameText } from '../messaging/compare.js';
import { claimId } from '../messaging/inspect.js';
import {
  activityOfAction,
  checkActivity,
  checkEpisodes,
  checkPatient,
  checkPredecessor,
} from '../messaging/order-checks.js';
import { historyRules, orderRules } from '../messaging/rules.js';
import { checkThread, type Letters, splitSegments } from './thread.js';

type Letter = MessageContent & { node: Resource };

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** In version 2 a text may be a subset of XHTML. */
function sameMarkedUp(expected: string, found: string): boolean {
  const plain = found
    .replace(/<br ?\/>\n?/g, '\n')
    .replace(/&(\w+);/g, (whole, name: string) => entities[name] ?? whole);
  return sameText(expected, found) || sameText(expected, plain);
}

function* checkSubject({ order }: Letters, { node, categories = [], topics = [], priority }: Letter): Differences {
  const at = (child: string): Comparer => new Comparer(orderRules.subject, node, child);
  yield* at('category').among('The category', order.category, categories);
  yield* at('topic').among('The topic', order.topic, topics);
  if (order.priority ?? (order.action === 'new' && priority === 'asap')) {
    yield* at('priority').equal('The priority', order.priority, priority);
  }
}

function* checkText({ order, release }: Letters, letter: Letter, added: Segment[]): Differences {
  const same = release.version.startsWith('2.') ? sameMarkedUp : sameText;
  const texts = added.filter(({ text }) => text !== undefined);
  const segment = texts.find(({ text = '' }) => same(order.text, text)) ?? texts.at(-1);
  const place = new Comparer(orderRules.text, segment?.node ?? letter.node, segment ? 'contentString' : 'payload');
  yield* place.equal('The text', order.text, segment?.text, same);
  if (!segment) return;
  yield* new Comparer(orderRules.author, segment.node, 'extension').person('The author', order.author, segment.author);
  // The letter that is answered may be quoted, and a cancellation may repeat what it cancels.
  if (order.previousLegacy || order.action === 'retract') return;
  for (const { node, text } of texts.filter((other) => other !== segment)) {
    yield new Comparer(orderRules.text, node, 'contentString').fault(`The text ${quote(text)} was not ordered.`);
  }
}

function* checkAttachment(
  expected: Attachment,
  { node, attachment = {}, author }: Segment,
  order: CareCommunicationOrder,
): Differences {
  const place = new Comparer(orderRules.attachments, node, 'contentAttachment');
  yield* place.file(`the attachment ${quote(expected.title)}`, expected, attachment);
  if (expected.author) yield* place.person("The attachment's author", expected.author, author);
  const { attachments: all = [] } = order;
  const authors = all
    .map((one) => one.author && fullName(one.author))
    .filter((name) => name !== fullName(order.author));
  yield* place.own("The attachment's author", expected.author?.family, [author?.name], authors);
  yield* place.own(
    "The attachment's creation time",
    expected.created,
    strings(attachment.creation),
    all.map(({ created }) => created),
    sameInstant,
  );
}

function* checkAttachments({ order }: Letters, letter: Letter, added: Segment[]): Differences {
  const found = added.filter(({ attachment }) => attachment);
  const { faults, missing, extra } = pairUp(order.attachments ?? [], found, (file, segment) =>
    checkAttachment(file, segment, order),
  );
  yield* faults;
  const place = new Comparer(orderRules.attachments, letter.node, 'payload');
  for (const { title } of missing) yield place.fault(`The attachment ${quote(title)} is missing.`);
  for (const { attachment } of extra) yield place.fault(`The attachment ${quote(attachment?.title)} was not ordered.`);
}

function* checkSpecificParty(
  what: string,
  expected: SpecificParty | undefined,
  found: StatedProvider | undefined,
  letter: Letter,
): Differences {
  if (!expected) return;
  const place = new Comparer(orderRules.specificParties, found?.node ?? letter.node);
  if ('careTeam' in expected) yield* place.equal(`${what}'s name`, expected.careTeam, found?.name);
  else
    yield* place.person(
      what,
      expected.professional,
      found?.node.resourceType === 'PractitionerRole' ? found : undefined,
    );
}

function* checkAddressing({ order, message }: Letters, letter: Letter): Differences {
  const copies = message.copyReceivers.map(({ gln }) => gln);
  const place = new Comparer(orderRules.parties, message.header, 'destination');
  for (const { gln } of order.cc ?? []) yield* place.among("A copy receiver's GLN", gln, copies);
  // A cancellation is about the message that it cancels, and may leave all this to that one.
  if (order.action === 'retract') return;
  yield* checkSpecificParty('The specific sender', order.specificSender, letter.specificSender, letter);
  yield* checkSpecificParty('The specific recipient', order.specificRecipient, letter.specificRecipient, letter);
  yield* checkEpisodes(
    order.episodesOfCare ?? [],
    letter.episodes ?? [],
    new Comparer(orderRules.episode, letter.node, 'encounter'),
  );
}

function* checkNewIds(
  { order, usedIds }: Letters,
  letter: Letter,
  added: Segment[],
  earlier?: MessageContent,
): Differences {
  const place = new Comparer(historyRules.newIds, letter.node, 'identifier');
  const startsThread = order.action === 'forward' ? letter.threadId !== earlier?.threadId : !earlier;
  if (startsThread) yield* claimId(usedIds, 'thread', letter.threadId, place);
  const known = earlier?.segments?.map(({ id }) => id) ?? [];
  for (const { id, node } of added) {
    const segment = new Comparer(historyRules.newIds, node, 'extension');
    if (id !== undefined && known.includes(id))
      yield segment.fault(`The segment id ${id} is that of an earlier segment.`);
    else yield* claimId(usedIds, 'segment', id, segment);
  }
}

function* checkLegacy({ order: { previousLegacy }, message: { own } }: Letters): Differences {
  if (!previousLegacy || !own) return;
  const parts = [previousLegacy.locationNumber, previousLegacy.letterId];
  // MedCom's prose puts the location number first, and its examples put it last.
  const same = (_: string, found: string): boolean => parts.every((part) => found.split('#').includes(part));
  const named = strings(own.provenance, 'entity', 'what', 'identifier', 'value').filter((value) => value.includes('#'));
  yield* new Comparer(historyRules.provenance, own.provenance, 'entity').among(
    'The letter that is answered',
    parts.join('#'),
    named,
    same,
  );
}

export function* checkLetter(comparison: Letters): Differences {
  const { order, message, previous } = comparison;
  yield* checkPatient(order.patient, message);
  yield* checkPredecessor(comparison, order.keptSegments);
  yield* checkLegacy(comparison);
  const { node } = message.content;
  // Validation has reported that there is no Communication in focus.
  if (!node) return;
  const letter = { ...message.content, node };
  const earlier = previous?.content.node && order.action !== 'retract' ? previous : undefined;
  const { added, repeats } = splitSegments(message.segments, earlier?.segments ?? []);
  yield* checkActivity(message, activityOfAction[order.action]);
  yield* checkSubject(comparison, letter);
  yield* checkText(comparison, letter, added);
  yield* checkAttachments(comparison, letter, added);
  for (const { node: segment, time } of order.previousLegacy || order.action === 'retract' ? [] : added)
    yield* new Comparer(orderRules.clock, segment, 'extension').now("The new segment's time", time, comparison);

  yield* checkAddressing(comparison, letter);
  if (order.action !== 'retract') yield* checkNewIds(comparison, letter, added, earlier?.content);
  if (earlier) yield* checkThread(comparison, node, earlier, repeats);
}
