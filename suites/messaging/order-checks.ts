import { firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Address, EpisodeOfCare, Party, Patient } from '../../generators/domain.js';
import type { Order } from '../../generators/order.js';
import { systems } from '../../profiles/codes/urls.js';
import type { StatedParty } from '../../profiles/messaging/reading/content.js';
import { type Message, sendingsOf } from '../../profiles/messaging/reading/message.js';
import { identifierIn, referencedId } from '../../profiles/messaging/reading/values.js';
import { Comparer, type Comparison, type Differences, samePhone, sameText, sameUuid } from './compare.js';
import { historyRules, orderRules, type SuiteRule } from './rules.js';

export function* checkParty(
  rule: SuiteRule,
  what: string,
  expected: Partial<Party>,
  found: StatedParty,
  message: Message,
): Differences {
  const place = new Comparer(rule, found.node ?? message.header, found.node && 'identifier');
  yield* place.among(`The ${what}'s SOR id`, expected.sor, [found.sor]);
  yield* place.among(`The ${what}'s GLN`, expected.gln, [found.gln]);
}

function* checkNumber({ cpr, ecpr }: Patient, patient: Resource): Differences {
  const place = new Comparer(orderRules.patient, patient, 'identifier');
  const number = cpr ?? ecpr?.value;
  const holders = objects(patient, 'identifier').filter(({ value }) => value === number);
  if (holders.length === 0) {
    return yield* place.among("The patient's number", number, strings(patient, 'identifier', 'value'));
  }
  // The same number in another register is another person.
  const register = ecpr ? (ecpr.system ?? (ecpr.type === 'x-ecpr' ? systems.xEcpr : undefined)) : systems.cpr;
  yield* place.among("The system of the patient's number", register, strings(holders, 'system'));
}

function* checkAddress({ lines, postalCode, city }: Address, found: FhirObject[], place: Comparer): Differences {
  const [postcodes, cities] = [strings(found, 'postalCode'), strings(found, 'city')];
  if (postcodes.includes(city) || cities.includes(postalCode))
    return yield place.fault("The patient's postcode and town have changed places.");
  const streets = found.map((address) => strings(address, 'line').join(' '));
  const sameWords = (a: string, b: string): boolean => sameText(a.replace(/[,\s]+/g, ' '), b.replace(/[,\s]+/g, ' '));
  yield* place.intact("The patient's address", lines.join(' '), streets, sameWords);
  yield* place.intact("The patient's postcode", postalCode, postcodes);
  yield* place.intact("The patient's town", city, cities);
}

/** A system may choose the organisations' names, but may neither damage nor swap those of the order. */
export function* checkPartyNames({ order, message }: Comparison<Order>): Differences {
  for (const [own, other] of [
    ['sender', 'receiver'],
    ['receiver', 'sender'],
  ] as const) {
    const { node, name } = message[own];
    if (!node || name === undefined || name === order[own].name) continue;
    const place = new Comparer(orderRules.parties, node, 'name');
    if (name === order[other].name) yield place.fault(`The ${own} has the ${other}'s name, ${quote(name)}.`);
    // A reply may take the name from the message that it answers.
    else if (!order.previous) yield* place.intact(`The ${own}'s name`, order[own].name, [name]);
  }
}

export function* checkClock(comparison: Comparison<Order>): Differences {
  const { bundle, own } = comparison.message;
  const times: [Resource | undefined, string][] = [
    [bundle, 'timestamp'],
    [own?.provenance, 'recorded'],
    [own?.provenance, 'occurredDateTime'],
  ];
  for (const [node, name] of times) {
    if (node)
      yield* new Comparer(orderRules.clock, node, name).now(
        `${node.resourceType}.${name}`,
        firstString(node, name),
        comparison,
      );
  }
}

/** The episodes of the order, each in its own register. */
export function* checkEpisodes(ordered: EpisodeOfCare[], found: FhirObject[], place: Comparer): Differences {
  for (const { id, type } of ordered) {
    yield* place.among('The episode of care', id, strings(found, 'value'), sameUuid);
    const registers = strings(
      found.filter(({ value }) => strings(value).some((one) => sameUuid(id, one))),
      'system',
    );
    if (registers.length > 0 && !registers.some((system) => (system === systems.lpr3) === (type === 'lpr3'))) {
      yield place.fault(
        `The episode of care ${id} is ${type === 'lpr3' ? 'the national' : 'a local'} one, but has the system ${quote(registers[0])}.`,
      );
    }
  }
}

/** Who the patient is, and that nobody alive is called dead. A system may leave out the rest, or take it from a register. */
export function* checkPatient(ordered: Patient, { patient }: Pick<Message, 'patient'>): Differences {
  if (!patient) return;
  const { node, given, deceased, phones, addresses } = patient;
  yield* checkNumber(ordered, node);
  const at = (child: string): Comparer => new Comparer(orderRules.patient, node, child);
  yield* at('name').name('The patient', given.length > 0 ? ordered : { family: ordered.family }, patient);
  yield* at('telecom').intact("The patient's phone number", ordered.phone, phones, samePhone);
  if (ordered.address) yield* checkAddress(ordered.address, addresses, at('address'));
  if (deceased && !ordered.deceased)
    yield new Comparer(orderRules.patient, node, 'deceasedBoolean').fault(
      'The patient is alive, but is marked as deceased.',
    );
}

/** Stated apart from the builders, so that a wrong code there does not pass here. */
export const activityOfAction = {
  new: 'new-message',
  reply: 'reply-message',
  forward: 'forward-message',
  modify: 'modified-message',
  retract: 'retract-message',
} as const;

export function* checkActivity({ own }: Message, expected: string): Differences {
  const provenance = own?.provenance;
  if (!provenance) return;
  const found = strings(provenance, 'activity', 'coding', 'code');
  yield* new Comparer(orderRules.activity, provenance, 'activity').among('The activity', expected, found);
}

/** Another organisation than the sender may act within its system, but never the receiver. */
function* checkAgent(message: Message, provenance: Resource): Differences {
  const agents = message.follow(provenance, 'agent', 'who').map((agent) => identifierIn(agent, systems.sor));
  const { sender, receiver } = message;
  if (agents.includes(receiver.sor ?? '') && !agents.includes(sender.sor)) {
    yield new Comparer(orderRules.parties, provenance, 'agent').fault(
      "The Provenance's agent is the receiver, but it was the sender that acted.",
    );
  }
}

function* checkHistory(message: Message, previous: Message, place: Comparer, segments?: string[]): Differences {
  const owed = sendingsOf(previous, segments).map(({ provenance }) => provenance);
  const [kept, earlier] = [message.ofType('Provenance').length - 1, owed.length];
  if (kept < earlier) return yield place.fault(`The message keeps ${kept} of the ${earlier} earlier Provenances.`);
  const targets = objects(message.ofType('Provenance'), 'target');
  for (const old of objects(owed, 'target')) {
    const id = referencedId(old);
    // The last header may go by its id or by its fullUrl.
    const isKept = targets.some(
      (target) => referencedId(target) === id || (previous.isNamedBy(old) && previous.isNamedBy(target)),
    );
    if (!isKept) yield place.fault(`No Provenance targets the earlier MessageHeader ${id}.`);
  }
}

/** Whether a message has a Provenance of its own that names what it follows, and keeps the earlier ones: all, or those of `segments`. */
export function* checkPredecessor({ message, previous }: Comparison<Order>, segments?: string[]): Differences {
  const provenance = message.own?.provenance;
  const place = new Comparer(historyRules.provenance, provenance ?? message.header, provenance && 'entity');
  if (!provenance) return yield place.fault('No Provenance targets this MessageHeader.');
  yield* checkAgent(message, provenance);
  if (!previous) return;
  if (!objects(provenance, 'entity', 'what').some((what) => previous.isNamedBy(what))) {
    yield place.fault(`No entity refers to the previous MessageHeader, ${previous.headerId}.`);
  }
  // Where a correction may keep its header's id, MedCom's own corrections hold only their own Provenance.
  if (!message.standard?.message?.keepsHeaderId) yield* checkHistory(message, previous, place, segments);
}
