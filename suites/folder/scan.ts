import type * as Os from 'node:os';
import { unreadableFinding } from '../../fhir/reader-rules.js';
import { findInputFiles, type InputFile, readInputs } from '../../io/inputs/files.js';
import { lazyLibrary } from '../../io/load-library.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { type ContentOptions, type ContentValidation, validateContent } from '../../profiles/validate.js';
import { Excerpts } from '../../reports/excerpt.js';
import { type Circumstances, type FileResult, inShard, type Shard } from '../../reports/result.js';
import { counted, shortened } from '../../reports/text.js';
import type { Gallery } from '../view/gallery.js';
import type { FileDraft } from './drafts.js';
import { fileResultOf, notesOnFile } from './file-result.js';

/** Reading and validating never wait, so the scan must pause for a signal to be heard. */
const filesBetweenPauses = 16;
const longestTarget = 300;
/** A thread must load and compile the kit anew, which fewer files do not repay. */
const filesPerThread = 5000;
const mostThreads = 6;

const os = lazyLibrary<typeof Os>('node:os');

export interface ScanOptions extends ContentOptions {
  shard?: Shard;
  gallery?: Gallery;
  /** How `release` was named, for other threads to find it by. */
  ig?: string;
  /** Ends the scan early, with the results so far. */
  signal?: AbortSignal;
  /** Called after each file. The scan waits for a promise that it gives. */
  onProgress?(done: number, total: number): void | Promise<void>;
}

export interface Scanned {
  result: FileResult;
  /** Absent when the file could not be read, or was left to a thread. */
  validation?: ContentValidation;
}

function notesOn(release: Release | undefined): string[] {
  const missing = release?.missingPackages ?? [];
  return missing.length > 0
    ? [`These packages were not found, so what they define is not checked: ${missing.join(', ')}.`]
    : [];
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

  /** A draft will do unless the report wants an excerpt or a drawing, which need the file itself. */
  #tookDraft({ result, notes, isDrawable }: FileDraft, onScanned: (scanned: Scanned) => void): boolean {
    const isWanted = isDrawable && this.#options.gallery?.hasRoom(!result.valid);
    if (isWanted || result.findings.some((finding) => this.excerpts.wants(finding))) return false;
    for (const note of notes) this.#notes.add(note);
    onScanned({ result });
    this.#documents++;
    this.#done++;
    return true;
  }

  /** For those who need no `validation`. Many files are then shared among the machine's cores. */
  results(
    onResult: (result: FileResult) => void,
    threads: number = this.#threadsWorthStarting(),
  ): Promise<Circumstances> {
    return this.#run(({ result }) => onResult(result), threads);
  }

  #threadsWorthStarting(): number {
    const wanted = Math.floor(this.files.length / (this.#options.shard?.count ?? 1) / filesPerThread);
    return wanted && Math.min(wanted, mostThreads, os().availableParallelism() - 1);
  }

  run(onScanned: (scanned: Scanned) => void): Promise<Circumstances> {
    return this.#run(onScanned, 0);
  }

  async #run(onScanned: (scanned: Scanned) => void, threads: number): Promise<Circumstances> {
    const { shard, signal, strict, release, onProgress } = this.#options;
    const workDigest = shard && shard.count > 1 ? await this.#takeShare(shard) : undefined;
    const batches =
      threads > 0
        ? (await import('./threads.js')).inThreads(this.files, threads, this.#options)
        : [{ files: this.files, drafts: [] }];
    for await (const { files, drafts } of batches) {
      for (const [position, file] of files.entries()) {
        if (signal?.aborted) break;
        const draft = drafts?.[position];
        if (!draft || !this.#tookDraft(draft, onScanned)) await this.#scanFile(file, onScanned);
        await onProgress?.(this.#done, this.files.length);
      }
      if (signal?.aborted) break;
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
