import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Hunt } from './mutation/hunt.js';
import { bundle, type Mutant, mutantsOf } from './mutation/mutants.js';
import { testFiles, verdictFiles } from './mutation/scope.js';

const { values } = parseArgs({
  options: {
    sample: { type: 'string', default: '400' },
    seed: { type: 'string', default: '1' },
    // Regular expressions, for work on one part. The score is then not the kit's.
    files: { type: 'string', default: '' },
    tests: { type: 'string', default: '' },
  },
});
const files = verdictFiles().filter((file) => new RegExp(values.files).test(file));
const tests = testFiles().filter((file) => new RegExp(values.tests).test(file));
const population = await mutantsOf(files);
const sample = population.mutants
  .map((mutant) => ({
    mutant,
    lot: createHash('sha256').update(`${values.seed} ${mutant.id}`).digest().readUInt32BE(),
  }))
  .sort((first, second) => first.lot - second.lot)
  .slice(0, Number(values.sample))
  .map(({ mutant }) => mutant)
  .sort((first, second) => first.id - second.id);

const folder = mkdtempSync(join(tmpdir(), 'medcom-mutation-'));
const hunt = new Hunt(join(folder, 'tests.cjs'));
const progress = (text: string): void => console.error(`${Math.round(process.uptime())} s: ${text}`);
const baselines = [];
try {
  await bundle(tests, population, sample, join(folder, 'tests.cjs'));
  for (const file of tests) {
    baselines.push(await hunt.baseline(file));
    progress(`${file} passes in ${baselines.at(-1)?.cpuMs} ms of CPU time`);
  }
  for (const baseline of baselines.sort((first, second) => first.cpuMs - second.cpuMs)) {
    await hunt.through(baseline);
    progress(`${hunt.killed.size} killed after ${baseline.file}`);
  }
} finally {
  hunt.close();
  rmSync(folder, { recursive: true });
}

function scoreOf(mutants: Mutant[]): string {
  const killed = mutants.filter(({ id }) => hunt.killed.has(id)).length;
  return `${killed} of ${mutants.length} killed (${((100 * killed) / mutants.length).toFixed(1)}%)`;
}

const short = (code: string): string => code.replace(/\s+/g, ' ').replace(/(?<=^.{90}).+/, '…');
for (const { id, file, line, original, replacement } of sample.filter((mutant) => !hunt.killed.has(mutant.id))) {
  const fate = baselines.some(({ reached }) => reached.has(id)) ? 'survived' : 'not reached';
  console.log(`${file}:${line} ${fate}: ${short(original)} → ${short(replacement)}`);
}
console.log();
for (const top of new Set(sample.map(({ file }) => file.replace(/\/.*/, '/')))) {
  console.log(`${top} ${scoreOf(sample.filter(({ file }) => file.startsWith(top)))}`);
}
console.log(
  `Seed ${values.seed}, of ${population.mutants.length} mutants in ${files.length} files: ${scoreOf(sample)}`,
);
