import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { writeFolder } from '../../io/output/folder.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import type { Case, CaseFile } from './case.js';
import {
  filesOf,
  type Hl7Case,
  hl7Case,
  hl7ManifestFile,
  type Manifest,
  type ManifestCase,
  manifestCase,
  manifestFile,
  manifestName,
} from './manifest.js';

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
