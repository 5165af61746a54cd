import { onTestFinished } from 'vitest';
import { produce } from '../adapters/reference.js';
import type { Format } from '../fhir/document.js';
import type { Order } from '../generators/order.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import { renderReport } from '../reports/render.js';
import type { RunResult } from '../reports/result.js';
import type { ProtocolCase } from '../suites/dry-run/case.js';
import { DryRun } from '../suites/dry-run/dry-run.js';
import { type RunningServer, type ServerOptions, startServer } from '../suites/dry-run/http/server.js';
import { play } from '../suites/dry-run/player.js';
import { resultOf } from '../suites/dry-run/result.js';
import { type ProtocolOptions, scenarioCases } from '../suites/dry-run/scenario-cases.js';
import type { Adapter } from '../suites/protocol.js';
import { openSystem } from '../suites/transports/open.js';

export interface Served extends RunningServer {
  dryRun: DryRun;
  /** What the reference system writes for the next step, after a change to the order. */
  nextMessage(format?: Format, change?: object): string;
  post(body: string | Uint8Array, headers?: Record<string, string>): Promise<Response>;
}

/** The named cases of a release's built-in protocol, in that order. */
export function casesNamed(ig: string, names: string[], options?: ProtocolOptions): ProtocolCase[] {
  const cases = scenarioCases([selectRelease(ig)], options);
  return names.flatMap((name) => cases.filter(({ id }) => id.endsWith(`/${name}`)));
}

/** A dry-run on a free port, which is stopped after the test. */
export async function serve(cases: ProtocolCase[], options: Partial<ServerOptions> = {}): Promise<Served> {
  const dryRun = new DryRun(cases, { seed: 1 });
  const server = await startServer({ dryRun, render: renderReport }, { port: 0, ...options });
  onTestFinished(server.close);
  return {
    ...server,
    dryRun,
    nextMessage(format = 'json', change = {}) {
      const { current } = dryRun;
      if (current.next?.kind !== 'send') throw new Error('The next step is not to send.');
      const order = { ...current.orderFor(current.next), ...change } as Order;
      return (produce({ op: 'produce', ig: current.case.release.id, format, order }) as { content: string }).content;
    },
    post: (body, headers) => fetch(`${server.base}/Bundle`, { method: 'POST', body, headers }),
  };
}

/** Lets an adapter play the cases over HTTP. */
export async function played(
  cases: ProtocolCase[],
  adapter: Adapter,
  format?: Format,
): Promise<Served & { result: RunResult }> {
  const served = await serve(cases);
  await play(served.dryRun, openSystem({ adapter }), { base: served.base, format });
  return { ...served, result: resultOf(served.dryRun, served.base) };
}
