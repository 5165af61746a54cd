import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { words } from '../../reports/words.js';
import {
  both,
  type Give,
  inEnvelope,
  kit,
  person,
  type Protocol,
  receives,
  sameAgain,
  type Seen,
  sentAgain,
  type StepChecks,
  usual,
} from '../certification/protocol.js';
import { minuteMs } from '../certification/rehearsal.js';
import { defaultClockToleranceSeconds } from '../live/defaults.js';
import { carriedOrder } from './dry-run.js';

function messageOf(edit?: (message: Resource) => void): Give['give'] {
  return (rehearsal) => rehearsal.write(carriedOrder(rehearsal), { release: rehearsal.carrier, edit });
}

function withoutName(message: Resource): void {
  for (const patient of entryResources(message, 'Patient')) delete patient.name;
}

function timesOf({ bundle, own }: Message): number[] {
  return [bundle.timestamp, own?.provenance.occurredDateTime, own?.provenance.recorded].map((time) =>
    Date.parse(String(time)),
  );
}

const toleranceMs = defaultClockToleranceSeconds * 1000;

function firstAnswer({ rehearsal }: Seen): Message {
  return nth(rehearsal.past, 1).message;
}

function unchangedTime(seen: Seen): string | false {
  const before = timesOf(firstAnswer(seen));
  const name = ['Bundle.timestamp', 'Provenance.occurredDateTime', 'Provenance.recorded'].find(
    (_, index) => timesOf(seen.message)[index] === before[index],
  );
  return name !== undefined && `${name} is that of the first Acknowledgement.`;
}

const code: StepChecks = { rules: ['answer/code', 'answer/outcome'] };

export const answerSending: Protocol = {
  version: '2.0',
  sections: [
    { number: '3.2', title: usual.scriptsTitle, steps: [person('3.2', usual.scripts)] },
    {
      number: '3.3.1.1',
      title: words('Positiv kvittering og dublet', 'The answer ok, and a duplicate'),
      acts: [
        ...receives('3.3.1.1', messageOf(), { answerStep: '3.3.1.3' }),
        ...receives('3.4.1', sameAgain, { answerStep: '3.4.3' }),
      ],
      steps: [
        kit('3.3.1.1', words('Indlæs den gyldige meddelelse.', 'Load the valid message.'), { on: '3.3.1.3' }),
        kit(
          '3.3.1.2',
          words('Systemet danner en positiv kvittering (AA).', 'The system makes an Acknowledgement with ok (AA).'),
          { ...code, on: '3.3.1.3' },
        ),
        kit(
          '3.3.1.3',
          words(
            'Kvitteringen er gyldig og går til afsenderen.',
            'The Acknowledgement is valid, and goes to the sender.',
          ),
        ),
        kit(
          '3.4.5',
          words(
            'Bundle.timestamp er det tidspunkt, hvor kvitteringen blev dannet.',
            'Bundle.timestamp is when the Acknowledgement was made.',
          ),
          {
            on: '3.3.1.3',
            check({ message, time, rehearsal }) {
              const [made = NaN] = timesOf(message);
              return (
                (made < rehearsal.given.time - toleranceMs || made > time + toleranceMs) &&
                'Bundle.timestamp is not between the handing over of the message and the coming of its answer. Check the clock and the zone.'
              );
            },
          },
        ),
        both(
          '3.4.6',
          words(
            'Vis, at de to tider i Provenance er afsendelsens, også når den sker senere.',
            "Show that the Provenance's two times are those of the sending, also when that comes later.",
          ),
          {
            on: '3.3.1.3',
            check({ message, time }) {
              const [made = NaN, ...sent] = timesOf(message);
              return (
                sent.some((one) => one < made - minuteMs || one > time + toleranceMs) &&
                'A time in the Provenance is before the Acknowledgement was made, or after it came.'
              );
            },
          },
        ),
        kit('3.4.1', words('Indlæs den samme meddelelse igen.', 'Load the same message again.')),
        both(
          '3.4.2',
          words('Vis, hvad systemet gør med en dublet.', 'Show what the system does with a duplicate.'),
          code,
        ),
        kit(
          '3.4.3',
          words('Dubletten får samme svar som første gang.', 'The duplicate gets the same answer as the first time.'),
        ),
        kit(
          '3.4.4',
          words('Den gentagne kvittering har et nyt Bundle-id.', 'The repeated Acknowledgement has a new Bundle id.'),
          { rules: ['answer/resent'] },
        ),
        kit(
          '3.4.7',
          words(
            'Den har også nye tider i Bundle og Provenance.',
            'It has new times too, in the Bundle and the Provenance.',
          ),
          {
            // A clock that counts whole seconds may not have moved yet.
            when: (seen) => !unchangedTime(seen) || seen.rehearsal.given.time - nth(seen.rehearsal.past, 1).time > 1000,
            check: unchangedTime,
          },
        ),
      ],
    },
    {
      number: '3.3.1.4',
      title: words('Negativ kvittering', 'The answer fatal-error'),
      acts: receives('3.3.1.4', messageOf(withoutName), { answer: 'fatal-error', answerStep: '3.3.1.6' }),
      steps: [
        kit(
          '3.3.1.4',
          words('Indlæs meddelelsen, hvis patient mangler sit navn.', 'Load the message, whose patient lacks a name.'),
        ),
        kit('3.3.1.5', usual.refuses, code),
        kit(
          '3.3.1.6',
          words(
            'Kvitteringen er gyldig og går til afsenderen.',
            'The Acknowledgement is valid, and goes to the sender.',
          ),
        ),
      ],
    },
    {
      number: '3.3.1.7',
      title: words('Hvad systemet gør ved en teknisk fejl', 'What the system does at a technical fault'),
      steps: [
        person(
          '3.3.1.7',
          words(
            'Forklar, hvornår systemet svarer transient-error (AR).',
            'Explain when the system answers transient-error (AR).',
          ),
        ),
      ],
    },
    {
      number: '3.3.1.8',
      title: words('Midlertidig fejl', 'The answer transient-error'),
      isOptional: true,
      acts: [...receives('3.3.1.8', messageOf(), { answer: 'transient-error' }), ...receives('3.3.1.9', sentAgain)],
      steps: [
        both(
          '3.3.1.8',
          words(
            'Fremkald en teknisk fejl, og indlæs meddelelsen. Systemet svarer transient-error (AR). Ret så fejlen.',
            'Bring about a technical fault, and load the message. The system answers transient-error (AR). Then mend the fault.',
          ),
        ),
        kit(
          '3.3.1.9',
          words(
            'Indlæs meddelelsen, som kommer igen. Nu kvitteres den positivt.',
            'Load the message as it comes again. It now gets ok.',
          ),
        ),
      ],
    },
    {
      number: '3.4.8',
      title: usual.envelopeTitle,
      acts: receives('3.4.8', messageOf()),
      steps: [
        kit(
          '3.4.8',
          words(
            'Indlæs meddelelsen. Kvitteringen sendes i en VANSEnvelope med rette format, version og navn med svaret som postfix.',
            'Load the message. Its Acknowledgement is sent in a VANSEnvelope with the right format and version, and the answer as the postfix of its name.',
          ),
          inEnvelope,
        ),
        person(
          '3.4.9',
          words(
            'Vis en oversigt over sendte kvitteringer, og hvilke meddelelser de hører til.',
            'Show a list of the Acknowledgements that were sent, and the messages that they belong to.',
          ),
        ),
      ],
    },
  ],
};
