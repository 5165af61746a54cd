import { statSync } from 'node:fs';
import type * as Zlib from 'node:zlib';
import type { Finding } from '../../fhir/finding.js';
import { type InputFile, readInputs } from '../../io/inputs/files.js';
import { lazyLibrary } from '../../io/load-library.js';
import { DocumentSet, metadataIn } from '../../profiles/document/document-set.js';
import { MessageSet } from '../../profiles/messaging/across/message-set.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { addTo } from '../../profiles/messaging/reading/values.js';
import { type Check, checkOfFile, type ReportedFinding, type RunSummary } from '../../reports/result.js';
import { counted } from '../../reports/text.js';
import { Coverage } from './coverage.js';
import { isOfEnvelope } from './file-result.js';
import { Scan, type Scanned, type ScanOptions } from './scan.js';

type FolderSuiteOptions = Omit<ScanOptions, 'observe' | 'watch' | 'profile'>;

const shardNote = 'The rules across messages were checked only within each shard.';

/** A valid file that is no message must not raise the score. A broken one may have been meant as a message. */
function checkOf({ result, validation }: Scanned): Check {
  const { release, resource } = validation ?? {};
  const isMessage =
    release?.message !== undefined && resource?.resourceType === 'Bundle' && resource.type === 'message';
  const isDocument = release?.document !== undefined && resource?.type === 'document';
  if (isMessage || isDocument || metadataIn(resource).length > 0 || !result.valid || result.skipped)
    return release?.document ? { ...checkOfFile(result), isDocument: true } : checkOfFile(result);
  return { id: result.file, file: result.file, status: 'skip', message: 'It is FHIR, but not a MedCom message.' };
}

function withFindings(check: Check, findings: ReportedFinding[] | undefined, strict: boolean | undefined): Check {
  if (!findings?.length) return check;
  const added = strict ? findings.map((finding): ReportedFinding => ({ ...finding, severity: 'error' })) : findings;
  return { ...check, status: strict ? 'fail' : check.status, findings: [...(check.findings ?? []), ...added] };
}

/** Scores the messages that a system has written. The checks come at the end, since a later file can fault an earlier. */
export async function checkFolder(
  paths: string[],
  options: FolderSuiteOptions,
  onCheck: (check: Check) => void | Promise<void>,
): Promise<RunSummary> {
  const coverage = new Coverage();
  const messages = new MessageSet();
  const documents = new DocumentSet();
  const held = new HeldChecks();
  const scan = new Scan(paths, { ...options, watch: coverage.watch });
  let skipped = 0;
  const circumstances = await scan.run((scanned) => {
    const check = checkOf(scanned);
    const { resource, release, envelope } = scanned.validation ?? {};
    held.add(check);
    coverage.add(resource, release);
    if (resource) documents.add(check.id, resource, release, scanned.validation);
    if (check.status === 'skip') skipped++;
    else if (resource && release) messages.add(check.id, resource, release, envelope);
  });

  const acrossMessages: Map<string, ReportedFinding[]> = messages.findings();
  for (const [name, findings] of documents.findings())
    for (const finding of findings) addTo(acrossMessages, name, finding);
  await locateInFiles(acrossMessages, scan, options.signal);
  for (const check of held) await onCheck(withFindings(check, acrossMessages.get(check.id), options.strict));

  const others = `Skipped ${counted(skipped, 'file that is', 'files that are')} valid but not a MedCom message.`;
  const notes = [
    ...(circumstances.notes ?? []),
    ...documents.notes(),
    ...(skipped > 0 && !options.shard ? [others] : []),
    ...(options.shard && options.shard.count > 1 ? [shardNote] : []),
  ];
  return { ...circumstances, suite: 'producer', seed: 0, notes, coverage: coverage.groups() };
}

/** The paths that a document's name may come from: its own, or that of an archive or NDJSON file. */
function sourcesOf(name: string): string[] {
  return [name, ...[...name.matchAll(/[/#]/g)].map(({ index }) => name.slice(0, index))];
}

/** A pipe cannot be read twice. */
function isRereadable({ path }: InputFile): boolean {
  return path !== '-' && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** Gives lines to the findings on a set of messages. No text was kept, so the files that have any are read again. */
async function locateInFiles(byName: Map<string, ReportedFinding[]>, scan: Scan, signal?: AbortSignal): Promise<void> {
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

const batchCharacters = 1_000_000;

const zlib = lazyLibrary<typeof Zlib>('node:zlib');

/** Checks that wait for the rules across messages. They repeat each other, so a hundred thousand pack into little. */
export class HeldChecks {
  readonly #packed: Buffer[] = [];
  #batch = '';

  add(check: Check): void {
    this.#batch += `${this.#batch && ','}${JSON.stringify(check)}`;
    if (this.#batch.length < batchCharacters) return;
    this.#packed.push(zlib().deflateRawSync(this.#batch, { level: 1 }));
    this.#batch = '';
  }

  *[Symbol.iterator](): Generator<Check> {
    for (const packed of this.#packed) yield* JSON.parse(`[${zlib().inflateRawSync(packed).toString()}]`) as Check[];
    yield* JSON.parse(`[${this.#batch}]`) as Check[];
  }
}
