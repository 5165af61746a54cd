export { describeProducer, describeReceiver, describeValidator } from './describe-suite.js';
export { type MatcherOptions, matchers } from './matchers.js';
export type { SuiteOptions } from '../live/settings.js';
export type {
  PublicAdapter as Adapter,
  PublicAdapterRequest as AdapterRequest,
  PublicProduceRequest as ProduceRequest,
  PublicTarget as Target,
} from '../adapter-types.js';
export type { AdapterReply, ReceiveRequest, ValidateRequest } from '../protocol.js';
