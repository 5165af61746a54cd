import { readDocument } from '../../fhir/document.js';
import { clone, type Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/release.js';
import type { MessageFile } from '../domain.js';
import type { Order } from '../order.js';
import { type Stamp, uuidsFrom } from '../stamp.js';
import { composeAcknowledgement } from './acknowledgement.js';
import { composeCareCommunication } from './care-communication.js';
import { Composer } from './composer.js';
import { composeHomeCareObservation } from './home-care-observation.js';
import { composeHospitalNotification } from './hospital-notification.js';
import { narrate } from './narrative.js';
import { Previous } from './previous.js';

/** An order whose previous message is handed over beside it. */
export type BareOrder<Kind = Order> = Kind extends Order ? Omit<Kind, 'previous'> : never;

/** A message without its narratives, which is all that the next in its thread needs. */
export function composeMessage(release: Release, order: BareOrder, stamp: Stamp, earlier?: Resource): Resource {
  if (release.message?.standard !== order.standard) {
    throw new UserError(`An order for ${order.standard} cannot be built in ${release.id}.`);
  }
  const composer = new Composer(release, stamp);
  if (order.standard === 'acknowledgement') {
    const acknowledgement = earlier && composeAcknowledgement(composer, order, earlier);
    if (!acknowledgement) throw new UserError('An Acknowledgement needs a previous message with a MessageHeader.id.');
    return acknowledgement;
  }
  const previous = earlier && new Previous(composer, earlier);
  switch (order.standard) {
    case 'carecommunication':
      return composeCareCommunication(composer, order, previous);
    case 'hospitalnotification':
      return composeHospitalNotification(composer, order, previous);
    case 'homecareobservation':
      return composeHomeCareObservation(composer, order, previous);
  }
}

function readPrevious({ content }: MessageFile): Resource {
  const { resource, findings } = readDocument(content);
  if (!resource) throw new UserError(`The previous message cannot be read. ${findings[0]?.message}`);
  return resource;
}

/** The message that an order asks for. The same order and stamp give the same message. */
export function buildMessage(release: Release, order: Order, stamp: Stamp): Resource {
  return narrate(composeMessage(release, order, stamp, order.previous && readPrevious(order.previous)));
}

/** The same message sent again: a new Bundle around the same header. */
export function resend(message: Resource, stamp: Stamp): Resource {
  return { ...clone(message), id: uuidsFrom(stamp.seed)(), timestamp: stamp.time };
}
