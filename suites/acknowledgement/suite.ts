import { strings } from '../../fhir/select.js';
import type { AcknowledgementOrder } from '../../generators/acknowledgement/order.js';
import type { Order } from '../../generators/order.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { standardNamed, standards } from '../../profiles/standards.js';
import { words } from '../../reports/words.js';
import { inTurn, type Scenario } from '../messaging/scenario.js';
import { type EntryRow, legacyLetterElement, messageKinds, type StandardSuite } from '../standard.js';
import { answerRules, checkAcknowledgement } from './check.js';
import { answerHeading } from './dry-run.js';
import { fitAcknowledgements, givenAnswers } from './fixtures.js';
import { answerReceiving } from './receive-protocol.js';
import { answerSending } from './send-protocol.js';

type Given = Pick<AcknowledgementOrder, 'code' | 'issues'>;

/** The standards whose messages the scenarios answer. */
interface Answered {
  /** Gets every code. */
  usual: string;
  withReplies: string;
}

function answer(id: string, what: string, standard: string, given: Given, later: Partial<Order> = {}): Scenario {
  const steps: Scenario['steps'] = (stage) => {
    const release = newestRelease(standard);
    // The pinned sender is the system, which here is the one that was written to.
    const { sender: receiver, receiver: sender, ...pins } = stage.pins;
    const message = stage.plain({ ...pins, sender, receiver }, release);
    const first = stage.send(message, release);
    const previous = later.action ? stage.send({ ...message, ...later, previous: first } as Order, release) : first;
    const parties = { sender: message.receiver, receiver: message.sender };
    return inTurn({ standard: 'acknowledgement', action: 'acknowledge', ...parties, ...given, previous });
  };
  const danish = `${given.code} for ${later.action ? 'trådens anden meddelelse' : standardNamed(standard)?.danishTitle?.toLowerCase()}`;
  return { id, what, danish, steps };
}

function scenarios({ usual, withReplies }: Answered): Scenario[] {
  const ok: Given = { code: 'ok' };
  const others = standards.filter(({ name, message }) => message && !message.isAnswer && name !== usual);
  return [
    ...givenAnswers.map((given) =>
      answer(given.code, `${given.code} to a ${standardNamed(usual)?.title}`, usual, given),
    ),
    ...others.flatMap(({ name, title }) => [
      answer(`ok-${name}`, `ok to a ${title}`, name, ok),
      ...(name === withReplies
        ? [answer('ok-later-message', 'ok to the second message of a thread', name, ok, { action: 'reply' })]
        : []),
    ]),
  ];
}

export function acknowledgementSuite(answered: Answered): StandardSuite<AcknowledgementOrder> {
  return {
    standard: 'acknowledgement',
    scenarios: () => scenarios(answered),
    inDialects: [`ok-later-message`, 'fatal-error'],
    rules: Object.values(answerRules),
    check: checkAcknowledgement,
    topics: () => [
      {
        title: messageKinds,
        required: ['ok', 'fatal-error'],
        optional: ['transient-error'],
        shownBy: ({ response }) => strings(response.code),
      },
    ],
    optionalElements: [legacyLetterElement],
    heading: ({ code }) => answerHeading(code),
    protocols: { send: answerSending, receive: answerReceiving },
    entries: ({ code, issues = [] }) => [
      [words('Kode', 'Code'), code],
      ...issues.map((issue): EntryRow => [words('Årsag', 'Reason'), issue.text ?? issue.code]),
    ],
    fitFixtures: (clues, stage) => fitAcknowledgements(clues, stage, answered.usual),
  };
}
