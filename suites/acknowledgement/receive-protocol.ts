import type { Format } from '../../fhir/document.js';
import type { ResponseCode } from '../../generators/messaging/order.js';
import { partiesOf } from '../../generators/messaging/previous.js';
import { nth } from '../../io/lists.js';
import { isAnswer } from '../../profiles/catalogue/release.js';
import { joined, type Words, words } from '../../reports/words.js';
import {
  type Act,
  both,
  type Give,
  kit,
  optional,
  person,
  type Protocol,
  type ProtocolSection,
  sentAgain,
  type StepChecks,
  usual,
} from '../certification/protocol.js';
import { messageFrom } from '../messaging/inspect.js';
import { carriedOrder } from './dry-run.js';

/** The kit's answer to the message that the system sent last. */
function answers(step: string, answer: ResponseCode, example?: string, format?: Format): Give {
  return {
    step,
    example,
    format,
    give(rehearsal) {
      const { file: previous, message } = nth(
        rehearsal.past.filter(({ byKit }) => !byKit),
        -1,
      );
      const plain = carriedOrder(rehearsal);
      const { sender: receiver = plain.sender, receiver: sender = plain.receiver } = partiesOf(message);
      return rehearsal.write({
        standard: 'acknowledgement',
        action: 'acknowledge',
        code: answer,
        sender,
        receiver,
        previous,
      });
    },
    adapt(content, { last }) {
      const answered = messageFrom(content)?.response.identifier;
      return answered ? content.replaceAll(answered, () => last?.message.headerId ?? answered) : content;
    },
  };
}

const sendsAny = (step: string): Act => ({ step, sends: 'any' });

function resentAfter(answer: string): StepChecks {
  return {
    unless(message, past) {
      const isSettled = past.some((one) => one.message.response.code === answer);
      return (
        isSettled && message.headerId === past[0]?.message.headerId && `The message was sent again after ${answer}.`
      );
    },
  };
}

const sendAndLoad = (kind: Words): Words =>
  words(`Send en meddelelse, og indlæs den ${kind.da}.`, `Send a message, and load the answer ${kind.en}.`);
const positive = words('positive kvittering (AA)', 'ok (AA)');
const negative = words('negative kvittering (AE)', 'fatal-error (AE)');
const validated = words(
  'Vis eller forklar, at kvitteringen valideres og indlæses.',
  'Show or explain that the Acknowledgement is validated and loaded.',
);
const linked = words(
  'Vis, at den er knyttet til meddelelsen, som ikke sendes igen.',
  'Show that it is linked to the message, which is not sent again.',
);

function afterFault(first: number, then: ResponseCode, title: Words): ProtocolSection {
  const [resent = '', told = '', settled = ''] = [0, 1, 2].map((offset) => `3.3.3.${first + offset}`);
  return {
    number: resent,
    title,
    acts: [
      sendsAny(resent),
      answers(resent, 'transient-error', `Ack_${resent}`),
      { step: resent, sends: 'again' },
      answers(settled, then, `Ack_${settled}`),
    ],
    steps: [
      kit(
        resent,
        words(
          'Send en meddelelse, og indlæs svaret transient-error (AR). Systemet sender den igen i et nyt Bundle.',
          'Send a message, and load the answer transient-error (AR). The system sends it again, in a new Bundle.',
        ),
      ),
      person(
        told,
        words(
          'Vis eller forklar, hvordan brugeren får besked om den tekniske fejl.',
          'Show or explain how the user is told of the technical fault.',
        ),
      ),
      person(
        settled,
        words(
          `Indlæs svaret ${then}, og vis, at det afløser det forrige.`,
          `Load the answer ${then}, and show that it takes the place of the one before.`,
        ),
        resentAfter(then),
      ),
    ],
  };
}

export const answerReceiving: Protocol = {
  version: '2.0',
  sections: [
    { number: '3.2', title: usual.scriptsTitle, isOptional: true, steps: [person('3.2', usual.scripts, optional)] },
    {
      number: '3.3.1',
      title: words('Modtag en positiv kvittering', 'Receive ok'),
      acts: [sendsAny('3.3.1.1'), answers('3.3.1.1', 'ok', 'Ack_3.3.1.1')],
      steps: [
        both('3.3.1.1', sendAndLoad(positive)),
        person('3.3.1.2', validated),
        person('3.3.1.3', linked, resentAfter('ok')),
      ],
    },
    {
      number: '3.3.2',
      title: words('Modtag en negativ kvittering', 'Receive fatal-error'),
      acts: [sendsAny('3.3.2.1'), answers('3.3.2.1', 'fatal-error', 'Ack_3.3.2.1')],
      steps: [
        both(
          '3.3.2.1',
          joined([sendAndLoad(negative), words('Meddelelsen må gerne være gyldig.', 'The message may well be valid.')]),
        ),
        person('3.3.2.2', validated),
        person(
          '3.3.2.3',
          words(
            'Vis, hvordan brugeren får at vide, at meddelelsen blev afvist.',
            'Show how the user learns that the message was refused.',
          ),
        ),
        person('3.3.2.4', linked, resentAfter('fatal-error')),
      ],
    },
    afterFault(1, 'ok', words('Midlertidig fejl og så positivt svar', 'transient-error, and then ok')),
    afterFault(
      4,
      'fatal-error',
      words('Midlertidig fejl og så negativt svar', 'transient-error, and then fatal-error'),
    ),
    {
      number: '3.3.4',
      title: words('Kvitteringen udebliver', 'No answer comes'),
      acts: [sendsAny('3.3.4.1')],
      steps: [
        both(
          '3.3.4.1',
          words(
            'Send en meddelelse, som ikke får svar. Vis eller forklar, at den efter 30 minutter sendes igen, højst tre gange.',
            'Send a message, which gets no answer. Show or explain that it is sent again after 30 minutes, at most three times.',
          ),
          {
            unless: ({ headerId }, past, earlier) =>
              headerId === past[0]?.message.headerId &&
              earlier.filter((one) => one.headerId === headerId).length >= 3 &&
              'The message was sent again a fourth time.',
          },
        ),
      ],
    },
    {
      number: '3.4.1',
      title: words('En kvittering kvitteres ikke', 'An Acknowledgement gets none'),
      acts: [sendsAny('3.4.1'), answers('3.4.1', 'ok', 'Ack_3.4.1')],
      steps: [
        both(
          '3.4.1',
          joined([
            sendAndLoad(positive),
            words('Vis, at systemet ikke kvitterer for den.', 'Show that the system does not acknowledge that.'),
          ]),
          {
            unless: (message) => isAnswer(message) && 'The system acknowledged an Acknowledgement.',
          },
        ),
      ],
    },
    {
      number: '3.4.2',
      title: words('Samme kvittering to gange', 'The same Acknowledgement twice'),
      acts: [sendsAny('3.4.2'), answers('3.4.2', 'ok', 'Ack_3.4.2'), { step: '3.4.2', give: sentAgain }],
      steps: [
        both(
          '3.4.2',
          joined([
            sendAndLoad(positive),
            words(
              'Indlæs så dubletten, og vis, at kun den første tæller.',
              'Then load its duplicate, and show that only the first counts.',
            ),
          ]),
          resentAfter('ok'),
        ),
      ],
    },
    {
      number: '3.4.3',
      title: usual.formatsTitle,
      acts: [
        sendsAny('3.4.3'),
        answers('3.4.3', 'ok', undefined, 'xml'),
        sendsAny('3.4.4'),
        answers('3.4.4', 'fatal-error', 'Ack_3.4.4', 'json'),
      ],
      steps: [
        both(
          '3.4.3',
          words(
            'Send en meddelelse, og vis, at kvitteringen i XML indlæses.',
            'Send a message, and show that its Acknowledgement in XML is loaded.',
          ),
        ),
        both(
          '3.4.4',
          words(
            'Send endnu en, og vis, at kvitteringen i JSON indlæses.',
            'Send another, and show that its Acknowledgement in JSON is loaded.',
          ),
        ),
      ],
    },
  ],
};
