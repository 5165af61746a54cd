// Draws a valid thread and a valid lone instance for each seed, and validates them strictly in JSON and in XML.
// Usage: tsx bench/seeds.ts [seeds] [release...]
import { writeResource } from '../fhir/document.js';
import type { Finding } from '../fhir/finding.js';
import type { Resource } from '../fhir/value.js';
import { sample } from '../generators/arbitraries/basics.js';
import { canGenerate, instance } from '../generators/instances/arbitrary.js';
import { exchanges } from '../generators/messaging/threads.js';
import type { Release } from '../profiles/catalogue/release.js';
import { builtInReleases } from '../profiles/catalogue/releases.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import { MessageSet } from '../profiles/messaging/across/message-set.js';
import { validateContent } from '../profiles/validate.js';

const [count = '10000', ...names] = process.argv.slice(2);
const releases = names.length > 0 ? names.map((name) => selectRelease(name)) : builtInReleases;
const seeds = Array.from({ length: Number(count) }, (_, index) => index + 1);

function findingsOf(resource: Resource, release: Release, profile?: string): Finding[] {
  return (['json', 'xml'] as const).flatMap(
    (format) => validateContent(writeResource(resource, format), { release, profile, strict: true }).findings,
  );
}

function report(what: string, findings: Finding[]): number {
  for (const { rule, path } of findings) console.log(`${what}: ${rule} at ${path}`);
  if (findings.length > 0) process.exitCode = 1;
  return findings.length;
}

function checkThreads(release: Release): void {
  const threads = exchanges(release);
  let [messages, findings] = [0, 0];
  for (const seed of seeds) {
    const thread = sample(threads, seed);
    const set = new MessageSet();
    thread.forEach((exchange, index) => set.add(String(index), exchange.message, exchange.release));
    const own = findingsOf(thread.at(-1)?.message as Resource, release);
    findings += report(`${release.id}, seed ${seed}`, [...own, ...[...set.findings().values()].flat()]);
    messages += thread.length;
  }
  console.log(`${release.id}: ${seeds.length} threads of ${messages} messages; ${findings} findings.`);
}

/** The profiles of all releases take the seeds in turn. */
function checkInstances(): void {
  const subjects = releases.flatMap((release) =>
    release
      .profiles()
      .filter((profile) => canGenerate(release, profile))
      .map((profile) => ({ release, name: profile.name, instances: instance(release, profile) })),
  );
  let findings = 0;
  for (const seed of seeds) {
    const { release, name, instances } = subjects[seed % subjects.length] as (typeof subjects)[number];
    const { resource, profile } = sample(instances, seed);
    findings += report(`${name} of ${release.id}, seed ${seed}`, findingsOf(resource, release, profile));
  }
  console.log(
    `${seeds.length} instances of ${subjects.length} profiles, counted once a release; ${findings} findings.`,
  );
}

releases.filter((release) => release.standard).forEach(checkThreads);
checkInstances();
