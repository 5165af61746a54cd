// Measures how often one edit to a valid message gives more than one finding: `npm run single-edits [-- --help]`.
import { program } from 'commander';
import { wholeNumber } from '../cli/options/common.js';
import { type Format, writeResource } from '../fhir/document.js';
import type { Finding } from '../fhir/finding.js';
import type { Resource } from '../fhir/value.js';
import type { Release } from '../profiles/catalogue/release.js';
import { messageReleases } from '../profiles/catalogue/releases.js';
import { validateContent } from '../profiles/validate.js';
import { hasPackage } from '../test-support/published-files.js';
import { singleEdits } from './crosscheck/mutants.js';
import { formatFor } from './crosscheck/probes.js';

const mostPercent = 2;
const formats: Format[] = ['json', 'xml'];

const { count, seed, list } = program
  .option('--count <n>', 'edits, over all the releases', wholeNumber(1), 6000)
  .option('--seed <n>', 'the seed of the first of them', wholeNumber(0), 1)
  .option('--list', 'show each edit that gives several findings')
  .parse()
  .opts<{ count: number; seed: number; list?: true }>();

function findingsOn(message: Resource, format: Format, release: Release): Finding[] {
  return validateContent(writeResource(message, format), { release, profile: release.message?.profile }).findings;
}

const releases = messageReleases.filter(hasPackage);
const seeds = Array.from({ length: count }, (_, index) => seed + index);
const tally = { rejected: 0, severalErrors: 0, severalFindings: 0 };
for (const [turn, release] of releases.entries()) {
  const own = seeds.filter((_, index) => index % releases.length === turn);
  let position = 0;
  for (const { original, message, what } of singleEdits({ release, formats, seeds: own })) {
    const format = formatFor(position++, formats);
    const findings = findingsOn(message, format, release);
    const errors = findings.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) continue;
    // MedCom's examples have warnings of their own, which an edit may move.
    const before = new Set(findings.length > 1 ? findingsOn(original, format, release).map(({ rule }) => rule) : []);
    const caused = findings.filter(({ rule }) => !before.has(rule));
    tally.rejected++;
    if (errors.length > 1) tally.severalErrors++;
    if (caused.length < 2) continue;
    tally.severalFindings++;
    const lines = caused.map(({ severity, rule, path, message: text }) => `${severity} ${rule} at ${path}: ${text}`);
    if (list) console.log([`${release.id} ${format}: ${what}`, ...lines].join('\n  '));
  }
}

const percentOf = (edits: number): number => (100 * edits) / tally.rejected;
const share = (edits: number): string => `${edits} (${percentOf(edits).toFixed(2)}%)`;
console.log(`Of ${count} edits, ${tally.rejected} make the message invalid.`);
console.log(`Of those, ${share(tally.severalErrors)} give more than one error.`);
console.log(`With warnings, ${share(tally.severalFindings)} give more than one finding.`);
if (percentOf(tally.severalFindings) >= mostPercent) process.exitCode = 1;
