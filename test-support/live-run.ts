import { text } from 'node:stream/consumers';
import { newReferenceSystem } from '../adapters/reference.js';
import { newestRelease } from '../profiles/catalogue/releases.js';
import type { Check, RunSummary } from '../reports/result.js';
import { type RunOptions, runSuite } from '../suites/live/run.js';
import type { Adapter, SystemRole } from '../suites/protocol.js';
import type { Target } from '../suites/transports/open.js';

/** Whole ids, in both formats unless one is named. A part of an id would have the corpus generated. */
export function idsOf(...names: string[]): string[] {
  return names
    .flatMap((name) => (name.includes('/') ? name : [`${name}/json`, `${name}/xml`]))
    .map((name) => `${newestRelease().id}/${name}`);
}

export async function liveRun(
  role: SystemRole,
  target: Target,
  options: RunOptions,
): Promise<RunSummary & { checks: Check[]; statuses: string[] }> {
  const checks: Check[] = [];
  const summary = await runSuite(role, target, { seed: 1, ...options }, (check) => checks.push(check));
  return { ...summary, checks, statuses: checks.map(({ status }) => status) };
}

/** A function from a message, as text or as a request's body, to its Acknowledgement. */
export function acknowledger(
  adapter: Adapter = newReferenceSystem(),
): (message: string | AsyncIterable<Buffer>) => Promise<string | null> {
  return async (message) => {
    const content = typeof message === 'string' ? message : await text(message);
    const reply = await adapter({ op: 'receive', format: content.startsWith('<') ? 'xml' : 'json', content });
    return 'content' in reply ? reply.content : null;
  };
}
