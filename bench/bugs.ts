import { Argument, Command, InvalidArgumentError } from 'commander';
import type { Bug } from './bugs/bug.js';
import { measure } from './bugs/measure.js';
import { sets } from './bugs/sets.js';

interface Options {
  seed?: number[];
  verbose?: boolean;
  quiet?: boolean;
}

const roles = ['receiver', 'producer'] as const;

function addSeed(text: string, seeds: number[] = []): number[] {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('A seed is a whole number.');
  return [...seeds, Number(text)];
}

function share(results: { caught: boolean }[]): string {
  const caught = results.filter((result) => result.caught).length;
  return `${caught} of ${results.length} (${Math.round((100 * caught) / results.length)}%)`;
}

async function measureSet(set: keyof typeof sets, { seed: seeds = [1], verbose = false, quiet }: Options) {
  const bugs: Bug[] = sets[set];
  const catches = new Map<Bug, string | undefined>();
  for (const seed of seeds) {
    const started = performance.now();
    const results: { role: Bug['role']; caught: boolean }[] = [];
    for (const role of roles) {
      for (const standard of new Set(bugs.filter((bug) => bug.role === role).map((bug) => bug.standard))) {
        const group = bugs.filter((bug) => bug.role === role && bug.standard === standard);
        for await (const { bug, caughtBy } of measure(group, { role, standard, seed, verbose }, catches)) {
          catches.set(bug, caughtBy);
          const caught = caughtBy !== undefined;
          results.push({ role, caught });
          if (quiet) continue;
          const detail = caught ? (verbose ? `: ${caughtBy}` : '') : `: ${bug.about}`;
          console.log(`${caught ? 'caught' : 'MISSED'} ${standard} ${role} ${bug.name}${detail}`);
        }
      }
    }
    const byRole = roles.map((role) => `${role}s ${share(results.filter((result) => result.role === role))}`);
    const seconds = Math.round((performance.now() - started) / 1000);
    console.log(`${set}, seed ${seed}: caught ${share(results)}; ${byRole.join(', ')}; ${seconds} s`);
  }
}

const program = new Command('bugs')
  .description('Measures how many of a set of faulty systems a default run catches.')
  .addArgument(new Argument('<set>').choices(Object.keys(sets)))
  .option('--seed <number...>', 'the seeds to run with (default: 1)', addSeed)
  .option('--verbose', 'name the check that catches each bug')
  .option('--quiet', 'print only the shares, and so stay blind to the bugs')
  .action(measureSet);

await program.parseAsync().catch((error: unknown) => {
  program.error(error instanceof Error ? error.message : String(error));
});
