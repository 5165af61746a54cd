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
