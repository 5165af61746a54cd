import type { CareCommunicationOrder, HomeCareObservationOrder } from '../../generators/order.js';
import type { OrderStep } from '../trial.js';

function featuresOfLetter(order: CareCommunicationOrder, follows: boolean): Record<string, unknown> {
  return {
    forwarding: order.action === 'forward',
    corrections: order.action === 'modify',
    cancellations: order.action === 'retract',
    "replies to the sender's own message": follows,
    'replies to EDIFACT and OIOXML': order.previousLegacy,
    'copy receivers': order.cc?.length,
    links: order.attachments?.some(({ url }) => url),
    "a file's author and date": order.attachments?.some(({ author, created }) => author ?? created),
    'a specific sender or recipient': order.specificSender ?? order.specificRecipient,
    'episodes of care': order.episodesOfCare?.length,
    'regional replacement CPR numbers': order.patient.ecpr?.type === 'd-ecpr',
  };
}

function featuresOfReport(order: HomeCareObservationOrder): Record<string, unknown> {
  return {
    corrections: order.action === 'modify',
    cancellations: order.action === 'retract',
    attachments: order.attachments?.length,
  };
}

/** The features in an order that a producer may lack. It may decline an order that has one. */
export function optionalFeaturesOf({ order, follows = false }: OrderStep): string[] {
  const features =
    (order.standard === 'carecommunication' && featuresOfLetter(order, follows)) ||
    (order.standard === 'homecareobservation' && featuresOfReport(order)) ||
    {};
  return Object.keys(features).filter((name) => features[name]);
}
