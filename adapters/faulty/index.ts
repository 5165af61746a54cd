import { validateContent } from '../../profiles/validate.js';
import type { Adapter } from '../../suites/protocol.js';
import { type FaultySystem, lettersIg } from './faulty-system.js';
import { faultyProducers } from './producers.js';
import { faultyReceivers } from './receivers.js';

function validator(name: string, bug: string, isValid: (content: string) => boolean): FaultySystem {
  const adapter: Adapter = (request) =>
    request.op === 'validate' ? { valid: isValid(request.content) } : { unsupported: true };
  return { name, role: 'validator', bug, check: `${lettersIg}/random/json`, create: () => adapter };
}

const faultyValidators: FaultySystem[] = [
  validator('accepts-everything', 'Finds every file valid.', () => true),
  validator('rejects-everything', 'Finds every file invalid.', () => false),
  validator('ignores-profiles', 'Checks base FHIR only.', (content) =>
    validateContent(content).findings.every(({ layer, severity }) => layer !== 'fhir' || severity !== 'error'),
  ),
];

export const faultySystems: FaultySystem[] = [...faultyProducers, ...faultyReceivers, ...faultyValidators];
