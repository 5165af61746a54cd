// The type checker fails here if a released type is no longer exported.
import type { Order } from '../index.js';
import type { ProduceRequest } from '../suites/vitest/index.js';

/** A program that handles every message's order must go on compiling when other kinds of order come. */
export const orderOf = ({ order }: ProduceRequest): Order => order;

export type {
  Adapter,
  AdapterReply,
  AdapterRequest,
  Content,
  Finding,
  Layer,
  NotChecked,
  Order,
  Rule,
  Severity,
  ValidateOptions,
  Verdict,
} from '../index.js';
export type {
  AcknowledgementCode,
  AcknowledgementIssue,
  AcknowledgementOrder,
  Address,
  Attachment,
  Author,
  BrokenOptions,
  CareCommunicationOrder,
  Case,
  Code,
  Detail,
  Ecpr,
  EpisodeOfCare,
  Fixture,
  GeneratorOptions,
  HomeCareObservationOrder,
  HospitalNotificationOrder,
  HospitalStay,
  LegacyMessage,
  Measurement,
  MessageFile,
  Notification,
  Order as GeneratedOrder,
  Party,
  Patient,
  PersonName,
  Pins,
  Professional,
  Quantity,
  ReferenceStyle,
  Role,
  SpecificParty,
} from '../generators/public.js';
export type {
  Adapter as VitestAdapter,
  AdapterReply as VitestAdapterReply,
  AdapterRequest as VitestAdapterRequest,
  MatcherOptions,
  ProduceRequest,
  ReceiveRequest,
  SuiteOptions,
  Target,
  ValidateRequest,
} from '../suites/vitest/index.js';
