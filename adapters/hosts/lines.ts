import { createInterface } from 'node:readline';
import type { Adapter, AdapterRequest } from '../../suites/protocol.js';

/** A long-lived command: one JSON object a line, until standard input ends. */
export async function serveLines(adapter: Adapter): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    const { id, ...request } = JSON.parse(line) as AdapterRequest & { id: string };
    process.stdout.write(`${JSON.stringify({ id, ...(await adapter(request)) })}\n`);
  }
}
