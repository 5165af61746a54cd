export { describeProducer, describeReceiver, describeValidator } from './describe-suite.js';
export { type MatcherOptions, matchers } from './matchers.js';
export type { SuiteOptions } from '../live/settings.js';
export type {
  Adapter,
  AdapterReply,
  AdapterRequest,
  ProduceRequest,
  ReceiveRequest,
  ValidateRequest,
} from '../protocol.js';
export type { Target } from '../transports/open.js';
