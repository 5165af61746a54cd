import { firstString, objects } from '../../fhir/select.js';
import type { SuiteRuleId } from '../rules.js';
import { Comparer, type Faults } from './compare.js';
import type { Message, StatedParty } from './message.js';

export function* checkParty(
  rule: SuiteRuleId,
  what: string,
  expected: StatedParty,
  found: StatedParty,
  message: Message,
): Faults {
  const place = new Comparer(rule, found.organization ?? message.header, found.organization && 'identifier');
  yield* place.among(`The ${what}'s SOR id`, expected.sor, [found.sor]);
  yield* place.among(`The ${what}'s GLN`, expected.gln, [found.gln]);
}

/** Whether an Acknowledgement belongs to a message: it quotes its id and its Provenance, and explains a refusal. */
export function* checkBelonging(answer: Message, answered: Message): Faults {
  const { header, bundle, response } = answer;
  const identifier = new Comparer('answer/identifier', header, 'response.identifier');
  yield* identifier.equal('The id that is answered', answered.headerId, response.identifier);

  const provenances = answer.all('Provenance');
  const place = new Comparer('answer/provenance', provenances[0] ?? bundle);
  if (!provenances.some((provenance) => objects(provenance, 'target').some((target) => answered.isNamedBy(target)))) {
    yield place.fault('No Provenance targets the MessageHeader of the message that is answered.');
  } else if (!answer.provenance) yield place.fault('No Provenance targets the MessageHeader of the Acknowledgement.');
  else if (provenances.length > 2) yield place.fault(`There are ${provenances.length} Provenances, not two.`);

  const code = firstString(header, 'response', 'code');
  if (code !== undefined && code !== 'ok' && answer.all('OperationOutcome').length === 0) {
    yield new Comparer('answer/outcome', header, 'response').fault(
      `The code is ${code}, but there is no OperationOutcome.`,
    );
  }
}

/** The same, and that it goes back the way that the message came. */
export function* checkAnswer(answer: Message, answered: Message): Faults {
  yield* checkBelonging(answer, answered);
  yield* checkParty('answer/parties', 'sender', answered.receiver, answer.sender, answer);
  yield* checkParty('answer/parties', 'receiver', answered.sender, answer.receiver, answer);
}
