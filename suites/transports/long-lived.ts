import type { AdapterReply, AdapterRequest } from '../protocol.js';
import { Child } from './child.js';
import { checkedReply, decodeReply, readLine, ReplyBuffer } from './reply.js';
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
  private readonly waiting = new Map<string, { resolve(reply: unknown): void; reject(error: unknown): void }>();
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

  exchange(id: string, request: AdapterRequest): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.fault) return reject(this.fault);
      this.waiting.set(id, { resolve, reject });
      this.child.process.stdin.write(`${asciiJson({ id, ...request })}\n`);
    });
  }

  private read(chunk: Buffer): void {
    let start = 0;
    for (let end; (end = chunk.indexOf(lineFeed, start)) >= 0; start = end + 1) {
      this.buffer.add(chunk.subarray(start, end));
      const line = this.buffer.take();
      if (line.every((byte) => byte <= 0x20)) continue;
      const { id, reply } = readLine(decodeReply(line), [...this.waiting.keys()]);
      this.waiting.get(id)?.resolve(reply);
      this.waiting.delete(id);
    }
    this.buffer.add(chunk.subarray(start));
  }

  /** Fails every request that waits, since it cannot be told which of them the process choked on. */
  break(error: unknown): void {
    this.fault ??= error;
    for (const { reject } of this.waiting.values()) reject(error);
    this.waiting.clear();
  }
}

/** One JSON object a line, both ways, with replies in any order. After a fault the process is killed, and the next request starts a new one. */
export function longLivedCommand(command: string, options: TransportOptions): System {
  let session: Session | undefined;
  let requests = 0;
  return {
    name: command,
    async ask<Request extends AdapterRequest>(request: Request): Promise<AdapterReply<Request>> {
      const current = (session ??= new Session(command, options));
      const id = String(++requests);
      try {
        return checkedReply(await withDeadline(options, () => current.exchange(id, request)), request);
      } catch (error) {
        current.break(error);
        // Until it is gone, requests fail too: a trial that it began must not go on with a process that has forgotten it.
        return current.child.fail(error).finally(() => {
          if (session === current) session = undefined;
        });
      }
    },
    async close(): Promise<void> {
      await session?.child.stop();
      session = undefined;
    },
  };
}
