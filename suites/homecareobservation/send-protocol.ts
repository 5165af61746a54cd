import type { Measurement } from '../../generators/domain.js';
import type { HomeCareObservationOrder } from '../../generators/homecareobservation/order.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { type Words, words } from '../../reports/words.js';
import {
  anyWithReplacement,
  both,
  kit,
  type NumberedStep,
  optional,
  type Ordered,
  person,
  type Protocol,
  type ProtocolSection,
  type StepChecks,
  unsigned,
  usual,
  withReplacement,
} from '../certification/protocol.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import { measured, nitrite, pulse, temperature } from './scenarios.js';

export type ReportChange = Partial<HomeCareObservationOrder>;

export const belowRange = measured('NPU19748', { quantity: { value: '5', comparator: '<', unit: 'mg/L' } });
export const noted = { ...pulse, note: 'Målt efter en gåtur.' };
export const comment = 'Borgeren er træt, men drikker godt.';

export function reportIn(
  rehearsal: Rehearsal,
  { measurements = [temperature], ...change }: ReportChange,
): HomeCareObservationOrder {
  const { standard, patient, sender, receiver, author } = rehearsal.plain<HomeCareObservationOrder>();
  const time = rehearsal.timeAgo(20);
  return {
    standard,
    action: 'new',
    patient,
    sender,
    receiver,
    author,
    measurements: measurements.map((one) => ({ ...one, time })),
    ...change,
  };
}

/** A system fills in the time of sampling, and the user may change it. */
function withOwnTimes(order: HomeCareObservationOrder, { content }: Message): HomeCareObservationOrder {
  const timeOf = ({ codes, time }: Measurement): string =>
    content.measurements?.find((found) => codes.some(({ code }) => found.codes.includes(code)))?.time ?? time;
  return { ...order, measurements: order.measurements.map((one) => ({ ...one, time: timeOf(one) })) };
}

function reports(step: string, change: ReportChange): Ordered<HomeCareObservationOrder> {
  return { step, order: (rehearsal) => reportIn(rehearsal, change), adopt: withOwnTimes, free: ['Sampled'] };
}

type Unnumbered = (number: string) => NumberedStep;

const results: StepChecks = { rules: ['order/measurements', 'written/not-interpreted'] };

const sending = {
  patient: (number) =>
    kit(
      number,
      words(
        'Opret et kommunalt prøvesvar for en testpatient. Det får CPR-nummer og fulde navn.',
        'Start a report about a test patient. It gets the CPR number and the full name.',
      ),
      { rules: ['order/patient'] },
    ),
  number: (number) =>
    kit(
      number,
      words(
        'Indtast målingen med et tal. Den sendes med kode, resultat og enhed, som ikke referencevurderet.',
        'Enter the measurement with a number. It is sent with its code, result and unit, as not interpreted.',
      ),
      results,
    ),
  comparator: (number) =>
    kit(
      number,
      words(
        'Indtast resultatet, som ligger under målegrænsen. Tegnet < skal med.',
        'Enter the result that is below the range. Its < must come along.',
      ),
      { rules: ['order/measurements@comparator'] },
    ),
  text: (number) =>
    kit(number, words('Indtast resultatet, som er en tekst.', 'Enter the result that is a text.'), {
      rules: ['order/measurements@valueString'],
    }),
  sampled: (number) =>
    both(
      number,
      words(
        'Vis, hvordan prøvetiden udfyldes, og at brugeren kan ændre den.',
        'Show how the time of sampling is filled in, and that the user can change it.',
      ),
      { rules: ['order/measurements@effective'] },
    ),
  comment: (number) =>
    kit(number, words('Skriv den kliniske kommentar.', 'Write the clinical comment.'), { rules: ['order/text'] }),
  note: (number) =>
    kit(number, words('Skriv analysekommentaren til målingen.', 'Write the analysis comment on the measurement.'), {
      rules: ['order/measurements@note'],
    }),
  status: (number) =>
    kit(
      number,
      words('Rapporten og hver måling har status final.', 'The report and each measurement have the status final.'),
      {
        check: ({ message: { content } }) =>
          [content.node, ...(content.measurements ?? []).map(({ node }) => node)].some(
            (node) => node?.status !== 'final',
          ) && 'A status is not "final".',
      },
    ),
  producer: (number) =>
    kit(number, words('Systemet indsætter selv producent-id.', 'The system itself adds the producer id.'), {
      check: ({ message }) => !message.sender.producerId && 'The sender has no producer id.',
    }),
  signature: (number) =>
    kit(
      number,
      words(
        'Rapporten signeres med navn, rolle og telefonnummer.',
        'The report is signed with a name, a role and a phone number.',
      ),
      { check: ({ message }) => unsigned(message.content.author) },
    ),
  receiver: (number) =>
    person(
      number,
      words(
        'Vis, at der skal vælges en modtager, og at navnet og lægens initialer eller ”ukendt” ses.',
        'Show that a receiver must be chosen, and that its name and the doctor\'s initials, or "unknown", are shown.',
      ),
    ),
  receiverIds: (number) =>
    kit(
      number,
      words(
        'Modtageren har ydernummer, GLN, SOR-id og lægens initialer eller koden for ukendt.',
        "The receiver has a provider number, GLN, SOR id, and the doctor's initials or the code for unknown.",
      ),
      {
        rules: ['order/parties', 'written/requester-initials'],
        check: ({ message }) => !message.receiver.providerNumber && 'The receiver has no provider number.',
      },
    ),
  consent: (number) =>
    both(
      number,
      words(
        'Registrér, at patienten frabeder sig deling af svarene, og vis det i meddelelsen.',
        'Register that the patient refuses to have the results shared, and show that in the message.',
      ),
      { rules: ['order/consent'] },
    ),
  times: (number) =>
    kit(
      number,
      words(
        'Meddelelsen har tider for prøvetagning, rapport og afsendelse.',
        'The message has the times of the sampling, the report and the sending.',
      ),
      {
        rules: ['written/provenance-time'],
        check: ({ message: { content, bundle } }) =>
          [bundle.timestamp, content.node?.issued, ...(content.measurements ?? []).map(({ time }) => time)].some(
            (time) => !String(time).includes('T'),
          ) && 'One of the times is missing, or is only a date.',
      },
    ),
  send: (number) =>
    kit(
      number,
      words(
        'Send meddelelsen. Den skal være gyldig og højst fylde 100 MB.',
        'Send the message. It must be valid, and at most 100 MB.',
      ),
      { rules: ['written/message-size'] },
    ),
} satisfies Record<string, Unnumbered>;

/** The steps are numbered in their order, and the last is the sending. */
function useCase(number: string, title: Words, change: ReportChange, steps: (keyof typeof sending)[]): ProtocolSection {
  return {
    number,
    title,
    isOptional: true,
    acts: [reports(`${number}.${steps.length}`, change)],
    steps: steps.map((name, index) => sending[name](`${number}.${index + 1}`)),
  };
}

const about = ['status', 'producer', 'signature', 'receiver', 'receiverIds'] as const;

export const terminology = (first: string, second: string): NumberedStep[] => [
  person(
    first,
    words(
      'Forklar, hvordan systemet bruger MedComs terminologiserver.',
      "Explain how the system uses MedCom's terminology server.",
    ),
  ),
  person(
    second,
    words(
      'Forklar, hvordan nye koder og navne kommer ind i systemet.',
      'Explain how new codes and names get into the system.',
    ),
  ),
];

export const replacementTitle = words('Patient med erstatnings-CPR', 'A patient with a replacement number');

export const reportSending: Protocol = {
  version: '1.2',
  sections: [
    { number: '3.2', title: usual.scriptsTitle, isOptional: true, steps: [person('3.2.1', usual.scripts, optional)] },
    {
      ...useCase('3.3.1', words('Send prøvesvar', 'Send results'), { measurements: [temperature, belowRange] }, [
        'patient',
        'number',
        'comparator',
        'sampled',
        ...about,
        'times',
        'send',
      ]),
      isOptional: false,
      isBeyondOrders: true,
    },
    useCase(
      '3.3.2',
      words('Med klinisk kommentar', 'With a clinical comment'),
      { measurements: [temperature, nitrite], comment },
      ['patient', 'number', 'text', 'sampled', 'comment', ...about, 'times', 'send'],
    ),
    useCase(
      '3.3.3',
      words('Med analysekommentar', 'With an analysis comment'),
      { measurements: [noted, temperature] },
      ['patient', 'number', 'sampled', 'note', ...about, 'times', 'send'],
    ),
    useCase('3.3.4', words('Med frabedt deling', 'With consent refused'), { consentRefused: true }, [
      'patient',
      'number',
      'sampled',
      ...about,
      'consent',
      'times',
      'send',
    ]),
    {
      number: '3.4.1',
      title: replacementTitle,
      acts: [
        {
          ...reports('3.4.1', {}),
          order: (rehearsal) => reportIn(rehearsal, { patient: withReplacement(reportIn(rehearsal, {}).patient) }),
          adopt: (order, sent) => anyWithReplacement(withOwnTimes(order, sent), sent),
        } satisfies Ordered<HomeCareObservationOrder>,
      ],
      steps: [
        kit(
          '3.4.1',
          words(
            'Send et prøvesvar for en patient, som kun har et erstatnings-CPR-nummer.',
            'Send a report about a patient who has only a replacement CPR number.',
          ),
        ),
      ],
    },
    {
      number: '3.4.2',
      title: usual.explanations,
      steps: [
        person(
          '3.4.2',
          words(
            'Vis, at et resultat på over 12 tegn hverken kan indtastes eller sendes.',
            'Show that a result of more than 12 characters can be neither entered nor sent.',
          ),
          {
            unless: ({ content }) =>
              content.measurements?.some(({ text, quantity }) => (text ?? quantity.value ?? '').length > 12) &&
              'The system sent a result of more than 12 characters.',
          },
        ),
        ...terminology('3.4.3', '3.4.4'),
        person(
          '3.4.5',
          words(
            'Vis eller forklar, hvordan en måling får sin kode og sit lange navn.',
            'Show or explain how a measurement gets its code and its long name.',
          ),
        ),
      ],
    },
    {
      number: '3.4.6',
      title: words('SBDH-kuverten', 'The SBDH envelope'),
      acts: [reports('3.4.6', {})],
      steps: [
        both(
          '3.4.6',
          words(
            'Send et prøvesvar i en SBDH-kuvert. Kittet tjekker indholdet, og du kuvertens header.',
            "Send a report in an SBDH envelope. The kit checks the content, and you the envelope's header.",
          ),
          { when: ({ envelope }) => envelope === 'sbdh', isOfEnvelope: true },
        ),
      ],
    },
  ],
};
