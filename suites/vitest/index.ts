export { describeProducer, describeReceiver, describeValidator } from './describe-suite.js';
export { type MatcherOptions, matchers } from './matchers.js';
export type { SuiteOptions } from '../live/settings.js';
export type { Adapter, AdapterRequest, ProduceRequest, Target } from '../adapter-types.js';
export type { AdapterReply, ReceiveRequest, ValidateRequest } from '../protocol.js';
