import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { causeOf, codeOf } from '../../../io/file-system.js';
import { UserError } from '../../../io/user-error.js';
import { languages } from '../../../reports/words.js';
import { Refusal } from '../case.js';
import { type Allowed, checkHost, checkOrigin, urlHost } from './guard.js';
import { refusalReply, type Reply, type Served, wantedFormat } from './reply.js';
import { route } from './routes.js';

export interface ServerOptions extends Allowed {
  /** 0 takes a free one. */
  port: number;
  /** The address to listen on. Loopback by default. */
  host?: string;
}

export interface RunningServer {
  /** The address of the page, without a closing slash. */
  origin: string;
  /** The FHIR base. */
  base: string;
  close(): Promise<void>;
}

/** A message is served as it was posted, so a browser must never run it. */
const commonHeaders = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};

const listeningFaults: Record<string, string> = {
  EADDRINUSE: 'it is in use. Choose another with --port',
  EADDRNOTAVAIL: 'that is not an address of this machine',
  ENOTFOUND: 'there is no such host',
};

async function respond(
  site: Served,
  allowed: Allowed,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [path = '', query] = (request.url ?? '').split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  const format = wantedFormat(request, parameters);
  const language = languages.find((one) => one === parameters.get('lang')) ?? site.language ?? 'en';
  let sharing: Record<string, string> = {};
  let reply: Reply;
  try {
    checkHost(request, allowed);
    sharing = checkOrigin(request, allowed);
    reply = await route(path, { site, request, format, language, base: `http://${request.headers.host}/fhir` });
  } catch (error) {
    const refusal =
      error instanceof Refusal
        ? error
        : new Refusal(500, error instanceof UserError ? error.message : `The kit failed: ${causeOf(error)}.`);
    reply = refusalReply(refusal, format);
  }
  const { status = 200, type, body, headers } = reply;
  response.writeHead(status, {
    ...commonHeaders,
    ...(type && { 'content-type': typeof body === 'string' ? `${type}; charset=utf-8` : type }),
    ...sharing,
    ...headers,
  });
  response.end(body);
}

export async function startServer(site: Served, options: ServerOptions): Promise<RunningServer> {
  const { port, host = '127.0.0.1', hosts = [], origins } = options;
  const allowed = { hosts: [host, ...hosts], origins };
  const server = createServer((request, response) => {
    respond(site, allowed, request, response).catch(() => response.destroy());
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new UserError(
      `Cannot listen on port ${port} of ${host}: ${listeningFaults[codeOf(error) ?? ''] ?? causeOf(error)}.`,
    );
  }
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  const origin = `http://${urlHost(reachable)}:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    base: `${origin}/fhir`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
