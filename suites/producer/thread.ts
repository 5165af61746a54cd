import { firstString } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { CareCommunicationOrder } from '../../generators/order.js';
import { Comparer, type Faults, sameInstant, samePhone, sameText, sameUuid } from '../reading/compare.js';
import type { Message } from '../reading/message.js';
import { type Letter, nameOf, personOf, type Segment } from '../reading/segments.js';
import type { Comparison } from './comparison.js';

type Letters = Comparison<CareCommunicationOrder>;
/** Each earlier segment, and the one that repeats it. */
type Repeats = Map<Segment, Segment>;

function contentOf({ text, attachment }: Segment): string {
  return text ?? firstString(attachment, 'title') ?? '';
}

const sameId = (a: Segment, b: Segment): boolean => a.id !== undefined && a.id === b.id;
const sameTime = (a: Segment, b: Segment): boolean => a.time === b.time || sameInstant(a.time ?? '', b.time ?? '');
const sameContent = (a: Segment, b: Segment): boolean =>
  !a.attachment === !b.attachment && sameText(contentOf(a), contentOf(b));

/** From the surest sign to the weakest, so that a segment which was changed is still recognised and reported once. */
const SIGNS: ((a: Segment, b: Segment) => boolean)[] = [
  (a, b) => sameId(a, b) && sameContent(a, b),
  (a, b) => sameContent(a, b) && sameTime(a, b),
  sameId,
];

/** Tells the segments that a message adds from those that it repeats, in whatever order it has them. */
export function splitSegments(letter: Letter, earlier: Letter | undefined): { added: Segment[]; repeats: Repeats } {
  const added = new Set(letter.segments);
  const repeats: Repeats = new Map();
  for (const matches of SIGNS) {
    for (const old of earlier?.segments ?? []) {
      const repeat = repeats.has(old) ? undefined : [...added].find((segment) => matches(old, segment));
      if (repeat && added.delete(repeat)) repeats.set(old, repeat);
    }
  }
  return { added: [...added], repeats };
}

function* checkRepeat({ order }: Letters, old: Segment, repeat: Segment): Faults {
  const place = new Comparer('thread/segments', repeat.node);
  yield* place.equal(`An earlier ${old.attachment ? 'title' : 'text'}`, contentOf(old), contentOf(repeat));
  yield* place.among("An earlier segment's identifier", old.id, [repeat.id]);
  yield* place.among("An earlier segment's time", old.time, [repeat.time], sameInstant);
  // MedCom's own example of a forward leaves out the author of an attachment.
  if (old.attachment && order.action === 'forward' && !repeat.author) return;
  yield* place.among("An earlier segment's author", old.author?.name, [repeat.author?.name]);
  if (!old.author || !repeat.author) return;
  const [{ roles, phones }, kept] = [old.author, repeat.author];
  if (!roles.some((role) => kept.roles.includes(role)))
    yield* place.among("An earlier author's role", roles[0], kept.roles);
  if (kept.phones.length > 0) yield* place.among("An earlier author's phone number", phones[0], kept.phones, samePhone);
}

function* checkData({ order, release }: Letters, old: Segment, { node, attachment }: Segment): Faults {
  if (!old.attachment || !attachment) return;
  const what = `the earlier attachment ${quote(attachment.title)}`;
  const place = new Comparer('thread/attachment-data', node, 'contentAttachment');
  const type = firstString(attachment, 'contentType');
  // A reply may drop the type along with the data.
  if (type !== undefined) yield* place.among(`The type of ${what}`, firstString(old.attachment, 'contentType'), [type]);
  if (order.action === 'forward') {
    yield* place.bytes(what, firstString(old.attachment, 'data'), firstString(attachment, 'data'));
    yield* place.among(`The link of ${what}`, firstString(old.attachment, 'url'), [firstString(attachment, 'url')]);
  } else if (order.action === 'reply' && !release.version.startsWith('2.') && (attachment.data ?? attachment.url)) {
    yield place.fault(`The reply repeats the ${attachment.data ? 'data' : 'link'} of ${what}.`);
  }
}

function partyName(message: Message, party: Resource | undefined): string | undefined {
  return personOf(message, party)?.name ?? nameOf(party);
}

function* checkReply({ order, message, previous }: Letters, letter: Letter, earlier: Letter): Faults {
  const { communication } = letter;
  const at = (rule: 'thread/identifier' | 'thread/recipient' | 'thread/episode', child: string): Comparer =>
    new Comparer(rule, communication, child);
  yield* at('thread/identifier', 'identifier').among('The thread identifier', earlier.threadId, [letter.threadId]);
  if (previous?.sender.gln === order.receiver.gln && !order.specificRecipient && !order.cc?.length) {
    const [expected, found] = [
      partyName(previous, earlier.specificSender),
      partyName(message, letter.specificRecipient),
    ];
    yield* at('thread/recipient', 'recipient').among('The specific recipient', expected, [found]);
  }
  for (const id of order.episodesOfCare?.length ? [] : earlier.episodeIds) {
    yield* at('thread/episode', 'encounter').among('The episode of care', id, letter.episodeIds, sameUuid);
  }
}

/** What a reply or a forward owes the message before it. */
export function* checkThread(comparison: Letters, letter: Letter, earlier: Letter, repeats: Repeats): Faults {
  const { action } = comparison.order;
  if (action !== 'reply' && action !== 'forward') return;
  for (const old of earlier.segments) {
    const repeat = repeats.get(old);
    if (repeat) yield* [...checkRepeat(comparison, old, repeat), ...checkData(comparison, old, repeat)];
    else {
      const place = new Comparer('thread/segments', letter.communication, 'payload');
      yield place.fault(`The earlier segment ${quote(contentOf(old))} is missing.`);
    }
  }
  if (action === 'reply') yield* checkReply(comparison, letter, earlier);
  else if (letter.threadId !== undefined && letter.threadId === earlier.threadId) {
    const place = new Comparer('thread/identifier', letter.communication, 'identifier');
    yield place.fault('The forward has the thread identifier of the message that it forwards.');
  }
}
