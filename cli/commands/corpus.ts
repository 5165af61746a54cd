import type { Command } from 'commander';
import type { Format } from '../../fhir/document.js';
import type { Case } from '../../generators/corpus/case.js';
import { breakableRules, corpusCases } from '../../generators/corpus/corpus.js';
import { Hl7Manifest } from '../../generators/corpus/hl7-manifest.js';
import type { ManifestCase } from '../../generators/corpus/manifest.js';
import { whyNotGenerable } from '../../generators/instances/arbitrary.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { builtInReleases } from '../../profiles/catalogue/releases.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { counted, inert } from '../../reports/text.js';
import { addExamples, formatOption, igsOption, seedOption } from '../options/common.js';
import { writeAndTell } from '../output/cases.js';
import { type ProgressBar, warn } from '../output/terminal.js';

interface CorpusFlags {
  out: string;
  ig?: string[];
  seed: number;
  format?: Format;
  hl7Manifest?: boolean;
}

function* casesOf(releases: readonly Release[], { seed, format }: CorpusFlags, progress: ProgressBar): Generator<Case> {
  for (const [index, release] of releases.entries()) {
    const onProgress = (done: number, total: number): void =>
      progress.update(Math.floor((100 * (index + done / total)) / releases.length), 100);
    yield* corpusCases(release, { seed, formats: format && [format], onProgress });
  }
}

/** The kit's tests see to it that a built-in release has none. */
function warnOfGaps(release: Release, cases: ManifestCase[]): void {
  for (const profile of release.profiles()) {
    const reason = whyNotGenerable(release, profile);
    if (reason !== undefined) warn(inert(`No ${profile.name} could be generated. ${reason}`));
  }
  const covered = new Set(cases.filter(({ ig }) => ig === release.id).map(({ rule }) => rule));
  const gaps = breakableRules(release).filter(({ id, layer }) => layer === 'profile' && !covered.has(id));
  if (gaps.length === 0) return;
  warn(inert(`No case was found for ${counted(gaps.length, 'rule')} of ${release.id}'s profiles:`));
  for (const { id } of gaps) warn(inert(`  ${id}`));
}

async function corpus(options: CorpusFlags): Promise<void> {
  const named = options.ig?.map((ig) => selectRelease(ig));
  const releases = named ? [...new Map(named.map((release) => [release.id, release])).values()] : builtInReleases;
  const write = (progress: ProgressBar): Iterable<Case> => casesOf(releases, options, progress);
  const cases = await writeAndTell(options.out, write, options.hl7Manifest ? new Hl7Manifest(releases) : undefined);
  for (const release of releases) if (!release.builtIn) warnOfGaps(release, cases);
}

export function configure(command: Command): void {
  command
    .description(
      'Writes valid cases of every profile and broken ones for every rule, with a manifest of their verdicts.',
    )
    .requiredOption('--out <dir>', 'the folder to write to')
    .addOption(igsOption())
    .addOption(formatOption('both by default'))
    .addOption(seedOption().default(1))
    .option('--hl7-manifest', "also write hl7-manifest.json, in the form of HL7's FHIR/fhir-test-cases")
    .action(corpus);
  addExamples(command, {
    'corpus --out corpus': 'Every built-in release.',
    'corpus --ig carecommunication@5.0.2 --format json --out corpus': 'One release, in JSON only.',
    'corpus --ig my-guide.tgz --out corpus': 'A guide that is not built in.',
  });
}
