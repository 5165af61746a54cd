import { firstString } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import { episodeReturned, recipientKept, threadIdKept } from '../../profiles/carecommunication/written/threads.js';
import { systems } from '../../profiles/codes/urls.js';
import { factsOf } from '../../profiles/messaging/across/facts.js';
import type { SequelRule } from '../../profiles/messaging/across/rules.js';
import type { Segment } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import {
  Comparer,
  type Comparison,
  contrast,
  type Differences,
  sameInstant,
  samePhone,
  sameText,
} from '../messaging/compare.js';
import { restate } from '../messaging/rules.js';

export const threadDemands = {
  identifier: restate('thread/identifier', 'carecommunication', 'thread-id'),
  segments: restate('thread/segments', 'carecommunication', 'earlier-segments', 'reply-segments'),
  attachmentData: restate('thread/attachment-data', 'carecommunication', 'reply-attachment', 'forward-attachment'),
  recipient: restate('thread/recipient', 'carecommunication', 'reply-recipient'),
  episode: restate('thread/episode', 'carecommunication', 'episode-of-care-kept'),
};

export type Letters = Comparison<CareCommunicationOrder>;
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
const signs: ((a: Segment, b: Segment) => boolean)[] = [
  (a, b) => sameId(a, b) && sameContent(a, b),
  (a, b) => sameContent(a, b) && sameTime(a, b),
  sameId,
];

/** Tells the segments that a message adds from those that it repeats, in whatever order it has them. */
export function splitSegments(segments: Segment[], earlier: Segment[]): { added: Segment[]; repeats: Repeats } {
  const added = new Set(segments);
  const repeats: Repeats = new Map();
  for (const matches of signs) {
    for (const old of earlier) {
      const repeat = repeats.has(old) ? undefined : [...added].find((segment) => matches(old, segment));
      if (repeat && added.delete(repeat)) repeats.set(old, repeat);
    }
  }
  return { added: [...added], repeats };
}

function* checkRepeat({ order }: Letters, old: Segment, repeat: Segment): Differences {
  const place = new Comparer(threadDemands.segments, repeat.node);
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

function* checkData({ order, release }: Letters, old: Segment, { node, attachment }: Segment): Differences {
  if (!old.attachment || !attachment) return;
  const what = `the earlier attachment ${quote(attachment.title)}`;
  const place = new Comparer(threadDemands.attachmentData, node, 'contentAttachment');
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

/** The written rules decide, for what the user did and whatever the Provenance says. Here the values can be named. */
function* checkSequel({ order, message, release }: Letters, letter: Resource, previous: Message): Differences {
  const kind = order.action === 'reply' ? 'reply-message' : 'forward-message';
  const [facts, before] = [factsOf('', message, release), factsOf('', previous, release)];
  const breaks = (rule: SequelRule): boolean => rule.compare({ ...facts, kind }, before) !== undefined;
  const [now, earlier] = [message.content, previous.content];

  if (breaks(threadIdKept)) {
    const forwarded = 'The forward has the thread identifier of the message that it forwards.';
    const fault =
      order.action === 'reply' ? contrast('The thread identifier', earlier.threadId, now.threadId) : forwarded;
    yield new Comparer(threadDemands.identifier, letter, 'identifier').fault(fault);
  }
  // What the user has entered takes the place of what would be carried on.
  const inherits = previous.sender.gln === order.receiver.gln && !order.specificRecipient && !order.cc?.length;
  if (inherits && earlier.specificSender?.name !== undefined && breaks(recipientKept)) {
    const fault = contrast('The specific recipient', earlier.specificSender.name, now.specificRecipient?.name);
    yield new Comparer(threadDemands.recipient, letter, 'recipient').fault(fault);
  }
  if (!order.episodesOfCare?.length && breaks(episodeReturned)) {
    const owed = earlier.episodes?.find(({ system }) => system !== systems.lpr3) ?? earlier.episodes;
    const fault = contrast('The episode of care', firstString(owed, 'value'), firstString(now.episodes, 'value'));
    yield new Comparer(threadDemands.episode, letter, 'encounter').fault(fault);
  }
}

/** What a reply or a forward owes the message before it. Segments are compared in full, which a folder's digests cannot be. */
export function* checkThread(comparison: Letters, letter: Resource, previous: Message, repeats: Repeats): Differences {
  const { action, keptSegments } = comparison.order;
  if (action !== 'reply' && action !== 'forward') return;
  for (const old of previous.segments) {
    const repeat = repeats.get(old);
    if (repeat) yield* [...checkRepeat(comparison, old, repeat), ...checkData(comparison, old, repeat)];
    else if (keptSegments?.includes(old.id ?? '') !== false)
      yield new Comparer(threadDemands.segments, letter, 'payload').fault(
        `The earlier segment ${quote(contentOf(old))} is missing.`,
      );
  }
  yield* checkSequel(comparison, letter, previous);
}
