import type { IncomingMessage } from 'node:http';
import { type Format, writeResource } from '../../../fhir/document.js';
import type { Resource } from '../../../fhir/value.js';
import type { RunResult } from '../../../reports/result.js';
import { inert } from '../../../reports/text.js';
import type { Language } from '../../../reports/words.js';
import { issueTypes, type Refusal } from '../case.js';
import type { DryRun } from '../dry-run.js';
import type { FolderExchange } from '../exchange.js';

/** What the routes serve. */
export interface Served {
  dryRun: DryRun;
  /** `false` shows CPR and eCPR numbers in full. */
  mask?: boolean;
  /** English by default. */
  language?: Language;
  folders?: FolderExchange;
  /** The result so far, as a report. */
  render(result: RunResult, name: 'html' | 'json'): Promise<string>;
}

export interface Call {
  site: Served;
  request: IncomingMessage;
  /** The FHIR base, as the caller reached it. */
  base: string;
  /** The format that the caller wants. */
  format: Format;
  language: Language;
  /** The part of the path that the route leaves open. */
  id: string;
}

export interface Reply {
  status?: number;
  type?: string;
  body?: string | Uint8Array;
  headers?: Record<string, string>;
}

/** `_format` beats `Accept`, and without either the answer has the format of the request. */
export function wantedFormat({ headers }: IncomingMessage, query: URLSearchParams): Format {
  const accepted = (headers.accept ?? '')
    .split(',')
    .map((range) => ({ range, weight: Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1) }));
  const ranges = accepted.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
  const wishes = [query.get('_format'), ...ranges.map(({ range }) => range), headers['content-type']];
  return /json|xml/.exec(wishes.join(' ').toLowerCase())?.[0] === 'xml' ? 'xml' : 'json';
}

export function resourceReply(resource: Resource, format: Format, status: number = 200): Reply {
  return { status, type: `application/fhir+${format}`, body: writeResource(resource, format) };
}

export function refusalReply({ status, message, headers }: Refusal, format: Format): Reply {
  const issue = [{ severity: 'error', code: issueTypes[status], details: { text: inert(message) } }];
  return { ...resourceReply({ resourceType: 'OperationOutcome', issue }, format, status), headers };
}
