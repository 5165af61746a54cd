import { firstString, strings } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { MessageFile } from '../../generators/domain.js';
import { patientOf } from '../../generators/messaging/previous.js';
import { systems } from '../../profiles/codes/urls.js';
import type { Segment } from '../../profiles/messaging/reading/content.js';
import { type Message, sendingsOf } from '../../profiles/messaging/reading/message.js';
import { isEcpr, personNumbers } from '../../profiles/messaging/reading/values.js';
import { joined, type Words, words } from '../../reports/words.js';
import {
  anyWithReplacement,
  both,
  type Give,
  inEnvelope,
  kit,
  type NumberedStep,
  optional,
  type Ordered,
  person,
  type Protocol,
  type ProtocolSection,
  type Seen,
  type StepChecks,
  unsigned,
  usual,
  withReplacement,
} from '../certification/protocol.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import { sameUuid } from '../messaging/compare.js';
import { turnedRound } from '../messaging/scenario.js';
import {
  doctor,
  everyAttachment,
  following,
  type LetterChange,
  letterIn,
  otherClinic,
  severalNumbers,
} from './protocol-letters.js';
import { colleague, file, localEpisodes } from './scenarios.js';
import { splitSegments } from './thread.js';

type Letter = Ordered<CareCommunicationOrder>;

function writes(step: string, change: (rehearsal: Rehearsal) => LetterChange, rest: Partial<Letter> = {}): Letter {
  return { step, order: (rehearsal) => letterIn(rehearsal, change(rehearsal)), ...rest };
}

function follows(
  step: string,
  action: 'reply' | 'forward',
  change: LetterChange = {},
  rest: Partial<Letter> = {},
): Letter {
  return { step, order: (rehearsal) => following(action, rehearsal, change), ...rest };
}

function incomingOrder(rehearsal: Rehearsal, change: LetterChange): CareCommunicationOrder {
  const content = { topic: 'Sårpleje', text: 'Har I mulighed for at tilse såret i denne uge?', author: colleague };
  return { ...turnedRound(letterIn(rehearsal)), ...content, ...change };
}

function incoming(step: string, example: string, change: LetterChange = {}, edit?: (message: Resource) => void): Give {
  return {
    step,
    example,
    give: (rehearsal) => rehearsal.write(incomingOrder(rehearsal, change), { minutesAgo: 30, edit }),
  };
}

function addedIn({ message, rehearsal }: Seen): Segment[] {
  return splitSegments(message.segments, rehearsal.last?.message.segments ?? []).added;
}

const text: StepChecks = { rules: ['order/text'] };
const files: StepChecks = { rules: ['order/attachments'] };
const category: StepChecks = { rules: ['order/subject@category'] };
const subject: StepChecks = { rules: ['order/subject'] };
const parties: StepChecks = { rules: ['order/parties'] };
const history = [
  'thread/segments',
  'thread/provenance',
  'thread/attachment-data',
  'written/earlier-segments',
  'written/provenance-',
];
const bookkeeping: StepChecks = {
  rules: [
    'order/activity',
    'order/patient',
    'thread/identifier',
    'thread/new-ids',
    'written/segment-',
    'written/uuid-v4',
    ...history,
  ],
};

const typed = (number: string): NumberedStep =>
  kit(number, words('Skriv teksten i tekstfeltet.', 'Write the text in the text field.'), text);
const sent = (number: string): NumberedStep =>
  kit(number, words('Send meddelelsen. Den skal være gyldig.', 'Send the message. It must be valid.'));
const signed = (number: string): NumberedStep =>
  kit(
    number,
    words(
      'Systemet signerer teksten med tidspunkt, navn, rolle og telefonnummer.',
      'The system signs the text with the time, name, role and phone number.',
    ),
    {
      check(seen) {
        const segment = addedIn(seen).find((one) => one.text !== undefined);
        return segment && (segment.time === undefined ? 'The signature has no time.' : unsigned(segment.author));
      },
    },
  );
const loaded = (number: string): NumberedStep =>
  person(
    number,
    words(
      'Indlæs meddelelsen, og vis, at brugeren får besked om den.',
      'Load the message, and show that the user is told of it.',
    ),
  );
const started = (number: string): NumberedStep =>
  both(
    number,
    words(
      'Opret en ny korrespondancemeddelelse med patient og modtager.',
      'Start a new message, with a patient and a receiver.',
    ),
    {
      rules: ['order/patient', 'order/parties'],
    },
  );
const titlesShown = (number: string): NumberedStep =>
  person(
    number,
    words('Vis, at brugeren kan se hvert bilags titel.', 'Show that the user sees the title of each attachment.'),
  );
const fileAuthors = (number: string): NumberedStep =>
  both(
    number,
    words(
      'Hvis systemet kan: vis, hvordan et bilag får forfatter, telefon og oprettelsestid.',
      'If the system can: show how an attachment gets its author, phone and time of creation.',
    ),
    {
      isOptional: true,
      when: (seen) => addedIn(seen).some(({ attachment, author }) => attachment && (author ?? attachment.creation)),
    },
  );
const ownSegments = (number: string): NumberedStep =>
  kit(
    number,
    words('Teksten og hvert bilag får sit eget segment.', 'The text and each attachment get a segment of their own.'),
    files,
  );
const filesNamed = (number: string): NumberedStep =>
  kit(number, words('Hvert nyt bilag har en titel og et id.', 'Each new attachment has a title and an identifier.'), {
    check: ({ message }) =>
      message.segments.some(({ attachment, id }) => attachment && (!id || !attachment.title)) &&
      'An attachment lacks its title or its identifier.',
  });
const newReceiver = (number: string): NumberedStep =>
  both(
    number,
    words('Vis, at brugeren selv skal vælge en ny modtager.', 'Show that the user must choose a new receiver.'),
    parties,
  );
const reason = (number: string): NumberedStep =>
  kit(
    number,
    words('Skriv årsagen til videresendelsen i tekstfeltet.', 'Write the reason for the forward in the text field.'),
    text,
  );

function filledIn(number: string, thread: Words, activity: string): NumberedStep {
  const lead = words(
    `Systemet indsætter selv tider, segmenter, patient, parter og en Provenance med ${activity}, som peger på header og segmenter.`,
    `The system itself adds times, segments, patient, parties, and a Provenance with ${activity} that names the header and the segments.`,
  );
  return kit(number, joined([lead, thread]), bookkeeping);
}

const newThread = words('Tråden får et nyt UUID.', 'The thread gets a new UUID.');

function newTimes(number: string): NumberedStep {
  const demand = words(
    'Bundle.timestamp og det nye segments tid er nye. De tidligere segmenter beholder deres tider.',
    "Bundle.timestamp and the new segment's time are new. The earlier segments keep theirs.",
  );
  return kit(number, demand, {
    rules: ['thread/segments'],
    check(seen) {
      const before = seen.rehearsal.given.message;
      const isNew = (time: string | undefined, old: string[]): boolean =>
        old.every((one) => Date.parse(time ?? '') > Date.parse(one));
      if (!isNew(firstString(seen.message.bundle.timestamp), strings(before.bundle.timestamp)))
        return 'Bundle.timestamp is no later than that of the message before.';
      const old = before.segments.flatMap(({ time }) => time ?? []);
      return (
        addedIn(seen).some(({ time, attachment }) => !attachment && !isNew(time, old)) &&
        "The new segment's time is no later than those of the earlier ones."
      );
    },
  });
}

const newLetters: ProtocolSection[] = [
  { number: '3.2', title: usual.scriptsTitle, steps: [person('3.2.1', usual.scripts)] },
  {
    number: '3.3.1',
    title: words('Ny meddelelse med kategorien Andet', 'A new message in the category Other'),
    acts: [
      writes('3.3.1.11', () => ({
        category: 'other',
        topic: 'Transport til kontrol',
        text: 'Borgeren skal have liggende transport.',
      })),
    ],
    steps: [
      both(
        '3.3.1.1',
        words(
          'Opret en korrespondancemeddelelse for en testpatient. CPR-nummer og fulde navn skal ses.',
          'Start a message about a test patient. The CPR number and full name must be shown.',
        ),
        { rules: ['order/patient'] },
      ),
      both(
        '3.3.1.2',
        words('Vælg en modtager. Navnet skal ses.', 'Choose a receiver. Its name must be shown.'),
        parties,
      ),
      both(
        '3.3.1.3',
        words('Hvis systemet kan: vælg en specifik modtager.', 'If the system can: choose a specific recipient.'),
        { isOptional: true, when: ({ message }) => message.content.specificRecipient },
      ),
      both(
        '3.3.1.4',
        words(
          'Hvis systemet kan: vælg en specifik afsender, som er en anden end forfatteren.',
          'If the system can: choose a specific sender other than the author.',
        ),
        { isOptional: true, when: ({ message }) => message.content.specificSender },
      ),
      both(
        '3.3.1.5',
        words(
          'Vælg Andet på den nationale liste over kategorier.',
          'Choose Other from the national list of categories.',
        ),
        category,
      ),
      both(
        '3.3.1.6',
        words(
          'Vis, at prioritet ikke kan vælges i denne kategori.',
          'Show that no priority can be chosen in this category.',
        ),
        { rules: ['order/subject@priority', 'medcom-careCommunication-5'] },
      ),
      both(
        '3.3.1.7',
        words(
          'Prøv at sende uden emne: systemet skal sige fra. Skriv så emnet.',
          'Try to send with no topic: the system must object. Then write the topic.',
        ),
        { rules: ['order/subject@topic', 'medcom-careCommunication-6'] },
      ),
      both(
        '3.3.1.8',
        words('Vis, at der skal skrives en tekst, og skriv den.', 'Show that a text is required, and write it.'),
        text,
      ),
      person(
        '3.3.1.9',
        words(
          'Forklar, hvor signaturens oplysninger kommer fra, og hvad brugeren selv kan udfylde.',
          'Explain where the signature comes from, and what the user can fill in.',
        ),
      ),
      signed('3.3.1.10'),
      sent('3.3.1.11'),
      filledIn('3.3.1.12', newThread, 'new-message'),
    ],
  },
  {
    number: '3.3.2',
    title: words('Ny meddelelse med bilag og høj prioritet', 'A new message with attachments and high priority'),
    acts: [
      writes('3.3.2.10', (rehearsal) => ({
        category: 'regarding-referral',
        priority: 'asap',
        text: 'Henvisningen haster. Se bilagene.',
        attachments: everyAttachment(rehearsal),
      })),
    ],
    steps: [
      started('3.3.2.1'),
      both(
        '3.3.2.2',
        words('Vælg kategorien Vedr. henvisning på listen.', 'Choose the category Regarding Referral from the list.'),
        category,
      ),
      kit('3.3.2.3', words('Lad emnet stå tomt.', 'Leave the topic empty.'), {
        check: ({ message }) => Boolean(message.content.topics?.length) && 'The message has a topic.',
      }),
      both('3.3.2.4', words('Vælg høj prioritet. Den skal ses.', 'Choose high priority. It must be shown.'), {
        rules: ['order/subject@priority'],
      }),
      typed('3.3.2.5'),
      signed('3.3.2.6'),
      both(
        '3.3.2.7',
        words(
          'Vedhæft en fil af hver tilladt type og et link. Vis, at andre filtyper afvises.',
          'Attach a file of each allowed type, and a link. Show that other types are refused.',
        ),
        files,
      ),
      titlesShown('3.3.2.8'),
      fileAuthors('3.3.2.9'),
      sent('3.3.2.10'),
      ownSegments('3.3.2.11'),
      filesNamed('3.3.2.12'),
    ],
  },
  {
    number: '3.3.3',
    title: words('Emne fra en regional liste', 'A topic from a regional list'),
    isOptional: true,
    acts: [
      writes('3.3.3.6', () => ({ topic: 'Sårpleje' }), {
        free: ['Category', 'Topic'],
        adopt: (order, { content }) => ({
          ...order,
          category: content.categories?.[0] ?? order.category,
          topic: content.topics?.[0] ?? order.topic,
        }),
      }),
    ],
    steps: [
      started('3.3.3.1'),
      both(
        '3.3.3.2',
        words(
          'Vælg et emne på regionens liste. Emnet skal ses i meddelelsen.',
          "Choose a topic from the region's list. It must be shown in the message.",
        ),
        { rules: ['order/subject@topic'] },
      ),
      person(
        '3.3.3.3',
        words(
          'Hvis emner er knyttet til kategorier: vis, at kategorien udfyldes af sig selv.',
          'If topics are tied to categories: show that the category is filled in.',
        ),
        optional,
      ),
      typed('3.3.3.4'),
      signed('3.3.3.5'),
      sent('3.3.3.6'),
    ],
  },
];

const journal = [file('application/pdf', 'Journalnotat')];
const photo = [file('image/png', 'Foto af såret')];

function withOwnLetter(order: CareCommunicationOrder, { own }: Message): CareCommunicationOrder {
  const [locationNumber, letterId] = firstString(own?.previous?.letter, 'value')?.split('#') ?? [];
  return locationNumber && letterId
    ? { ...order, previousLegacy: { format: 'edifact', locationNumber, letterId } }
    : order;
}

const replies: ProtocolSection[] = [
  {
    number: '3.3.4',
    title: words('Svar med ny kategori og nyt emne', 'A reply with a new category and topic'),
    acts: [
      incoming('3.3.4.1', 'S-A-new', { specificSender: { careTeam: 'Team Syd' } }),
      // Step 5 lets the user remove the specific recipient.
      follows(
        '3.3.4.10',
        'reply',
        { category: 'carecoordination', topic: 'Aftale om besøg' },
        { excuses: ({ content }) => (content.specificRecipient ? [] : ['thread/recipient']) },
      ),
    ],
    steps: [
      loaded('3.3.4.1'),
      person('3.3.4.2', words('Vælg at besvare den.', 'Choose to reply to it.')),
      both(
        '3.3.4.3',
        words('Systemet sætter selv afsenderen ind som modtager.', 'The system itself makes the sender the receiver.'),
        parties,
      ),
      both(
        '3.3.4.4',
        words(
          'Systemet sætter selv den specifikke afsender ind som specifik modtager.',
          'The system itself makes the specific sender the specific recipient.',
        ),
        { rules: ['thread/recipient'], when: ({ message }) => message.content.specificRecipient },
      ),
      person(
        '3.3.4.5',
        words('Hvis systemet kan: fjern den specifikke modtager.', 'If the system can: remove the specific recipient.'),
        optional,
      ),
      person(
        '3.3.4.6',
        words(
          'Vis, at svaret begynder med samme kategori og emne.',
          'Show that the reply starts with the same category and topic.',
        ),
      ),
      kit('3.3.4.7', words('Skift kategori og emne.', 'Change the category and the topic.'), subject),
      typed('3.3.4.8'),
      signed('3.3.4.9'),
      sent('3.3.4.10'),
      filledIn('3.3.4.11', words('Tråden beholder sit id.', 'The thread keeps its identifier.'), 'reply-message'),
      newTimes('3.4.1.8'),
      kit(
        '3.2.2',
        words(
          'Svaret har de tidligere segmenter og Provenance med, og en ny Provenance peger på den forrige header.',
          'The reply holds the earlier segments and Provenances, and a new Provenance names the header before.',
        ),
        { rules: history },
      ),
    ],
  },
  {
    number: '3.3.5',
    title: words('Svar med bilag', 'A reply with attachments'),
    acts: [
      incoming('3.3.5.1', 'S-B-new', { attachments: journal }),
      follows('3.3.5.6', 'reply', { attachments: photo }),
    ],
    steps: [
      person(
        '3.3.5.1',
        words(
          'Indlæs meddelelsen, som har et bilag, og begynd på et svar.',
          'Load the message, which has an attachment, and start a reply.',
        ),
      ),
      kit('3.3.5.2', words('Vedhæft en ny fil.', 'Attach a new file.'), files),
      titlesShown('3.3.5.3'),
      fileAuthors('3.3.5.4'),
      signed('3.3.5.5'),
      sent('3.3.5.6'),
      ownSegments('3.3.5.7'),
      filesNamed('3.3.5.8'),
      kit(
        '3.3.5.9',
        words(
          'Det modtagne bilag står i svaret med titel og id, men uden indhold.',
          'The attachment that came stands in the reply with its title and identifier, but no content.',
        ),
        { rules: ['thread/attachment-data', 'thread/segments'] },
      ),
    ],
  },
  {
    number: '3.3.6',
    title: words('Svar på OIOXML eller EDIFACT', 'A reply to OIOXML or EDIFACT'),
    isOptional: true,
    acts: [
      writes(
        '3.3.6.8',
        (rehearsal) => ({
          action: 'reply',
          topic: 'Svar på henvisning',
          previousLegacy: { format: 'edifact', locationNumber: letterIn(rehearsal).receiver.gln, letterId: 'B4711' },
        }),
        { free: ['Answers'], adopt: withOwnLetter },
      ),
    ],
    steps: [
      person(
        '3.3.6.1',
        words(
          'Nævn de brevtyper, som systemet kan besvare på denne måde.',
          'Name the kinds of letter that the system can answer in this way.',
        ),
      ),
      person(
        '3.3.6.2',
        words(
          'Indlæs et af jeres egne testbreve i OIOXML eller EDIFACT.',
          'Load one of your own test letters in OIOXML or EDIFACT.',
        ),
      ),
      person(
        '3.3.6.3',
        words('Vælg at svare med en korrespondancemeddelelse.', 'Choose to reply with a CareCommunication.'),
      ),
      person(
        '3.3.6.4',
        words(
          'Vis, at systemet finder brevets afsender i SOR og gør den til modtager.',
          "Show that the system finds the letter's sender in SOR, and makes it the receiver.",
        ),
      ),
      both(
        '3.3.6.5',
        words(
          'Vælg kategori, og skriv emnet. Begge skal ses.',
          'Choose the category and write the topic. Both must be shown.',
        ),
        subject,
      ),
      typed('3.3.6.6'),
      signed('3.3.6.7'),
      sent('3.3.6.8'),
      kit(
        '3.3.6.9',
        words(
          'Provenance nævner brevet som lokationsnummer#brev-id.',
          'The Provenance names the letter as location number#letter id.',
        ),
        { rules: ['thread/provenance', 'written/legacy-reference', 'written/provenance-previous'] },
      ),
      kit('3.3.6.10', words('Aktiviteten er reply-message.', 'The activity is reply-message.'), {
        rules: ['order/activity'],
      }),
      person(
        '3.3.6.11',
        words(
          'Vis, at et id fra brevet, fx et forløbs-id, følger med i svaret.',
          'Show that an identifier from the letter, such as an episode of care, comes along in the reply.',
        ),
      ),
    ],
  },
  {
    number: '3.3.7',
    title: words('Svar på egen meddelelse', "A reply to one's own message"),
    isOptional: true,
    acts: [
      writes('3.3.7.1', () => ({ topic: 'Sårpleje' })),
      writes('3.3.7.8', ({ last }) => ({
        action: 'reply',
        topic: 'Sårpleje',
        text: 'Rettelse til planen: vi kommer tirsdag.',
        previous: last?.file,
      })),
    ],
    steps: [
      both(
        '3.3.7.1',
        words(
          'Send en ny meddelelse, og vælg så at svare på den.',
          'Send a new message, and then choose to reply to it.',
        ),
      ),
      kit(
        '3.3.7.2',
        words(
          'Svaret hører til samme tråd og har dens segmenter og referencer med.',
          'The reply is in the same thread, and holds its segments and references.',
        ),
        bookkeeping,
      ),
      both(
        '3.3.7.3',
        words(
          'Forklar, hvordan svaret får samme modtager som før.',
          'Explain how the reply gets the same receiver as before.',
        ),
        parties,
      ),
      kit(
        '3.3.7.4',
        words('Svaret har samme kategori og emne.', 'The reply has the same category and topic.'),
        subject,
      ),
      person('3.3.7.5', words('Vis, at kategori og emne ses.', 'Show that the category and topic are shown.')),
      typed('3.3.7.6'),
      signed('3.3.7.7'),
      sent('3.3.7.8'),
    ],
  },
];

function forwardedThread(rehearsal: Rehearsal): MessageFile {
  const first = incomingOrder(rehearsal, {
    sender: otherClinic,
    receiver: letterIn(rehearsal).receiver,
    author: doctor,
  });
  const previous = rehearsal.write(first, { name: 'first', minutesAgo: 90 });
  const change = {
    action: 'forward',
    previous,
    text: 'Her er notatet og et foto.',
    attachments: [...journal, ...photo],
  } satisfies LetterChange;
  return rehearsal.write(incomingOrder(rehearsal, change), { minutesAgo: 30 });
}

function idsOf(segments: Segment[]): string[] {
  return segments.flatMap(({ id }) => id ?? []);
}

const forwardOfPart: Letter = {
  step: '3.3.10.10',
  order: (rehearsal) =>
    following('forward', rehearsal, {
      keptSegments: idsOf(rehearsal.given.message.segments.filter(({ origin }) => origin === 'own')),
    }),
  adopt: (order, { segments }) => ({ ...order, keptSegments: idsOf(segments) }),
  // The user may leave out a file of a message that goes along.
  excuses: () => ['written/earlier-segments'],
};

function faultOfPart({ message, rehearsal: { given } }: Seen): string | false {
  const kept = idsOf(message.segments).filter((id) => idsOf(given.message.segments).includes(id));
  if (kept.length === 0) return 'The forward holds nothing of the thread.';
  if (kept.length === given.message.segments.length) return 'The forward holds the whole thread.';
  const owed = sendingsOf(given.message, kept).length + 1;
  return message.sendings.length > owed && 'The forward keeps the Provenance of a message that it leaves out.';
}

const forwards: ProtocolSection[] = [
  {
    number: '3.3.8',
    title: words('Videresend med ny kategori og nyt emne', 'A forward with a new category and topic'),
    isOptional: true,
    acts: [
      incoming('3.3.8.1', 'S-C-new'),
      follows('3.3.8.10', 'forward', { category: 'carecoordination', topic: 'Til orientering' }),
    ],
    steps: [
      loaded('3.3.8.1'),
      person('3.3.8.2', words('Vælg at videresende den.', 'Choose to forward it.')),
      person(
        '3.3.8.3',
        words(
          'Forklar, om brugeren kan videresende hele tråden, en del af den eller begge dele.',
          'Explain whether the user can forward the whole thread, a part of it, or either.',
        ),
      ),
      both(
        '3.3.8.4',
        words(
          'Den oprindelige tekst og signatur følger med og ses.',
          'The original text and signature come along, and are shown.',
        ),
        { rules: ['thread/segments'] },
      ),
      person(
        '3.3.8.5',
        words(
          'Vis, at videresendelsen begynder med samme kategori og emne.',
          'Show that the forward starts with the same category and topic.',
        ),
      ),
      kit('3.3.8.6', words('Skift kategori og emne.', 'Change the category and the topic.'), subject),
      newReceiver('3.3.8.7'),
      reason('3.3.8.8'),
      signed('3.3.8.9'),
      sent('3.3.8.10'),
      filledIn('3.3.8.11', newThread, 'forward-message'),
      newTimes('3.4.1.9'),
      kit(
        '3.2.3',
        words(
          'Videresendelsen har de tidligere segmenter, bilag og Provenance med, og en ny Provenance peger på den forrige header.',
          'The forward holds the earlier segments, attachments and Provenances, and a new Provenance names the header before.',
        ),
        { rules: history },
      ),
    ],
  },
  {
    number: '3.3.9',
    title: words('Videresend med bilag', 'A forward with attachments'),
    isOptional: true,
    acts: [incoming('3.3.9.1', 'S-D', { attachments: journal }), follows('3.3.9.6', 'forward', { attachments: photo })],
    steps: [
      person(
        '3.3.9.1',
        words(
          'Indlæs meddelelsen, som har et bilag, og begynd at videresende den.',
          'Load the message, which has an attachment, and start to forward it.',
        ),
      ),
      kit('3.3.9.2', words('Vedhæft en ny fil.', 'Attach a new file.'), files),
      titlesShown('3.3.9.3'),
      fileAuthors('3.3.9.4'),
      signed('3.3.9.5'),
      sent('3.3.9.6'),
      { ...ownSegments('3.3.9.7'), rules: ['order/attachments', 'thread/attachment-data'] },
      filesNamed('3.3.9.8'),
    ],
  },
  {
    number: '3.3.10',
    title: words('Videresend en del af en tråd', 'A forward of a part of a thread'),
    isOptional: true,
    isBeyondOrders: true,
    acts: [{ step: '3.3.10.1', example: 'S-E-forward', give: forwardedThread }, forwardOfPart],
    steps: [
      person(
        '3.3.10.1',
        words('Indlæs tråden, og begynd at videresende den.', 'Load the thread, and start to forward it.'),
      ),
      kit(
        '3.3.10.2',
        words(
          'Vælg kun én af trådens meddelelser. De andre og deres Provenance udelades.',
          "Choose only one of the thread's messages. The others are left out, with their Provenances.",
        ),
        { check: faultOfPart, rules: ['thread/segments', 'thread/provenance'] },
      ),
      both(
        '3.3.10.3',
        words('Kategori og emne følger med og ses.', 'The category and topic come along, and are shown.'),
        subject,
      ),
      both(
        '3.3.10.4',
        words('Vælg, hvilke af de modtagne filer der skal med.', 'Choose which of the files that came go along.'),
        { rules: ['thread/attachment-data'] },
      ),
      titlesShown('3.3.10.5'),
      fileAuthors('3.3.10.6'),
      newReceiver('3.3.10.7'),
      reason('3.3.10.8'),
      signed('3.3.10.9'),
      sent('3.3.10.10'),
      ownSegments('3.3.10.11'),
      filesNamed('3.3.10.12'),
    ],
  },
];

/** Of two replacement numbers, a system may exchange one for its own of the same kind. */
function lostNumber({ message, rehearsal }: Seen): string | false {
  const [before, now] = [personNumbers(rehearsal.given.message.patient?.node), personNumbers(message.patient?.node)];
  const notIn =
    (list: FhirObject[]) =>
    (one: FhirObject): boolean =>
      !list.some(({ system, value }) => system === one.system && value === one.value);
  const [lost, ...more] = before.filter(notIn(now));
  const isNational = ({ system }: FhirObject): boolean => system === systems.xEcpr;
  const isExchanged =
    lost &&
    before.every(isEcpr) &&
    now.filter(notIn(before)).some((one) => isEcpr(one) && isNational(one) === isNational(lost));
  return (
    lost !== undefined &&
    (more.length > 0 || !isExchanged) &&
    `The reply lacks the patient's number ${quote(lost.value)}.`
  );
}

function withNumberKept(order: CareCommunicationOrder, message: Message): CareCommunicationOrder {
  const ecpr = order.patient.ecpr && patientOf(message)?.ecpr;
  return ecpr ? { ...order, patient: { ...order.patient, ecpr } } : order;
}

const numberSections = severalNumbers.map(({ title, edit }, index): ProtocolSection => {
  const number = `3.4.1.${index + 4}`;
  const demand = words(
    'Indlæs meddelelsen, og besvar den. Svaret skal have alle patientens numre.',
    "Load the message, and reply to it. The reply must have all the patient's numbers.",
  );
  const exchange =
    index === 2 &&
    words(
      'Danner systemet sit eget erstatningsnummer, afløser det det af samme type.',
      'If the system makes a replacement number of its own, that takes the place of the one of its kind.',
    );
  return {
    number,
    title,
    isBeyondOrders: true,
    acts: [
      incoming(number, `S-Tek-CPR-${index + 1}`, {}, edit),
      follows(number, 'reply', {}, { adopt: withNumberKept }),
    ],
    steps: [kit(number, joined([demand, exchange]), { check: lostNumber })],
  };
});

function lostEpisode({ message, rehearsal }: Seen): string | false {
  const [owed, kept] = [
    strings(rehearsal.given.message.content.episodes, 'value'),
    strings(message.content.episodes, 'value'),
  ];
  return !owed.some((id) => kept.some((one) => sameUuid(id, one))) && `The episode of care ${owed[0]} is missing.`;
}

function ownThread(rehearsal: Rehearsal): MessageFile {
  const previous = rehearsal.write(letterIn(rehearsal, { author: doctor }), { name: 'first', minutesAgo: 90 });
  return rehearsal.write(incomingOrder(rehearsal, { action: 'reply', previous }), { minutesAgo: 30 });
}

const technical: ProtocolSection[] = [
  {
    number: '3.4.1',
    title: usual.explanations,
    steps: [
      person(
        '3.4.1.1',
        words(
          'Forklar, hvilke specifikke modtagere brugeren kan vælge.',
          'Explain which specific recipients the user can choose.',
        ),
        optional,
      ),
      person(
        '3.4.1.2',
        words(
          'Forklar, hvilke specifikke afsendere brugeren kan vælge.',
          'Explain which specific senders the user can choose.',
        ),
        optional,
      ),
      person(
        '3.4.1.7',
        words(
          'Forklar, hvornår hver tid sættes: segmentets, Bundle.timestamp, de to i Provenance og bilagets.',
          "Explain when each time is set: the segment's, Bundle.timestamp, the Provenance's two, and the attachment's.",
        ),
      ),
      person(
        '3.4.1.16',
        words(
          'Nævn de bilagstyper, systemet kan sende. Filtypen må ikke stå i titlen.',
          'Name the kinds of attachment that the system can send. A title must not show the file type.',
        ),
      ),
      person(
        '3.4.1.17',
        words(
          'Forklar, hvordan hver meddelelse valideres mod profilerne før afsendelse.',
          'Explain how each message is validated against the profiles before it is sent.',
        ),
      ),
    ],
  },
  {
    number: '3.4.1.3',
    title: words('Patient med erstatnings-CPR', 'A patient with a replacement number'),
    acts: [
      writes('3.4.1.3', (rehearsal) => ({ patient: withReplacement(letterIn(rehearsal).patient) }), {
        adopt: anyWithReplacement,
      }),
    ],
    steps: [
      kit(
        '3.4.1.3',
        words(
          'Send en ny meddelelse om en patient, som kun har et erstatnings-CPR-nummer.',
          'Send a new message about a patient who has only a replacement CPR number.',
        ),
      ),
    ],
  },
  ...numberSections,
  {
    number: '3.4.1.10',
    title: words('Ny meddelelse med forløbs-id', 'A new message with an episode of care'),
    isOptional: true,
    acts: [writes('3.4.1.10', () => ({ episodesOfCare: localEpisodes }))],
    steps: [
      kit(
        '3.4.1.10',
        words(
          'Send en meddelelse med et forløbs-id. Kontakten skal have status og type.',
          'Send a message with an episode of care. Its Encounter must have a status and a class.',
        ),
        { rules: ['written/episode-of-care-identifier'] },
      ),
      person(
        '3.4.1.11',
        words(
          'Forklar, om systemet sender LPR3-id, sit eget id eller begge.',
          'Explain whether the system sends the LPR3 id, its own, or both.',
        ),
        optional,
      ),
    ],
  },
  {
    number: '3.4.1.12',
    title: words('Svar med forløbs-id', 'A reply with an episode of care'),
    acts: [incoming('3.4.1.12', 'S-Tek-A', { episodesOfCare: localEpisodes }), follows('3.4.1.12', 'reply')],
    steps: [
      kit(
        '3.4.1.12',
        words(
          'Indlæs meddelelsen, og besvar den. Forløbs-id’et skal med i svaret.',
          'Load the message, and reply to it. The episode of care must come along.',
        ),
      ),
    ],
  },
  {
    number: '3.4.1.13',
    title: words('Videresend med forløbs-id', 'A forward with an episode of care'),
    isOptional: true,
    acts: [incoming('3.4.1.13', 'S-Tek-B', { episodesOfCare: localEpisodes }), follows('3.4.1.13', 'forward')],
    steps: [
      kit(
        '3.4.1.13',
        words(
          'Indlæs meddelelsen, og videresend den. Forløbs-id’et skal med.',
          'Load the message, and forward it. The episode of care must come along.',
        ),
        { check: lostEpisode },
      ),
    ],
  },
  {
    number: '3.4.1.14',
    title: words('Narrativ tekst og linjeskift', 'Narratives and line breaks'),
    acts: [
      writes('3.4.1.14', () => ({
        text: 'Plan:\n1. Rens såret\n2. Skift forbinding\n\nVenlig hilsen',
        attachments: journal,
      })),
    ],
    steps: [
      kit(
        '3.4.1.14',
        words(
          'Send meddelelsen. Hver ressource har en narrativ tekst med de krævede oplysninger, men uden bilagets base64.',
          "Send the message. Each resource has a narrative with the values that it must show, but not the attachment's base64.",
        ),
        { rules: ['written/narrative', 'written/narrative-'] },
      ),
      both(
        '3.4.1.15',
        words(
          'Linjeskiftene ses i tekstfeltet og kommer med i meddelelsen.',
          'The line breaks are shown in the text field, and arrive in the message.',
        ),
        text,
      ),
    ],
  },
  {
    number: '3.4.1.18',
    title: words('En anden forfatter svarer', 'A second author replies'),
    acts: [{ step: '3.4.1.18', example: 'S-Tek-C-new', give: ownThread }, follows('3.4.1.19', 'reply')],
    steps: [
      person(
        '3.4.1.18',
        words(
          'Indlæs tråden, hvor en kollega fra jeres organisation allerede har skrevet.',
          'Load the thread, in which a colleague from your organisation has already written.',
        ),
      ),
      kit('3.4.1.19', words('Svar som en anden bruger end kollegaen.', 'Reply as another user than that colleague.'), {
        check(seen) {
          const name = addedIn(seen).find((one) => one.text !== undefined)?.author?.name;
          return (
            name !== undefined &&
            seen.rehearsal.given.message.segments.some(({ author }) => author?.name === name) &&
            `The reply is signed by ${name}, who has already written in the thread.`
          );
        },
      }),
      kit(
        '3.4.1.20',
        words('Hver tekst i svaret har stadig sin egen forfatter.', 'Each text in the reply still has its own author.'),
        { rules: ['thread/segments'] },
      ),
    ],
  },
  {
    number: '3.4.5',
    title: words('Grænsen på 100 MB', 'The limit of 100 MB'),
    acts: [
      writes('3.4.5.5', () => ({ attachments: journal }), { free: ['File'], excuses: () => ['order/attachments'] }),
    ],
    steps: [
      started('3.4.5.1'),
      person(
        '3.4.5.2',
        words(
          'Vedhæft filer, så meddelelsen fylder over 100 MB eller over jeres egen grænse.',
          'Attach files until the message is over 100 MB, or over your own limit.',
        ),
      ),
      person(
        '3.4.5.3',
        words('Vis, at brugeren får at vide, at den er for stor.', 'Show that the user is told that it is too large.'),
      ),
      both('3.4.5.4', words('Vis, at den ikke kan sendes.', 'Show that it cannot be sent.'), {
        rules: ['written/message-size'],
      }),
      kit(
        '3.4.5.5',
        words(
          'Fjern filer, til den er under grænsen med kuvert, og send den.',
          'Remove files until it is within the limit in its envelope, and send it.',
        ),
      ),
      person(
        '3.4.5.6',
        words('Forklar, hvordan systemet måler størrelsen.', 'Explain how the system measures the size.'),
      ),
    ],
  },
  {
    number: '3.4.6',
    title: usual.envelopeTitle,
    acts: [writes('3.4.6.2', () => ({}))],
    steps: [
      person(
        '3.4.6.1',
        words(
          'Forklar, hvordan den rette modtager findes, fx i SOR.',
          'Explain how the right receiver is found, as in SOR.',
        ),
      ),
      kit('3.4.6.2', words('Opret og send en ny meddelelse.', 'Write and send a new message.')),
      kit('3.4.6.3', usual.envelope, inEnvelope),
    ],
  },
  {
    number: '3.4.7',
    title: words('Test med VANS-leverandøren', 'The test with your VANS operator'),
    steps: [
      person(
        '3.4.7.1',
        words(
          'Når resten er godkendt: aftal med MedCom og jeres VANS-leverandør en test af konverteringen til XDIS91 og XBIN.',
          'Once the rest is approved: arrange with MedCom and your VANS operator to test the conversion to XDIS91 and XBIN.',
        ),
      ),
    ],
  },
];

export const letterSending: Protocol = {
  version: '5.0',
  releases: '5.0.0..',
  suffix: 'S',
  sections: [...newLetters, ...replies, ...forwards, ...technical],
};
