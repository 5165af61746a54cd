import type { IncomingMessage } from 'node:http';
import { quote } from '../../../fhir/wording.js';
import { formatBytes } from '../../../io/limits.js';
import { Refusal } from '../case.js';

export interface Allowed {
  /** Names that the server may be called by, besides loopback and its own address. */
  hosts?: string[];
  /** Other sites whose pages may call it. */
  origins?: string[];
}

const loopback = ['localhost', '127.0.0.1', '[::1]'];

/** An address or name as it stands in a URL. */
export function urlHost(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)/, '').toLowerCase();
  return /^[^[]*:.*:/.test(plain) ? `[${plain}]` : plain;
}

function withoutPort(host: string): string {
  return urlHost(host).replace(/:\d+$/, '');
}

/** A page on another site can get its own name to lead here, but cannot change the `Host` that the browser sends. */
export function checkHost({ headers, socket }: IncomingMessage, { hosts = [] }: Allowed): void {
  const known = [...loopback, socket.localAddress ?? 'localhost', ...hosts].map(withoutPort);
  const name = withoutPort(headers.host ?? '');
  if (known.includes(name)) return;
  throw new Refusal(
    403,
    `The server does not answer to the name ${quote(name)}. Start it with --allow-host if it should.`,
  );
}

/** Gives the headers that let an allowed origin read the answer. */
export function checkOrigin(
  { headers, method, url }: IncomingMessage,
  { origins = [] }: Allowed,
): Record<string, string> {
  const { origin, host, 'sec-fetch-site': site = 'none' } = headers;
  if (origin !== undefined && origins.includes(origin)) {
    return {
      'access-control-allow-origin': origin,
      'access-control-allow-methods': 'GET, POST, DELETE',
      'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
      'access-control-expose-headers': 'location',
    };
  }
  // An image or a link has no Origin, and fetching a message is a step. Only the page itself may be linked to.
  const opensPage = method === 'GET' && /^\/(?:\?|$)/.test(url ?? '') && headers['sec-fetch-dest'] === 'document';
  const isOwn =
    origin === undefined
      ? site === 'none' || site === 'same-origin' || opensPage
      : origin.replace(/^https?:\/\//, '') === host;
  if (isOwn) return {};
  const caller = origin === undefined ? 'another site' : quote(origin);
  throw new Refusal(
    403,
    `The server takes no requests from pages of ${caller}. Start it with --allow-origin if it should.`,
  );
}

function tooLarge(limit: number): Refusal {
  return new Refusal(413, `The request is larger than the limit of ${formatBytes(limit)}.`);
}

/** What comes after the limit is read and dropped, so that the caller gets to see the refusal. */
export function readBody(request: IncomingMessage, limit: number): Promise<Uint8Array> {
  const {
    'content-length': length,
    'content-type': type = '',
    'content-encoding': encoding = 'identity',
  } = request.headers;
  return new Promise((resolve, reject) => {
    if (Number(length) > limit) throw tooLarge(limit);
    if (/^multipart\//i.test(type)) throw new Refusal(415, 'Post the message itself as the body, not as a form.');
    if (encoding !== 'identity') throw new Refusal(415, 'Post the message without compression.');
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      chunks.length = 0;
      reject(tooLarge(limit));
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new Refusal(400, 'The request broke off.')));
  });
}
