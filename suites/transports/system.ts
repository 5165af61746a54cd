import { formatBytes } from '../../io/limits.js';
import type { AdapterReply, AdapterRequest } from '../protocol.js';

export interface Patience {
  /** No answer may be the right answer, so a transport that can only wait need not wait the whole timeout. */
  mayBeSilent?: boolean;
}

export interface HttpTarget {
  url: string;
  headers?: Record<string, string>;
  /** The file with the certificates to trust, in place of the public ones. */
  ca?: string;
  /** The file with the client certificate and its chain. */
  cert?: string;
  /** The file with that certificate's private key. */
  key?: string;
}

/** What a server sent back, with the transport's secrets masked. */
export interface HttpAnswer {
  /** Such as "HTTP 202 Accepted". */
  status: string;
  body: string;
}

export interface Asking extends Patience {
  /** The same value for the requests of one trial, which come one after another. */
  trial?: object;
  /** Is told what came over HTTP, since a reply does not carry it. */
  onHttp?(answer: HttpAnswer): void;
}

/** The system under test, behind any transport. It may be asked several things at once. */
export interface System {
  /** How reports name it. Holds no secret. */
  readonly name: string;
  /** Rejects with a `SystemError` when the system gives no usable reply. */
  ask<Request extends AdapterRequest>(request: Request, asking?: Asking): Promise<AdapterReply<Request>>;
  /** Masks the transport's secrets in text that is about to be shown or saved. */
  redact?(text: string): string;
  /** Stops whatever the kit started. */
  close(): Promise<void>;
}

export interface TransportOptions {
  timeoutSeconds: number;
  /** The most bytes that one reply may have. */
  maxReplyBytes: number;
  signal?: AbortSignal;
  /** Is told what the report should say of the whole run. */
  onNote?(note: string): void;
}

/** The system hung, crashed, flooded or gave garbage. That is neither a pass nor a fail. */
export class SystemError extends Error {
  override readonly name: string = 'SystemError';
  /** The last of what it printed or sent. */
  output: string;

  constructor(message: string, output: string = '') {
    super(message);
    this.output = output;
  }
}

export class TimeoutError extends SystemError {
  constructor({ timeoutSeconds }: TransportOptions, message?: string) {
    super(message ?? `The system gave no answer within ${timeoutSeconds} s. Raise --timeout if it needs longer.`);
  }
}

/** The kit is not let in, or does not trust the server. That says nothing of the case, and no other will fare better. */
export class AccessError extends SystemError {}

export function tooLarge({ maxReplyBytes }: TransportOptions): string {
  return `The system's answer passed the limit of ${formatBytes(maxReplyBytes)}.`;
}

/** Runs one exchange, and gives it up at the timeout or when the run is interrupted. */
export async function withDeadline<T>(options: TransportOptions, exchange: () => T | Promise<T>): Promise<T> {
  const { signal } = options;
  signal?.throwIfAborted();
  let giveUp!: (reason: unknown) => void;
  const deadline = new Promise<never>((_, reject) => (giveUp = reject));
  const interrupt = (): void => giveUp(signal?.reason);
  const start = performance.eventLoopUtilization();
  let timer = setTimeout(() => {
    // While the kit was at work itself, it could neither send nor listen.
    timer = setTimeout(() => giveUp(new TimeoutError(options)), performance.eventLoopUtilization(start).active);
  }, options.timeoutSeconds * 1000);
  signal?.addEventListener('abort', interrupt);
  try {
    return await Promise.race([exchange(), deadline]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', interrupt);
  }
}
