import http from 'node:http';
import https from 'node:https';
import { ReplyBuffer } from './reply.js';
import { SystemError, type TransportOptions, withDeadline } from './system.js';

const maxRedirects = 3;

export interface Post {
  url: URL;
  headers: Record<string, string>;
  body: string;
}

export interface Response {
  status: number;
  location?: string;
  body: Buffer;
}

/** `fetch` would do, but it refuses some ports and has timeouts of its own. */
async function postOnce({ url, headers, body }: Post, options: TransportOptions): Promise<Response> {
  // A connection each: a kept one may be closed by the server just as the next message is written to it.
  const request = (url.protocol === 'https:' ? https : http).request(url, { method: 'POST', headers, agent: false });
  const exchange = new Promise<http.IncomingMessage>((resolve, reject) => {
    request.on('response', resolve).on('error', reject).end(body);
  });
  try {
    return await withDeadline(options, async () => {
      const response = await exchange;
      const received = new ReplyBuffer(options);
      for await (const chunk of response) received.add(chunk as Buffer);
      return { status: response.statusCode ?? 0, location: response.headers.location, body: received.take() };
    });
  } catch (error) {
    if (error instanceof SystemError || options.signal?.aborted) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    throw new SystemError(`The request to ${url.origin} failed: ${message || code}.`);
  } finally {
    exchange.catch(() => {});
    request.destroy();
  }
}

/** Follows a redirect only where it repeats the POST at the same origin, so nothing goes where the user did not send it. */
export async function post(first: Post, options: TransportOptions): Promise<Response> {
  let { url } = first;
  for (let redirects = 0; ; redirects++) {
    const response = await postOnce({ ...first, url }, options);
    const { status, location } = response;
    if (status < 300 || status >= 400) return response;
    const next = location && URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (next?.origin !== url.origin || (status !== 307 && status !== 308) || redirects === maxRedirects) {
      const where = next ? ` to ${next.origin}${next.pathname}` : '';
      throw new SystemError(`The server redirects${where} (HTTP ${status}). Give the final address as --url.`);
    }
    url = Object.assign(next, { username: url.username, password: url.password });
  }
}
