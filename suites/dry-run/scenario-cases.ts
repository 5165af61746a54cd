import { readDocument } from '../../fhir/document.js';
import { strings } from '../../fhir/select.js';
import type { EpisodeOfCare, Patient } from '../../generators/domain.js';
import { partiesOf, patientOf } from '../../generators/messaging/previous.js';
import type { Pins } from '../../generators/options.js';
import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { type OrderStep, type UsedIds, withFreshUuids } from '../live/trial.js';
import { orderRules } from '../messaging/rules.js';
import { Stage } from '../messaging/scenario.js';
import { inspectOrdered } from '../producer/judge.js';
import { scenariosOf, suiteOfStandard } from '../standards.js';
import { outcomeOfPost, type ProtocolCase, type SendStep, type Step } from './case.js';

function ownPatient(ordered: Patient, source: Message, { patient: pin }: Pins): Patient {
  const stated = patientOf(source);
  if (!stated) return ordered;
  const replacement = ordered.ecpr && !stated.ecpr && { cpr: undefined, ecpr: ordered.ecpr };
  const deceased = ordered.deceased ?? source.patient?.deceased;
  return { ...stated, ...replacement, ...pin, deceased };
}

function ownEpisodes(ordered: EpisodeOfCare[], source: Message): EpisodeOfCare[] {
  const ids = strings(source.content.episodes, 'value');
  return ordered.length > 0 && ids.length > 0 ? ids.map((id) => ({ type: 'local', id })) : ordered;
}

/**
 * The order with what a user cannot choose in a real system: its test patients, its organisations and its episode ids.
 * They are taken from the first message of the thread, and must stay the same from there on.
 */
function withOwnDetails(order: Order, posted: Message, answersKit: boolean, pins: Pins): Order {
  if (order.action === 'acknowledge') return order;
  if (answersKit)
    return order.action === 'forward' ? { ...order, receiver: partiesOf(posted).receiver ?? order.receiver } : order;
  const source =
    readMessage(order.previous && readDocument(order.previous.content).resource, { lenient: true }) ?? posted;
  const { sender = order.sender, receiver = order.receiver } = partiesOf(source);
  const own = {
    ...order,
    sender: { ...sender, ...pins.sender },
    receiver: { ...receiver, ...pins.receiver },
    patient: ownPatient(order.patient, source, pins),
  };
  return suiteOfStandard(own.standard)?.withEpisodes?.(own, (ordered) => ownEpisodes(ordered, source)) ?? own;
}

export interface ProtocolOptions {
  pins?: Pins;
  strict?: boolean;
}

/** The ids in the messages that were accepted, by case. A refused message may be mended and keep its ids. */
type SpentIds = Map<string, Set<string>>;

function judgeOf(
  release: Release,
  answersKit: boolean,
  spent: SpentIds,
  own: Set<string>,
  options: ProtocolOptions,
): SendStep['judge'] {
  return (content, ordered) => {
    const claimed = new Set<string>();
    const usedIds: UsedIds = {
      claim(id) {
        const isNew = ![claimed, ...spent.values()].some((ids) => ids.has(id));
        claimed.add(id);
        return isNew;
      },
    };
    const { strict, pins = {} } = options;
    const posted = readUnwrapped(content).resource;
    const message = readMessage(posted, { lenient: true });
    const order = message ? withOwnDetails(ordered, message, answersKit, pins) : ordered;
    const inspection = inspectOrdered(content, order, { release, strict, usedIds });
    // The author is whoever is logged in.
    const findings = inspection.findings.filter(({ rule }) => rule !== orderRules.author.id);
    const outcome = outcomeOfPost(content, { ...inspection, findings, resource: posted });
    if (outcome.passed) for (const id of claimed) own.add(id);
    return outcome;
  };
}

/** An order that answers a message of the kit's becomes two steps: fetch that message, and send the answer. */
function stepsOf({ order, follows }: OrderStep, judge: (answersKit: boolean) => SendStep['judge']): Step[] {
  const message = order.previous && readDocument(order.previous.content).resource;
  if (!message) return [{ kind: 'send', order, follows, judge: judge(false) }];
  return [
    { kind: 'fetch', message },
    { kind: 'send', order, follows: true, judge: judge(true) },
  ];
}

/** The fixed scenarios of the producer suite, as a protocol that a person can follow. */
export function scenarioCases(releases: Release[], options: ProtocolOptions = {}): ProtocolCase[] {
  const { pins = {} } = options;
  const spent: SpentIds = new Map();
  return releases.flatMap((release) =>
    scenariosOf(release, pins).map((scenario): ProtocolCase => {
      const id = `${release.id}/${scenario.id}`;
      const start: ProtocolCase['start'] = (salt) => {
        const own = new Set<string>();
        spent.set(id, own);
        const orders = withFreshUuids(scenario.steps(new Stage(release, 'json', pins)), salt);
        return {
          steps: orders.flatMap((step) =>
            stepsOf(step, (answersKit) => judgeOf(release, answersKit, spent, own, options)),
          ),
        };
      };
      return { id, title: `Send ${scenario.what}`, group: release.id, release, start };
    }),
  );
}
