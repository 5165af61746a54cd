import { objects, strings } from '../../fhir/select.js';
import type { AcknowledgementOrder } from '../../generators/acknowledgement/order.js';
import { answerQuote } from '../../profiles/acknowledgement/written-rules.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { factsOf } from '../../profiles/messaging/across/facts.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { Comparer, type Comparison, type Differences } from '../messaging/compare.js';
import { checkParty } from '../messaging/order-checks.js';
import { demand, restate } from '../messaging/rules.js';

export const answerRules = {
  given: demand(
    'answer/given',
    'Every message gets an Acknowledgement, in JSON and in XML alike.',
    'Answer each message, also one that is refused.',
  ),
  none: restate('answer/none', 'acknowledgement', 'acknowledged-acknowledgement'),
  code: demand(
    'answer/code',
    'A valid message is answered with ok, and an invalid one with fatal-error.',
    'Validate each message against its profiles before answering. Warnings are no reason to refuse it.',
  ),
  identifier: restate('answer/identifier', 'acknowledgement', 'acknowledgement-identifier'),
  parties: restate('answer/parties', 'acknowledgement', 'acknowledgement-parties'),
  provenance: restate('answer/provenance', 'acknowledgement', 'acknowledgement-provenances'),
  quote: restate('answer/quote', 'acknowledgement', 'acknowledgement-quote'),
  envelope: demand(
    'answer/envelope',
    'A message that came in a VANSEnvelope is answered in one.',
    'Wrap the Acknowledgement, or leave out --envelope if another part of your system does that.',
  ),
  resent: demand(
    'answer/resent',
    'An Acknowledgement that is sent again has a new Bundle id and timestamp.',
    'Keep the answer, and put it in a new Bundle each time that it is sent.',
  ),
  outcome: restate('answer/outcome', 'acknowledgement', 'acknowledgement-outcome'),
  duplicate: restate('answer/duplicate', 'acknowledgement', 'acknowledgement-changed'),
};

/** Whether an Acknowledgement belongs to a message: it quotes its id and its Provenance, and explains a refusal. */
function* checkBelonging(answer: Message, answered: Message): Differences {
  const { header, bundle, response } = answer;
  const identifier = new Comparer(answerRules.identifier, header, 'response.identifier');
  yield* identifier.equal('The id that is answered', answered.headerId, response.identifier);

  const provenances = answer.ofType('Provenance');
  const place = new Comparer(answerRules.provenance, provenances[0] ?? bundle);
  const isQuoted = objects(provenances, 'target').some((target) => answered.isNamedBy(target));
  // A message can be valid without a Provenance of its own, and then there is none to copy.
  if (answered.own && !isQuoted) {
    yield place.fault('No Provenance targets the MessageHeader of the message that is answered.');
  } else if (!answer.own) yield place.fault('No Provenance targets the MessageHeader of the Acknowledgement.');
  else if (provenances.length > 2) yield place.fault(`There are ${provenances.length} Provenances, not two.`);

  const { code } = response;
  if (code !== undefined && code !== 'ok' && answer.ofType('OperationOutcome').length === 0) {
    yield new Comparer(answerRules.outcome, header, 'response').fault(
      `The code is ${code}, but there is no OperationOutcome.`,
    );
  }
}

export function* checkQuote(answer: Message, answered: Message): Differences {
  const release = newestRelease('acknowledgement');
  const clash = answerQuote.compare(factsOf('', answer, release), factsOf('the message', answered, release));
  const quoted = answer.sendings.find((sending) => sending !== answer.own)?.provenance;
  if (clash && quoted) yield new Comparer(answerRules.quote, quoted).fault(clash.message);
}

/** The same, and that it goes back the way that the message came. */
export function* checkAnswer(answer: Message, answered: Message): Differences {
  yield* checkBelonging(answer, answered);
  yield* checkParty(answerRules.parties, 'sender', answered.receiver, answer.sender, answer);
  yield* checkParty(answerRules.parties, 'receiver', answered.sender, answer.receiver, answer);
}

/** A reason is for a supporter, and its layout does not matter. */
const words = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

export function* checkAcknowledgement({ order, message, previous }: Comparison<AcknowledgementOrder>): Differences {
  yield* new Comparer(answerRules.code, message.header, 'response.code').equal(
    'The code',
    order.code,
    message.response.code,
  );
  if (previous) yield* [...checkBelonging(message, previous), ...checkQuote(message, previous)];
  const [outcome] = message.ofType('OperationOutcome');
  if (!outcome || order.code === 'ok') return;
  const issues = objects(outcome, 'issue');
  const said = [
    ...strings(issues, 'details', 'text'),
    ...strings(issues, 'diagnostics'),
    ...strings(issues, 'details', 'coding', 'code'),
  ];
  const place = new Comparer(answerRules.outcome, outcome, 'issue');
  for (const { code, text } of order.issues ?? []) {
    yield* place.among('The issue', text ?? code, said, (expected, found) => words(found).includes(words(expected)));
  }
}
