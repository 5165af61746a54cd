import { validateHeaderName, validateHeaderValue } from 'node:http';
import { readDocument } from '../../fhir/document.js';
import { firstString, objects } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import type { AdapterReply, AdapterRequest } from '../protocol.js';
import { gistOf, statusText } from './http-gist.js';
import { post } from './http-post.js';
import { proxyFor, proxyLoginAdvice } from './http-proxy.js';
import { basicLogin, redactorOf } from './http-secrets.js';
import type { Post, Response } from './http-send.js';
import { readTls } from './http-tls.js';
import { consumerReply, decodeReply, parseObject, replyOfBody } from './reply.js';
import {
  AccessError,
  type Asking,
  type HttpTarget,
  type System,
  SystemError,
  type TransportOptions,
} from './system.js';

/** The statuses with which FHIR servers refuse content, as opposed to the request. */
const refusedContent = new Set([400, 409, 412, 422]);
const unsupportedStatuses = new Set([415, 501]);
const accepted = 202;
const credentials = 'Give credentials with --header, or with --cert and --key.';
const accessAdvice: Record<number, string> = { 401: credentials, 403: credentials, 407: proxyLoginAdvice };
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
  const mediaType = request.op === 'wait' ? '*/*' : `application/fhir+${request.format}`;
  if (request.op === 'produce' || request.op === 'wait') {
    const headers = { accept: mediaType, 'content-type': 'application/json' };
    return { url: base, headers, body: JSON.stringify(request) };
  }
  const headers = { accept: mediaType, 'content-type': `${mediaType}; charset=utf-8` };
  const body = request.content;
  if (request.op === 'receive')
    return { url: operationUrl(base, request.document ? 'Bundle' : '$process-message'), headers, body };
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
    throw new SystemError(`The answer to $validate (${statusText(status)}) is not an OperationOutcome.`);
  }
  return {
    valid: status < 300 && !issues.some(({ severity }) => severity === 'error' || severity === 'fatal'),
    issues,
  };
}

/** Bare, in an envelope, or in the adapter's own reply. A gateway's error page may be in any encoding. */
function holdsBundle(body: Buffer): boolean {
  const content = parseObject(new TextDecoder().decode(body))?.content;
  return readUnwrapped(typeof content === 'string' ? content : body).resource?.resourceType === 'Bundle';
}

function tellsOfError(body: Buffer): boolean {
  const { resource } = readDocument(body);
  const issues = resource?.resourceType === 'OperationOutcome' ? objects(resource, 'issue') : [];
  return issues.some(({ severity }) => severity === 'error' || severity === 'fatal');
}

function replyOf(request: AdapterRequest, { status, body }: Response): AdapterReply {
  if (unsupportedStatuses.has(status)) return { unsupported: true };
  const succeeded = status < 300;
  const isAboutContent = succeeded || refusedContent.has(status);
  if (request.op === 'validate' && isAboutContent) return verdictOf(readDocument(body).resource, status);
  if (request.op === 'receive' && request.document) {
    if (isAboutContent) return consumerReply(String(body), succeeded && !tellsOfError(body), request);
  } else if (request.op === 'receive') {
    // A refusal may come with any status.
    if (holdsBundle(body)) return replyOfBody(decodeReply(body), request);
    // A bare outcome, good or bad, is not the message that must answer.
    const isOutcome = succeeded && readDocument(body).resource?.resourceType === 'OperationOutcome';
    if (refusedContent.has(status) || status === accepted || isOutcome) return { content: null };
  }
  if (succeeded) return replyOfBody(decodeReply(body), request);
  const advice = accessAdvice[status];
  if (advice) throw new AccessError(`Access is refused with ${statusText(status)}. ${advice}`);
  throw new SystemError(`The server answered ${statusText(status)}.`);
}

/** FHIR's `$process-message` and `$validate`, its `Bundle` for a document, and a plain POST for an order. */
export function httpEndpoint(target: HttpTarget, options: TransportOptions): System {
  const base = parseUrl(target.url);
  checkHeaders(target.headers ?? {});
  const headers = Object.fromEntries(
    Object.entries(target.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const route = { tls: readTls(target, base), proxy: proxyFor(base) };
  const redact = redactorOf(base, headers, route.proxy);
  const login = basicLogin(base);
  const own = { ...(login && { authorization: login }), ...headers };
  return {
    name: base.origin + base.pathname,
    redact,
    async ask<Request extends AdapterRequest>(request: Request, asking?: Asking): Promise<AdapterReply<Request>> {
      const outgoing = postOf(request, base);
      const response = await post({ ...outgoing, headers: { ...outgoing.headers, ...own } }, route, options);
      const answer = { status: statusText(response.status), body: redact(String(response.body)) };
      asking?.onHttp?.(answer);
      try {
        if (response.fault) throw response.fault;
        return replyOf(request, response) as AdapterReply<Request>;
      } catch (error) {
        if (!(error instanceof SystemError)) throw error;
        if (!error.message.includes(`HTTP ${response.status}`)) error.message += ` It came with ${answer.status}.`;
        error.output = gistOf(answer.body, redact);
        throw error;
      }
    },
    async close(): Promise<void> {},
  };
}
