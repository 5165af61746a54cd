import type { Place } from '../../fhir/finding.js';
import { firstObject, firstString, objects, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import {
  readParty,
  readProvider,
  type StatedMeasurement,
  type StatedProvider,
} from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { joined, type Phrase, type Words, words } from '../../reports/words.js';
import {
  attachmentPart,
  conceptLabel,
  namesOf,
  partyPart,
  patientPart,
  personText,
  placesOf,
  type Sketch,
  type SketchFact,
  type SketchPart,
  timeOf,
} from './sketch.js';

const kinds = new Map([
  ['new-message', words('Ny meddelelse', 'New message')],
  ['reply-message', words('Svar', 'Reply')],
  ['forward-message', words('Videresendt', 'Forwarded')],
  ['modified-message', words('Rettelse', 'Correction')],
  ['retract-message', words('Annullering', 'Cancellation')],
]);

export const responseWords: ReadonlyMap<string, Words> = new Map([
  ['ok', words('Modtaget (ok, AA)', 'Received (ok, AA)')],
  ['transient-error', words('Midlertidig fejl (transient-error, AR)', 'Temporary fault (transient-error, AR)')],
  ['fatal-error', words('Afvist (fatal-error, AE)', 'Refused (fatal-error, AE)')],
]);

/** MedCom's names for what has happened in a stay. */
export const stayWords = {
  admission: words('Start sygehusophold - indlagt', 'Start of stay: admitted'),
  emergency: words('Start sygehusophold - akut ambulant', 'Start of stay: emergency visit'),
  'leave-start': words('Start orlov', 'Start of leave'),
  'leave-end': words('Slut orlov', 'End of leave'),
  discharge: words('Slut sygehusophold - afsluttet til hjemmet/primær sektor', 'End of stay: discharged'),
  death: words('Død', 'Death'),
};

function episodeFacts({ content }: Message): SketchFact[] {
  return strings(content.episodes, 'value').map((id) => [words('Forløbs-id', 'Episode of care'), id]);
}

function partyParts(message: Message, release: Release | undefined): SketchPart[] {
  const {
    header,
    content: { specificSender, specificRecipient },
  } = message;
  const specific = (unit: StatedProvider | undefined): [SketchFact[], Place[]] => [
    [[words('Specifik', 'Specific'), personText(unit, release)]],
    placesOf(unit?.node),
  ];
  const [from, fromPlaces] = specific(specificSender);
  const [to, toPlaces] = specific(specificRecipient);
  return [
    partyPart(words('Afsender', 'Sender'), message.sender, from, [
      ...fromPlaces,
      { node: header, child: 'sender' },
      { node: header, child: 'source' },
    ]),
    partyPart(words('Modtager', 'Receiver'), message.receiver, to, [
      ...toPlaces,
      { node: header, child: 'destination' },
    ]),
    ...message.copyReceivers.map((party) => partyPart(words('Kopi til', 'Copy to'), party)),
  ];
}

function subjectParts(message: Message, release: Release | undefined): SketchPart[] {
  const { node, categories, topics, priority } = message.content;
  if (!node || !categories) return [];
  const facts: SketchFact[] = [
    [words('Kategori', 'Category'), conceptLabel(node.category, release)],
    [words('Emne', 'Topic'), topics?.[0]],
    [
      words('Prioritet', 'Priority'),
      priority === 'asap' ? words('Høj', 'High') : priority === 'routine' ? words('Rutine', 'Routine') : priority,
    ],
    ...episodeFacts(message),
  ];
  return [
    { heading: words('Vedrørende', 'Subject'), facts, about: placesOf(node, ...message.follow(node, 'encounter')) },
  ];
}

/** In the order of time. A segment with no time keeps its place after the one before it. */
function threadParts(message: Message, release: Release | undefined): SketchPart[] {
  let last = -Infinity;
  const timed = message.segments.map((segment) => ({
    segment,
    instant: (last = Date.parse(segment.time ?? '') || last),
  }));
  return timed
    .toSorted((a, b) => (a.instant === b.instant ? 0 : a.instant - b.instant))
    .map(({ segment }) => {
      const { node, time, author, text, attachment, origin, identifier } = segment;
      const about = placesOf(node, author?.node, author?.practitioner);
      if (attachment) return attachmentPart(attachment, personText(author, release), about);
      const [workplace = message.resolve(identifier?.assigner, message.bundle)] = message.follow(
        author?.node,
        'organization',
      );
      const { name, sor } = readParty(workplace);
      const heading = origin === 'earlier' ? words('Tidligere tekst', 'Earlier text') : words('Tekst', 'Text');
      const facts: SketchFact[] = [
        [words('Signatur', 'Signature'), personText(author, release)],
        [words('Fra', 'From'), name ?? (sor && `SOR ${sor}`)],
      ];
      return { heading: joined([heading, timeOf(time)], ', '), facts, text: text ?? '', about };
    });
}

function stayParts(message: Message): SketchPart[] {
  const { node, stay, event, requestReport } = message.content;
  if (!stay) return [];
  const happened = event === 'admission' && stay.class === 'EMER' ? 'emergency' : event;
  const { activity = '', previous } = message.own ?? {};
  const isCancelled = activity.startsWith('cancel-') || previous?.entity.role === 'removal';
  const change = isCancelled
    ? kinds.get('retract-message')
    : activity.startsWith('revise-') && kinds.get('modified-message');
  const [place] = message.follow(node, 'serviceProvider');
  const { name, sor } = readParty(place);
  const facts: SketchFact[] = [
    ['Status', joined([change, Object.entries(stayWords).find(([key]) => key === happened)?.[1] ?? activity], ': ')],
    ['Start', timeOf(stay.start)],
    [words('Start orlov', 'Start of leave'), timeOf(stay.leave?.start)],
    [words('Slut orlov', 'End of leave'), timeOf(stay.leave?.end)],
    [words('Slut', 'End'), timeOf(stay.end)],
    [words('Sted', 'Place'), name ?? (sor && `SOR ${sor}`)],
    [
      words('Indlæggelsesrapport', 'Report of admission'),
      requestReport ? words('Ønskes', 'Asked for') : words('Ønskes ikke', 'Not asked for'),
    ],
    ...episodeFacts(message),
  ];
  return [{ heading: words('Sygehusophold', 'Hospital stay'), facts, about: placesOf(node, place) }];
}

function measurementPart(
  { node, quantity, text, time, notes }: StatedMeasurement,
  release: Release | undefined,
): SketchPart {
  const isRaw = strings(node.interpretation, 'coding', 'code').includes('NI');
  const facts: SketchFact[] = [
    [
      words('Resultat', 'Result'),
      quantity.value === undefined ? text : joined([quantity.comparator, quantity.value, quantity.unit]),
    ],
    [words('Prøvetid', 'Sampled'), timeOf(time)],
    [
      words('Vurdering', 'Interpretation'),
      isRaw ? words('Ikke referencevurderet', 'Not interpreted') : conceptLabel(node.interpretation, release),
    ],
    ['Status', firstString(node.status)],
    ...notes.map((note): SketchFact => [words('Analysekommentar', 'Analysis comment'), note]),
  ];
  return { heading: conceptLabel(node.code, release) ?? words('Måling', 'Measurement'), facts, about: placesOf(node) };
}

function reportParts(message: Message, release: Release | undefined): SketchPart[] {
  const { node, measurements, media = [], author, comment, consentRefused } = message.content;
  if (!measurements) return [];
  const facts: SketchFact[] = [
    [words('Signatur', 'Signature'), personText(author, release)],
    [words('Dannet', 'Issued'), timeOf(firstString(node, 'issued'))],
    ['Status', firstString(node, 'status')],
    [
      words('Samtykke', 'Consent'),
      consentRefused && words('Patienten har frabedt sig deling', 'The patient refuses to have it shared'),
    ],
  ];
  const operatorOf = (file: Resource): Phrase | undefined =>
    personText(readProvider(message.follow(file, 'operator')[0], message.resolve), release);
  return [
    {
      heading: comment
        ? words('Rapport med klinisk kommentar', 'Report with a clinical comment')
        : words('Rapport', 'Report'),
      facts,
      text: comment,
      about: placesOf(node, author?.node, author?.practitioner),
    },
    ...measurements.map((measurement) => measurementPart(measurement, release)),
    ...media.map((file) => attachmentPart(firstObject(file.content) ?? {}, operatorOf(file), placesOf(file))),
  ];
}

function responseParts(message: Message): SketchPart[] {
  const { code, identifier } = message.response;
  if (code === undefined && identifier === undefined) return [];
  const outcomes = message.ofType('OperationOutcome');
  const reasons = objects(outcomes, 'issue').map((issue): SketchFact => [
    words('Årsag', 'Reason'),
    joined(
      [
        firstString(issue, 'details', 'coding', 'code'),
        firstString(issue, 'details', 'text'),
        firstString(issue, 'diagnostics'),
      ],
      ': ',
    ),
  ]);
  const facts: SketchFact[] = [
    [words('Svar', 'Answer'), responseWords.get(code ?? '') ?? code],
    [words('På meddelelsen', 'To the message'), identifier],
    ...reasons,
  ];
  return [
    {
      heading: words('Resultat', 'Outcome'),
      facts,
      about: [{ node: message.header, child: 'response' }, ...placesOf(...outcomes)],
    },
  ];
}

export function messageSketch(message: Message, release: Release | undefined): Sketch {
  const { standard, patient, bundle, own } = message;
  const sent = timeOf(firstString(bundle.timestamp));
  return {
    title: standard ? namesOf(standard) : words('Meddelelse af ukendt type', 'A message of an unknown kind'),
    subtitle: joined([kinds.get(own?.activity ?? ''), sent], ', '),
    parts: [
      ...(patient ? [patientPart(patient)] : []),
      ...partyParts(message, release),
      ...subjectParts(message, release),
      ...threadParts(message, release),
      ...stayParts(message),
      ...reportParts(message, release),
      ...responseParts(message),
    ],
  };
}
