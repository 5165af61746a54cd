import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Adapter, SystemRole } from '../../suites/protocol.js';
import type { Memory } from '../reference/receiver.js';
import { requestOf } from './request.js';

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
export async function serveFile(adapter: Adapter, role: SystemRole, file: string): Promise<void> {
  const { MEDCOM_IG, MEDCOM_PROFILE } = process.env;
  const reply = await adapter(requestOf(role, readFileSync(file, 'utf8'), MEDCOM_IG, MEDCOM_PROFILE));
  process.stdout.write('content' in reply ? (reply.content ?? '') : JSON.stringify(reply));
  if ('valid' in reply && !reply.valid) process.exitCode = 1;
}
