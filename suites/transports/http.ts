import { validateHeaderName, validateHeaderValue } from 'node:http';
import { readDocument } from '../../fhir/document.js';
import { firstString, objects } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import type { AdapterReply, AdapterRequest } from '../protocol.js';
import { type Post, post, type Response } from './http-post.js';
import { decodeReply, replyOfBody, tailOf } from './reply.js';
import { type System, SystemError, type TransportOptions } from './system.js';

/** Headers that describe the exchange, and whose values appear in honest answers. */
const publicHeaders = new Set(['accept', 'accept-language', 'content-type', 'prefer', 'user-agent']);
/** Masking anything shorter would hide ordinary words and numbers. */
const shortestSecret = 4;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A header's whole value, and the parts that a server might quote alone: a token, a cookie, a password. */
function partsOf(value: string): string[] {
  const [, scheme, token = value] = /^([A-Za-z]+) +(\S.*)$/.exec(value) ?? [];
  const cookies = token.split(';').map((pair) => pair.slice(pair.indexOf('=') + 1).trim());
  const login = scheme?.toLowerCase() === 'basic' ? Buffer.from(token, 'base64').toString() : '';
  return [value, token, ...cookies, login, login.slice(login.indexOf(':') + 1)];
}

/** Masks the secrets of an address and its headers. The text keeps its length, so lines and columns still hold. */
function redactorOf(url: URL, headers: Record<string, string>): (text: string) => string {
  const values = Object.entries(headers).filter(([name]) => !publicHeaders.has(name.toLowerCase()));
  const query = [...url.searchParams].filter(([name]) => !name.startsWith('_'));
  const login = url.username
    ? `Basic ${Buffer.from(decoded(`${url.username}:${url.password}`)).toString('base64')}`
    : '';
  const secrets = [...[...values, ...query].map(([, value]) => value), login]
    .flatMap(partsOf)
    .filter((secret) => secret.length >= shortestSecret)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret)])
    .sort((a, b) => b.length - a.length);
  return (text) => secrets.reduce((masked, secret) => masked.replaceAll(secret, '*'.repeat(secret.length)), text);
}

/** The statuses with which FHIR servers refuse content, as opposed to the request. */
const refusedContent = new Set([400, 409, 412, 422]);
const unsupportedStatuses = new Set([415, 501]);
const rootType = { json: /"resourceType"\s*:\s*"([A-Z][A-Za-z]*)"/, xml: /<(?:[\w.-]+:)?([A-Z][A-Za-z]*)[\s/>]/ };

function parseUrl(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new UserError('--url must be an address that starts with http:// or https://.');
}

function checkHeaders(headers: Record<string, string>): void {
  for (const [index, [name, value]] of Object.entries(headers).entries()) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw new UserError(`Header ${index + 1} has a character that HTTP does not allow.`);
    }
  }
}

/** An address that already names the operation is used as it is. */
function operationUrl(base: URL, operation: string, type?: string): URL {
  const url = new URL(base);
  const path = url.pathname.replace(/\/+$/, '');
  if (path.replace('%24', '$').endsWith(`/${operation}`)) return url;
  url.pathname = [path, ...(type ? [type] : []), operation].join('/');
  return url;
}

function postOf(request: AdapterRequest, base: URL): Post {
  const mediaType = `application/fhir+${request.format}`;
  if (request.op === 'produce') {
    const headers = { accept: mediaType, 'content-type': 'application/json' };
    return { url: base, headers, body: JSON.stringify(request) };
  }
  const headers = { accept: mediaType, 'content-type': `${mediaType}; charset=utf-8` };
  const body = request.content;
  if (request.op === 'receive') return { url: operationUrl(base, '$process-message'), headers, body };
  const url = operationUrl(base, '$validate', rootType[request.format].exec(body)?.[1] ?? 'Bundle');
  if (request.profile) url.searchParams.set('profile', request.profile);
  return { url, headers: { ...headers, accept: 'application/fhir+json', 'medcom-ig': request.ig }, body };
}

function verdictOf(outcome: Resource | undefined, status: number): AdapterReply {
  const issues = objects(outcome, 'issue').map((issue) => ({
    severity: firstString(issue, 'severity'),
    location: firstString(issue, 'expression') ?? firstString(issue, 'location'),
    message: firstString(issue, 'details', 'text') ?? firstString(issue, 'diagnostics'),
  }));
  if (outcome?.resourceType !== 'OperationOutcome') {
    throw new SystemError(`The answer to $validate (HTTP ${status}) is not an OperationOutcome.`);
  }
  return {
    valid: status < 300 && !issues.some(({ severity }) => severity === 'error' || severity === 'fatal'),
    issues,
  };
}

function replyOf(request: AdapterRequest, { status, body }: Response): AdapterReply {
  if (unsupportedStatuses.has(status)) return { unsupported: true };
  const text = decodeReply(body);
  const succeeded = status < 300;
  if (request.op === 'validate' && (succeeded || refusedContent.has(status))) {
    return verdictOf(readDocument(text).resource, status);
  }
  if (request.op === 'receive') {
    // A refusal may come with any status. A bare outcome, good or bad, is not the message that must answer.
    const type = readDocument(text).resource?.resourceType;
    if (type === 'Bundle') return { content: text };
    if (refusedContent.has(status) || (succeeded && type === 'OperationOutcome')) return { content: null };
  }
  if (succeeded) return replyOfBody(text, request);
  const hint = status === 401 || status === 403 ? ' Give credentials with --header.' : '';
  throw new SystemError(`The server answered HTTP ${status}.${hint}`);
}

/** FHIR's `$process-message` and `$validate`, and a plain POST for an order. */
export function httpEndpoint(address: string, headers: Record<string, string>, options: TransportOptions): System {
  const base = parseUrl(address);
  checkHeaders(headers);
  const redact = redactorOf(base, headers);
  return {
    name: base.origin + base.pathname,
    redact,
    async ask<Request extends AdapterRequest>(request: Request): Promise<AdapterReply<Request>> {
      const outgoing = postOf(request, base);
      const response = await post({ ...outgoing, headers: { ...outgoing.headers, ...headers } }, options);
      try {
        return replyOf(request, response) as AdapterReply<Request>;
      } catch (error) {
        // Masked before it is cut short, since half a secret would not be recognised.
        throw error instanceof SystemError
          ? new SystemError(error.message, tailOf(redact(String(response.body))))
          : error;
      }
    },
    async close(): Promise<void> {},
  };
}
