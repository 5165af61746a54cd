import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causeOf } from '../../io/file-system.js';
import { UserError } from '../../io/user-error.js';
import type { AdapterReply, AdapterRequest, WaitRequest } from '../protocol.js';
import { Child, type Exit } from './child.js';
import { consumerReply, decodeReply, ReplyBuffer, replyOfBody } from './reply.js';
import { type System, SystemError, type TransportOptions, withDeadline } from './system.js';

const posixToken = /\\.|["']|\{(?:file|ig|profile|format)\}/gs;
const windowsToken = /"|\{(?:file|ig|profile|format)\}/g;

/**
 * Turns `{file}` and its like into references to environment variables, quoted to suit their place.
 * A shell does not parse what a variable holds, so no value can act as code.
 */
export function withVariables(command: string, platform: NodeJS.Platform = process.platform): string {
  let quote: string | undefined;
  const replace = (token: string): string => {
    if (token.startsWith('\\')) {
      // Between single quotes a backslash is an ordinary character.
      return quote === "'" && token === "\\'" ? `\\${replace("'")}` : token;
    }
    if (!token.startsWith('{')) {
      if (quote === undefined) quote = token;
      else if (quote === token) quote = undefined;
      return token;
    }
    const name = `MEDCOM_${token.slice(1, -1).toUpperCase()}`;
    const reference = platform === 'win32' ? `%${name}%` : `\${${name}}`;
    if (quote === '"') return reference;
    return quote === "'" ? `'"${reference}"'` : `"${reference}"`;
  };
  return command.replace(platform === 'win32' ? windowsToken : posixToken, replace);
}

type FileRequest = Exclude<AdapterRequest, WaitRequest>;

interface RequestFile {
  name: string;
  text: string;
}

function fileOf(request: FileRequest): RequestFile {
  if (request.op === 'produce') return { name: 'order.json', text: JSON.stringify(request) };
  return { name: `message.${request.format}`, text: request.content };
}

function refuseTemporaryFolder(error: unknown): never {
  const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
  throw new UserError(
    `Cannot write to the temporary folder ${tmpdir()}: ${causeOf(error)}. ${variable} names another.`,
  );
}

async function withFile<Result>({ name, text }: RequestFile, use: (file: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'medcom-')).catch(refuseTemporaryFolder);
  try {
    await writeFile(join(folder, name), text).catch(refuseTemporaryFolder);
    return await use(join(folder, name));
  } finally {
    // On Windows a virus scanner may still hold the file, which is no reason to lose the answer.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}

function variablesOf(request: FileRequest, file: string): Record<string, string> {
  return {
    MEDCOM_FILE: file,
    MEDCOM_FORMAT: request.format,
    MEDCOM_IG: request.op === 'receive' ? '' : request.ig,
    MEDCOM_PROFILE: (request.op === 'validate' && request.profile) || '',
  };
}

function runToEnd(child: Child, stdout: ReplyBuffer): Promise<Exit> {
  return new Promise((resolve, reject) => {
    child.process.stdin.end();
    child.process.stdout.on('data', (chunk: Buffer) => {
      try {
        stdout.add(chunk);
      } catch (error) {
        reject(error);
      }
    });
    void child.ended.then(resolve);
  });
}

function replyOf(request: AdapterRequest, { code, description }: Exit, stdout: Buffer, output: string): AdapterReply {
  if (request.op === 'receive' && request.document) {
    if (code === 0 || code === 1) return consumerReply(decodeReply(stdout), code === 0, request);
    throw new SystemError(`The command ${description}. A consumer exits 0 when it accepts and 1 when it refuses.`);
  }
  if (request.op !== 'validate') {
    if (code !== 0) throw new SystemError(`The command ${description}.`);
    return replyOfBody(decodeReply(stdout), request);
  }
  if (code === 0 || code === 1) return { valid: code === 0, issues: output ? [output] : [] };
  throw new SystemError(`The command ${description}. A validator exits 0 for valid and 1 for invalid.`);
}

/** Runs the command once for each request, with the request's content in a file of the kit's naming. */
export function onceAFileCommand(command: string, options: TransportOptions): System {
  async function run(request: FileRequest, file: string): Promise<AdapterReply> {
    const child = new Child(withVariables(command), variablesOf(request, file));
    const stdout = new ReplyBuffer(options);
    try {
      const ending = await withDeadline(options, () => runToEnd(child, stdout));
      await child.stop();
      return replyOf(request, ending, stdout.take(), child.output);
    } catch (error) {
      return child.fail(error);
    }
  }

  return {
    name: command,
    async ask<Request extends AdapterRequest>(asked: Request): Promise<AdapterReply<Request>> {
      const request: AdapterRequest = asked;
      // A command that ends with each request has no clock to move.
      if (request.op === 'wait') return { unsupported: true };

      return withFile(fileOf(request), async (file) => (await run(request, file)) as AdapterReply<Request>);
    },
    async close(): Promise<void> {},
  };
}
