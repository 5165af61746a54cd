import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Format } from '../fhir/document.js';
import type { Adapter, AdapterReply, AdapterRequest, ProduceRequest, SystemRole } from '../suites/protocol.js';
import type { Memory } from './reference.js';

function formatOf(content: string): Format {
  return /^\s*</.test(content) ? 'xml' : 'json';
}

/** A consumer is the receiver of documents. */
export type HostedRole = SystemRole | 'consumer';

/** The request that a file or an HTTP body stands for. */
function requestOf(role: HostedRole, content: string, ig: string = '', profile?: string): AdapterRequest {
  if (role === 'producer') return JSON.parse(content) as ProduceRequest;
  const format = formatOf(content);
  return role === 'receiver' || role === 'consumer'
    ? { op: 'receive', format, content, ...(role === 'consumer' && { document: true }) }
    : { op: 'validate', ig, profile: profile || undefined, format, content };
}

/** A long-lived command: one JSON object a line, until standard input ends. */
export async function serveLines(adapter: Adapter): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    const { id, ...request } = JSON.parse(line) as AdapterRequest & { id: string };
    process.stdout.write(`${JSON.stringify({ id, ...(await adapter(request)) })}\n`);
  }
}

/** A receiver that starts once for each file must still know a duplicate. */
export function memoryIn(folder: string): Memory {
  mkdirSync(folder, { recursive: true });
  const pathOf = (key: string): string => join(folder, createHash('sha256').update(key).digest('hex'));
  return {
    get: (key) => (existsSync(pathOf(key)) ? readFileSync(pathOf(key), 'utf8') : undefined),
    set: (key, value) => writeFileSync(pathOf(key), value),
  };
}

/** A command that is run once a file. It prints its message, or gives a verdict as its exit code. */
export async function serveFile(adapter: Adapter, role: HostedRole, file: string): Promise<void> {
  const { MEDCOM_IG, MEDCOM_PROFILE } = process.env;
  const reply = await adapter(requestOf(role, readFileSync(file, 'utf8'), MEDCOM_IG, MEDCOM_PROFILE));
  process.stdout.write('content' in reply && !('accepted' in reply) ? (reply.content ?? '') : JSON.stringify(reply));
  if (('valid' in reply && !reply.valid) || ('accepted' in reply && !reply.accepted)) process.exitCode = 1;
}

const pollMs = 5;

/** Takes each message that the kit puts in the inbox, and leaves its Acknowledgement in the outbox. */
export async function serveFolders(
  adapter: Adapter,
  inbox: string,
  outbox: string,
  signal?: AbortSignal,
): Promise<void> {
  while (!signal?.aborted) {
    for (const name of readdirSync(inbox).filter((file) => /^medcom-.*\.(json|xml)$/.test(file))) {
      const reply = await adapter(requestOf('receiver', readFileSync(join(inbox, name), 'utf8')));
      rmSync(join(inbox, name), { force: true });
      if (!('content' in reply) || reply.content === null) continue;
      writeFileSync(join(outbox, `${name}.tmp`), reply.content);
      renameSync(join(outbox, `${name}.tmp`), join(outbox, name));
    }
    await sleep(pollMs);
  }
}

function roleOf({ pathname }: URL): HostedRole {
  if (pathname.endsWith('/Bundle')) return 'consumer';
  if (pathname.endsWith('/$validate')) return 'validator';
  return pathname.endsWith('/$process-message') ? 'receiver' : 'producer';
}

function responseOf(reply: AdapterReply): [status: number, body: string] {
  if ('unsupported' in reply) return [501, ''];
  if ('accepted' in reply) return [reply.accepted ? 200 : 422, JSON.stringify(reply)];
  if ('content' in reply) return !reply.content ? [204, ''] : [200, reply.content];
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

/** `$process-message`, `$validate`, documents at `Bundle`, and orders at any other path, on loopback. */
export async function serveHttp(adapter: Adapter, port: number): Promise<Server> {
  const server = createServer(async (incoming, response) => {
    const [status, body] = await answer(adapter, incoming);
    const type = status === 200 ? `application/fhir+${formatOf(body)}` : 'text/plain';
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
