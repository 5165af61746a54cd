import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { fuzzTargets } from './fuzz/targets.js';

/** An input that takes longer counts as a hang. */
const patienceMs = 5000;

const { values } = parseArgs({
  options: {
    inputs: { type: 'string', default: '100000' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string' },
  },
});
const seed = Number(values.seed);
const targets = Object.entries(fuzzTargets).filter(([name]) => name.includes(values.only ?? ''));
const numRuns = Math.ceil(Number(values.inputs) / targets.length);
const folder = mkdtempSync(join(tmpdir(), 'medcom-fuzz-'));

for (const [name, propertyOf] of targets) {
  const outcomes = new Map<string, number>();
  let slowest = 0;
  let last = 0;
  const note = (outcome: string): void => {
    outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    slowest = Math.max(slowest, performance.now() - last);
    last = performance.now();
  };
  const property = propertyOf({ seed, folder, note });
  last = performance.now();
  const run = await fc.check(property, { seed, numRuns, timeout: patienceMs, endOnFailure: true });
  const tally = [...outcomes].map(([outcome, count]) => `${count} ${outcome}`).join(', ');
  console.log(`${name}: ${run.numRuns} inputs (${tally}), the slowest ${Math.round(slowest)} ms`);
  if (run.failed) console.log(`It fails at the path ${run.counterexamplePath}:`, run.errorInstance);
  if (run.failed || slowest > patienceMs) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
