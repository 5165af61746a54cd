// The program of the thread that makes checks for a `Supply`.
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { draftCheck, type DraftedCheck } from './drafts.js';
import { planWhole } from './plan.js';
import { afterOpening, type Made, type MakerSetup, mostAhead } from './supply.js';

if (!parentPort) throw new Error('This is the program of a thread.');
const port = parentPort;
const { role, options }: MakerSetup = workerData;
const { settings, suite } = planWhole(role, JSON.parse(options));
const taken = on(port, 'message');

function give(check?: DraftedCheck): void {
  const made: Made = { check, left: suite.checks.left(), notSent: suite.notSent?.() ?? [] };
  port.postMessage(made);
}

let given = 0;
for (const planned of afterOpening(suite.checks)) {
  if (++given > mostAhead) await taken.next();
  give(await draftCheck(planned, settings.seed));
}
give();
