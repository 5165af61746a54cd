import { onTestFinished } from 'vitest';
import { produce } from '../adapters/reference.js';
import type { Format } from '../fhir/document.js';
import type { Order } from '../generators/order.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import { renderReport } from '../reports/render.js';
import type { RunResult } from '../reports/result.js';
import { type CertificationOptions, protocolCases } from '../suites/certification/cases.js';
import type { Side } from '../suites/certification/protocol.js';
import type { ProtocolCase } from '../suites/dry-run/case.js';
import { DryRun } from '../suites/dry-run/dry-run.js';
import { FolderExchange } from '../suites/dry-run/exchange.js';
import { type RunningServer, type ServerOptions, startServer } from '../suites/dry-run/http/server.js';
import type { Journal } from '../suites/dry-run/journal.js';
import { play } from '../suites/dry-run/player.js';
import { resultOf } from '../suites/dry-run/result.js';
import { type ProtocolOptions, scenarioCases } from '../suites/dry-run/scenario-cases.js';
import type { Adapter } from '../suites/protocol.js';
import { openSystem } from '../suites/transports/open.js';

export interface Served extends RunningServer {
  dryRun: DryRun;
  folders?: FolderExchange;
  /** What the reference system writes for the next step, after a change to the order. */
  nextMessage(format?: Format, change?: object): string;
  post(body: string | Uint8Array, headers?: Record<string, string>): Promise<Response>;
}

/** The named cases of a release's built-in protocol, in that order. */
export function casesNamed(ig: string, names: string[], options?: ProtocolOptions): ProtocolCase[] {
  const cases = scenarioCases([selectRelease(ig)], options);
  return names.flatMap((name) => cases.filter(({ id }) => id.endsWith(`/${name}`)));
}

/** The sections of a protocol with these numbers, or all of them. */
export function sectionsOf(
  ig: string,
  side: Side,
  numbers?: string[],
  options?: Partial<CertificationOptions>,
): ProtocolCase[] {
  return protocolCases([selectRelease(ig)], { side, ...options }).filter(
    ({ section }) => numbers?.includes(section?.number ?? '') ?? true,
  );
}

type ServeOptions = Partial<ServerOptions> & { journal?: Journal; folders?: { inbox: string; outbox: string } };

/** A dry-run on a free port, which is stopped after the test. */
export async function serve(
  cases: ProtocolCase[],
  { journal, folders: given, ...options }: ServeOptions = {},
): Promise<Served> {
  const dryRun = new DryRun(cases, { seed: 1, journal, hasRole: cases.every(({ section }) => section) });
  const folders = given && new FolderExchange(dryRun, given, () => {});
  const server = await startServer({ dryRun, folders, render: renderReport }, { port: 0, ...options });
  onTestFinished(server.close);
  return {
    ...server,
    dryRun,
    folders,
    nextMessage(format = 'json', change = {}) {
      const { current } = dryRun;
      if (current.next?.kind !== 'send' || !current.order) throw new Error('The next step is not to send.');
      const order = { ...current.order, ...change } as Order;
      return (
        produce({ op: 'produce', ig: (current.next.release ?? current.case.release).id, format, order }) as {
          content: string;
        }
      ).content;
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
