import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import type * as Undici from 'undici';
import { causeOf, codeOf } from '../../io/file-system.js';
import { lazyLibrary } from '../../io/load-library.js';
import { statusText } from './http-gist.js';
import { proxyLoginAdvice } from './http-proxy.js';
import { basicLogin } from './http-secrets.js';
import { clientAdvice, distrustIn, type Tls } from './http-tls.js';
import { ReplyBuffer } from './reply.js';
import { AccessError, SystemError, tooLarge, type TransportOptions, withDeadline } from './system.js';

const undici = lazyLibrary<typeof Undici>('undici');

export interface Post {
  url: URL;
  headers: Record<string, string>;
  body: string;
}

/** How a server is reached. */
export interface HttpRoute {
  tls: Tls;
  proxy?: URL;
}

export interface Response {
  status: number;
  location?: string;
  retryAfter?: string;
  date?: string;
  body: Buffer;
  /** Why it holds no reply, whatever its body says. */
  fault?: SystemError;
}

type Decoder = (bytes: Buffer, limit: { maxOutputLength: number }) => Buffer;

const decoders = new Map<string, Decoder>([
  ['identity', (bytes) => bytes],
  ['gzip', gunzipSync],
  ['x-gzip', gunzipSync],
  ['br', brotliDecompressSync],
  // Some servers leave out the zlib header.
  ['deflate', (bytes, limit) => (((bytes[0] ?? 0) & 0x0f) === 8 ? inflateSync : inflateRawSync)(bytes, limit)],
]);

function decompressed(bytes: Buffer, encodings: string, options: TransportOptions): Pick<Response, 'body' | 'fault'> {
  const unread = (message: string) => ({ body: Buffer.alloc(0), fault: new SystemError(message) });
  let body = bytes;
  for (const name of (bytes.length > 0 &&
    encodings
      .toLowerCase()
      .match(/[^\s,]+/g)
      ?.reverse()) ||
    []) {
    const decode = decoders.get(name);
    if (!decode) return unread(`The answer has the Content-Encoding "${name}". The kit reads gzip, deflate and br.`);
    try {
      body = decode(body, { maxOutputLength: options.maxReplyBytes });
    } catch (error) {
      if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return unread(tooLarge(options));
      return unread(`The answer is said to be ${name}, but cannot be unpacked: ${causeOf(error)}.`);
    }
  }
  return { body };
}

interface Connection {
  dispatcher: Undici.Dispatcher;
  path: string;
  headers?: Record<string, string | undefined>;
}

/** A connection each: a kept one may be closed by the server just as the next message is written to it. */
function connectionTo(url: URL, { tls, proxy }: HttpRoute, signal: AbortSignal): Connection {
  const { Client, ProxyAgent } = undici();
  const path = url.pathname + url.search;
  // The kit's own deadline is the only one.
  // Wine refuses to connect with TCP keep-alive, which that deadline makes needless.
  const socket = { timeout: 0, keepAlive: false, signal };
  const connect = { ...socket, secureContext: tls.server };
  if (!proxy) return { dispatcher: new Client(url.origin, { connect }), path };
  const proxyTls = { ...socket, ca: tls.proxyCa };
  const token = basicLogin(proxy);
  if (url.protocol === 'https:')
    return { dispatcher: new ProxyAgent({ uri: proxy.origin, token, proxyTls, requestTls: connect }), path };
  // Many proxies open a tunnel only to port 443.
  const headers = { host: url.host, 'proxy-authorization': token };
  return { dispatcher: new Client(proxy.origin, { connect: proxyTls }), path: url.origin + path, headers };
}

function failureOf(error: unknown, url: URL, { tls, proxy }: HttpRoute): SystemError {
  const failed = `The request to ${url.origin}${proxy ? ` through the proxy ${proxy.origin}` : ''} failed:`;
  const cause = codeOf(error) === 'UND_ERR_PRX_TLS' && error instanceof Error ? error.cause : error;
  const distrust = distrustIn(cause, tls);
  if (distrust) return new AccessError(`${failed} ${distrust}`);
  if (codeOf(cause) === 'ERR_SSL_WRONG_VERSION_NUMBER')
    return new SystemError(`${failed} the other end does not speak TLS. Try http:// in place of https://.`);
  const reason = causeOf(cause).trim() || codeOf(cause);
  const tunnel = Number(/^Proxy response \((\d+)\)/.exec(reason ?? '')?.[1]);
  if (tunnel) {
    const answered = `${failed} the proxy answered ${statusText(tunnel)}.`;
    if (tunnel === 407) return new AccessError(`${answered} ${proxyLoginAdvice}`);
    const Failure = tunnel === 401 || tunnel === 403 ? AccessError : SystemError;
    return new Failure(`${answered} To go without it, add ${url.hostname} to NO_PROXY.`);
  }
  // Some servers hang up on a client that they do not know, and say nothing.
  const hungUp = url.protocol === 'https:' && /^(UND_ERR_SOCKET|ECONNRESET|EPIPE)$/.test(codeOf(cause) ?? '');
  return new SystemError(`${failed} ${reason}.${hungUp ? ` ${clientAdvice(tls)}` : ''}`);
}

/** One request and its whole response. `fetch` would do, but it refuses some ports and has timeouts of its own. */
export async function send(
  { url, headers, body }: Post,
  route: HttpRoute,
  options: TransportOptions,
): Promise<Response> {
  const ended = new AbortController();
  const { dispatcher, path, headers: routing } = connectionTo(url, route, ended.signal);
  try {
    return await withDeadline(options, async () => {
      const response = await dispatcher.request({
        origin: url.origin,
        path,
        method: 'POST',
        headers: { 'accept-encoding': 'gzip, deflate, br', ...routing, ...headers },
        body,
        headersTimeout: 0,
        bodyTimeout: 0,
      });
      const received = new ReplyBuffer(options);
      for await (const chunk of response.body) received.add(chunk);
      const header = (name: string): string | undefined => response.headers[name]?.toString();
      return {
        status: response.statusCode,
        location: header('location'),
        retryAfter: header('retry-after'),
        date: header('date'),
        ...decompressed(received.take(), header('content-encoding') ?? '', options),
      };
    });
  } catch (error) {
    throw error instanceof SystemError || options.signal?.aborted ? error : failureOf(error, url, route);
  } finally {
    void dispatcher.destroy();
    ended.abort();
  }
}
