import { isUtf8 } from 'node:buffer';
import { isDocumentOrder } from '../../generators/standards.js';
import { schemaFault } from '../../io/stored/schema.js';
import { wideEncodingOf, withoutByteOrderMark } from '../../io/text/encoding.js';
import type { AdapterReply, AdapterRequest } from '../protocol.js';
import { SystemError, tooLarge, type TransportOptions } from './system.js';

const needed = { validate: 'valid', receive: 'content', produce: 'content', wait: 'content' } as const;

function isOfDocument(request: AdapterRequest): boolean {
  return request.op === 'produce'
    ? isDocumentOrder(request.order)
    : request.op === 'receive' && request.document === true;
}

/** The reply that says that there is no message or document, where there may be none. */
function emptyReply(request: AdapterRequest): AdapterReply | undefined {
  if (request.op === 'produce') return isOfDocument(request) ? { content: '' } : undefined;
  return request.op === 'validate' ? undefined : { content: null };
}

export function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps only what answers the request, since typed languages write every field of their reply class. */
export function checkedReply<Request extends AdapterRequest>(reply: unknown, request: Request): AdapterReply<Request> {
  const fault = schemaFault(reply, 'adapter-reply');
  if (fault) throw new SystemError(`The reply does not follow the adapter protocol: ${fault}`);
  const fields = reply as Record<string, unknown>;
  if (fields.unsupported === true) return { unsupported: true };
  if (typeof fields.error === 'string') throw new SystemError('The adapter reported an error.', tailOf(fields.error));
  const isConsumed = request.op === 'receive' && request.document;
  const name = isConsumed ? 'accepted' : needed[request.op];
  const value = fields[name];
  if (value === undefined || (value === null && (isConsumed || !emptyReply(request)))) {
    throw new SystemError(`A reply to "${request.op}" needs "${name}", or "unsupported": true.`);
  }
  const answer =
    request.op === 'validate'
      ? { valid: value, issues: fields.issues ?? [] }
      : {
          ...(isConsumed
            ? { content: null, accepted: value }
            : value === null
              ? emptyReply(request)
              : { content: value }),
          ...(request.op === 'receive' && fields.understood ? { understood: fields.understood } : {}),
        };
  return answer as AdapterReply<Request>;
}

/** One line from a long-lived command, and which of the waiting requests it answers. Otherwise a `SystemError`. */
export function readLine(line: string, waiting: string[]): { id: string; reply: unknown } {
  if (waiting.length === 0) throw new SystemError('The command printed a line that answers no request.');
  const reply = parseObject(line);
  if (!reply) {
    throw new SystemError('The command printed a line that is not one JSON object. Send logs to standard error.');
  }
  const id = waiting.find((one) => reply.id === one || reply.id === Number(one));
  if (id === undefined) throw new SystemError(`The reply does not have the id "${waiting.join('" or "')}".`);
  return { id, reply };
}

/** A whole standard output or HTTP body: the message itself, nothing, or a reply as a long-lived command gives it. */
export function replyOfBody(text: string, request: AdapterRequest): AdapterReply {
  if (text.trim() === '') {
    const empty = emptyReply(request);
    if (empty) return empty;
    throw new SystemError('The system answered with nothing.');
  }
  if (!/^\s*[{<]/.test(text) || /^\s*<(!doctype )?html/i.test(text)) {
    throw new SystemError("The system's answer is neither FHIR JSON nor FHIR XML.");
  }
  const reply = parseObject(text);
  const isReply =
    reply && !('resourceType' in reply) && ['content', 'unsupported', 'error'].some((key) => key in reply);
  return isReply ? checkedReply(reply, request) : { content: text };
}

/** A consumer's verdict as its exit code or HTTP status gives it, unless the output is a whole reply. */
export function consumerReply(output: string, accepted: boolean, request: AdapterRequest): AdapterReply {
  const reply = parseObject(output);
  if (!reply || 'resourceType' in reply) return { content: null, accepted };
  const { understood, unsupported } = reply;
  return checkedReply({ accepted: accepted && (reply.accepted ?? true), understood, unsupported }, request);
}

const shownBytes = 2000;

/** The end of what a system has printed, in constant memory however much that is. */
export class OutputTail {
  private bytes: Buffer = Buffer.alloc(0);
  private cut: boolean = false;

  add(chunk: Buffer): void {
    this.cut ||= this.bytes.length + chunk.length > shownBytes;
    this.bytes = Buffer.concat([this.bytes, chunk.subarray(-shownBytes)]).subarray(-shownBytes);
  }

  toString(): string {
    const text = this.bytes.toString().trim();
    // A word that was cut in two could be the end of a CPR number, which masking would no longer know.
    return this.cut ? `…${text.replace(/^\S{1,20}/, '')}` : text;
  }
}

export function tailOf(text: string | Buffer): string {
  const tail = new OutputTail();
  tail.add(Buffer.from(text));
  return tail.toString();
}

/** The bytes of one reply as they arrive, up to the limit. */
export class ReplyBuffer {
  private chunks: Buffer[] = [];
  private size: number = 0;
  private readonly options: TransportOptions;

  constructor(options: TransportOptions) {
    this.options = options;
  }

  add(chunk: Buffer): void {
    this.size += chunk.length;
    if (this.size > this.options.maxReplyBytes) throw new SystemError(tooLarge(this.options));
    this.chunks.push(chunk);
  }

  take(): Buffer {
    const bytes = Buffer.concat(this.chunks);
    this.chunks = [];
    this.size = 0;
    return bytes;
  }
}

/** Decoding other encodings leniently would hide a fault that a real receiver meets. */
export function decodeReply(bytes: Buffer): string {
  // ASCII in UTF-16 is also well-formed UTF-8.
  const wide = wideEncodingOf(bytes);
  if (!wide && isUtf8(bytes)) return withoutByteOrderMark(bytes.toString());
  const found = wide ? `, but ${wide}` : '';
  throw new SystemError(`The system's answer is not UTF-8${found}. Set the encoding of its output to UTF-8.`);
}
