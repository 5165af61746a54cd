import type * as Crypto from 'node:crypto';
import { lazyLibrary } from '../../io/load-library.js';
import { isAbsoluteUrl } from '../references.js';
import { baseRules } from '../rules.js';
import { objects } from '../select.js';
import type { FhirObject } from '../value.js';
import { quote } from '../wording.js';
import { checkBase64, countWhiteSpace } from './primitives.js';
import type { Surroundings } from './surroundings.js';

const crypto = lazyLibrary<typeof Crypto>('node:crypto');

export function checkIdentifier(node: FhirObject, { faults }: Surroundings): void {
  const { system, value } = node;
  if (typeof system !== 'string') return;
  const rule = baseRules['fhir/identifier-system'];
  if (!/^(?:https?|urn|ldap):/.test(system)) {
    faults.add(rule, 'general', { node, child: 'system' }, `${quote(system)} is no absolute URL or URN.`);
  } else if (
    system === 'https://tools.ietf.org/html/rfc4122' &&
    !/^urn:uuid:|^[\da-f-]{36}$|^$/.test(String(value ?? ''))
  ) {
    faults.add(
      rule,
      'general',
      { node, child: 'system' },
      'A UUID has the system urn:ietf:rfc:3986, and starts with urn:uuid:.',
    );
  } else if (system === 'urn:ietf:rfc:3986' && typeof value === 'string' && !isAbsoluteUrl(value.toLowerCase())) {
    faults.add(
      rule,
      'general',
      { node, child: 'value' },
      `The system says that ${quote(value)} is a URI, but it is not.`,
    );
  }
}

export function checkSecurityLabels({ security }: FhirObject, { faults }: Surroundings): void {
  if (security === undefined) return;
  const seen = new Set<string>();
  for (const node of objects(security)) {
    const label = JSON.stringify([node.system, node.code]);
    if (seen.has(label)) {
      const message = `The security label ${quote(node.code)} is there already.`;
      faults.add(baseRules['fhir/repeated'], 'excess', { node }, message, 'Give each label once.');
    }
    seen.add(label);
  }
}

export function checkAttachment(node: FhirObject, { faults }: Surroundings): void {
  const { data, size, hash } = node;
  if (data === undefined && node.url !== undefined && (size !== undefined || hash !== undefined)) {
    const rule = size === undefined ? 'fhir/attachment-hash' : 'fhir/attachment-size';
    faults.notChecked(rule, { node }, 'The data is not in this file.');
  }
  if (typeof data !== 'string') return;
  if (countWhiteSpace(data) > 0) {
    faults.add(
      baseRules['fhir/attachment-white-space'],
      'general',
      { node, child: 'data' },
      'The data has line breaks or spaces.',
    );
  }
  if ((size === undefined && hash === undefined) || checkBase64(data)) return;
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
