// Measures the built kit on MedCom's test-protocol messages: `npm run bench [-- PART…]`.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { measureColdStart, measureFolder, measureLongFolder } from './speed/command.js';
import { measureGenerating } from './speed/generating.js';
import { measureGrowth, measureMemory } from './speed/growth.js';
import type { Figure } from './speed/measure.js';
import { measureLoaded, measurePeers } from './speed/peers.js';
import { measureReceiver } from './speed/receiver.js';

const parts: Record<string, (scratch: string) => Figure[] | Promise<Figure[]>> = {
  receiver: measureReceiver,
  folder: measureFolder,
  loaded: measureLoaded,

  peers: measurePeers,
  'long-folder': measureLongFolder,
  cold: measureColdStart,
  generate: measureGenerating,
  growth: measureGrowth,
  memory: measureMemory,
};

function rowOf({ measure, value, unit = '×', atMost, atLeast, detail }: Figure): string {
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? 0);
  const target = atMost ? `at most ${atMost}${unit}` : atLeast ? `at least ${atLeast}${unit}` : '';
  return `| ${measure} | ${value.toFixed(value < 20 ? 1 : 0)}${unit} | ${target}${isMet ? '' : ', MISSED'} | ${detail} |`;
}

const chosen = program.addArgument(new Argument('[parts...]').choices(Object.keys(parts))).parse().args;
const scratch = mkdtempSync(join(tmpdir(), 'medcom-bench-'));
try {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log('| measure | result | target | from |\n|---|---|---|---|');
  for (const [name, measure] of Object.entries(parts)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    for (const figure of await measure(scratch)) console.log(rowOf(figure));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
