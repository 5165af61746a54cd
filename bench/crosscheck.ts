// Compares the kit's verdicts with those of HL7's validator: `npm run crosscheck [-- PART… --help]`.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, Option, program } from 'commander';
import { wholeNumber } from '../cli/options/common.js';
import { eraseProgress, startProgress } from '../cli/output/terminal.js';
import type { Format } from '../fhir/document.js';
import { builtInReleases } from '../profiles/catalogue/releases.js';
import { publishedPackage } from '../test-support/published-files.js';
import { compare } from './crosscheck/compare.js';
import { exceptions, smallestProbe } from './crosscheck/exceptions/index.js';
import type { Judge } from './crosscheck/judge.js';
import { loadedProbes } from './crosscheck/loaded.js';
import { mutantProbes } from './crosscheck/mutants.js';
import type { Probe } from './crosscheck/probe.js';
import {
  bugReportProbes,
  corpusProbes,
  exampleProbes,
  freshProbes,
  mixProbes,
  variationProbes,
} from './crosscheck/probes.js';
import { Tally } from './crosscheck/tally.js';
import { measuredGuides } from './loaded/figures.js';
import { type PeerOptions, runWithPeerOptions } from './peers/options.js';

interface Options extends PeerOptions {
  format?: Format;
  seed: number;
  count: number;
  package?: string[];
}

const parts = {
  examples: exampleProbes,
  reports: bugReportProbes,
  corpus: corpusProbes,
  fresh: freshProbes,
  variations: variationProbes,
  mixes: mixProbes,
  mutants: mutantProbes,
};
type Part = keyof typeof parts | 'loaded';
const allParts = [...Object.keys(parts), 'loaded'] as Part[];
const usualParts = ['examples', 'reports', 'corpus', 'fresh', 'mixes'];

let keptIn: string | undefined;
let problems = 0;

function reportProblem({ id, format, content }: Probe, [title, ...errors]: string[]): void {
  const file = join((keptIn ??= mkdtempSync(join(tmpdir(), 'medcom-crosscheck-'))), `${++problems}.${format}`);
  writeFileSync(file, content);
  eraseProgress();
  console.log([id, `${title} It is saved as ${file}.`, ...errors.slice(0, 4)].join('\n  '));
}

function* probesOf(part: Part, { ig, format, seed, count, package: packages }: Options): Generator<Probe> {
  if (part === 'loaded') return yield* loadedProbes(packages ?? measuredGuides.map(publishedPackage), seed);
  const releases = builtInReleases.filter(({ id }) => ig.includes(id));
  const seeds = Array.from({ length: count }, (_, index) => seed + index);
  for (const [turn, release] of releases.entries()) {
    const own = seeds.filter((_, index) => index % releases.length === turn);
    yield* parts[part]({ release, formats: format ? [format] : ['json', 'xml'], seeds: own });
  }
}

/** An exception that its own smallest input no longer needs is out of date. */
async function confirmExceptions(judge: Judge): Promise<void> {
  for (const exception of exceptions) {
    const probe = smallestProbe(exception);
    const { exceptions: used, problem } = compare(probe, await judge.ask(probe), [exception]);
    if (used.length === 0) reportProblem(probe, problem ?? ['The exception is unused: the validators agree on it.']);
  }
}

async function crosscheck(options: Options, judge: Judge): Promise<void> {
  const tally = new Tally();
  const chosen = program.args.length > 0 ? program.args : usualParts;
  for (const part of allParts.filter((name) => chosen.includes(name))) {
    const progress = startProgress(part);
    let done = 0;
    for (const probe of probesOf(part, options)) {
      let comparison = compare(probe, await judge.ask(probe), exceptions);
      // HL7's validator puts a time limit on regular expressions, so on a busy machine it can fail a valid file once.
      if (comparison.problem) comparison = compare(probe, await judge.askAfresh(probe), exceptions);
      if (comparison.problem) reportProblem(probe, comparison.problem);
      tally.add(part, comparison);
      progress.update(++done);
    }
    progress.stop();
    // A judge that is wrong about MedCom's own messages is not set up right, and its other answers mean nothing.
    if (part === 'examples' && problems > 0) break;
  }
  await confirmExceptions(judge);
  console.log(`\n${tally.toMarkdown(exceptions)}\n\nUnexplained disagreements and unused exceptions: ${problems}.`);
  if (problems > 0) process.exitCode = 1;
}

program
  .addArgument(
    new Argument('[parts...]', 'by default, all but variations, which the corpus has too, mutants and loaded').choices(
      allParts,
    ),
  )
  .addOption(new Option('--format <format>', 'only this format').choices(['json', 'xml']))
  .option('--package <file...>', 'for the part "loaded": these guides')
  .option('--count <n>', 'fresh messages, mixes and mutants, over all the releases', wholeNumber(1), 1000)
  .option('--seed <n>', 'the seed of the first of them', wholeNumber(0), 1001);
await runWithPeerOptions(crosscheck);
