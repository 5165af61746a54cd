import type { AcknowledgementOrder } from './acknowledgement/order.js';
import type { CareCommunicationOrder } from './carecommunication/order.js';
import type { ConditionListOrder } from './conditionlist/order.js';
import type { EkgOrder } from './ekg/order.js';
import type { HomeCareObservationOrder } from './homecareobservation/order.js';
import type { HospitalNotificationOrder } from './hospitalnotification/order.js';
import type { NotesOrder } from './notes/order.js';

export type * from './acknowledgement/order.js';
export type * from './carecommunication/order.js';
export type * from './conditionlist/order.js';
export type * from './document/order.js';
export type * from './ekg/order.js';
export type * from './homecareobservation/order.js';
export type * from './hospitalnotification/order.js';
export type * from './notes/order.js';

/** What a user would enter to send one message. It is plain JSON, and a producer adapter receives it as it is. */
export type Order =
  CareCommunicationOrder | HospitalNotificationOrder | HomeCareObservationOrder | AcknowledgementOrder;

/** The same for one document, which has no receiver and follows nothing. */
export type DocumentOrder = EkgOrder | NotesOrder | ConditionListOrder;

export type AnyOrder = Order | DocumentOrder;
