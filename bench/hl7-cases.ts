// Holds the kit to the verdicts in HL7's own validator test cases: `npm run hl7-cases -- FOLDER`.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { program } from 'commander';
import { readDocument, writeResource } from '../fhir/document.js';
import type { Finding } from '../fhir/finding.js';
import { firstString } from '../fhir/select.js';
import type { Resource } from '../fhir/value.js';
import { decodeText } from '../io/text/encoding.js';
import { UserError } from '../io/user-error.js';
import { loadRelease } from '../profiles/loading/load-release.js';
import { validateContent } from '../profiles/validate.js';

interface Issue {
  severity: string;
  details?: { text?: string };
}

interface Expected {
  java?: { errorCount?: number; outcome?: { issue?: Issue[] } };
  supporting?: string[];
}

interface TestCase extends Expected {
  name: string;
  file: string;
  version?: string;
  profiles?: string[];
  profile?: Expected & { source: string };
}

/** Any other key asks for packages, a server or a setting that the kit does not have. */
const plainKey =
  /^(?:name|file|version|java|firely.*|profiles?|supporting|source|explanation|description|documentation|module)$/;

const folder = program.argument('<folder>', 'validator/ of fhir-test-cases').parse().args[0] ?? '';
const scratch = mkdtempSync(join(tmpdir(), 'medcom-hl7-cases-'));

function read(file: string): Resource | undefined {
  return readDocument(readFileSync(join(folder, file))).resource;
}

function guideOf(files: string[]): string {
  const guide = join(mkdtempSync(join(scratch, 'guide-')), 'package');
  mkdirSync(guide);
  writeFileSync(
    join(guide, 'package.json'),
    JSON.stringify({ name: 'case', version: '1.0.0', fhirVersions: ['4.0.1'] }),
  );
  for (const [index, resource] of files.flatMap((file) => read(file) ?? []).entries())
    writeFileSync(join(guide, `${resource.resourceType}-${index}.json`), writeResource(resource, 'json'));
  return guide;
}

/** HL7's runner allows the addresses of examples, which its command line does not. */
function isOfExample({ rule, message }: Finding): boolean {
  return rule === 'fhir/example-url' || (rule === 'fhir/unknown-extension' && /example\.org|acme\.com/.test(message));
}

const tally = new Map<string, number>();

function compare(test: TestCase, { java }: Expected, files: string[], source?: string): void {
  if (!java) return;
  const theirs = (java.outcome?.issue ?? []).filter(({ severity }) => ['error', 'fatal'].includes(severity));
  const isValid = (java.errorCount ?? theirs.length) === 0;
  let [kind, detail] = ['agreed', ''];
  try {
    const release = loadRelease(guideOf(files));
    const profile = source && firstString(read(source), 'url');
    const { findings, notChecked } = validateContent(readFileSync(join(folder, test.file)), { release, profile });
    const own = findings.find((finding) => finding.severity === 'error' && !isOfExample(finding));
    const hasGap = notChecked.some(({ rule }) => rule !== 'fhir/unknown-profile');
    const missed = hasGap ? 'accepted with something not checked, but invalid' : 'accepted, but invalid';
    if (!own && !isValid) [kind, detail] = [missed, theirs[0]?.details?.text ?? ''];
    if (own && isValid) [kind, detail] = ['rejected, but valid', `${own.rule} at ${own.path}: ${own.message}`];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    [kind, detail] = ['no verdict', error.message];
  }
  tally.set(kind, (tally.get(kind) ?? 0) + 1);
  if (kind !== 'agreed') console.log(`${kind}: ${test.name}${source ? ` (${source})` : ''}: ${detail.slice(0, 220)}`);
}

try {
  const manifest: { 'test-cases': TestCase[] } = JSON.parse(
    decodeText(readFileSync(join(folder, 'manifest.json'))).text,
  );
  for (const test of manifest['test-cases']) {
    const { version, file, profile, profiles = [], supporting = [] } = test;
    const isPlain = Object.keys({ ...test, ...profile }).every((key) => plainKey.test(key));
    if (!version?.startsWith('4.0') || !/\.(?:json|xml)$/.test(file) || !isPlain) continue;
    const files = [...supporting, ...profiles];
    compare(test, test, files);
    if (profile) compare(test, profile, [...files, ...(profile.supporting ?? []), profile.source], profile.source);
  }
  console.log(`\n${[...tally].map(([kind, count]) => `${kind}: ${count}`).join('\n')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
