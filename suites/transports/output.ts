import { isUtf8 } from 'node:buffer';
import { SystemError, tooLarge, type TransportOptions } from './system.js';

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
  if (isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF/, '');
  throw new SystemError("The system's answer is not UTF-8. Set the encoding of its output to UTF-8.");
}
