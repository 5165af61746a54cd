import type * as Crypto from 'node:crypto';
import { lazyLibrary } from '../../io/load-library.js';
import { shortName } from '../canonical.js';
import { isAbsoluteUrl } from '../references.js';
import { baseRules } from '../rules.js';
import type { FhirObject } from '../value.js';
import { quote } from '../wording.js';
import { checkBase64 } from './base64.js';
import type { Scope } from './scope.js';

const crypto = lazyLibrary<typeof Crypto>('node:crypto');

/** For a Coding, and for a Quantity's unit. */
export function checkCodeInSystem(node: FhirObject, { faults, terminology }: Scope): void {
  const { system, code } = node;
  if (typeof system !== 'string') return;
  const codeSystem = terminology.codeSystem(system);
  if (!codeSystem && (!isAbsoluteUrl(system) || terminology.valueSet(system))) {
    const message = `${quote(system)} is ${isAbsoluteUrl(system) ? 'a value set, not a code system' : 'no absolute URI'}.`;
    return faults.add(baseRules['fhir/coding-system'], 'general', { node, child: 'system' }, message);
  }
  if (typeof code !== 'string' || codeSystem?.codes.has(code)) return;
  // HL7's shared terminology has gained codes since R4, whose copy is the one that the kit has.
  if (codeSystem?.complete && !system.startsWith('http://terminology.hl7.org/')) {
    const message = `The code system ${shortName(system)} has no code ${quote(code)}.`;
    faults.add(baseRules['fhir/unknown-code'], 'general', { node, child: 'code' }, message);
  } else {
    faults.notChecked(
      'fhir/unknown-code',
      { node, child: 'code' },
      `The code system ${system} cannot be listed offline.`,
    );
  }
}

export function checkIdentifier(node: FhirObject, { faults }: Scope): void {
  const { system, value } = node;
  if (typeof system !== 'string') return;
  const rule = baseRules['fhir/identifier-system'];
  if (!/^(?:https?|urn|ldap):/.test(system)) {
    faults.add(rule, 'general', { node, child: 'system' }, `${quote(system)} is no absolute URL or URN.`);
  } else if (system === 'urn:ietf:rfc:3986' && typeof value === 'string' && !isAbsoluteUrl(value)) {
    faults.add(
      rule,
      'general',
      { node, child: 'value' },
      `The system says that ${quote(value)} is a URI, but it is not.`,
    );
  }
}

export function checkAttachment(node: FhirObject, { faults }: Scope): void {
  const { data, size, hash } = node;
  if (typeof data !== 'string' || (size === undefined && hash === undefined) || checkBase64(data)) return;
  const bytes = Buffer.from(data, 'base64');
  if (typeof size === 'number' && size !== bytes.length) {
    const message = `The size is given as ${size}, but the data has ${bytes.length} bytes.`;
    faults.add(baseRules['fhir/attachment-size'], 'general', { node, child: 'size' }, message);
  }
  if (typeof hash !== 'string') return;
  const digest = crypto().createHash('sha1').update(bytes).digest();
  if (digest.equals(Buffer.from(hash, 'base64'))) return;
  const message = `The hash is given as ${quote(hash)}, but the data's is ${quote(digest.toString('base64'))}.`;
  faults.add(baseRules['fhir/attachment-hash'], 'general', { node, child: 'hash' }, message);
}
