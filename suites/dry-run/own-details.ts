import { readDocument } from '../../fhir/document.js';
import { entryResources, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { EpisodeOfCare, Patient } from '../../generators/domain.js';
import { partiesOf, patientOf } from '../../generators/messages/read.js';
import type { Pins } from '../../generators/options.js';
import type { Order } from '../../generators/order.js';
import { isDeceased } from '../reading/message.js';

function ownPatient(ordered: Patient, source: Resource, { patient: pin }: Pins): Patient {
  const stated = patientOf(source);
  if (!stated) return ordered;
  const replacement = ordered.ecpr && !stated.ecpr && { cpr: undefined, ecpr: ordered.ecpr };
  const deceased = ordered.deceased ?? entryResources(source, 'Patient').some(isDeceased);
  return { ...stated, ...replacement, ...pin, deceased };
}

function ownEpisodes(ordered: EpisodeOfCare[], source: Resource): EpisodeOfCare[] {
  const ids = strings(entryResources(source, 'Encounter'), 'episodeOfCare', 'identifier', 'value');
  return ordered.length > 0 && ids.length > 0 ? ids.map((id) => ({ type: 'local', id })) : ordered;
}

/**
 * The order with what a user cannot choose in a real system: its test patients, its organisations and its episode ids.
 * They are taken from the first message of the thread, and must stay the same from there on.
 */
export function withOwnDetails(order: Order, posted: Resource, answersKit: boolean, pins: Pins): Order {
  if (order.standard === 'acknowledgement') return order;
  if (answersKit)
    return order.action === 'forward' ? { ...order, receiver: partiesOf(posted).receiver ?? order.receiver } : order;
  const source = (order.previous && readDocument(order.previous.content).resource) || posted;
  const { sender = order.sender, receiver = order.receiver } = partiesOf(source);
  const own = {
    ...order,
    sender: { ...sender, ...pins.sender },
    receiver: { ...receiver, ...pins.receiver },
    patient: ownPatient(order.patient, source, pins),
  };
  if (own.standard === 'hospitalnotification') {
    return { ...own, stay: { ...own.stay, episodesOfCare: ownEpisodes(own.stay.episodesOfCare, source) } };
  }
  return own.standard === 'carecommunication'
    ? { ...own, episodesOfCare: ownEpisodes(own.episodesOfCare ?? [], source) }
    : own;
}
