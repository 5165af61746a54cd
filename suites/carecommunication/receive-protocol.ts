import { entryResources, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { replaceText } from '../../generators/breakers/written.js';
import { timeText } from '../../generators/building/stamp.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { MessageFile } from '../../generators/domain.js';
import { joined, type Words, words } from '../../reports/words.js';
import {
  both,
  type Give,
  kit,
  type NumberedStep,
  optional,
  person,
  type Protocol,
  type ProtocolSection,
  receives,
  sameAgain,
  sentAgain,
  usual,
  withReplacement,
} from '../certification/protocol.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import { anyTime } from '../messaging/compare.js';
import { turnedRound } from '../messaging/scenario.js';
import {
  doctor,
  everyAttachment,
  following,
  type LetterChange,
  letterIn,
  otherClinic,
  severalNumbers,
  signedFile,
} from './protocol-letters.js';
import { colleague, localEpisodes } from './scenarios.js';

function letterOf(change: (rehearsal: Rehearsal) => LetterChange, edit?: (message: Resource) => void): Give['give'] {
  return (rehearsal) => rehearsal.write(letterIn(rehearsal, change(rehearsal)), { edit });
}

const plainLetter = letterOf(() => ({}));

const invalidLetter = letterOf(
  () => ({}),
  (message) => {
    for (const letter of entryResources(message, 'Communication')) delete letter.category;
  },
);

function fullLetter(rehearsal: Rehearsal): LetterChange {
  const { phone: _, ...professional } = colleague;
  return {
    topic: 'Sårpleje efter udskrivelse',
    specificSender: { careTeam: 'Plejegruppe 2' },
    specificRecipient: { professional },
    attachments: [signedFile(rehearsal, 'application/pdf', 'Sygeplejenotat')],
  };
}

/** The message that the system is taken to have sent earlier. */
function question(rehearsal: Rehearsal): MessageFile {
  const order = turnedRound(letterIn(rehearsal, { text: 'Hvordan går det med såret?', author: colleague }));
  return rehearsal.write(order, { name: 'question', minutesAgo: 120 });
}

function opening(rehearsal: Rehearsal): MessageFile {
  return rehearsal.write(letterIn(rehearsal), { name: 'opening', minutesAgo: 60 });
}

function addition(previous: (rehearsal: Rehearsal) => MessageFile, text: string): Give['give'] {
  return letterOf((rehearsal) => ({ action: 'reply', previous: previous(rehearsal), text, author: doctor }));
}

const opened = (number: string, extra: Words): NumberedStep =>
  person(
    number,
    joined([
      words(
        'Åbn meddelelsen. Patient, kategori, emne, parter, tekst og signatur skal ses.',
        'Open the message. The patient, category, topic, parties, text and signature must be shown.',
      ),
      extra,
    ]),
  );
const fileDetails = (number: string): NumberedStep =>
  person(
    number,
    words(
      'Vis bilagets titel, forfatter, telefonnummer og oprettelsestid.',
      "Show the attachment's title, author, phone number and time of creation.",
    ),
  );
const fileShown = (number: string): NumberedStep =>
  person(number, words('Vis bilagets indhold.', "Show the attachment's content."));
const loadAnd = (number: string, what: Words): NumberedStep =>
  both(number, joined([words('Indlæs meddelelsen.', 'Load the message.'), what]));

const useCases: ProtocolSection[] = [
  {
    number: '3.1.1',
    title: words('Modtag en ny meddelelse', 'Receive a new message'),
    acts: receives('3.1.1.1', letterOf(fullLetter), { example: 'R-A-new' }),
    steps: [
      kit('3.1.1.1', usual.loads),
      person('3.1.1.2', words('Beskriv, hvordan brugeren får besked om den.', 'Describe how the user is told of it.')),
      person('3.1.1.3', words('Vis, at den er markeret som ny.', 'Show that it is marked as new.')),
      opened(
        '3.1.1.4',
        words(
          'Det samme skal specifik afsender, specifik modtager og bilag.',
          'So must the specific sender and recipient, and the attachment.',
        ),
      ),
      fileDetails('3.1.1.5'),
      person('3.1.1.6', words('Åbn eller hent bilaget.', 'Open or download the attachment.')),
      fileShown('3.1.1.7'),
    ],
  },
  {
    number: '3.1.2',
    title: words('Modtag et svar', 'Receive a reply'),
    acts: receives(
      '3.1.2.1',
      letterOf((rehearsal) => ({ ...fullLetter(rehearsal), action: 'reply', previous: question(rehearsal) })),
      { example: 'R-B-reply' },
    ),
    steps: [
      kit('3.1.2.1', usual.loads),
      person('3.1.2.2', words('Vis, at den er markeret som et svar.', 'Show that it is marked as a reply.')),
      opened(
        '3.1.2.3',
        words(
          'Det samme skal den tidligere tekst med signatur, de specifikke parter og bilaget.',
          'So must the earlier text with its signature, the specific parties, and the attachment.',
        ),
      ),
      fileDetails('3.1.2.4'),
      fileShown('3.1.2.5'),
    ],
  },
  {
    number: '3.1.3',
    title: words('Modtag en videresendt meddelelse', 'Receive a forward'),
    acts: receives(
      '3.1.3.1',
      letterOf((rehearsal) => {
        const first = letterIn(rehearsal, {
          sender: otherClinic,
          receiver: letterIn(rehearsal).sender,
          author: doctor,
          topic: 'Sårpleje',
        });
        const previous = rehearsal.write(first, { name: 'first', minutesAgo: 120 });
        return { action: 'forward', previous, topic: 'Sårpleje', text: 'Videresendes, da I overtager plejen.' };
      }),
      { example: 'R-C-forward' },
    ),
    steps: [
      kit('3.1.3.1', usual.loads),
      person('3.1.3.2', words('Vis, at den er markeret som videresendt.', 'Show that it is marked as forwarded.')),
      opened(
        '3.1.3.3',
        words('Det samme skal den videresendte tekst med signatur.', 'So must the forwarded text with its signature.'),
      ),
      person(
        '3.1.3.4',
        words(
          'Vis, hvem der har skrevet hver tekst, og fra hvilken organisation.',
          'Show who wrote each text, and from which organisation.',
        ),
      ),
    ],
  },
];

const urgentLetter: Give['give'] = (rehearsal) => {
  const attachments = everyAttachment(rehearsal).map((one) => ({
    ...one,
    created: rehearsal.timeAgo(24 * 60),
    author: doctor,
  }));
  const text = 'Henvisningen haster.\nBorgeren har feber.\n\nSe bilagene.';
  const { format, content } = rehearsal.write(
    letterIn(rehearsal, {
      category: 'regarding-referral',
      priority: 'asap',
      text,
      attachments,
      episodesOfCare: localEpisodes,
    }),
  );
  return { format, content: content.replace(anyTime, (time) => timeText(Date.parse(time) / 1000, 'utc')) };
};

function withoutUuids(message: Resource): void {
  for (const id of strings(entryResources(message), 'id'))
    replaceText(message, id, `id.${id.replaceAll('-', '').slice(0, 20)}`);
}

function withMoreThanAsked(message: Resource): void {
  for (const patient of entryResources(message, 'Patient'))
    Object.assign(patient, {
      active: true,
      maritalStatus: { text: 'Enke' },
      communication: [{ language: { text: 'Dansk' } }],
    });
  for (const organization of entryResources(message, 'Organization')) organization.alias = ['Afsnit 2'];
}

function withoutNames(message: Resource): void {
  for (const organization of entryResources(message, 'Organization')) delete organization.name;
}

const rightTime = (number: string, how: Words): NumberedStep =>
  person(
    number,
    joined([
      how,
      words(
        'Vis, at de ses i dansk tid, som her på siden.',
        'Show that they are shown in Danish time, as on this page.',
      ),
    ]),
  );

const display: ProtocolSection[] = [
  {
    number: '3.2.1.1',
    title: words('Prioritet, linjeskift, bilag og tider i UTC', 'Priority, line breaks, attachments and times in UTC'),
    acts: receives('3.2.1.1', urgentLetter, { example: 'R-Tek-A' }),
    steps: [
      loadAnd('3.2.1.1', words('Prioriteten skal ses.', 'Its priority must be shown.')),
      person(
        '3.2.1.2',
        words('Vis, at tekstens linjeskift er bevaret.', 'Show that the line breaks of the text are kept.'),
      ),
      person(
        '3.2.1.3',
        words(
          'Vis alle bilag og linket med titel, forfatter, telefon og dato, og åbn dem.',
          'Show every attachment and the link, with title, author, phone and date, and open them.',
        ),
      ),
      rightTime('3.2.1.4', words('Tiderne er skrevet i UTC.', 'The times are written in UTC.')),
      person(
        '3.2.1.6',
        words('Hvis brugeren har brug for det: vis forløbs-id’et.', 'If the user needs it: show the episode of care.'),
        optional,
      ),
      person(
        '3.2.1.12',
        words('Hvis systemet kan: vis den narrative tekst.', 'If the system can: show the narrative.'),
        optional,
      ),
    ],
  },
  {
    number: '3.2.1.5',
    title: words('Tidszone, erstatnings-CPR og andre id’er', 'A time zone, a replacement number and other ids'),
    acts: receives(
      '3.2.1.8',
      letterOf((rehearsal) => ({ patient: withReplacement(letterIn(rehearsal).patient) }), withoutUuids),
      { example: 'R-Tek-B' },
    ),
    steps: [
      loadAnd(
        '3.2.1.8',
        words(
          'Den skal kunne ses, selv om dens id’er ikke er UUID’er.',
          'It must be shown, though its ids are no UUIDs.',
        ),
      ),
      rightTime('3.2.1.5', words('Tiderne har en tidszone.', 'The times have a zone.')),
      person(
        '3.2.1.7',
        words(
          'Vis meddelelsen på patienten med erstatnings-CPR-nummeret.',
          'Show the message under the patient with the replacement number.',
        ),
      ),
    ],
  },
  {
    number: '3.2.1.9',
    title: words('Flere oplysninger end standardens', 'More than the standard asks for'),
    acts: receives(
      '3.2.1.9',
      letterOf(() => ({}), withMoreThanAsked),
      { example: 'R-Tek-C' },
    ),
    steps: [
      loadAnd(
        '3.2.1.9',
        words(
          'Den skal ses som andre, uanset de ekstra oplysninger.',
          'It must be shown like any other, whatever extra it holds.',
        ),
      ),
    ],
  },
  {
    number: '3.2.1.10',
    title: words('To forfattere fra samme organisation', 'Two authors from one organisation'),
    acts: receives('3.2.1.10', addition(opening, 'Jeg har set såret og er enig i planen.'), { example: 'R-Tek-H' }),
    steps: [
      loadAnd(
        '3.2.1.10',
        words('Hver tekst skal ses med sin egen forfatter.', 'Each text must be shown with its own author.'),
      ),
    ],
  },
  {
    number: '3.2.1.11',
    title: words('Parter uden navn', 'Parties with no names'),
    acts: receives(
      '3.2.1.11',
      letterOf(() => ({}), withoutNames),
      { example: 'R-Tek-D' },
    ),
    steps: [
      loadAnd(
        '3.2.1.11',
        words(
          'Systemet skal finde afsenders og modtagers navne i SOR og vise dem.',
          "The system must find the sender's and the receiver's names in SOR, and show them.",
        ),
      ),
    ],
  },
  {
    number: '3.2.2',
    title: usual.explanations,
    steps: [
      person('3.2.2.1', usual.howLoaded),
      person(
        '3.2.2.2',
        words('Forklar, hvordan systemet læser både XML og JSON.', 'Explain how the system reads both XML and JSON.'),
      ),
      person(
        '3.2.2.3',
        words(
          'Forklar, hvordan en meddelelse valideres mod profilerne, før den vises.',
          'Explain how a message is validated against the profiles before it is shown.',
        ),
      ),
    ],
  },
  ...severalNumbers.map(({ title, edit }, index): ProtocolSection => {
    const number = `3.2.3.${index + 1}`;
    return {
      number,
      title,
      acts: receives(
        number,
        letterOf(() => ({}), edit),
        { example: `R-Tek-CPR-${index + 1}` },
      ),
      steps: [
        loadAnd(
          number,
          words(
            'Vis, hvad brugeren ser, når patienten har flere numre.',
            'Show what the user sees when the patient has several numbers.',
          ),
        ),
      ],
    };
  }),
];

const seenOnce = (number: string): NumberedStep =>
  person(
    number,
    words(
      'Indlæs dubletten. Brugeren må stadig kun se én meddelelse.',
      'Load the duplicate. The user must still see only one message.',
    ),
  );
const seenLoaded = (number: string): NumberedStep =>
  person(
    number,
    words(
      'Indlæs meddelelsen, og vis, at brugeren kan se den.',
      'Load the message, and show that the user can see it.',
    ),
  );

const exchange: ProtocolSection[] = [
  {
    number: '3.2.4',
    title: words('To svar, der krydser hinanden', 'Two replies that cross'),
    acts: [
      ...receives('3.2.4.1', opening, { example: 'R-Tek-E' }),
      { step: '3.2.4.1', order: (rehearsal) => following('reply', rehearsal) },
      ...receives('3.2.4.1', addition(opening, 'Tilføjelse: husk at måle temperaturen.'), { example: 'R-Tek-F' }),
      ...receives('3.2.4.4', (rehearsal) => rehearsal.write(addedTo(rehearsal))),
    ],
    steps: [
      kit(
        '3.2.4.1',
        words(
          'Indlæs den første meddelelse, og besvar den. Indlæs så afsenderens eget svar på den samme.',
          "Load the first message, and reply to it. Then load its sender's own reply to the same one.",
        ),
      ),
      person(
        '3.2.4.2',
        words(
          'Vis, at begge svar står i én tråd, og at man kan se, hvad de svarer på.',
          'Show that both replies stand in one thread, and that one can see what they answer.',
        ),
      ),
      person(
        '3.2.4.3',
        words(
          'Vis, at de står i tidsorden. Ved samme tid står den, der begyndte tråden, først.',
          'Show that they stand in the order of time. At the same time, the party that began the thread comes first.',
        ),
      ),
      both(
        '3.2.4.4',
        words(
          'Indlæs endnu et svar, og vis, at tråden fortsætter.',
          'Load one more reply, and show that the thread goes on.',
        ),
      ),
    ],
  },
  {
    number: '3.2.5',
    title: words('Kvittér for en meddelelse', 'Acknowledge a message'),
    acts: receives('3.2.5.1', plainLetter, { example: 'R-Tek-G', answerStep: '3.2.5.2' }),
    steps: [kit('3.2.5.1', words('Indlæs meddelelsen.', 'Load the message.')), kit('3.2.5.2', usual.acknowledges)],
  },
  {
    number: '3.2.6',
    title: words('Svaret kommer før meddelelsen', 'The reply comes before the message'),
    acts: [
      ...receives('3.2.6.1', addition(opening, 'Tilføjelse: forbindingen skiftes også fredag.'), {
        example: 'R-Tek-H',
      }),
      ...receives('3.2.6.2', opening, { example: 'R-Tek-I' }),
    ],
    steps: [
      loadAnd(
        '3.2.6.1',
        words(
          'Den er et svar i en ukendt tråd og skal ses som et ulæst svar.',
          'It is a reply in an unknown thread, and must be shown as an unread reply.',
        ),
      ),
      loadAnd(
        '3.2.6.2',
        words(
          'Den begyndte tråden og skal stå først i den, som besvaret.',
          'It began the thread, and must stand first in it, as answered.',
        ),
      ),
    ],
  },
  {
    number: '3.2.7.1',
    title: words('Dublet med samme Bundle-id', 'A duplicate with the same Bundle id'),
    acts: [
      ...receives('3.2.7.1', plainLetter, { example: 'R-Tek-J', answerStep: '3.2.7.2' }),
      ...receives('3.2.7.3', sameAgain, { example: 'R-Tek-J', answerStep: '3.2.7.4' }),
    ],
    steps: [
      seenLoaded('3.2.7.1'),
      kit('3.2.7.2', usual.acknowledges),
      seenOnce('3.2.7.3'),
      kit('3.2.7.4', usual.acknowledges),
    ],
  },
  {
    number: '3.2.7.5',
    title: words('Dublet med nyt Bundle-id', 'A duplicate with a new Bundle id'),
    acts: [
      ...receives('3.2.7.5', plainLetter, { example: 'R-Tek-K', answerStep: '3.2.7.6' }),
      ...receives('3.2.7.7', sentAgain, { example: 'R-Tek-L', answerStep: '3.2.7.8' }),
    ],
    steps: [
      seenLoaded('3.2.7.5'),
      kit('3.2.7.6', usual.acknowledges),
      seenOnce('3.2.7.7'),
      kit('3.2.7.8', usual.acknowledges),
    ],
  },
  {
    number: '3.2.7.9',
    title: words('Dublet af en ugyldig meddelelse', 'A duplicate of an invalid message'),
    acts: [
      ...receives('3.2.7.9', invalidLetter, { example: 'R-Tek-M', answer: 'fatal-error', answerStep: '3.2.7.10' }),
      ...receives('3.2.7.11', sentAgain, { example: 'R-Tek-N', answer: 'fatal-error', answerStep: '3.2.7.12' }),
    ],
    steps: [
      kit('3.2.7.9', words('Indlæs den ugyldige meddelelse.', 'Load the invalid message.'), { on: '3.2.7.10' }),
      kit('3.2.7.10', usual.refuses),
      kit('3.2.7.11', words('Indlæs dubletten.', 'Load the duplicate.')),
      kit('3.2.7.12', usual.refuses),
    ],
  },
  {
    number: '3.2.8',
    title: words('En ugyldig meddelelse', 'An invalid message'),
    acts: receives('3.2.8.1', invalidLetter, { example: 'R-Tek-O', answer: 'fatal-error' }),
    steps: [
      kit(
        '3.2.8.1',
        joined([
          words('Indlæs meddelelsen, som mangler sin kategori.', 'Load the message, which lacks its category.'),
          usual.refuses,
        ]),
      ),
      person('3.2.8.2', usual.hidesInvalid),
    ],
  },
];

/** The other party writes once more in the thread of its last message. */
function addedTo(rehearsal: Rehearsal): CareCommunicationOrder {
  return turnedRound(following('reply', rehearsal, { text: 'Temperaturen er normal i dag.' }));
}

export const letterReceiving: Protocol = {
  version: '5.0',
  releases: '5.0.0..',
  suffix: 'R',
  sections: [...useCases, ...display, ...exchange],
};
