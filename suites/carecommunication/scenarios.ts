import { terminologyOf } from '../../fhir/terminology/terminology.js';
import { attachmentTypes, pdfOfSize, tinyFile } from '../../generators/building/files.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { Attachment, Author, EpisodeOfCare, MessageFile } from '../../generators/domain.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { type Words, words } from '../../reports/words.js';
import type { OrderStep } from '../live/trial.js';
import { accepted, type Flow, outOfOrder } from '../messaging/flows.js';
import { inTurn, type Scenario, type Stage, thirdParty, turnedRound } from '../messaging/scenario.js';

type Change = Partial<CareCommunicationOrder>;

export const nurse: Author = { given: ['Mette'], family: 'Holm', role: { code: 'sygeplejerske' }, phone: '20123456' };
export const colleague: Author = {
  given: ['Søren'],
  family: 'Kjær',
  role: { code: 'sygeplejerske' },
  phone: '20654321',
};
export const localEpisodes: EpisodeOfCare[] = [{ type: 'local', id: '5d0f7c1e-8a34-4b6f-9c52-7e1a3b9d4f60' }];

export function file(contentType: string, title: string = 'Bilag'): Attachment {
  return { title, contentType, data: tinyFile(contentType) };
}

export function letter(stage: Stage, change: Change = {}): CareCommunicationOrder {
  const { standard, patient, sender, receiver } = stage.plain<CareCommunicationOrder>();
  const content = { category: 'carecoordination', text: 'Ring venligst til os om planen.', author: nurse };
  return { standard, action: 'new', patient, sender, receiver, ...content, ...change };
}

/** A letter from the other party to the system. */
export function incoming(stage: Stage, change: Change = {}): MessageFile {
  return stage.send({ ...turnedRound(letter(stage)), text: 'Har I en plan?', author: colleague, ...change });
}

function fresh(id: string, what: Words, change: Change): Scenario {
  return { id, what: what.en, danish: what.da, steps: (stage) => inTurn(letter(stage, change)) };
}

function reply(id: string, what: Words, earlier: Change, change: Change = {}): Scenario {
  const steps: Scenario['steps'] = (stage) =>
    inTurn(letter(stage, { action: 'reply', previous: incoming(stage, earlier), ...change }));
  return { id, what: what.en, danish: what.da, steps };
}

function forward(id: string, what: Words, earlier: Change, change: Change = {}): Scenario {
  return reply(id, what, { sender: thirdParty(), ...earlier }, { action: 'forward', ...change });
}

function followUp(id: string, what: Words, change: Change): Scenario {
  return { id, what: what.en, danish: what.da, steps: (stage) => inTurn(letter(stage), letter(stage, change)) };
}

export function allowsFile(release: Release, contentType: string): boolean {
  const allowed = terminologyOf(release.definitions).expand(valueSets.attachmentTypes);
  return allowed?.some(({ code }) => code === contentType) ?? true;
}

function onlyInVersion2(scenario: Scenario): Scenario {
  return { ...scenario, appliesTo: ({ version }) => version.startsWith('2.') };
}

function newMessages(): Scenario[] {
  const link = { title: 'Vejledning', url: 'https://dokumenter.test/vejledning?side=1&sprog=da' };
  const signed = { ...file('application/pdf'), created: '2025-10-01T08:30:00+02:00', author: colleague };
  const { phone: _, ...professional } = colleague;
  return [
    fresh('new', words('en ny meddelelse', 'a new message'), {}),
    fresh('new-danish', words('en tekst med æ, ø og å', 'a text with æ, ø and å'), {
      text: 'Såret på højre hæl er lægt. ÆØÅ é ü µg 37,5 °C',
    }),
    fresh('new-line-breaks', words('en tekst med linjeskift', 'a text with line breaks'), {
      text: 'Plan:\n1. Rens\n2. Skift\n\nVenlig hilsen',
    }),
    fresh('new-markup', words('en tekst med <, & og anførselstegn', 'a text with <, & and quotes'), {
      text: 'CRP < 10 & puls > 60, "stabil" ifl. Jens\' notat \\ 2',
    }),
    fresh('new-topic', words('en meddelelse med emne', 'a message with a topic'), { topic: 'Plan for ugen' }),
    fresh('new-category-other', words('kategorien Andet med emne', 'the category "other", with its topic'), {
      category: 'other',
      topic: 'Transport',
    }),
    fresh('new-priority', words('en hastende meddelelse om en henvisning', 'an urgent message about a referral'), {
      category: 'regarding-referral',
      priority: 'asap',
    }),
    ...attachmentTypes.map((type) => ({
      ...fresh(`new-${type.split('/')[1]}`, words(`en fil af typen ${type}`, `a file of type ${type}`), {
        attachments: [file(type)],
      }),
      appliesTo: (release: Release) => allowsFile(release, type),
    })),
    fresh('new-several-files', words('flere filer', 'several files'), {
      attachments: [file('application/pdf'), file('image/png', 'Foto')],
    }),
    fresh('new-link', words('et link', 'a link'), { attachments: [link] }),
    fresh('new-file-with-author', words('en fil med forfatter og dato', 'a file with its author and date'), {
      attachments: [signed],
    }),
    fresh(
      'new-specific-parties',
      words('en meddelelse fra et team til en person', 'a message from a team to a person'),
      {
        specificSender: { careTeam: 'Team Nord' },
        specificRecipient: { professional },
      },
    ),
    fresh('new-episode', words('en meddelelse med forløbs-id', 'a message with an episode of care'), {
      episodesOfCare: localEpisodes,
    }),
    {
      id: 'new-ecpr',
      what: 'a message about a patient with a replacement CPR number',
      danish: 'en meddelelse om en patient med erstatnings-CPR',
      appliesTo: (_release, { patient }) => !patient?.cpr,
      steps: (stage) =>
        inTurn(letter(stage, { patient: stage.plain<CareCommunicationOrder>({ patientId: 'x-ecpr' }).patient })),
    },
    {
      id: 'new-twice',
      what: 'two messages with the same content',
      danish: 'to meddelelser med samme indhold',
      steps: (stage) => [{ order: letter(stage) }, { order: letter(stage) }],
    },
    onlyInVersion2(
      fresh('new-copy', words('en meddelelse med kopimodtager', 'a message with a copy receiver'), {
        cc: [thirdParty()],
      }),
    ),
  ];
}

function replies(): Scenario[] {
  const attachments = [file('application/pdf', 'Journal')];
  const specificSender = { careTeam: 'Team Syd' };
  const everything: Change = { topic: 'Plan', attachments, specificSender, episodesOfCare: localEpisodes };
  return [
    reply('reply', words('et svar', 'a reply'), {}),
    reply('reply-to-file', words('et svar på en meddelelse med en fil', 'a reply to a message with a file'), {
      attachments,
    }),
    reply(
      'reply-adding-files',
      words('et svar med to nye filer', 'a reply that adds two files'),
      { attachments },
      twoFiles(),
    ),
    reply(
      'reply-new-category',
      words('et svar med en anden kategori', 'a reply with another category'),
      {},
      { category: 'nursing' },
    ),
    reply(
      'reply-new-topic',
      words('et svar med et andet emne', 'a reply with another topic'),
      { topic: 'Plan' },
      { topic: 'Ny plan' },
    ),
    reply(
      'reply-to-specific-sender',
      words('et svar på en meddelelse fra et team', 'a reply to a message from a team'),
      { specificSender },
    ),
    reply(
      'reply-to-episode',
      words('et svar på en meddelelse med forløbs-id', 'a reply to a message with an episode of care'),
      { episodesOfCare: localEpisodes },
    ),
    reply(
      'reply-to-everything',
      words(
        'et svar med kun tekst på en meddelelse med alt indhold',
        'a reply of only text to a message with all content',
      ),
      everything,
      { topic: 'Plan' },
    ),
    {
      id: 'reply-to-forward',
      what: 'a reply to a forwarded message',
      danish: 'et svar på en videresendt meddelelse',
      steps(stage) {
        const first = incoming(stage, { sender: thirdParty(), receiver: letter(stage).receiver });
        const previous = incoming(stage, { action: 'forward', previous: first, text: 'Kan I svare her?' });
        return inTurn(letter(stage, { action: 'reply', previous }));
      },
    },
    {
      id: 'reply-to-reply',
      what: 'the fourth message of a thread',
      danish: 'den fjerde meddelelse i en tråd',
      steps(stage) {
        const second = stage.send(letter(stage, { action: 'reply', previous: incoming(stage), text: 'Snart.' }));
        const previous = incoming(stage, { action: 'reply', previous: second, text: 'Er der nyt?' });
        return inTurn(letter(stage, { action: 'reply', previous }));
      },
    },
    {
      id: 'reply-to-long-thread',
      what: 'a reply to a thread with files, an episode of care and a specific sender',
      danish: 'et svar i en tråd med filer, forløbs-id og specifik afsender',
      steps(stage) {
        const first = stage.send(
          letter(stage, { text: 'Første\nspørgsmål', attachments, episodesOfCare: localEpisodes }),
        );
        const previous = incoming(stage, { ...everything, action: 'reply', previous: first, ...twoFiles() });
        return inTurn(letter(stage, { action: 'reply', topic: 'Plan', previous }));
      },
    },
    followUp('reply-to-own', words('et svar på egen meddelelse', "a reply to the sender's own message"), {
      action: 'reply',
      text: 'Ring inden klokken 12.',
    }),
    {
      id: 'reply-to-edifact',
      what: 'a reply to an EDIFACT letter',
      danish: 'et svar på et EDIFACT-brev',
      steps(stage) {
        const previousLegacy = {
          format: 'edifact',
          locationNumber: letter(stage).receiver.gln,
          letterId: 'B4711',
        } as const;
        return inTurn(letter(stage, { action: 'reply', previousLegacy }));
      },
    },
  ];
}

function twoFiles(): Change {
  return { attachments: [file('image/png', 'Foto'), file('image/jpeg', 'Skema')] };
}

/** What MedCom's send protocol covers, and the slips with text that it has no case for. */
export function careCommunicationScenarios(): Scenario[] {
  const attachments = [file('application/pdf', 'Journal')];
  return [
    ...newMessages(),
    ...replies(),
    forward('forward', words('en videresendelse', 'a forward'), {}),
    forward(
      'forward-file',
      words('en videresendelse af en meddelelse med en fil', 'a forward of a message with a file'),
      { attachments },
    ),
    forward(
      'forward-adding-files',
      words('en videresendelse med to nye filer', 'a forward that adds two files'),
      { attachments },
      twoFiles(),
    ),
    forward(
      'forward-new-category',
      words('en videresendelse med en anden kategori', 'a forward with another category'),
      {},
      { category: 'nursing' },
    ),
    forward(
      'forward-new-topic',
      words('en videresendelse med et andet emne', 'a forward with another topic'),
      { topic: 'Plan' },
      { topic: 'Til orientering' },
    ),
    onlyInVersion2(
      followUp('modify', words('en rettelse', 'a correction'), {
        action: 'modify',
        category: 'nursing',
        text: 'Ny kategori.',
      }),
    ),
    onlyInVersion2(
      followUp('retract', words('en annullering', 'a cancellation'), { action: 'retract', text: 'Forkert patient.' }),
    ),
  ];
}

const turns = 13;

export const conversations: Scenario[] = [
  {
    id: 'conversation',
    what: `every other message of a thread of ${turns}`,
    steps: (stage) =>
      Array.from({ length: turns }, (_, turn): OrderStep => {
        const byKit = turn % 2 === 1;
        // Both parties say "Tak." more than once, and the other party keeps sending files of one title.
        const text = turn % 3 === 2 ? 'Tak.' : `Besked ${turn + 1}`;
        const own = letter(stage, {
          action: turn ? 'reply' : 'new',
          text,
          author: turn % 4 === 0 ? nurse : { ...colleague, phone: `2000000${turn % 10}` },
        });
        const attachments = turn % 4 === 1 ? [{ ...file('application/pdf'), data: pdfOfSize(800 + turn) }] : undefined;
        return { order: byKit ? { ...turnedRound(own), attachments } : own, follows: turn > 0, byKit };
      }),
  },
];

function replyOf(stage: Stage, text: string): CareCommunicationOrder {
  return { ...stage.plain<CareCommunicationOrder>(), action: 'reply', text };
}

export const letterFlows: Flow[] = [
  {
    id: 'late-reply',
    title: 'Accepts a reply that comes after a later one',

    deliveries(stage) {
      const thread = stage.sendAll(inTurn(stage.plain(), replyOf(stage, 'Et.'), replyOf(stage, 'To.')));
      return accepted(outOfOrder(thread), 'a message of a thread that comes out of order');
    },
  },
  {
    id: 'parallel-replies',
    title: 'Accepts two replies to the same message',

    deliveries(stage) {
      const previous = stage.send(turnedRound(stage.plain()));
      const replies = ['Et.', 'To.'].map((text) => stage.send({ ...replyOf(stage, text), previous }));
      return accepted(replies, 'one of two replies to the same message');
    },
  },
];
