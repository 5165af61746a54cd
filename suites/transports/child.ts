import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { OutputTail } from './reply.js';
import { SystemError } from './system.js';

const windows = process.platform === 'win32';
/** How long a process gets to end by itself, and its pipes to drain. */
const graceMs = 500;

export interface Exit {
  code: number | null;
  description: string;
}

function endingOf(code: number | null, signal: string | null): Exit {
  if (code === null) return { code, description: `was killed by ${signal}` };
  const notFound = code === (windows ? 9009 : 127) ? ' (command not found)' : '';
  return { code, description: `ended with exit code ${code}${notFound}` };
}

/** A user's command, with every process that it starts. */
export class Child {
  readonly process: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Exit>;
  private readonly tail: OutputTail = new OutputTail();
  private killed: boolean = false;

  constructor(command: string, variables: Record<string, string> = {}) {
    // Its own process group, so that one signal reaches the whole tree.
    const env = { ...process.env, ...variables };
    this.process = spawn(command, { shell: true, detached: !windows, windowsHide: true, env });
    this.process.stdout.on('data', (chunk: Buffer) => this.tail.add(chunk));
    this.process.stderr.on('data', (chunk: Buffer) => this.tail.add(chunk));
    // A write to a dead process fails, and `ended` tells why.
    this.process.stdin.on('error', () => {});
    this.ended = new Promise((resolve) => {
      this.process.on('error', ({ message }) => resolve({ code: null, description: `could not start: ${message}` }));
      this.process.on('close', (code, signal) => resolve(endingOf(code, signal)));
      // A process that it left behind may hold the pipes open for ever.
      this.process.on('exit', (code, signal) => setTimeout(resolve, graceMs, endingOf(code, signal)).unref());
    });
    process.on('exit', this.kill);
  }

  /** Kills the tree, and adds its last output to an error of its making. */
  async fail(error: unknown): Promise<never> {
    this.kill();
    await this.endedOrLate();
    this.release();
    if (error instanceof SystemError) error.output = this.output;
    throw error;
  }

  /** Asks it to end by closing its input, then by a signal, and kills what is left. */
  async stop(): Promise<void> {
    this.process.stdin.end();
    if (!(await this.endedOrLate()) && !windows) {
      this.signalGroup('SIGTERM');
      await this.endedOrLate();
    }
    this.kill();
    this.release();
  }

  get output(): string {
    return this.tail.toString();
  }

  private endedOrLate(): Promise<Exit | undefined> {
    return Promise.race([this.ended, sleep(graceMs, undefined, { ref: false })]);
  }

  private readonly kill = (): void => {
    if (this.killed) return;
    this.killed = true;
    process.off('exit', this.kill);
    if (!windows) return this.signalGroup('SIGKILL');
    const { pid, exitCode } = this.process;
    if (pid === undefined || exitCode !== null) return;
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
    // Where taskkill is missing or refused, a shell that lived on would keep the kit from ending.
    this.process.kill();
  };

  private signalGroup(signal: NodeJS.Signals): void {
    try {
      if (this.process.pid !== undefined) process.kill(-this.process.pid, signal);
    } catch {
      // The group has already ended.
    }
  }

  private release(): void {
    for (const stream of [this.process.stdin, this.process.stdout, this.process.stderr]) stream.destroy();
  }
}
