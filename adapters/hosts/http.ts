import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Adapter, AdapterReply, SystemRole } from '../../suites/protocol.js';
import { formatOf, requestOf } from './request.js';

function roleOf({ pathname }: URL): SystemRole {
  if (pathname.endsWith('/$validate')) return 'validator';
  return pathname.endsWith('/$process-message') ? 'receiver' : 'producer';
}

function responseOf(reply: AdapterReply): [status: number, body: string] {
  if ('unsupported' in reply) return [501, ''];
  if ('content' in reply) return reply.content === null ? [204, ''] : [200, reply.content];
  const [severity, code] = reply.valid ? ['information', 'informational'] : ['error', 'invalid'];
  const issue = [{ severity, code, diagnostics: JSON.stringify(reply.issues ?? []) }];
  return [200, JSON.stringify({ resourceType: 'OperationOutcome', issue })];
}

async function answer(adapter: Adapter, incoming: IncomingMessage): Promise<[status: number, body: string]> {
  try {
    const url = new URL(incoming.url ?? '/', 'http://localhost');
    const [ig, profile] = [incoming.headers['medcom-ig']?.toString(), url.searchParams.get('profile') ?? undefined];
    return responseOf(await adapter(requestOf(roleOf(url), await text(incoming), ig, profile)));
  } catch (error) {
    return [500, String(error)];
  }
}

/** `$process-message`, `$validate`, and orders at any other path, on loopback. */
export async function serveHttp(adapter: Adapter, port: number): Promise<Server> {
  const server = createServer(async (incoming, response) => {
    const [status, body] = await answer(adapter, incoming);
    const type = status === 200 ? `application/fhir+${formatOf(body)}` : 'text/plain';
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
