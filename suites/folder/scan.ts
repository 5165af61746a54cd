import type { Finding } from '../../fhir/finding.js';
import { fileFinding, unreadableFinding } from '../../fhir/reader-rules.js';
import { findInputFiles, type InputFile, readInputs } from '../../io/inputs/files.js';
import { limits } from '../../io/limits.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { type ContentOptions, type ContentValidation, validateContent } from '../../profiles/validate.js';
import { Excerpts } from '../../reports/excerpt.js';
import {
  type Circumstances,
  type FileResult,
  inShard,
  type ReportedFinding,
  type Shard,
} from '../../reports/result.js';
import { counted, shortened } from '../../reports/text.js';
import type { Gallery } from '../view/gallery.js';

/** Errors go first. One finding stands for the rest, and is an error if any of them is. */
function withinLimit(findings: Finding[]): Finding[] {
  if (findings.length <= limits.findingsShown) return findings;
  const ranked = findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  const kept = new Set(ranked.slice(0, limits.findingsShown));
  const rest = fileFinding('fhir/limit', `The file has ${counted(findings.length - kept.size, 'more finding')}.`);
  const severity = ranked[kept.size]?.severity ?? 'error';
  const fix = 'Mend the findings that are shown, and run again.';
  return [...findings.filter((finding) => kept.has(finding)), { ...rest, severity, fix }];
}

export function isOfEnvelope({ path }: Finding): boolean {
  return path.startsWith('VANSEnvelope');
}

function withExcerpts(findings: Finding[], validation: ContentValidation, excerpts: Excerpts): ReportedFinding[] {
  const { text, envelopeText } = validation;
  if (envelopeText === undefined) return excerpts.add(findings, text);
  const isOuter = (finding: Finding): boolean => text === envelopeText || isOfEnvelope(finding);
  const outer = findings.filter(isOuter);
  const inner = findings.filter((finding) => !isOuter(finding));
  return [...excerpts.add(outer, envelopeText), ...excerpts.add(inner, text)];
}

export function fileResultOf(file: string, validation: ContentValidation, excerpts: Excerpts): FileResult {
  const { ig, releaseReason, profile, valid, notChecked } = validation;
  const findings = withExcerpts(withinLimit(validation.findings), validation, excerpts);
  const skipped = validation.receipt ? 'It is a VANS receipt, which holds no message.' : undefined;
  return { file, ig, releaseReason, profile, valid, skipped, findings, notChecked };
}

/** Reading and validating never wait, so the scan must pause for a signal to be heard. */
const filesBetweenPauses = 16;
const longestTarget = 300;

export interface ScanOptions extends ContentOptions {
  shard?: Shard;
  gallery?: Gallery;
  /** Ends the scan early, with the results so far. */
  signal?: AbortSignal;
  /** Called after each file. The scan waits for a promise that it gives. */
  onProgress?(done: number, total: number): void | Promise<void>;
}

export interface Scanned {
  result: FileResult;
  /** Absent when the file could not be read. */
  validation?: ContentValidation;
}

function notesOn(release: Release | undefined): string[] {
  const missing = release?.missingPackages ?? [];
  return missing.length > 0
    ? [`These packages were not found, so what they define is not checked: ${missing.join(', ')}.`]
    : [];
}

function* notesOnFile({
  envelopeText,
  findings,
  notChecked,
  receipt,
  resource,
  valid,
}: ContentValidation): Generator<string> {
  if (receipt) yield 'A VANS receipt holds no message, so it is skipped.';
  else if (envelopeText !== undefined && findings.length > 0) {
    yield "In an envelope, the lines of a message's findings count from the start of the decoded message.";
  }
  const hasNoProfile = notChecked.some(
    ({ rule, path }) => rule === 'fhir/unknown-profile' && path === resource?.resourceType,
  );
  if (valid && hasNoProfile) yield 'A file that names no MedCom profile is held to base FHIR R4 only.';
}

/** Validates each document at some paths, one at a time, and keeps count of what it could not. */
export class Scan {
  readonly excerpts: Excerpts = new Excerpts();
  /** This shard's share, once the scan has begun. */
  files: InputFile[];
  readonly #paths: string[];
  readonly #options: ScanOptions;
  readonly #missing: string[] = [];
  #documents = 0;
  readonly #strays: string[] = [];
  #done = 0;
  readonly #notes = new Set<string>();

  constructor(paths: string[], options: ScanOptions) {
    this.#paths = paths;
    this.#options = options;
    this.files = findInputFiles(paths);
    if (this.files.length === 0) throw new UserError(`There are no files in ${this.#target()}.`);
  }

  /** Keeps this shard's share of the files, and gives a digest of the whole. */
  async #takeShare(shard: Shard): Promise<string> {
    // Loaded here, since a digest would slow the start of every other run.
    const { filesToShare } = await import('../../io/inputs/shares.js');
    const { workDigestOf } = await import('../../reports/work-digest.js');
    const { files, digest } = filesToShare(this.files);
    this.files = files.filter((_, position) => inShard(position, shard));
    return workDigestOf(digest, this.#options.release?.id, this.#options.profile);
  }

  #target(): string {
    return shortened(this.#paths.join(' '), longestTarget);
  }

  async #scanFile(file: InputFile, onScanned: (scanned: Scanned) => void): Promise<void> {
    for await (const input of readInputs(file)) {
      if (input.kind === 'stray') this.#strays.push(input.name);
      else if (input.kind === 'content') {
        const validation = validateContent(input.content, this.#options);
        this.#options.gallery?.add(input.name, validation, !validation.valid);
        for (const note of notesOnFile(validation)) this.#notes.add(note);
        onScanned({ result: fileResultOf(input.name, validation, this.excerpts), validation });
      } else if (input.cause === 'missing') this.#missing.push(input.name);
      else onScanned({ result: { file: input.name, valid: false, findings: [unreadableFinding(input)] } });
      if (++this.#documents % filesBetweenPauses === 0) await new Promise(setImmediate);
      if (this.#options.signal?.aborted) return;
    }
    this.#done++;
  }

  async run(onScanned: (scanned: Scanned) => void): Promise<Circumstances> {
    const { shard, signal, strict, release, onProgress } = this.#options;
    const workDigest = shard && shard.count > 1 ? await this.#takeShare(shard) : undefined;
    for (const file of this.files) {
      if (signal?.aborted) break;
      await this.#scanFile(file, onScanned);
      await onProgress?.(this.#done, this.files.length);
    }
    const reasons = this.#reasonsForNoVerdict();
    return {
      formatVersion: 1,
      target: this.#target(),
      views: this.#options.gallery?.views,
      strict,
      shard,
      workDigest,
      strayFiles: this.#strays.length,
      strayNames: this.#strays,
      notes: [...notesOn(release), ...this.#notes],
      ...(reasons.length > 0 && { incomplete: true, incompleteReason: reasons.join(' ') }),
    };
  }

  #reasonsForNoVerdict(): string[] {
    const missing = this.#missing.length > 0 ? [`There is no file or folder ${this.#missing.join(', ')}.`] : [];
    if (this.#done < this.files.length) {
      return [...missing, `The run was stopped after ${this.#done} of ${counted(this.files.length, 'file')}.`];
    }
    if (this.#options.shard || this.#documents > this.#strays.length + this.#missing.length) return missing;
    const strays =
      this.#strays.length > 0
        ? ` It has only ${counted(this.#strays.length, 'file that is', 'files that are')} not FHIR.`
        : '';
    throw new UserError(missing[0] ?? `There is nothing to check in ${this.#target()}.${strays}`);
  }
}
