import { setTimeout as sleep } from 'node:timers/promises';
import { counted } from '../../reports/text.js';
import { statusText } from './http-gist.js';
import { type Post, type Response, type HttpRoute, send } from './http-send.js';
import { SystemError, TimeoutError, type TransportOptions } from './system.js';

const maxRedirects = 3;
const maxTries = 10;
const busyStatuses = new Set([429, 503]);

/** Follows a redirect only where it repeats the POST at the same origin, so nothing goes where the user did not send it. */
async function follow(first: Post, route: HttpRoute, options: TransportOptions): Promise<Response> {
  let { url } = first;
  for (let redirects = 0; ; redirects++) {
    const response = await send({ ...first, url }, route, options);
    const { status, location } = response;
    if (status < 300 || status >= 400) return response;
    const next = location && URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (next?.origin !== url.origin || (status !== 307 && status !== 308) || redirects === maxRedirects) {
      const where = next ? ` to ${next.origin}${next.pathname}` : '';
      const message = `The server redirects${where} (HTTP ${status}). Give the final address as --url.`;
      return { ...response, fault: new SystemError(message) };
    }
    url = next;
  }
}

/** Every date in HTTP is in GMT, also in the old form that does not say so. */
function timeOf(date: string = ''): number {
  return /^[A-Z][a-z]{2}/.test(date) ? Date.parse(date.endsWith('GMT') ? date : `${date} GMT`) : NaN;
}

/** The seconds that a busy server asks for. A date counts from the server's own clock. */
function waitOf({ status, retryAfter = '', date }: Response): number | undefined {
  if (!busyStatuses.has(status)) return undefined;
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter);
  const seconds = Math.ceil((timeOf(retryAfter) - (timeOf(date) || Date.now())) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

/** Posts again while the server asks for that, and the waits together stay within the timeout. */
export async function post(request: Post, route: HttpRoute, options: TransportOptions): Promise<Response> {
  let waited = 0;
  for (let tries = 1; ; tries++) {
    const response = await follow(request, route, options);
    const wait = waitOf(response);
    if (wait === undefined) return response;
    const isTooLong = waited + wait > options.timeoutSeconds;
    if (isTooLong || tries === maxTries) {
      const gaveUp = `The server answered ${statusText(response.status)}, and the kit gave up after ${counted(tries, 'try', 'tries')}.`;
      const advice = isTooLong ? ` Its Retry-After asks for ${wait} s more. Raise --timeout to wait longer.` : '';
      return { ...response, fault: new TimeoutError(options, gaveUp + advice) };
    }
    options.onNote?.(
      `The server answered ${statusText(response.status)} with Retry-After, so the kit waited and sent again.`,
    );
    // Ten tries at once would be no second chance.
    await sleep(wait * 1000 || tries * 20, undefined, { signal: options.signal });
    waited += wait;
  }
}
