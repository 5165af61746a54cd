import { nth } from '../../io/lists.js';
import { asWorkplace, employedAt, enclosed, pickFor, type Workplace } from '../arbitraries/realistic/workplaces.js';
import type { Author, Party, SpecificParty } from '../domain.js';
import type { Scene } from '../messaging/plan.js';
import type { InstanceOptions } from '../options.js';
import type { CareCommunicationOrder } from './order.js';
import {
  anyStory,
  correction,
  laterReplies,
  type LetterStory,
  letterStories,
  replyToForward,
  retraction,
} from './stories.js';

interface TimedLetter {
  order: CareCommunicationOrder;
  seconds: number;
}

const hour = 3600;
const day = 24 * hour;

/** That time, or the next weekday's if nobody is at work: from 7 to 14 in UTC, which is daytime all year. */
function atWork(seconds: number): number {
  const isWeekend = [0, 6].includes(new Date(seconds * 1000).getUTCDay());
  const time = seconds % day;
  if (!isWeekend && time >= 7 * hour && time < 14 * hour) return seconds;
  const nextDay = isWeekend || time >= 14 * hour ? day : 0;
  return atWork(seconds - time + nextDay + 7 * hour + (time % (7 * hour)));
}

/** The text of each letter, without its greeting. A thread that opens with a reply has had its first letter already. */
function bodiesOf(thread: CareCommunicationOrder[], { letters, forward }: LetterStory): string[] {
  let replies = letters.slice(1);
  let later = 0;
  let forwards = 0;
  return thread.map(({ action }) => {
    if (action !== 'forward') {
      if (action === 'reply') return replies.shift() ?? nth(laterReplies, later++);
      return { new: letters[0], modify: correction, retract: retraction }[action];
    }
    const isFirst = forwards++ === 0;
    replies = isFirst ? [replyToForward] : [];
    return `Vi videresender korrespondancen til orientering.${isFirst ? `\n${forward}` : ''}`;
  });
}

function specificAt(party: SpecificParty | undefined, place: Workplace, person?: Author): SpecificParty | undefined {
  if (!party || 'careTeam' in party) return party && { careTeam: place.team };
  const { given, family, role } = person ?? employedAt(party.professional, place);
  return { professional: { given, family, role } };
}

/** The same thread, as a story of its first letter's category. Each organisation has one writer throughout. */
export function asStory(drawn: TimedLetter[], within: Scene, options: InstanceOptions): TimedLetter[] {
  const thread = drawn.map(({ order }) => order);
  const { category, priority, topic, action: opening, sender, receiver, patient } = nth(thread, 0);
  const fitting = letterStories.filter((story) => story.category === category);
  const story = pickFor(within, fitting.length > 0 ? fitting : [anyStory]);
  const bodies = bodiesOf(thread, story);

  const cast = opening === 'reply' ? [receiver, sender] : [sender, receiver];
  const placeOf = (party: Party): Workplace => nth(story.between, cast.includes(party) ? cast.indexOf(party) : 2);
  const named = (party: Party): Party => asWorkplace(party, placeOf(party), within, options);
  const writerAt = (party: Party): Author | undefined => {
    const author = thread.find((order) => order.sender === party)?.author;
    return author && employedAt(author, placeOf(party));
  };
  const isDead = category === 'decease' && options.patient?.deceased === undefined;

  let seconds = within.start;
  return drawn.map(({ order, seconds: planned }, index) => {
    // An answer comes within a working day or so.
    const wait = planned - (drawn[index - 1]?.seconds ?? planned);
    seconds = atWork(seconds + Math.ceil(wait / 12));
    const [from, to] = [placeOf(order.sender), placeOf(order.receiver)];
    const author = writerAt(order.sender) ?? order.author;
    const name = [...(author.given ?? []), author.family].join(' ');
    const told: CareCommunicationOrder = {
      ...order,
      sender: named(order.sender),
      receiver: named(order.receiver),
      cc: order.cc?.map(named),
      patient: isDead ? { ...patient, deceased: true } : patient,
      category,
      priority,
      topic: topic === undefined && options.detail ? undefined : story.topic,
      text: `${nth(bodies, index)}\n\nVenlig hilsen\n${name}, ${from.role.text.toLowerCase()}`,
      author,
      attachments: enclosed(order.attachments, order.action === 'new' ? story.file : from.file, author, seconds),
      specificSender: specificAt(order.specificSender, from, author),
      specificRecipient: specificAt(order.specificRecipient, to, writerAt(order.receiver)),
    };
    return { order: told, seconds };
  });
}
