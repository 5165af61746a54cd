import { formatBytes } from '../../io/limits.js';
import type { AdapterReply, AdapterRequest } from '../protocol.js';

export interface Patience {
  /** No answer may be the right answer, so a transport that can only wait need not wait the whole timeout. */
  mayBeSilent?: boolean;
}

/** The system under test, behind any transport. It is asked one thing at a time. */
export interface System {
  /** How reports name it. Holds no secret. */
  readonly name: string;
  /** Rejects with a `SystemError` when the system gives no usable reply. */
  ask<Request extends AdapterRequest>(request: Request, patience?: Patience): Promise<AdapterReply<Request>>;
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
  constructor({ timeoutSeconds }: TransportOptions) {
    super(`The system gave no answer within ${timeoutSeconds} s. Raise --timeout if it needs longer.`);
  }
}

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
  const timer = setTimeout(() => giveUp(new TimeoutError(options)), options.timeoutSeconds * 1000);
  signal?.addEventListener('abort', interrupt);
  try {
    return await Promise.race([exchange(), deadline]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', interrupt);
  }
}
