import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asArgument } from '../suites/live/saved-failure.js';
import { scratchFolder } from './scratch.js';

export function nodeCommand(path: string): string {
  return `${asArgument(process.execPath)} ${asArgument(path)}`;
}

/** The command that runs some CommonJS. In it, `onRequest(handler)` hands over each line of input, parsed. */
export function scriptCommand(source: string): string {
  const lines = "require('node:readline').createInterface({ input: process.stdin })";
  const helper = `const onRequest = (handle) => ${lines}.on('line', (line) => handle(JSON.parse(line)));`;
  return nodeCommand(join(scratchFolder({ 'system.cjs': `${helper}\n${source}` }), 'system.cjs'));
}

/** A process that has ended but was never reaped, as in a container without an init, does not count. */
export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
