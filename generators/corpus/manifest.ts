import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { writeFolder } from '../../io/output/folder.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import type { Case, CaseFacts, CaseFile } from './case.js';
import type { Hl7Manifest } from './hl7-manifest.js';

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
export async function writeCases(folder: string, cases: Iterable<Case>, hl7?: Hl7Manifest): Promise<ManifestCase[]> {
  const earlier = casesAlreadyIn(folder);
  const written: ManifestCase[] = [];

  async function* files(): AsyncGenerator<CaseFile> {
    for (const made of cases) {
      written.push(manifestCase(made));
      yield* filesOf(made);
      yield* hl7?.add(made) ?? [];
      // Lets Ctrl-C through.
      await setImmediate();
    }
    const [ids, names] = [new Set(written.map(({ id }) => id)), new Set(written.map(({ file }) => file))];
    yield manifestFile([...earlier.filter(({ id, file }) => !ids.has(id) && !names.has(file)), ...written]);
    if (hl7) yield hl7.file();
  }

  await writeFolder(folder, files());
  return written;
}
