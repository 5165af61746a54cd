import type { AdapterReply, AdapterRequest } from '../protocol.js';
import { Child } from './child.js';
import { decodeReply, readReply, ReplyBuffer } from './reply.js';
import { type System, SystemError, type TransportOptions, withDeadline } from './system.js';

const lineFeed = 0x0a;

/** ASCII survives any code page, and holds nothing that a line reader could take for a line's end. */
function asciiJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, escape);
}

/** One process, and the lines that it prints. */
class Session {
  readonly child: Child;
  private readonly buffer: ReplyBuffer;
  private waiting?: { resolve(line: Buffer): void; reject(error: unknown): void };
  private fault?: unknown;

  constructor(command: string, options: TransportOptions) {
    this.child = new Child(command);
    this.buffer = new ReplyBuffer(options);
    this.child.process.stdout.on('data', (chunk: Buffer) => {
      try {
        if (!this.fault) this.read(chunk);
      } catch (error) {
        this.break(error);
      }
    });
    void this.child.ended.then(({ description }) => {
      this.break(new SystemError(`The command ${description} before it answered. It must keep reading requests.`));
    });
  }

  exchange(line: string): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      if (this.fault) return reject(this.fault);
      this.waiting = { resolve, reject };
      this.child.process.stdin.write(`${line}\n`);
    });
  }

  private read(chunk: Buffer): void {
    let start = 0;
    for (let end; (end = chunk.indexOf(lineFeed, start)) >= 0; start = end + 1) {
      this.buffer.add(chunk.subarray(start, end));
      const line = this.buffer.take();
      if (line.every((byte) => byte <= 0x20)) continue;
      if (!this.waiting) throw new SystemError('The command printed a line that answers no request.');
      this.waiting.resolve(line);
      this.waiting = undefined;
    }
    this.buffer.add(chunk.subarray(start));
  }

  private break(error: unknown): void {
    this.fault ??= error;
    this.waiting?.reject(error);
    this.waiting = undefined;
  }
}

/** One JSON object a line, both ways. After a fault the process is killed, and the next request starts a new one. */
export function longLivedCommand(command: string, options: TransportOptions): System {
  let session: Session | undefined;
  let requests = 0;
  return {
    name: command,
    async ask<Request extends AdapterRequest>(request: Request): Promise<AdapterReply<Request>> {
      const current = (session ??= new Session(command, options));
      const id = String(++requests);
      try {
        const line = await withDeadline(options, () => current.exchange(asciiJson({ id, ...request })));
        return readReply(decodeReply(line), request, id);
      } catch (error) {
        session = undefined;
        return current.child.fail(error);
      }
    },
    async close(): Promise<void> {
      await session?.child.stop();
      session = undefined;
    },
  };
}
