import { objects } from '../../fhir/select.js';
import { nth } from '../../io/lists.js';
import { letterPages, letterUrls } from '../../profiles/carecommunication/codes.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { pdfOfSize, tinyFile } from '../building/files.js';
import { releaseFacts } from '../building/release-facts.js';
import {
  attachmentEdges,
  authorEdges,
  authorFields,
  ecprEdges,
  edge,
  entering,
  type Field,
  field,
  manyEpisodes,
  partyEdges,
  partyFields,
  patientEdges,
  patientFields,
  pdf,
  sendingEdges,
  textEdges,
  textOfLength,
  timeEdge,
  titleField,
} from '../messaging/edges.js';
import { family, type Variation } from '../variations/variation.js';
import type { CareCommunicationOrder } from './order.js';

const text: Field = { ...field('text', 'text', 'text'), isProse: true };
const colleague = { given: ['Søren'], family: 'Kjær', role: { code: 'sygeplejerske' } };

const optionalFields: Field[] = [
  {
    name: 'team-name',
    label: "specific sender's name",
    write: (order, careTeam) => void (order.specificSender = { careTeam }),
  },
  {
    name: 'recipient-name',
    label: "specific recipient's name",
    write: (order, family) => void (order.specificRecipient = { professional: { ...colleague, family } }),
  },
  {
    name: 'role',
    label: "author's role",
    write: ({ author }, role) => objects(author).forEach((one) => (one.role = { text: role })),
  },
];

const letter = family({
  kind: 'extent',
  source: letterPages.threads,
  hint: 'Tell segments apart by their identifiers, and keep each with its own author and time, however many there are and however alike.',
});

/** Makes the last order a reply in a thread of so many messages, which the two parties take turns to write. */
function asReply(
  count: (size: number) => number,
  change: (order: CareCommunicationOrder, left: number) => Partial<CareCommunicationOrder>,
): Pick<Variation, 'enter'> {
  return {
    enter(thread, size) {
      const last = nth(thread, -1);
      if (last.standard !== 'carecommunication' || thread.length > 1 || last.previousLegacy) return undefined;
      return Array.from({ length: count(size) }, (_, index) => {
        const left = count(size) - 1 - index;
        const turned = left % 2 ? { sender: last.receiver, receiver: last.sender } : {};
        const plain =
          left > 0
            ? { attachments: undefined, specificSender: undefined, specificRecipient: undefined, cc: undefined }
            : {};
        return { ...last, ...turned, ...plain, action: index === 0 ? 'new' : 'reply', ...change(last, left) };
      });
    },
  };
}

const pair = (change: Parameters<typeof asReply>[1]): Pick<Variation, 'enter'> => asReply(() => 2, change);

export const letterVariations: Variation[] = [
  ...textEdges(
    [text, field('topic', 'topic', 'topic'), titleField, ...patientFields, ...authorFields, ...partyFields],
    optionalFields,
  ),
  edge('long/line', 'The text is one long word.', {
    size: { edge: 70_000, unit: 'character' },
    ...entering((order, size) => (order.text = textOfLength(size).replaceAll(' ', '_'))),
  }),
  edge('many/lines', 'The text has many lines.', {
    size: { edge: 2000, unit: 'line' },
    ...entering((order, size) => (order.text = Array.from({ length: size }, (_, index) => `${index + 1}.`).join('\n'))),
  }),
  edge('long/link', "An attachment's link is long.", {
    size: { edge: 4100, unit: 'character' },
    ...entering(
      (order, size) =>
        (order.attachments = [{ title: 'Vejledning', url: 'https://dokumenter.test/?q='.padEnd(size, 'a1') }]),
    ),
  }),
  edge('odd/link', "An attachment's link has a port, escapes, a query and a fragment.", {
    hint: 'Keep a URL as it came, and do not decode or normalise it.',
    ...entering(
      (order) =>
        (order.attachments = [
          { title: 'Vejledning', url: 'HTTPS://Dokumenter.test:443/a/../s%C3%A5r%20pleje?q=a+b&r=%2F#side=2' },
        ]),
    ),
  }),
  ...patientEdges,
  ...ecprEdges,
  ...partyEdges,
  ...authorEdges,
  ...sendingEdges,
  ...attachmentEdges,
  ...['2023', '2023-04', '2023-04-05', '1931-02-28T08:00:00+01:00'].map((created) =>
    timeEdge(`created/${created.slice(0, 10)}`, `A file was made in ${created.slice(0, 10)}.`, {
      isBeyondOrders: !created.includes('T'),
      ...entering((order) => (order.attachments = [{ ...pdf('Journal'), created }])),
    }),
  ),
  letter('many/segments', 'The thread has many messages.', {
    size: { edge: 105, unit: 'message' },
    ...asReply(
      (size) => size,
      (_, left) => ({ text: `Besked ${left}.` }),
    ),
  }),
  letter('many/authors', 'Each message of the thread has an author of its own.', {
    size: { edge: 12, unit: 'author' },
    ...asReply(
      (size) => size,
      ({ author }, left) => ({
        text: `Besked ${left}.`,
        author: { ...author, given: [`Vikar${left}`], phone: `0102${String(left).padStart(4, '0')}` },
      }),
    ),
  }),
  letter(
    'segments-same-text',
    'A reply has the same text and author as the message that it answers.',
    pair(() => ({})),
  ),
  letter(
    'authors-same-name',
    'Two authors have the same name, but each their own role and phone number.',
    pair(({ author }, left) => ({
      text: `Besked ${left}.`,
      author: { ...author, role: { code: left ? 'laege' : 'sygeplejerske' }, phone: `0102030${left}` },
    })),
  ),
  letter(
    'reply-same-title',
    'A reply attaches a new file under the title of an earlier one.',
    pair((_, left) => ({
      text: `Besked ${left}.`,
      attachments: [{ title: 'Bilag', contentType: 'application/pdf', data: pdfOfSize(900 + left) }],
    })),
  ),
  letter('reply-to-long', 'A reply answers a long text.', {
    size: { edge: 70_000, unit: 'character' },
    enter: (thread, size, release) =>
      pair((_, left) => (left ? { text: textOfLength(size, true) } : {})).enter?.(thread, size, release),
  }),
  letter(
    'reply-to-odd',
    'A reply answers a text with markup, escapes and line breaks.',
    pair((_, left) =>
      left
        ? {
            text: 'A < 5 & "B"\n\n&amp; C:\\ny 🙂 Łukasz',
            attachments: [{ title: 'Æ & <Ø>', contentType: 'image/png', data: tinyFile('image/png') }],
          }
        : {},
    ),
  ),
  letter('many/episodes', 'The Encounter has many episodes of care.', {
    size: { edge: 12, unit: 'episode' },
    hint: 'Keep every episode-of-care identifier.',
    ...entering((order, size) => (order.episodesOfCare = manyEpisodes(size))),
  }),
  edge('attachments-mixed', 'A file with an author and a date, a link and a plain file stand together.', {
    hint: 'Keep what is said of each attachment with that one alone.',
    ...entering((order) => {
      const signed = {
        ...pdf('Journal'),
        created: '2023-04-05T08:00:00+02:00',
        author: { ...colleague, phone: '01020307' },
      };
      order.attachments = [signed, { title: 'Vejledning', url: 'https://dokumenter.test/1' }, pdf('Bilag', 900)];
    }),
  }),
  edge('priority-routine', 'A message about a referral has the priority "routine".', {
    source: letterPages.communication,
    hint: 'Keep the priority as it was entered.',
    ...entering((order) => Object.assign(order, { category: 'regarding-referral', priority: 'routine' })),
  }),
];

/** Every code of a list, since a system's own list may be old or short. */
export function codeVariations(release: Release): Variation[] {
  const code = family({
    kind: 'extent',
    source: letterPages.communication,
    hint: "Take the list of codes from the release's own value set.",
  });
  const facts = releaseFacts(release);
  const roles = facts.concepts(valueSets.practitionerRoles);
  // The first and last role of each code system, and those whose codes are the longest or have odd signs.
  const oddRoles = roles.filter(
    (role, index) =>
      role.system !== roles[index - 1]?.system || role.system !== roles[index + 1]?.system || /[^a-z]/.test(role.code),
  );
  return [
    ...facts.codes(letterUrls.categories).map((category) =>
      code(
        `category/${category}`,
        `The category is "${category}".`,
        entering((order) => Object.assign(order, { category, priority: undefined, topic: order.topic ?? 'Status' })),
      ),
    ),
    ...oddRoles.slice(0, 12).map(({ code: role }) =>
      code(
        `role/${role.replace(/\W/g, '-')}`,
        `The author's role is "${role}".`,
        entering(({ author }) => objects(author).forEach((one) => (one.role = { code: role }))),
      ),
    ),
  ];
}
