import { packageName } from '../../profiles/codes/urls.js';
import type { Case, CaseFacts, CaseFile } from './case.js';

export const manifestName = 'manifest.json';

export interface ManifestCase extends CaseFacts {
  /** The files of the thread's earlier messages, oldest first. */
  earlier?: string[];
}

export interface Manifest {
  formatVersion: 1;
  cases: ManifestCase[];
}

export function manifestCase({ content: _content, findings: _findings, earlier, ...facts }: Case): ManifestCase {
  return { ...facts, earlier: earlier?.map(({ file }) => file) };
}

export function filesOf({ file, content, earlier = [] }: Case): CaseFile[] {
  return [...earlier, { file, content }];
}

export function manifestFile(cases: ManifestCase[]): CaseFile {
  const manifest: Manifest = { formatVersion: 1, cases };
  return { file: manifestName, content: `${JSON.stringify(manifest, undefined, 2)}\n` };
}

/** HL7's form keeps each validator's outcome under that validator's name. */
interface Expectation {
  'medcom-testkit': { errorCount: number; output: string[] };
}

export type Hl7Case = { name: string; file: string; description: string; version: '4.0'; packages: string[] } & (
  Expectation | { profile: { source: string } & Expectation }
);

/** None for an envelope or a rule across messages, which the form cannot express. */
export function hl7Case({
  id,
  file,
  description,
  ig,
  profile,
  envelope,
  earlier,
  findings,
}: Case): Hl7Case | undefined {
  if (envelope ?? earlier) return undefined;
  const errors = findings.filter(({ severity }) => severity === 'error');
  const output = errors.map(({ rule, path, message }) => `ERROR: ${path}: ${rule}: ${message}`);
  const expectation: Expectation = { 'medcom-testkit': { errorCount: errors.length, output } };
  const [guide = '', version] = ig.split('@');
  const packages = [`${guide.includes('.') ? guide : packageName(guide)}#${version}`];
  const test = { name: id, file, description, version: '4.0' as const, packages };
  return { ...test, ...(profile === undefined ? expectation : { profile: { source: profile, ...expectation } }) };
}

/** In the form of `validator/manifest.json` in HL7's FHIR/fhir-test-cases. */
export function hl7ManifestFile(cases: Hl7Case[]): CaseFile {
  const documentation = [
    'Written by medcom-testkit. A case is valid when its errorCount is 0.',
    'Validators count and word errors differently, so compare the verdict, not the count or the output.',
  ];
  return {
    file: 'hl7-manifest.json',
    content: `${JSON.stringify({ documentation, 'test-cases': cases }, undefined, 2)}\n`,
  };
}
