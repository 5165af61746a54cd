import type { Format } from '../../fhir/document.js';
import type { AdapterRequest, ProduceRequest, SystemRole } from '../../suites/protocol.js';

export function formatOf(content: string): Format {
  return /^\s*</.test(content) ? 'xml' : 'json';
}

/** The request that a file or an HTTP body stands for. */
export function requestOf(role: SystemRole, content: string, ig: string = '', profile?: string): AdapterRequest {
  if (role === 'producer') return JSON.parse(content) as ProduceRequest;
  const format = formatOf(content);
  return role === 'receiver'
    ? { op: 'receive', format, content }
    : { op: 'validate', ig, profile: profile || undefined, format, content };
}
