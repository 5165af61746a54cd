import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { SpecificParty } from '../../generators/domain.js';
import { letterUrls } from '../../profiles/carecommunication/codes.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { fullName } from '../messaging/compare.js';
import {
  activityShown,
  attachmentKinds,
  attachmentRow,
  codesIn,
  type EntryRow,
  messageKinds,
  partyText,
  type StandardSuite,
  type Topic,
} from '../standard.js';
import { checkLetter } from './check.js';
import { fitLetters } from './fixtures.js';
import { careCommunicationScenarios, conversations, letterFlows } from './scenarios.js';
import { threadDemands } from './thread.js';

function specificText(party: SpecificParty | undefined): string | undefined {
  if (!party) return undefined;
  if ('careTeam' in party) return `The team "${party.careTeam}"`;
  return `${fullName(party.professional)}, ${party.professional.role.code ?? party.professional.role.text}`;
}

function entries(order: CareCommunicationOrder): EntryRow[] {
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
    ...(order.cc ?? []).map((party): EntryRow => ['Copy to', partyText(party)]),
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
  withEpisodes: (order, own) => ({ ...order, episodesOfCare: own(order.episodesOfCare ?? []) }),
  fitFixtures: fitLetters,
};
