import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { writeFolder } from '../../io/output/folder.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import { packageName } from '../../profiles/codes/urls.js';
import type { Case, CaseFacts, CaseFile } from './case.js';

export const manifestName = 'manifest.json';

export interface ManifestCase extends CaseFacts {
  /** The files of the thread's earlier messages, oldest first. */
  earlier?: string[];
}

interface Manifest {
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

type Hl7Case = { name: string; file: string; description: string; version: '4.0'; packages: string[] } & (
  Expectation | { profile: { source: string } & Expectation }
);

/** None for an envelope or a rule across messages, which the form cannot express. */
function hl7Case({ id, file, description, ig, profile, envelope, earlier, findings }: Case): Hl7Case | undefined {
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
function hl7ManifestFile(cases: Hl7Case[]): CaseFile {
  const documentation = [
    'Written by medcom-testkit. A case is valid when its errorCount is 0.',
    'Validators count and word errors differently, so compare the verdict, not the count or the output.',
  ];
  return {
    file: 'hl7-manifest.json',
    content: `${JSON.stringify({ documentation, 'test-cases': cases }, undefined, 2)}\n`,
  };
}

function casesAlreadyIn(folder: string): ManifestCase[] {
  const path = join(folder, manifestName);
  if (!existsSync(path)) return [];
  try {
    return readStored<Manifest>(path, 'manifest').cases.filter(({ file }) => existsSync(join(folder, file)));
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${path} is not a manifest of the kit's. Give another folder.`);
    throw error;
  }
}

/** Writes cases and their manifest, all or none. The manifest keeps the cases of earlier runs. Gives the new ones. */
export async function writeCases(
  folder: string,
  cases: Iterable<Case>,
  withHl7: boolean = false,
): Promise<ManifestCase[]> {
  const earlier = casesAlreadyIn(folder);
  const written: ManifestCase[] = [];

  async function* files(): AsyncGenerator<CaseFile> {
    const hl7Cases: Hl7Case[] = [];
    for (const made of cases) {
      written.push(manifestCase(made));
      const test = withHl7 ? hl7Case(made) : undefined;
      if (test) hl7Cases.push(test);
      yield* filesOf(made);
      // Lets Ctrl-C through.
      await setImmediate();
    }
    const [ids, names] = [new Set(written.map(({ id }) => id)), new Set(written.map(({ file }) => file))];
    yield manifestFile([...earlier.filter(({ id, file }) => !ids.has(id) && !names.has(file)), ...written]);
    if (withHl7) yield hl7ManifestFile(hl7Cases);
  }

  await writeFolder(folder, files());
  return written;
}
