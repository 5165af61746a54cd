export { checkEnvelope } from './check.js';
export { envelopeRules } from './rules.js';
export { type Envelope, isEnvelope, unwrapEnvelope } from './unwrap.js';
