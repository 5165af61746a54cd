import { statSync } from 'node:fs';
import type { Finding } from '../../fhir/finding.js';
import { type InputFile, readInputs } from '../../io/inputs/files.js';
import type { ReportedFinding } from '../../reports/result.js';
import { readUnwrapped } from '../reading/wrapped.js';
import { isOfEnvelope } from './file-result.js';
import type { Scan } from './scan.js';

/** The paths that a document's name may come from: its own, or that of an archive or NDJSON file. */
function sourcesOf(name: string): string[] {
  return [name, ...[...name.matchAll(/[/#]/g)].map(({ index }) => name.slice(0, index))];
}

/** A pipe cannot be read twice. */
function isRereadable({ path }: InputFile): boolean {
  return path !== '-' && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** Gives lines to the findings on a set of messages. No text was kept, so the files that have any are read again. */
export async function locateInFiles(
  byName: Map<string, ReportedFinding[]>,
  scan: Scan,
  signal?: AbortSignal,
): Promise<void> {
  const sources = new Set<string>();
  for (const name of byName.keys()) for (const source of sourcesOf(name)) sources.add(source);
  for (const file of scan.files) {
    if (signal?.aborted) return;
    if (!sources.has(file.path) || !isRereadable(file)) continue;
    for await (const input of readInputs(file)) {
      const findings = byName.get(input.name);
      if (!findings || input.kind !== 'content') continue;
      const { text, locate } = readUnwrapped(input.content);
      const positions = locate(findings.map(({ path }) => path));
      const place = (finding: Finding, index: number): Finding =>
        isOfEnvelope(finding) ? finding : { ...finding, ...positions[index] };
      byName.set(input.name, scan.excerpts.add(findings.map(place), text));
    }
    await new Promise(setImmediate);
  }
}
