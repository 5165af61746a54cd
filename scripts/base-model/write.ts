import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { storeFolder } from '../../fhir/base/store.js';
import { canonicalFiles } from './canonicals.js';
import { profileFiles } from './profiles.js';
import { structureFiles } from './structures.js';

export function writeBaseModel(): void {
  for (const [name, content] of [...structureFiles(), ...canonicalFiles(), ...profileFiles()]) {
    const file = join(storeFolder, `${name}.json`);
    mkdirSync(dirname(file), { recursive: true });
    // A test run that is watching must never read half a file.
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, JSON.stringify(content));
    renameSync(draft, file);
  }
}
