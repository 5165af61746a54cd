import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { SpecificParty } from '../../generators/domain.js';
import { letterUrls } from '../../profiles/carecommunication/codes.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { joined, type Phrase, words } from '../../reports/words.js';
import { fullName } from '../messaging/compare.js';
import {
  activityShown,
  attachmentKinds,
  attachmentRow,
  codesIn,
  type EntryRow,
  messageKinds,
  partyText,
  patientRows,
  type StandardSuite,
  type Topic,
} from '../standard.js';
import { labelOf } from '../view/sketch.js';
import { checkLetter } from './check.js';
import { fitLetters } from './fixtures.js';
import { letterReceiving } from './receive-protocol.js';
import { careCommunicationScenarios, conversations, letterFlows } from './scenarios.js';
import { letterSending } from './send-protocol.js';
import { threadDemands } from './thread.js';

function specificText(party: SpecificParty | undefined): Phrase | undefined {
  if (!party) return undefined;
  if ('careTeam' in party) return words(`Teamet "${party.careTeam}"`, `The team "${party.careTeam}"`);
  return `${fullName(party.professional)}, ${party.professional.role.code ?? party.professional.role.text}`;
}

function entries(order: CareCommunicationOrder, release: Release): EntryRow[] {
  const { previousLegacy: legacy, earlierAttachments } = order;
  const earlier = {
    keep: words(
      'Gentag deres indhold. MedComs skrevne regler siger nej, men scriptet tæller det med.',
      "Repeat their data. MedCom's written rules say not to, but the script counts it.",
    ),
    omit: words('Udelad dem.', 'Leave them out.'),
  };
  const letter = legacy && `${legacy.format.toUpperCase()} ${legacy.letterId}`;
  return [
    ...patientRows(order),
    [
      words('Svarer på', 'Answers'),
      legacy &&
        words(`Brevet ${letter} fra ${legacy.locationNumber}`, `The letter ${letter} from ${legacy.locationNumber}`),
    ],
    [words('Modtager', 'Receiver'), order.action === 'forward' && words('Eget valg', 'Your own choice')],
    [
      words('Videresend', 'Forward'),
      order.keptSegments && words('Kun den nyeste meddelelse', 'Only the newest message'),
    ],
    [
      words('Kategori', 'Category'),
      joined([labelOf({ system: letterUrls.categorySystem, code: order.category }, release), `(${order.category})`]),
    ],
    [words('Emne', 'Topic'), order.topic],
    [words('Prioritet', 'Priority'), order.priority === 'asap' ? words('Høj (asap)', 'High (asap)') : order.priority],
    [words('Tekst', 'Text'), order.text],
    ...(order.attachments ?? []).map(attachmentRow),
    [words('Tidligere filer', 'Earlier files'), earlierAttachments && earlier[earlierAttachments]],
    [words('Specifik afsender', 'Specific sender'), specificText(order.specificSender)],
    [words('Specifik modtager', 'Specific recipient'), specificText(order.specificRecipient)],
    [
      words('Forløbs-id', 'Episode of care'),
      Boolean(order.episodesOfCare?.length) && words('Et af jeres egne', 'Any of your own'),
    ],
    ...(order.cc ?? []).map((party): EntryRow => [words('Kopi til', 'Copy to'), partyText(party)]),
  ];
}

function optionalFeatures(order: CareCommunicationOrder, follows: boolean): Record<string, unknown> {
  return {
    forwarding: order.action === 'forward',
    'forwarding a part of a thread': order.keptSegments,
    corrections: order.action === 'modify',
    cancellations: order.action === 'retract',
    "replies to the sender's own message": follows,
    'replies to EDIFACT and OIOXML': order.previousLegacy,
    'copy receivers': order.cc?.length,
    links: order.attachments?.some(({ url }) => url),
    "a file's author and date": order.attachments?.some(({ author, created }) => author ?? created),
    'a specific sender or recipient': order.specificSender ?? order.specificRecipient,
    'episodes of care': order.episodesOfCare?.length,
    'regional replacement CPR numbers': order.patient.ecpr?.type === 'd-ecpr',
  };
}

function topics(release: Release): Topic[] {
  const corrections = release.version.startsWith('2.') ? ['modified-message', 'retract-message'] : [];
  return [
    {
      title: messageKinds,
      required: ['new-message', 'reply-message'],
      optional: ['forward-message', ...corrections],
      shownBy: activityShown,
    },
    {
      title: 'Categories',
      required: codesIn(release, letterUrls.categories),
      shownBy: ({ content }) => content.categories ?? [],
    },
    {
      title: 'Attachment types',
      required: codesIn(release, valueSets.attachmentTypes),
      optional: ['link'],
      shownBy: ({ segments }) => segments.flatMap(({ attachment = {} }) => attachmentKinds(attachment)),
    },
  ];
}

export const careCommunicationSuite: StandardSuite<CareCommunicationOrder> = {
  standard: 'carecommunication',
  scenarios: careCommunicationScenarios,
  conversations,
  inDialects: ['reply-to-long-thread', 'forward-file'],
  flows: letterFlows,
  rules: Object.values(threadDemands),
  check: checkLetter,
  optionalFeatures,
  asFirst: (order) => ({ ...order, action: 'new', previous: undefined, previousLegacy: undefined }),
  topics,
  optionalElements: [
    'Communication.payload:attachment.content[x].url',
    'Communication.statusReason',
    'MessageHeader.destination:cc',
  ],
  entries,
  protocols: { send: letterSending, receive: letterReceiving },
  withEpisodes: (order, own) => ({ ...order, episodesOfCare: own(order.episodesOfCare ?? []) }),
  fitFixtures: fitLetters,
};
