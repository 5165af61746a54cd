import { type Format, writeResource } from '../../fhir/document.js';
import { type FhirPackage, readPackage } from '../../fhir/package/package.js';
import type { Resource } from '../../fhir/value.js';
import type { MessageFile } from '../../generators/domain.js';
import type { ResponseCode } from '../../generators/messaging/order.js';
import { findInputFiles, readInputs } from '../../io/inputs/files.js';
import { UserError } from '../../io/user-error.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { type Words, words } from '../../reports/words.js';
import { errorsIn } from '../messaging/inspect.js';
import type { Act, ProtocolSection } from './protocol.js';

/** One of MedCom's own test files. */
export interface ExampleFile {
  name: string;
  file: MessageFile;
  bundle: Resource;
}

/** MedCom's names mix `-` and `_` at will. */
function tokensOf(name: string): string {
  return `_${name.toLowerCase()}_`.replace(/[^a-z\d]+/g, '_');
}

async function* filesAt(path: string): AsyncGenerator<{ name: string; content: string | Uint8Array }> {
  if (/\.(?:tgz|tar\.gz)$/i.test(path)) return yield* examplesOfPackage(readPackage(path));
  for (const file of findInputFiles([path])) {
    for await (const input of readInputs(file)) {
      if (input.kind === 'unreadable') throw new UserError(`Cannot use ${input.name} for --examples. ${input.reason}`);
      if (input.kind === 'content') yield input;
    }
  }
}

function examplesOfPackage(loaded: FhirPackage): { name: string; content: string }[] {
  return loaded
    .examples()
    .flatMap((one) =>
      one.resourceType === 'Bundle'
        ? { name: `Bundle-${String(one.id)}.json`, content: writeResource(one, 'json') }
        : [],
    );
}

function exampleOf({ name, content }: { name: string; content: string | Uint8Array }): ExampleFile[] {
  const { resource: bundle, format, text } = readUnwrapped(content);
  return bundle?.resourceType === 'Bundle'
    ? [{ name: name.replace(/.*[\\/]/, ''), file: { format, content: text }, bundle }]
    : [];
}

export function packageExamples(loaded: FhirPackage): ExampleFile[] {
  return examplesOfPackage(loaded).flatMap(exampleOf);
}

/** The Bundles in zips, folders or packages. */
export async function readExamples(paths: string[]): Promise<ExampleFile[]> {
  const found: ExampleFile[] = [];
  for (const path of paths) {
    const before = found.length;
    for await (const input of filesAt(path)) found.push(...exampleOf(input));
    if (found.length === before)
      throw new UserError(`${path} holds no FHIR Bundle. Give --examples one of MedCom's zips of test examples.`);
  }
  return found;
}

/** Of several that fit, the one with the shortest name. */
export function exampleNamed(examples: ExampleFile[], name: string): ExampleFile | undefined {
  return examples
    .filter((one) => tokensOf(one.name).includes(tokensOf(name)))
    .sort((a, b) => a.name.length - b.name.length)[0];
}

/** MedCom's file for each message of a section that has one. If any is missing none is used, since they belong together. */
export function examplesFor({ acts = [] }: ProtocolSection, examples: ExampleFile[]): Map<Act, ExampleFile> {
  const found = new Map<Act, ExampleFile>();
  for (const act of acts) {
    if (!('give' in act) || act.example === undefined) continue;
    const example = exampleNamed(examples, act.example);
    if (!example) return new Map();
    found.set(act, example);
  }
  return found;
}

/** Whether a receiver could take the file for a duplicate of another, which it is not meant to be. */
export function sharesHeaderId(
  { bundle, name }: ExampleFile,
  examples: ExampleFile[],
  section: ExampleFile[],
): boolean {
  const id = readMessage(bundle)?.headerId;
  const isOfOtherParties = (other: ExampleFile): boolean =>
    readMessage(other.bundle)?.sender.sor !== readMessage(bundle)?.sender.sor;
  return examples.some(
    (other) =>
      other.name !== name &&
      readMessage(other.bundle)?.headerId === id &&
      (!section.includes(other) || isOfOtherParties(other)),
  );
}

export const sharedIdCaveat: Words = words(
  'Filen har samme MessageHeader.id som en anden af MedComs filer, så systemet kan tage den for en dublet.',
  "The file has the MessageHeader.id of another of MedCom's files, so the system may take it for a duplicate.",
);

/** Where the protocol demands another answer than the file deserves. */
export function caveatOf({ content }: MessageFile, answer: ResponseCode | undefined): Words | undefined {
  const rules = [...new Set(errorsIn(validateContent(content).findings).map(({ rule }) => rule))].join(', ');
  if (answer === 'fatal-error') {
    if (rules) return undefined;
    return words(
      'MedComs fil er gyldig, som den er udgivet, men protokollen kræver, at den afvises. Spørg MedCom, hvis systemet med rette godtager den.',
      "MedCom's file is valid as published, but the protocol demands that it be refused. Ask MedCom if your system rightly accepts it.",
    );
  }
  if (!rules) return undefined;
  return words(
    `MedComs fil er ugyldig (${rules}), men protokollen kræver, at den indlæses.`,
    `MedCom's file is invalid (${rules}), but the protocol demands that it be loaded.`,
  );
}

export function inFormat(
  { file, bundle }: { file: MessageFile; bundle: Resource },
  format: Format = file.format,
): MessageFile {
  return format === file.format ? file : { format, content: writeResource(bundle, format) };
}

export function unfitExamples({ name }: ExampleFile): UserError {
  return new UserError(
    `No step has a place for the files of --examples, such as ${name}. Check that --ig and the role are those of the zip.`,
  );
}
