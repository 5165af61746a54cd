import { strings } from '../../fhir/select.js';
import type { ConditionListOrder, Diagnosis } from '../../generators/conditionlist/order.js';
import { plainDocumentOrder } from '../../generators/document/orders.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import { counted } from '../../reports/text.js';
import { joined, type Words, words } from '../../reports/words.js';
import {
  both,
  kit,
  type NumberedStep,
  optional,
  person,
  type Protocol,
  type Provides,
  type StepChecks,
  usual,
} from '../certification/protocol.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import { anxiety, asthma, ended, migraine } from './diagnoses.js';

const hypertension: Diagnosis = {
  icpc: { code: 'K86', display: 'Ukompliceret hypertension' },
  sks: { code: 'DI109', display: 'Essentiel hypertension' },
  status: 'current',
  type: 'episode',
  recorded: '2012-03-06T09:10:00+01:00',
};
const eczema: Diagnosis = {
  icpc: { code: 'S87', display: 'Atopisk eksem' },
  status: 'resolved',
  type: 'encounter',
  recorded: '2014-10-21T13:00:00+02:00',
};
const arthrosis: Diagnosis = {
  icpc: { code: 'L90', display: 'Artrose i knæ' },
  sks: { code: 'DM179', display: 'Knæledsartrose UNS' },
  status: 'current',
  type: 'episode',
  recorded: '2023-05-15T11:20:00+02:00',
  note: 'Ønsker ikke operation.',
};
const gout: Diagnosis = {
  icpc: { code: 'T92', display: 'Urinsyregigt' },
  status: 'current',
  type: 'encounter',
  recorded: '2024-06-03T10:00:00+02:00',
};
const outgrown: Diagnosis = {
  ...asthma,
  status: 'resolved',
  abatement: '2023-02-01T15:00:00+01:00',
  note: 'Ryger fortsat i smug.',
};
export const incomplete = [
  {},
  { icpc: { code: 'X' } },
  { sks: { display: 'Årskontrol' } },
  { sks: { code: 'D ?', display: '-' } },
].map((one): Diagnosis => ({ ...one, status: 'current', recorded: gout.recorded }));

/** The card as it stands after each use case. */
export const cards = {
  one: [outgrown],
  three: [outgrown, migraine, arthrosis],
  updated: [outgrown, ended, arthrosis],
  five: [outgrown, migraine, arthrosis, gout, anxiety],
  four: [outgrown, migraine, arthrosis, gout],
};
const withheld: Diagnosis[] = [
  { ...gout, withheld: 'off-card' },
  { ...anxiety, withheld: 'private' },
];
const elsewhere = [hypertension, eczema];

export function listOrder(
  { release, pins }: Rehearsal,
  diagnoses: Diagnosis[],
  change?: Partial<ConditionListOrder>,
): ConditionListOrder {
  const { sender, patient } = plainDocumentOrder(release, pins);
  return { standard: 'conditionlist', sender, patient, diagnoses, ...change };
}

function codesOf(diagnoses: Pick<Diagnosis, 'icpc' | 'sks'>[]): string[] {
  return diagnoses.flatMap(({ icpc, sks }) => strings([icpc?.code ?? null, sks?.code ?? null]));
}

/** The tester may enter the diagnoses of MedCom's own list instead. Then only their number and form can be checked. */
function provides(step: string, diagnoses: Diagnosis[], change?: Partial<ConditionListOrder>): Provides {
  return {
    step,
    provide: (rehearsal) => listOrder(rehearsal, diagnoses, change),
    excuses: (sent) =>
      codesOf(sent.diagnoses).some((code) => codesOf(diagnoses).includes(code))
        ? []
        : ['order/diagnoses', 'order/withheld'],
  };
}

const content: StepChecks = { rules: ['order/diagnoses', 'order/withheld'] };
const eitherList = words(
  'Brug dem på MedComs liste over testdiagnoser eller dem, der står her på siden.',
  "Use those of MedCom's list of test diagnoses, or those on this page.",
);

const entered = (number: string, what: Words, on?: string): NumberedStep =>
  both(number, joined([what, eitherList]), { ...content, on });

function made(number: string, count: number, checks?: StepChecks): NumberedStep {
  return kit(
    number,
    words(
      `Dan en gyldig diagnoseoversigt. Antallet af diagnoser i den er ${count}.`,
      `Make a valid document. It has ${counted(count, 'diagnosis', 'diagnoses')}.`,
    ),
    {
      checkDocument: ({ diagnoses }) =>
        diagnoses.length !== count &&
        `The document has ${counted(diagnoses.length, 'diagnosis', 'diagnoses')}, not ${count}.`,
      ...checks,
    },
  );
}

const saved = (number: string): NumberedStep =>
  person(number, words('Gem de relevante skærmbilleder.', 'Save the screenshots that matter.'));
const texts = (number: string): NumberedStep =>
  kit(
    number,
    words(
      'Diagnoseteksten er systemets egen SKS-tekst eller, når den mangler, ICPC-teksten.',
      "A diagnosis's text is the system's own SKS display or, failing that, the ICPC one.",
    ),
    { rules: ['written/diagnosis-text'] },
  );
const noNotes = (number: string): NumberedStep =>
  both(
    number,
    words(
      'Tillægsteksten er ikke med. Forklar, hvordan det sikres.',
      'The note is not shared. Explain how that is ensured.',
    ),
    { rules: ['written/diagnosis-note'] },
  );
const rightTimes = (number: string): NumberedStep =>
  both(
    number,
    words(
      'Vis, at Composition.date er den seneste ændring, og at Bundle.timestamp er tiden for dannelsen.',
      'Show that Composition.date is the last change, and Bundle.timestamp the time of assembly.',
    ),
    { rules: ['order/document-times', 'order/clock'] },
  );
const movedOn = (number: string, on: string): NumberedStep =>
  kit(
    number,
    words(
      'Både Composition.date og Bundle.timestamp er senere end i det forrige dokument.',
      'Composition.date and Bundle.timestamp are both later than in the document before.',
    ),
    { rules: ['order/document-times'], on },
  );

/** What one document shows by being valid. A step claims the findings at its place. */
const anatomy: [da: string, en: string, ...rules: string[]][] = [
  [
    'Bundle.identifier er et nyt UUID version 4 og ikke det samme som Bundle.id.',
    'Bundle.identifier is a new version 4 UUID, other than Bundle.id.',
    'written/document-identifier',
    'order/document-ids',
  ],
  ['Bundle.type er document.', 'Bundle.type is document.', '@Bundle.type'],
  [
    'Den første ressource er en Composition efter profilen.',
    'The first resource is a Composition of the profile.',
    'bdl-11',
  ],
  ['Forfatteren er en organisation efter profilen.', 'The author is an organisation of the profile.', '@.author'],
  ['Sektionen nævner hver diagnose én gang.', 'The section lists each diagnosis once.', 'written/diagnosis-listed'],
  ['Composition.confidentiality er N.', 'Composition.confidentiality is N.', '@.confidentiality'],
  [
    'Composition.meta.profile er profilens URL.',
    "Composition.meta.profile is the profile's URL.",
    'written/document-profile',
  ],
  [
    'Titlen er ”Diagnoseoversigt for” og patientens CPR-nummer.',
    'The title is "Diagnoseoversigt for" and the CPR number.',
    'written/document-title',
  ],
  ['Composition.status er final.', 'Composition.status is final.', '@entry[0].resource.status'],
  ['Composition.type er LOINC 11450-4.', 'Composition.type is LOINC 11450-4.', '@entry[0].resource.type'],
  ['Composition.language er da.', 'Composition.language is da.', '@entry[0].resource.language'],
  ['Composition.subject er testpatienten.', 'Composition.subject is the test patient.', '@entry[0].resource.subject'],
  ['Composition har en narrativ tekst.', 'The Composition has a narrative.', '@entry[0].resource.text'],
  ['Hver ressource har en narrativ tekst.', 'Each resource has a narrative.', 'written/narrative'],
  [
    'Patienten har et CPR-nummer på ti cifre.',
    'The patient has a CPR number of ten digits.',
    'written/document-patient',
  ],
  [
    'Patienten har fornavn, efternavn, køn og fødselsdato.',
    'The patient has given and family names, a gender and a date of birth.',
    '@.name',
    '@.gender',
    '@.birthDate',
  ],
];

const otherClinic = { sender: { sor: '900000000046004', name: 'Lægerne i Mågeholm' } };

function endedIn(document: ClinicalDocument | undefined): number {
  return document?.diagnoses.filter(({ status, abatement }) => status === 'resolved' && abatement).length ?? 0;
}

export const listSending: Protocol = {
  version: '1.0',
  sections: [
    { number: '3.2', title: usual.scriptsTitle, steps: [person('3.2.1.1', usual.scripts)] },
    {
      number: '3.3.1',
      title: words('Én ny diagnose, i en ny klinik', 'One new diagnosis, at a new clinic'),
      acts: [
        { ...provides('3.3.1.3', elsewhere, otherClinic), isOfOtherSender: true },
        provides('3.3.1.5', [
          ...elsewhere.map((one): Diagnosis => ({ ...one, withheld: 'other-clinic' })),
          ...cards.one,
        ]),
      ],
      steps: [
        person(
          '3.3.1.1',
          words(
            'Åbn diagnosekortet for en testpatient uden diagnoser.',
            'Open the diagnosis card of a test patient who has none.',
          ),
        ),
        entered(
          '3.3.1.2',
          words(
            'Registrér to diagnoser i en anden klinik end testens.',
            "Register two diagnoses at another clinic than the test's.",
          ),
          '3.3.1.3',
        ),
        made('3.3.1.3', 2),
        entered(
          '3.3.1.4',
          words(
            'Registrér én afsluttet forløbsdiagnose med tillægstekst i testens klinik.',
            "Register one ended episode diagnosis, with a note, at the test's clinic.",
          ),
        ),
        made('3.3.1.5', 1),
        person(
          '3.3.1.6',
          words(
            'Vis, at dokumentet er valideret, med dokumentation fra PLSP.',
            'Show that the document has been validated, with evidence from PLSP.',
          ),
        ),
        texts('3.3.1.7'),
        kit(
          '3.3.1.8',
          words(
            'En diagnose med afslutningsdato har en clinicalStatus.',
            'A diagnosis with an abatement has a clinicalStatus.',
          ),
          { rules: ['written/diagnosis-clinical-status'] },
        ),
        kit(
          '3.3.1.9',
          words(
            'Det har en forløbsdiagnose (problem-list-item) også.',
            'So has an episode diagnosis (problem-list-item).',
          ),
          { rules: ['written/diagnosis-clinical-status'] },
        ),
        rightTimes('3.3.1.10'),
        noNotes('3.3.1.11'),
        saved('3.3.1.12'),
      ],
    },
    {
      number: '3.3.2',
      title: words('Flere nye diagnoser', 'Several new diagnoses'),
      acts: [provides('3.3.2.2', cards.three)],
      steps: [
        entered('3.3.2.1', words('Registrér to diagnoser mere.', 'Register two more diagnoses.')),
        made('3.3.2.2', 3),
        texts('3.3.2.3'),
        noNotes('3.3.2.4'),
        rightTimes('3.3.2.5'),
        saved('3.3.2.6'),
      ],
    },
    {
      number: '3.3.3',
      title: words('Diagnoser, som ikke deles, og ændringer', 'Diagnoses that are not shared, and changes'),
      acts: [
        provides('3.3.3.3', [...cards.three, ...withheld]),
        provides('3.3.4.2', [...cards.updated, ...withheld]),
        provides('3.3.5.2', cards.five),
      ],
      steps: [
        person(
          '3.3.3.1',
          joined([
            words('Registrér en diagnose, men ikke på diagnosekortet.', 'Register a diagnosis, but not on the card.'),
            eitherList,
          ]),
        ),
        person(
          '3.3.3.2',
          words(
            'Registrér en diagnose på kortet, markeret som privat.',
            'Register a diagnosis on the card, marked as private.',
          ),
        ),
        made('3.3.3.3', 3, content),
        saved('3.3.3.4'),
        both(
          '3.3.4.1',
          words(
            'Skift den første diagnose fra 3.3.2.1 til relevant, og giv den en afslutningsdato.',
            'Change the first diagnosis of 3.3.2.1 to resolved, and give it an abatement.',
          ),
          {
            ...content,
            on: '3.3.4.2',
            checkDocument: (document, earlier) =>
              endedIn(document) <= endedIn(earlier) &&
              'No more diagnoses are resolved and have an abatement than before.',
          },
        ),
        made('3.3.4.2', 3),
        movedOn('3.3.4.3', '3.3.4.2'),
        saved('3.3.4.4'),
        entered(
          '3.3.5.1',
          words(
            'Gør den aktuel igen, sæt diagnosen fra 3.3.3.1 på kortet, og fjern markeringen som privat.',
            'Make it current again, put the diagnosis of 3.3.3.1 on the card, and take the private mark away.',
          ),
        ),
        made('3.3.5.2', 5),
        movedOn('3.3.5.3', '3.3.5.2'),
        saved('3.3.5.4'),
        kit('3.4.3.1', words('Dokumentet fra 3.3.5.2 er gyldigt.', 'The document of 3.3.5.2 is valid.')),
        ...anatomy.map(([da, en, ...rules], index) => kit(`3.4.3.${index + 2}`, words(da, en), { rules })),
        person(
          '3.4.3.18',
          words(
            'Hvis systemet kan: vis et dokument med en attester.',
            'If the system can: show a document with an attester.',
          ),
          optional,
        ),
        saved('3.4.3.19'),
      ],
    },
    {
      number: '3.3.6',
      title: words('Slet én diagnose', 'Delete one diagnosis'),
      acts: [provides('3.3.6.2', cards.four)],
      steps: [
        both('3.3.6.1', words('Slet diagnosen fra 3.3.3.2.', 'Delete the diagnosis of 3.3.3.2.'), content),
        made('3.3.6.2', 4),
        saved('3.3.6.3'),
      ],
    },
    {
      number: '3.3.7',
      title: words('Slet alle diagnoser', 'Delete all diagnoses'),
      steps: [
        person('3.3.7.1', words('Slet alle diagnoser på kortet.', 'Delete every diagnosis on the card.')),
        person(
          '3.3.7.2',
          words(
            'Vis eller forklar, at der nu ikke dannes noget dokument.',
            'Show or explain that no document is now made.',
          ),
        ),
        saved('3.3.7.3'),
      ],
    },
    {
      number: '3.4.1',
      title: usual.explanations,
      steps: [
        person(
          '3.4.1.1',
          words(
            'Oplys, om dokumenterne dannes i JSON, XML eller begge.',
            'Say whether documents are made in JSON, XML or both.',
          ),
        ),
      ],
    },
    {
      number: '3.4.2',
      title: words('Mangelfulde diagnoser', 'Incomplete diagnoses'),
      acts: [provides('3.4.2.2', incomplete)],
      steps: [
        entered(
          '3.4.2.1',
          words(
            'Registrér diagnoser, som mangler kode eller tekst.',
            'Register diagnoses that lack a code or a display.',
          ),
        ),
        kit(
          '3.4.2.2',
          words('Dan en gyldig diagnoseoversigt, hvor de er med.', 'Make a valid document that has them.'),
          {
            checkDocument: ({ diagnoses }) =>
              diagnoses.every(({ icpc, sks }) => icpc?.code && sks?.code) &&
              'The document has no incomplete diagnosis.',
          },
        ),
        saved('3.4.2.3'),
      ],
    },
  ],
};
