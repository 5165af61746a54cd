import type { AcknowledgementOrder, Order } from '../../generators/order.js';
import { selectRelease } from '../../profiles/load-release.js';
import type { Standard } from '../../profiles/release.js';
import { inTurn, type Scenario } from './scenario.js';

type Answer = Pick<AcknowledgementOrder, 'code' | 'issues'>;

function answer(id: string, what: string, standard: Standard, given: Answer, later: Partial<Order> = {}): Scenario {
  const steps: Scenario['steps'] = (stage) => {
    const release = selectRelease(standard);
    // The pinned sender is the system, which here is the one that was written to.
    const { sender: receiver, receiver: sender, ...pins } = stage.pins;
    const message = stage.plain({ ...pins, sender, receiver }, release);
    const first = stage.send(message, release);
    const previous = later.action ? stage.send({ ...message, ...later, previous: first } as Order, release) : first;
    const parties = { sender: message.receiver, receiver: message.sender };
    return inTurn({ standard: 'acknowledgement', action: 'acknowledge', ...parties, ...given, previous });
  };
  return { id, what, steps };
}

export function acknowledgementScenarios(): Scenario[] {
  const ok: Answer = { code: 'ok' };
  const fatal: Answer = { code: 'fatal-error', issues: [{ text: 'Meddelelsen kunne ikke læses.' }] };
  const transient: Answer = { code: 'transient-error', issues: [{ text: 'Postkassen er ude af drift.' }] };
  return [
    answer('ok', 'ok to a HospitalNotification', 'hospitalnotification', ok),
    answer('fatal-error', 'fatal-error to a HospitalNotification', 'hospitalnotification', fatal),
    answer('transient-error', 'transient-error to a HospitalNotification', 'hospitalnotification', transient),
    answer('ok-carecommunication', 'ok to a CareCommunication', 'carecommunication', ok),
    answer('ok-later-message', 'ok to the second message of a thread', 'carecommunication', ok, { action: 'reply' }),
    answer('ok-homecareobservation', 'ok to a HomeCareObservation', 'homecareobservation', ok),
  ];
}
