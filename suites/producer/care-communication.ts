import { firstString, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Attachment, SpecificParty } from '../../generators/domain.js';
import type { CareCommunicationOrder } from '../../generators/order.js';
import { Comparer, type Faults, pairUp, sameText, sameUuid } from '../reading/compare.js';
import { claimId } from '../reading/inspect.js';
import type { Message } from '../reading/message.js';
import { type Letter, letterOf, personOf, type Segment } from '../reading/segments.js';
import type { Comparison } from './comparison.js';
import { activityOfAction, checkActivity } from './provenance.js';
import { checkThread, splitSegments } from './thread.js';

type Letters = Comparison<CareCommunicationOrder>;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** In version 2 a text may be a subset of XHTML. */
function sameMarkedUp(expected: string, found: string): boolean {
  const plain = found
    .replace(/<br ?\/>\n?/g, '\n')
    .replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
  return sameText(expected, found) || sameText(expected, plain);
}

function* checkSubject({ order }: Letters, { communication }: Letter): Faults {
  const at = (child: string): Comparer => new Comparer('order/subject', communication, child);
  yield* at('category').among('The category', order.category, strings(communication, 'category', 'coding', 'code'));
  const topics = [...strings(communication, 'topic', 'text'), ...strings(communication, 'topic', 'coding', 'display')];
  yield* at('topic').among('The topic', order.topic, topics);
  const priority = firstString(communication, 'priority');
  if (order.priority ?? (order.action === 'new' && priority === 'asap')) {
    yield* at('priority').equal('The priority', order.priority, priority);
  }
}

function* checkText({ order, release }: Letters, letter: Letter, added: Segment[]): Faults {
  const same = release.version.startsWith('2.') ? sameMarkedUp : sameText;
  const texts = added.filter(({ text }) => text !== undefined);
  const segment = texts.find(({ text = '' }) => same(order.text, text)) ?? texts.at(-1);
  const place = new Comparer(
    'order/text',
    segment?.node ?? letter.communication,
    segment ? 'contentString' : 'payload',
  );
  yield* place.equal('The text', order.text, segment?.text, same);
  if (!segment) return;
  yield* new Comparer('order/author', segment.node, 'extension').person('The author', order.author, segment.author);
  // The letter that is answered may be quoted, and a cancellation may repeat what it cancels.
  if (order.previousLegacy || order.action === 'retract') return;
  for (const { node, text } of texts.filter((other) => other !== segment)) {
    yield new Comparer('order/text', node, 'contentString').fault(`The text ${quote(text)} was not ordered.`);
  }
}

function* checkAttachment(expected: Attachment, { node, attachment = {}, author }: Segment): Faults {
  const place = new Comparer('order/attachments', node, 'contentAttachment');
  yield* place.file(`the attachment ${quote(expected.title)}`, expected, attachment);
  if (expected.author) yield* place.person("The attachment's author", expected.author, author);
}

function* checkAttachments({ order }: Letters, { communication }: Letter, added: Segment[]): Faults {
  const found = added.filter(({ attachment }) => attachment);
  const { faults, missing, extra } = pairUp(order.attachments ?? [], found, checkAttachment);
  yield* faults;
  const place = new Comparer('order/attachments', communication, 'payload');
  for (const { title } of missing) yield place.fault(`The attachment ${quote(title)} is missing.`);
  for (const { attachment } of extra) yield place.fault(`The attachment ${quote(attachment?.title)} was not ordered.`);
}

function* checkSpecificParty(
  what: string,
  expected: SpecificParty | undefined,
  found: Resource | undefined,
  message: Message,
): Faults {
  if (!expected) return;
  const place = new Comparer('order/specific-parties', found ?? message.focus('Communication')[0] ?? message.header);
  if ('careTeam' in expected) yield* place.equal(`${what}'s name`, expected.careTeam, firstString(found, 'name'));
  else yield* place.person(what, expected.professional, personOf(message, found));
}

function* checkAddressing({ order, message }: Letters, letter: Letter): Faults {
  const copies = message.receivers('cc').map(({ gln }) => gln);
  const place = new Comparer('order/parties', message.header, 'destination');
  for (const { gln } of order.cc ?? []) yield* place.among("A copy receiver's GLN", gln, copies);
  // A cancellation is about the message that it cancels, and may leave all this to that one.
  if (order.action === 'retract') return;
  yield* checkSpecificParty('The specific sender', order.specificSender, letter.specificSender, message);
  yield* checkSpecificParty('The specific recipient', order.specificRecipient, letter.specificRecipient, message);
  const episodes = new Comparer('order/episode', letter.communication, 'encounter');
  for (const { id } of order.episodesOfCare ?? [])
    yield* episodes.among('The episode of care', id, letter.episodeIds, sameUuid);
}

function* checkNewIds({ order, usedIds }: Letters, letter: Letter, added: Segment[], earlier?: Letter): Faults {
  const place = new Comparer('thread/new-ids', letter.communication, 'identifier');
  const startsThread = order.action === 'forward' ? letter.threadId !== earlier?.threadId : !earlier;
  if (startsThread) yield* claimId(usedIds, 'thread', letter.threadId, place);
  const known = earlier?.segments.map(({ id }) => id) ?? [];
  for (const { id, node } of added) {
    const segment = new Comparer('thread/new-ids', node, 'extension');
    if (id !== undefined && known.includes(id))
      yield segment.fault(`The segment id ${id} is that of an earlier segment.`);
    else yield* claimId(usedIds, 'segment', id, segment);
  }
}

export function* checkLetter(comparison: Letters): Faults {
  const { order, message, previous, release } = comparison;
  const letter = letterOf(message, release.version);
  // Validation has reported that there is no Communication in focus.
  if (!letter) return;
  const earlier = previous && order.action !== 'retract' ? letterOf(previous, release.version) : undefined;
  const { added, repeats } = splitSegments(letter, earlier);
  yield* checkActivity(message, activityOfAction[order.action]);
  yield* checkSubject(comparison, letter);
  yield* checkText(comparison, letter, added);
  yield* checkAttachments(comparison, letter, added);
  yield* checkAddressing(comparison, letter);
  if (order.action !== 'retract') yield* checkNewIds(comparison, letter, added, earlier);
  if (earlier) yield* checkThread(comparison, letter, earlier, repeats);
}
