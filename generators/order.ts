import type { AcknowledgementOrder } from './acknowledgement/order.js';
import type { CareCommunicationOrder } from './carecommunication/order.js';
import type { HomeCareObservationOrder } from './homecareobservation/order.js';
import type { HospitalNotificationOrder } from './hospitalnotification/order.js';

export type * from './acknowledgement/order.js';
export type * from './carecommunication/order.js';
export type * from './homecareobservation/order.js';
export type * from './hospitalnotification/order.js';

/** What a user would enter to send one message. It is plain JSON, and a producer adapter receives it as it is. */
export type Order =
  CareCommunicationOrder | HospitalNotificationOrder | HomeCareObservationOrder | AcknowledgementOrder;
